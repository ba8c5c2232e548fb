package betabem.fatigue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import org.junit.jupiter.api.Test;

/** Expected values are the formulas worked by other routes; tolerances are round-off. */
class GrowthLawTest {
  private static void assertRate(double expected, double actual) {
    assertEquals(expected, actual, 1e-12 * expected);
  }

  @Test
  void parisCountsOnlyTheTensileRange() {
    GrowthLaw law = GrowthLaw.paris(1e-12, 3);
    assertRate(1e-12 * 90 * 90 * 90, law.rate(100, 0.1));
    assertRate(1e-6, law.rate(100, -1));
    assertEquals(0, law.rate(-100, 0.1));
    assertEquals(0, law.rate(-100, -1));
  }

  @Test
  void nothingGrowsUpToTheThreshold() {
    GrowthLaw law = GrowthLaw.paris(1e-12, 3).withThreshold(50);
    assertEquals(0, law.rate(100, 0.5));
    assertRate(1e-12 * 51 * 51 * 51, law.rate(102, 0.5));
  }

  @Test
  void walkerAtOneHalfUsesTheGeometricMeanOfRangeAndPeak() {
    assertRate(1e-12 * 25 * 100, GrowthLaw.walker(1e-12, 2, 0.5).rate(100, 0.75));
  }

  @Test
  void nasgroFollowsNewmansOpeningFunction() {
    // With alpha = 1 and a vanishing stress, A0 = 0.535, A1 = 0, A2 = 0.395 and A3 = 0.07.
    GrowthLaw law = GrowthLaw.nasgro(1e-9, 2, 1, 1, 400, 1, 0).withThreshold(10);
    double open = 100 * (1 - 0.535 - 0.395 / 4 - 0.07 / 8);
    assertRate(1e-9 * open * open * 0.8 / 0.75, law.rate(100, 0.5));
    assertRate(1e-9 * 46.5 * 46.5 * 0.95 / 0.75, law.rate(100, -1));
    assertEquals(Double.POSITIVE_INFINITY, law.rate(400, 0));
    // With alpha = 2 and a stress ratio of 2/3, A0 = 0.345/√2 and A1 = 0.182.
    assertRate(
        1 - 0.345 / Math.sqrt(2) + 0.182, GrowthLaw.nasgro(1, 1, 0, 0, 9, 2, 2.0 / 3).rate(1, -1));
  }

  @Test
  void aTableIsLogLinearWithinAndBeyondItsPoints() {
    GrowthLaw law =
        GrowthLaw.table(
            new double[] {100, 10, 10, 100},
            new double[] {0, 0, 0.5, 0.5},
            new double[] {1e-6, 1e-9, 4e-9, 4e-6});
    assertRate(27e-9, law.rate(30, 0));
    assertRate(2 * 27e-9, law.rate(40, 0.25));
    assertRate(4 * 27e-9, law.rate(300, 0.9));
    assertRate(8e-6, law.rate(200, -1));
  }

  @Test
  void impossibleConstantsAreRefused() {
    assertThrows(InvalidInputException.class, () -> GrowthLaw.paris(-1e-12, 3));
    assertThrows(InvalidInputException.class, () -> GrowthLaw.walker(1e-12, 3, 1.5));
    assertThrows(InvalidInputException.class, () -> GrowthLaw.paris(1, 3).withThreshold(-1));
    InvalidInputException error =
        assertThrows(
            InvalidInputException.class,
            () -> GrowthLaw.table(new double[] {1, 2}, new double[2], new double[] {2, 1}));
    assertTrue(error.getMessage().startsWith("point 2: the table is not monotonic"));
  }
}
