package betabem.internal.jobs;

import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.internal.verify.Suite;
import betabem.internal.verify.Suites;
import betabem.internal.verify.Verification;
import betabem.jobs.internal.Destinations;
import betabem.solver.Tolerance;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares the solver with published and exact values. */
public final class VerifyJob extends Job<Verification> {
  /**
   * The suites to run, and the file to write.
   *
   * @param suites names in any letter case; empty for all, with the costly ones in brief
   * @param out a .csv, .json or .xlsx file
   */
  public record Request(List<String> suites, Tolerance tolerance, @Nullable Path out) {}

  private final Request request;

  /** Takes a request, which is checked when the job runs. */
  public VerifyJob(Request request) {
    this.request = request;
  }

  /** Returns the names that a request may give. */
  public static List<String> suiteNames() {
    return Suites.names();
  }

  @Override
  JobResult<Verification> compute(Monitor monitor) {
    boolean named = !request.suites().isEmpty();
    List<Suite> suites =
        named
            ? request.suites().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .map(Suites::named)
                .toList()
            : Suites.all();
    Destinations.checkResults(request.out());
    // The suites differ so much in cost that a count of them would mislead.
    monitor.progress("Verifying", 0, Monitor.UNKNOWN);
    Verification verification = new Verification(suites, request.tolerance(), named);
    return new JobResult<>(
            verification,
            Outcome.of(verification.overall()),
            verification.warnings(),
            verification::writeText,
            out -> verification.results().writeJson(out))
        .withFile(
            request.out(),
            file -> verification.results().write(OutputFile.check(file, Results.EXTENSIONS)));
  }
}
