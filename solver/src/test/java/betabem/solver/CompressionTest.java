package betabem.solver;

import static betabem.solver.Expect.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The compressed solve against the dense one, on models that both can solve. */
class CompressionTest {
  private static final Solver DENSE = new Solver(Tolerance.DEFAULT, Integer.MAX_VALUE);
  private static final Solver COMPRESSED = new Solver(Tolerance.DEFAULT, 0);

  private static Model.Builder holes(Model.Builder model, int count, double y) {
    for (int i = 0; i < count; i++) {
      double x = 8 * i - 4 * (count - 1);
      model.boundary(Boundary.circle(x, y, 1));
      model.crack(line(x - 1, y, x - 1.5 - 0.1 * i, y)).crack(line(x + 1, y, x + 2, y + 0.1 * i));
    }
    return model;
  }

  private static void agree(List<Tip> compressed, List<Tip> dense) {
    assertEquals(dense.size(), compressed.size());
    for (int i = 0; i < dense.size(); i++) {
      Expect.agree(compressed.get(i), dense.get(i));
    }
  }

  @Test
  void rowOfCrackedHolesInAPlate() {
    Model model = holes(Expect.plate(32, 20), 8, 0).build();
    agree(COMPRESSED.tips(model), DENSE.tips(model));
  }

  @Test
  void heldHoleInAnInfiniteBodyWithEveryResult() {
    Boundary held = Boundary.circle(0, 4, 1).with(Load.displacement(0, 0));
    Model.Builder body = Model.builder().material(Material.isotropic(7e4, 0.3)).remote(0, 1, 0.1);
    Model model = holes(holes(body.boundary(held), 2, 0), 2, 8).probe(0, 2).build();
    Solution compressed = COMPRESSED.solve(model);
    Solution dense = DENSE.solve(model);
    assertTrue(compressed.converged());
    agree(compressed.tips(), dense.tips());
    // Each is within the tolerance of a stress near 1.
    assertEquals(
        dense.probes().get(0).stress().yy(), compressed.probes().get(0).stress().yy(), 4e-6);
  }
}
