package betabem.solver;

import static betabem.solver.Expect.FINE;
import static betabem.solver.Expect.SOLVER;
import static betabem.solver.Expect.exact;
import static betabem.solver.Expect.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Closed forms, as collected by Tada, Paris and Irwin. Each tolerance is the tip's own estimate.
 */
class ExactCracksTest {
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  @ParameterizedTest
  @ValueSource(doubles = {0, 15, 45, 80, 120})
  void inclinedCrackFeelsTheStressResolvedOnIt(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    Model model = Model.builder().remote(0, 1, 0).crack(line(-cos, -sin, cos, sin)).build();
    List<Tip> tips = SOLVER.tips(model);
    assertEquals(2, tips.size());
    for (Tip tip : tips) {
      exact(tip, ROOT_PI * cos * cos, ROOT_PI * sin * cos);
      assertFalse(tip.closed());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 30, 90, 170})
  void circularArcUnderEqualTensionsMatchesMuskhelishvili(double degrees) {
    double angle = Math.toRadians(degrees);
    double x = Math.sin(angle);
    double y = -2 * Math.pow(Math.sin(angle / 2), 2);
    Crack arc = Crack.from(-x, y).arcTo(new Point(0, 0), new Point(x, y));
    double size = Math.sqrt(Math.PI * x) / (1 + Math.pow(Math.sin(angle / 2), 2));
    for (Solver solver : List.of(SOLVER, FINE)) {
      List<Tip> tips = solver.tips(Model.builder().remote(1, 1, 0).crack(arc).build());
      exact(tips.get(0), size * Math.cos(angle / 2), size * Math.sin(angle / 2));
      exact(tips.get(1), size * Math.cos(angle / 2), -size * Math.sin(angle / 2));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.1, 0.005})
  void twoCollinearCracksMatchWillmore(double inner) {
    double k = Math.sqrt(1 - inner * inner);
    double ratio = ellipticRatio(k);
    Model model =
        Model.builder()
            .remote(0, 1, 0)
            .crack(line(-1, 0, -inner, 0))
            .crack(line(inner, 0, 1, 0))
            .build();
    for (Solver solver : List.of(SOLVER, FINE)) {
      List<Tip> tips = solver.tips(model);
      exact(tips.get(0), ROOT_PI * (1 - ratio) / k, 0);
      exact(tips.get(2), Math.sqrt(Math.PI / inner) * (ratio - inner * inner) / k, 0);
    }
  }

  /** Returns E(k)/K(k), by the arithmetic-geometric mean. */
  private static double ellipticRatio(double k) {
    double a = 1;
    double b = Math.sqrt(1 - k * k);
    double ratio = 1 - k * k / 2;
    for (int n = 0; n < 9; n++) {
      ratio -= (1 << n) * (a - b) * (a - b) / 4;
      double mean = (a + b) / 2;
      b = Math.sqrt(a * b);
      a = mean;
    }
    return ratio;
  }

  @Test
  void edgeCrackInAHugePlateIsTheHalfPlanes() {
    // The plate's size adds about 5·(a/width)², which is 1e-8 here.
    Model model = Expect.plate(1e4, 2e4).crack(line(-1e4, 0, 1 - 1e4, 0)).build();
    List<Tip> tips = new Solver(Tolerance.of(1e-7)).tips(model);
    assertEquals(1, tips.size());
    assertTrue(tips.get(0).converged());
    assertEquals(1.12152225523, tips.get(0).k1() / ROOT_PI, 1.3e-7);
  }

  @Test
  void crackAlongTheLoadHasNoIntensityAndStillConverges() {
    Tip tip = SOLVER.tips(Expect.plate(2, 3).crack(line(0, -1, 0, 1)).build()).get(0);
    assertTrue(tip.converged());
    assertFalse(tip.closed());
    // The floor of the tolerance is a thousandth of σ√(πa), times 1e-6.
    assertEquals(0, Math.hypot(tip.k1(), tip.k2()), 3e-9);
  }

  @Test
  void unloadedBodyHasExactlyNoIntensity() {
    Tip tip = SOLVER.tips(Model.builder().crack(line(0, 0, 1, 0)).build()).get(0);
    assertEquals(0, tip.k1(), 0);
    assertTrue(tip.converged());
  }

  @Test
  void toleranceBelowRoundOffIsReportedAsMissed() {
    Model model = Expect.plate(1e6, 1e6).crack(line(0, 0, 1e-2, 0)).build();
    Solution solution = new Solver(Tolerance.of(1e-11)).solve(model);
    Tip tip = solution.tips().get(0);
    assertFalse(tip.converged());
    assertFalse(solution.converged());
    assertTrue(solution.warnings().get(0).contains("not reached"));
    assertEquals(1, tip.k1() / Math.sqrt(Math.PI * 5e-3), tip.error());
  }
}
