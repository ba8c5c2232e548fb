package betabem.cli;

import betabem.internal.jobs.Job;
import betabem.internal.jobs.ReportJob;
import betabem.solver.Tolerance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code betabem report}: the verification as one HTML file. */
@Command(
    name = "report",
    description = {
      "Write the verification report, as one HTML file.",
      "",
      "It has every suite's statistics, charts, the erratum and the 36 tables,",
      "and it opens with no network. The status is 1 if a suite fails.",
      ""
    },
    footer = {"  betabem report", "  betabem report --tolerance 1e-8 --out evidence.html"})
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write (default report.html).")
  private Path file = Path.of("report.html");

  @Option(
      names = "--tolerance",
      paramLabel = "TOL",
      description = "Bound on the relative error of K, from 1e-12 to 0.1 (default 1e-6).")
  private Tolerance tolerance = Tolerance.DEFAULT;

  @Option(names = "--json", description = "Also print the verdict as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Job<?> job =
        new ReportJob(new ReportJob.Request(tolerance, new Version().getVersion()[0], file));
    Printer printer = new Printer(spec, json);
    return printer.printWithoutText(printer.runShowingProgress(job));
  }
}
