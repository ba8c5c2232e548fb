package betabem.internal.plot;

import betabem.fatigue.SnCurve;
import betabem.internal.fatigue.SnTestFile;
import betabem.internal.fatigue.SnTests;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws tests with the probability bands of the curve that was fitted to them. */
public final class SnPlot {

  /** Enough that a curve, which is nearly straight in logarithms, looks smooth. */
  private static final int POINTS = 41;

  /** The curves reach this factor beyond the tested stresses. */
  private static final double MARGIN = 1.03;

  private SnPlot() {}

  /** Writes the picture, with the median of a converted curve too if there is one. */
  public static void write(
      SnTestFile tests, SnCurve curve, @Nullable SnCurve axial, String title, Path file) {
    SnTests sample = tests.sample();
    double low = sample.lowestStress() / MARGIN;
    double span = sample.highestStress() * MARGIN / low;
    double[] stress = new double[POINTS];
    Arrays.setAll(stress, i -> low * Math.pow(span, i / (POINTS - 1.0)));
    String unit = tests.unit().isEmpty() ? "" : " (" + tests.unit() + ")";
    Chart chart = Chart.of("Cycles", "Stress amplitude" + unit).logX();
    chart
        .band(
            "10% to 90% fail", lives(curve, stress, 0.1), stress, lives(curve, stress, 0.9), stress)
        .dashed("1% and 99%", lives(curve, stress, 0.01), stress)
        .dashed("1% and 99%", lives(curve, stress, 0.99), stress)
        .line("Median", lives(curve, stress, 0.5), stress)
        .markers(
            "Failures",
            sample.select(sample.cycles(), false),
            sample.select(sample.stress(), false));
    if (sample.runouts() > 0) {
      chart.openMarkers(
          "Run-outs", sample.select(sample.cycles(), true), sample.select(sample.stress(), true));
    }
    if (axial != null) {
      chart.line("Median, converted to axial", lives(axial, stress, 0.5), stress);
    }
    Chart.write(title, file, chart);
  }

  private static double[] lives(SnCurve curve, double[] stress, double probability) {
    return Arrays.stream(stress).map(s -> curve.life(s, probability)).toArray();
  }
}
