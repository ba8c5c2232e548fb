package betabem.cli;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.Results;
import betabem.internal.io.output.Sheet;
import betabem.internal.solver.Parallel;
import betabem.internal.tables.legacy.LegacyFile;
import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code betabem legacy}: the output files of RunMFADD. */
@Command(
    name = "legacy",
    description = {
      "Write the output files of the driver RunMFADD.",
      "",
      "Each N is an item of its menu; with none, all eleven are written.",
      "   1 Rooke and Tweed             7 Unequal cracks, infinite plate",
      "   2 Nisitani and Isida          8 Equal cracks, short plates",
      "   3 Isida and Nakamura          9 Harter and Taluk (StressCheck)",
      "   4 Murakami                   10 Unequal cracks, strip",
      "   5 Equal cracks, infinite     11 The offset-hole tables",
      "   6 Equal cracks, strip",
      "Existing files are replaced. --json and --out concern the list of files written.",
      ""
    },
    footer = {"  betabem legacy", "  betabem legacy 1 9 --dir results"})
final class LegacyCommand implements Callable<Integer> {
  @Parameters(paramLabel = "N", split = ",", description = "Menu items, from 1 to 11.")
  private List<String> items = new ArrayList<>();

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "An existing folder for the files (default: the current one).")
  private Path folder = Path.of("");

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  private int threads = Parallel.allCores();

  @Mixin private CommonOptions common;

  @Override
  public Integer call() throws IOException {
    List<LegacyFile> files =
        items.isEmpty()
            ? LegacyFile.all()
            : items.stream().map(LegacyFile::numbered).distinct().toList();
    checkDestinations(files);
    List<List<@Nullable Object>> rows = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    boolean converged = true;
    for (LegacyFile file : files) {
      LegacyFile.Outcome outcome;
      try (TerminalProgress bar = new TerminalProgress("Item " + file.number(), common.err())) {
        outcome = file.write(folder, common.tolerance(), threads, bar);
      }
      String path = file.in(folder).toString();
      rows.add(Arrays.asList(file.number(), path, outcome.cases(), outcome.error()));
      outcome.warnings().forEach(warning -> warnings.add(path + ": " + warning));
      converged &= outcome.converged();
    }
    List<Column> columns =
        List.of(
            Column.of("item"),
            Column.of("file"),
            Column.of("cases"),
            Column.error("error", common.tolerance()));
    common.print(
        Results.table("files", Sheet.of(columns, rows), warnings)
            .with("tolerance", common.tolerance().value())
            .with("converged", converged));
    return ExitStatus.of(converged);
  }

  private void checkDestinations(List<LegacyFile> files) {
    if (!Files.isDirectory(folder)) {
      String cause = Files.exists(folder) ? "is not a folder" : "does not exist; create it first";
      throw new InvalidInputException("--dir " + folder + " " + cause);
    }
    files.forEach(file -> file.check(folder));
    common.checkFile();
  }
}
