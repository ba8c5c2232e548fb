package betabem.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

/** Assertions and bodies that the solver's tests share. */
final class Expect {
  static final Solver SOLVER = new Solver();
  static final Solver FINE = new Solver(Tolerance.of(1e-9));

  private Expect() {}

  /** Holds a tip to an exact K within its own estimate, which must itself meet the tolerance. */
  static void exact(Tip tip, double k1, double k2) {
    assertTrue(tip.converged(), tip.toString());
    double miss = Math.hypot(tip.k1() - k1, tip.k2() - k2) / Math.hypot(k1, k2);
    assertTrue(miss <= tip.error(), tip + " misses (" + k1 + ", " + k2 + ") by " + miss);
  }

  /** Holds two computations of one K to the sum of their estimates. */
  static void agree(Tip a, Tip b) {
    assertTrue(a.converged(), a.toString());
    double miss = Math.hypot(a.k1() - b.k1(), a.k2() - b.k2()) / Math.hypot(b.k1(), b.k2());
    assertTrue(miss <= a.error() + b.error(), a + " differs from " + b + " by " + miss);
  }

  /** Holds the default solve to its estimates, against a solve that is at least ten times finer. */
  static List<Tip> honest(Model model) {
    List<Tip> tips = SOLVER.tips(model);
    List<Tip> fine = new Solver(Tolerance.of(1e-8)).tips(model);
    assertEquals(fine.size(), tips.size());
    for (int i = 0; i < tips.size(); i++) {
      assertTrue(fine.get(i).error() < 1e-7, fine.get(i).toString());
      exact(tips.get(i), fine.get(i).k1(), fine.get(i).k2());
    }
    return tips;
  }

  static InvalidInputException refused(Model.Builder model, String... words) {
    InvalidInputException error =
        assertThrows(InvalidInputException.class, () -> SOLVER.solve(model.build()));
    for (String word : words) {
      assertTrue(error.getMessage().contains(word), error.getMessage());
    }
    return error;
  }

  /** Returns a rectangle about the origin under a unit tension along y. */
  static Model.Builder plate(double halfWidth, double halfHeight) {
    return Model.builder()
        .boundary(
            Boundary.from(-halfWidth, -halfHeight)
                .lineTo(halfWidth, -halfHeight, Load.traction(0, -1))
                .lineTo(halfWidth, halfHeight)
                .lineTo(-halfWidth, halfHeight, Load.traction(0, 1))
                .close());
  }

  static Crack line(double x0, double y0, double x1, double y1) {
    return Crack.from(x0, y0).lineTo(x1, y1);
  }
}
