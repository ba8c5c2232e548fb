package betabem.bench;

import betabem.bench.Reference.Score;
import betabem.internal.plot.Chart;
import betabem.solver.Tolerance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Error against time on the reference cases, for betabem and for each element of the peer. */
final class ErrorTime {
  private final Map<String, List<Score>> series = new LinkedHashMap<>();

  private ErrorTime() {}

  static void run() {
    ErrorTime study = new ErrorTime();
    Bench.header("Program", "Setting", "Time a case", "Largest error");
    for (double tolerance : new double[] {1e-2, 1e-4, 1e-6, 1e-8}) {
      String setting = String.format(Locale.ROOT, "tolerance %.0e", tolerance);
      study.add("betabem", setting, Reference.score(Tolerance.of(tolerance)));
    }
    for (FreeFem peer : FreeFem.SETTINGS) {
      study.add("FreeFem++ P" + peer.degree(), "grading " + peer.grading(), peer.score());
    }
    study.draw();
  }

  private void add(String program, String setting, Score score) {
    series.computeIfAbsent(program, name -> new ArrayList<>()).add(score);
    Bench.print(
        "| %s | %s | %s | %.1e |", program, setting, Timing.format(score.seconds()), score.error());
  }

  private void draw() {
    Chart chart = Chart.of("Milliseconds a case, on one core", "Largest error of Fa").logX().logY();
    series.forEach(
        (program, scores) -> {
          double[] x = scores.stream().mapToDouble(score -> 1e3 * score.seconds()).toArray();
          double[] y = scores.stream().mapToDouble(Score::error).toArray();
          chart.line(program, x, y).markers(program, x, y);
        });
    Chart.write(
        "Error against time on " + Reference.CASES.size() + " converged offset holes",
        Processes.ROOT.resolve("docs/images/error-time.png"),
        chart);
  }
}
