package betabem.fatigue.internal.sn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.fatigue.SnCurve;
import betabem.fatigue.SnFit;
import betabem.fatigue.SnFit.Location;
import betabem.fatigue.SnFit.Parameter;
import betabem.solver.NumericalException;
import betabem.solver.Tolerance;
import betabem.tables.internal.verify.Case;
import betabem.tables.internal.verify.Comparison;
import betabem.tables.internal.verify.SuiteResult;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnFitTest {
  private static final double[] LEVELS = {120, 160, 200};
  private static final SnCurve TRUTH = SnCurve.of(2.31, -6.99, 20.51);

  @Test
  void standardErrorsMatchTheScatterOfRepeatedCensoredFits() {
    int count = 100;
    double[] squares = new double[3];
    for (int seed = 0; seed < count; seed++) {
      SnFit fit = Sample.draw(TRUTH, LEVELS, 120, 7e5, seed).fit(Location.ZERO);
      squares[0] += square(fit, Parameter.SHAPE, fit.curve().shape() - TRUTH.shape());
      squares[1] += square(fit, Parameter.A, fit.curve().a() - TRUTH.a());
      squares[2] += square(fit, Parameter.B, fit.curve().b() - TRUTH.b());
    }
    for (double sum : squares) {
      // The root mean square of 100 standard normal values scatters by 0.07.
      assertEquals(1, Math.sqrt(sum / count), 0.25);
    }
  }

  @Test
  void unboundedLikelihoodGivesNoLocation() {
    SnCurve wide = SnCurve.of(0.7, -6.99, 20.51);
    Sample sample = Sample.draw(wide, LEVELS, 90, Double.POSITIVE_INFINITY, 1);
    assertThrows(NumericalException.class, () -> sample.fit(Location.FITTED));
    SnFit fit = sample.fit(Location.AUTO);
    assertTrue(fit.curve().d().isEmpty() && fit.standardError(Parameter.D).isEmpty());
    assertTrue(fit.warnings().get(0).contains("not fitted"));
    assertEquals(0.7, fit.curve().shape(), 3 * fit.standardError(Parameter.SHAPE).orElseThrow());
  }

  @Test
  void suitePassesAndEachBiasedQuantityFailsIt() {
    SnSuite suite = new SnSuite();
    SuiteResult result = suite.run(Tolerance.DEFAULT);
    assertTrue(result.passed(), result.checks().toString());
    assertFails(result, "b_axial", 1.001);
    assertFails(result, "cycles", 1.001);
    assertFails(result, "shape", 1.2);
    assertFails(result, "a", 1.06);
    assertFails(result, "d", 0);
  }

  private static void assertFails(SuiteResult result, String quantity, double factor) {
    List<Case> biased =
        result.points().stream().map(point -> biased(point, quantity, factor)).toList();
    assertFalse(new SuiteResult(result.suite(), Tolerance.DEFAULT, biased).passed(), quantity);
  }

  private static Case biased(Comparison p, String quantity, double factor) {
    double ours = p.quantity().equals(quantity) ? factor * p.ours() : p.ours();
    return Case.of(p.inputs(), 0).compare(p.quantity(), ours, p.published(), p.rounding());
  }

  private static double square(SnFit fit, Parameter parameter, double miss) {
    return Math.pow(miss / fit.standardError(parameter).orElseThrow(), 2);
  }
}
