package betabem.fatigue.internal.sn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.fatigue.SnCurve;
import betabem.fatigue.SnFit;
import betabem.fatigue.SnFit.Location;
import betabem.fatigue.SnFit.Parameter;
import betabem.internal.fatigue.SnTests;
import betabem.solver.NumericalException;
import org.junit.jupiter.api.Test;

class SnFitTest {
  private static final double[] LEVELS = {120, 160, 200};
  private static final SnCurve TRUTH = SnCurve.of(2.31, -6.99, 20.51);

  private static SnFit fit(SnTests tests, Location location) {
    return SnFit.of(tests.stress(), tests.cycles(), tests.runout(), location);
  }

  @Test
  void standardErrorsMatchTheScatterOfRepeatedCensoredFits() {
    int count = 100;
    double[] squares = new double[3];
    for (int seed = 0; seed < count; seed++) {
      SnFit fit = fit(SnTests.draw(TRUTH, LEVELS, 120, 7e5, seed), Location.ZERO);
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
    SnTests sample = SnTests.draw(wide, LEVELS, 90, Double.POSITIVE_INFINITY, 1);
    assertThrows(NumericalException.class, () -> fit(sample, Location.FITTED));
    SnFit fit = fit(sample, Location.AUTO);
    assertTrue(fit.curve().d().isEmpty() && fit.standardError(Parameter.D).isEmpty());
    assertTrue(fit.warnings().get(0).contains("not fitted"));
    assertEquals(0.7, fit.curve().shape(), 3 * fit.standardError(Parameter.SHAPE).orElseThrow());
  }

  private static double square(SnFit fit, Parameter parameter, double miss) {
    return Math.pow(miss / fit.standardError(parameter).orElseThrow(), 2);
  }
}
