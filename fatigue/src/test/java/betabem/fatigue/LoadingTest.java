package betabem.fatigue;

import static betabem.fatigue.Specimens.meanRate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import betabem.fatigue.internal.spectrum.Rainflow;
import betabem.solver.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LoadingTest {
  private static final GrowthLaw LINEAR = GrowthLaw.paris(1, 1);

  /** The standard counts its example, when repeated, as one cycle each of ranges 3, 4, 7 and 9. */
  @Test
  void rainflowCountsTheExampleOfAstmE1049() {
    Rainflow cycles = new Rainflow(new double[] {-2, 1, -3, 5, -1, 3, -4, 4, -2});
    assertArrayEquals(new double[] {1, 5, 3, 4}, cycles.max);
    assertArrayEquals(new double[] {-2, -4, -1, -3}, cycles.min);
  }

  /** Whole numbers bring ties, plateaus and points that are no reversals, and add up exactly. */
  @Test
  void rainflowLosesNoHalfCycle() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double[] history = random.ints(1 + trial % 30, 0, 6).asDoubleStream().toArray();
      double travel = 0;
      for (int i = 0; i < history.length; i++) {
        travel += Math.abs(history[i] - history[(i + 1) % history.length]);
      }
      Rainflow cycles = new Rainflow(history);
      assertEquals(travel / 2, Arrays.stream(cycles.max).sum() - Arrays.stream(cycles.min).sum());
    }
  }

  @Test
  void blocksActInOrderAndComeRoundAgain() {
    Loading loading =
        Loading.blocks(new double[] {1, 9, 3}, new double[3], new double[] {2000, 0, 500});
    assertEquals(3, loading.peak());
    for (GrowthLaw law : List.of(LINEAR, LINEAR.withThreshold(0.1))) {
      assertEquals(1, meanRate(loading, law, 1, 0, 2000), 1e-12);
      assertEquals(3, meanRate(loading, law, 1, 2000, 2001), 1e-12);
      assertEquals(2, meanRate(loading, law, 1, 2400, 2600), 1e-12);
      assertEquals(1.4, meanRate(loading, law, 1, 700, 8200), 1e-12);
      assertEquals(1.4, meanRate(loading, law, 1, 0, Double.POSITIVE_INFINITY), 1e-12);
      assertEquals(0, meanRate(loading, law, -1, 0, 10));
    }
    assertEquals(2000, loading.spectrum().nextChange(0));
    assertEquals(2500, loading.spectrum().nextChange(2000));
    assertEquals(4500, loading.spectrum().nextChange(2500));
    assertEquals(Double.POSITIVE_INFINITY, Loading.constantAmplitude(0).spectrum().nextChange(0));
  }

  /** A power law is summed to round-off; the others must keep the error stated for classes. */
  @Test
  void aLongSpectrumMatchesTheSumCycleByCycle() {
    Random random = new Random(2);
    double[] history = new double[150_000];
    Arrays.setAll(history, i -> 0.4 + 0.2 * random.nextGaussian());
    Rainflow cycles = new Rainflow(history);
    Loading loading = Loading.turningPoints(history);
    List<GrowthLaw> laws =
        List.of(
            GrowthLaw.walker(1e-12, 4, 0.5),
            GrowthLaw.walker(1e-12, 4, 0.5).withThreshold(40),
            GrowthLaw.nasgro(1e-12, 4, 0.5, 1, 200, 2, 0.3).withThreshold(40));
    for (GrowthLaw law : laws) {
      for (int[] window : new int[][] {{100, 20_000}, {40_000, 130_000}}) {
        double sum = 0;
        for (int n = window[0]; n < window[1]; n++) {
          int i = n % cycles.max.length;
          sum +=
              cycles.max[i] > 0 ? law.rate(100 * cycles.max[i], cycles.min[i] / cycles.max[i]) : 0;
        }
        double mean = sum / (window[1] - window[0]);
        double tolerance = law.threshold() > 0 ? 1e-3 : 1e-10;
        assertEquals(mean, meanRate(loading, law, 100, window[0], window[1]), tolerance * mean);
      }
    }
  }

  @Test
  void loadsThatDoNotCycleAreRefused() {
    assertThrows(InvalidInputException.class, () -> Loading.constantAmplitude(1));
    assertThrows(InvalidInputException.class, () -> Loading.turningPoints(2, 2));
    assertThrows(InvalidInputException.class, Loading::turningPoints);
  }
}
