package betabem.verify.internal.suites;

import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.fatigue.Growth;
import betabem.fatigue.GrowthFile;
import betabem.fatigue.GrowthLaw;
import betabem.fatigue.History;
import betabem.fatigue.Loading;
import betabem.fatigue.Stop;
import betabem.solver.Crack;
import betabem.solver.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table of the accuracy of lives, in the manual's page on growth, is the program's. */
class GrowthPageTest {
  private static final double C = 1e-6;
  private static final GrowthLaw PARIS = GrowthLaw.paris(C, 3);

  /** A crack of half-length 1 in an infinite plate under unit tension. */
  private static final Model CENTRE_CRACK =
      Model.builder().remote(0, 1, 0).crack(Crack.from(-1, 0).lineTo(1, 0)).build();

  /** From {@code grow --step-tolerance 1e-6}, which takes too long to repeat here. */
  private static final double TURNING_CRACK_LIFE = 124503.109;

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "10", "300"})
  void aCentreCrackAgainstTheClosedForm(String factor) throws IOException {
    double a = Double.parseDouble(factor);
    Stop stop = Stop.atFailure().length(2 * a);
    History history = Growth.of(CENTRE_CRACK, PARIS, Loading.constantAmplitude(0), stop).run();
    double exact = 2 * (1 - 1 / Math.sqrt(a)) / (C * Math.pow(Math.PI, 1.5));
    shows("to " + factor + " times its length | Default | Closed form", history, exact);
  }

  @Test
  void aRandomSpectrumAgainstTheSumCycleByCycle() throws IOException {
    double[] peaks = new Random(1).doubles(10_000, 0.2, 1).toArray();
    double[] once = new double[peaks.length];
    Arrays.fill(once, 1);
    // At first the threshold cuts off about half of the cycles, and at the end none.
    double threshold = 1.1;
    double end = 10;
    long cycles = 0;
    for (double a = 1; a < end; cycles++) {
      double deltaK = peaks[(int) (cycles % peaks.length)] * Math.sqrt(Math.PI * a);
      a += deltaK > threshold ? C * Math.pow(deltaK, 3) : 0;
    }
    Loading loading = Loading.blocks(peaks, new double[peaks.length], once);
    Stop stop = Stop.atFailure().length(2 * end);
    History history = Growth.of(CENTRE_CRACK, PARIS.withThreshold(threshold), loading, stop).run();
    shows("with a threshold | Default | Cycle-by-cycle sum", history, (double) cycles);
  }

  @Test
  void cracksAtAHoleAgainstFinerSteps() throws IOException {
    Growth growth = example("offset-hole.toml");
    double fine = growth.withTolerance(1e-7).run().cycles();
    shows("offset-hole.toml` | Default | Step tolerance 1e-7", growth.run(), fine);
  }

  @Test
  void aCurvedPathAgainstFinerSteps() throws IOException {
    History history = example("turning-crack.toml").withTolerance(1e-3).run();
    shows("turning-crack.toml` | 1e-3 | Step tolerance 1e-6", history, TURNING_CRACK_LIFE);
  }

  private static Growth example(String name) {
    return GrowthFile.read(Path.of("..", "examples", "growth", name)).growth();
  }

  private static void shows(String row, History history, double reference) throws IOException {
    double difference = Math.abs(history.cycles() / reference - 1);
    assertTrue(difference < history.lifeError(), row + " differs by " + difference);
    try (PageFigures page = PageFigures.of("docs/method/growth.md")) {
      page.shows(row + " | # | # |", difference, history.lifeError());
    }
  }
}
