package betabem.cli;

import betabem.internal.jobs.Job;
import betabem.internal.jobs.LegacyJob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
  private int threads = Job.allCores();

  @Mixin private CommonOptions common;

  @Override
  public Integer call() throws IOException {
    Job<?> job =
        new LegacyJob(
            new LegacyJob.Request(items, folder, common.tolerance(), threads, common.file()));
    Printer printer = common.printer();
    return printer.print(printer.runShowingProgress(job));
  }
}
