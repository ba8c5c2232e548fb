package betabem.internal.jobs;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.Results;
import betabem.internal.io.output.Sheet;
import betabem.internal.tables.legacy.LegacyFile;
import betabem.jobs.internal.Destinations;
import betabem.solver.InvalidInputException;
import betabem.solver.Tolerance;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the output files of the driver RunMFADD. Its results only list those files, so it writes
 * each as soon as it is solved. A cancellation keeps those that are finished.
 */
public final class LegacyJob extends Job<List<Path>> {
  /**
   * The files to write.
   *
   * @param items numbers in the driver's menu, as typed; empty for all
   * @param out a .csv, .json or .xlsx file for the list of the files written
   */
  public record Request(
      List<String> items, Path folder, Tolerance tolerance, int threads, @Nullable Path out) {}

  private final Request request;

  /** Takes a request, which is checked when the job runs. */
  public LegacyJob(Request request) {
    this.request = request;
  }

  @Override
  JobResult<List<Path>> compute(Monitor monitor) {
    List<LegacyFile> files =
        request.items().isEmpty()
            ? LegacyFile.all()
            : request.items().stream().map(LegacyFile::numbered).distinct().toList();
    Path folder = request.folder();
    Tolerance tolerance = request.tolerance();
    checkDestinations(files, folder);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    boolean converged = true;
    for (LegacyFile file : files) {
      LegacyFile.Written written =
          file.write(
              folder, tolerance, request.threads(), progress("Item " + file.number(), monitor));
      String path = file.in(folder).toString();
      rows.add(Arrays.asList(file.number(), path, written.cases(), written.error()));
      written.warnings().forEach(warning -> warnings.add(path + ": " + warning));
      converged &= written.converged();
    }
    List<Column> columns =
        List.of(
            Column.of("item"),
            Column.of("file"),
            Column.of("cases"),
            Column.error("error", tolerance));
    Results results =
        Results.table("files", Sheet.of(columns, rows), warnings)
            .with("tolerance", tolerance.value())
            .with("converged", converged);
    List<Path> paths = files.stream().map(file -> file.in(folder)).toList();
    return new JobResult<>(paths, Outcome.of(converged), results, results::writeText)
        .withResultsFile(request.out(), results);
  }

  private void checkDestinations(List<LegacyFile> files, Path folder) {
    if (!Files.isDirectory(folder)) {
      String cause = Files.exists(folder) ? "is not a folder" : "does not exist; create it first";
      throw new InvalidInputException("--dir " + folder + " " + cause);
    }
    files.forEach(file -> file.check(folder));
    Destinations.checkResults(request.out());
  }
}
