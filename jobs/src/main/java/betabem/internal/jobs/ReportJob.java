package betabem.internal.jobs;

import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.internal.verify.Suites;
import betabem.internal.verify.report.Report;
import betabem.solver.Tolerance;
import java.nio.file.Path;
import java.util.List;

/** Runs every verification suite and the tables, for a report in one HTML file. */
public final class ReportJob extends Job<Report> {
  /**
   * The report to write.
   *
   * @param version what the page calls the program
   * @param out an .html file
   */
  public record Request(Tolerance tolerance, String version, Path out) {}

  private final Request request;

  /** Takes a request, which is checked when the job runs. */
  public ReportJob(Request request) {
    this.request = request;
  }

  @Override
  JobResult<Report> compute(Monitor monitor) {
    OutputFile page = OutputFile.check(request.out(), List.of("html", "htm"));
    monitor.progress("Verifying", 0, Monitor.UNKNOWN);
    Report report = Report.run(Suites.all(), request.tolerance());
    Results verdict = report.verdict().with("file", request.out().toString());
    return new JobResult<>(
            report,
            Outcome.of(report.overall()),
            verdict,
            out -> out.write(report.summary() + "\n"))
        .withFile(
            request.out(), file -> page.writeText(out -> report.write(request.version(), out)))
        .confirming(request.out(), report.summary());
  }
}
