package betabem.internal.plot;

import betabem.fatigue.Defect;
import betabem.fatigue.FisheyeLife;
import betabem.fatigue.FisheyeLife.Step;
import betabem.internal.solver.Numbers;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The picture of a life: crack fronts in the bar's section, beside the sizes against cycles. */
public final class FisheyePlot {
  /** As many as a chart has colours. */
  private static final int FRONTS = 6;

  /** Chords of 2 degrees lie within a tenth of a pixel of the ellipse. */
  private static final int SEGMENTS = 180;

  private FisheyePlot() {}

  /** Replaces an .svg or .png atomically. The ligament is at the top of the section. */
  public static void write(double radius, FisheyeLife life, Path file) {
    List<Step> steps = life.history();
    Chart section = Chart.of("across (mm)", "from the bar's axis (mm)").equalScale();
    section.outline(wave(0, radius, 0), wave(0, radius, Math.PI / 2));
    for (Step step : fronts(steps)) {
      Defect crack = step.crack();
      section.line(
          "N = " + Numbers.significant(step.cycles(), 4),
          wave(0, crack.c(), 0),
          wave(radius - crack.depth(), crack.a(), Math.PI / 2));
    }
    double[] cycles = values(steps, Step::cycles);
    Chart sizes =
        Chart.of("cycles", "length (mm)")
            .line("a", cycles, values(steps, step -> step.crack().a()))
            .line("c", cycles, values(steps, step -> step.crack().c()))
            .line("h", cycles, values(steps, step -> step.crack().h()));
    String title =
        "Fish-eye growth: stopped by "
            + life.stoppedBy().id()
            + " at "
            + Numbers.significant(life.last().cycles(), 4)
            + " cycles";
    Chart.write(title, file, section, sizes);
  }

  /** Picks steps evenly by size, since even cycles would put all but the last in the middle. */
  private static List<Step> fronts(List<Step> steps) {
    double first = size(steps.get(0));
    double span = size(steps.get(steps.size() - 1)) - first;
    return IntStream.range(0, FRONTS)
        .mapToObj(i -> nearest(steps, first + span * i / (FRONTS - 1)))
        .distinct()
        .toList();
  }

  private static Step nearest(List<Step> steps, double size) {
    return steps.stream()
        .min(Comparator.comparingDouble(step -> Math.abs(size(step) - size)))
        .orElseThrow();
  }

  private static double size(Step step) {
    return step.crack().a() + step.crack().c();
  }

  private static double[] values(List<Step> steps, ToDoubleFunction<Step> value) {
    return steps.stream().mapToDouble(value).toArray();
  }

  /** Returns one coordinate of the points round an ellipse. */
  private static double[] wave(double centre, double semiAxis, double phase) {
    return IntStream.rangeClosed(0, SEGMENTS)
        .mapToDouble(i -> centre + semiAxis * Math.cos(2 * Math.PI * i / SEGMENTS - phase))
        .toArray();
  }
}
