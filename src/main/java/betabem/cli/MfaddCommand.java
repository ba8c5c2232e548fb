package betabem.cli;

import betabem.internal.jobs.Job;
import betabem.internal.jobs.MfaddJob;
import betabem.internal.jobs.Monitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code betabem mfadd}: fadd.in to sifs.ot, for drivers that were written for MFADD. */
@Command(
    name = "mfadd",
    preprocessor = MfaddCommand.RemoveOldResult.class,
    description = {
      "Stand in for MFADD: read fadd.in and write sifs.ot.",
      "",
      "sifs.ot has a line for each crack: its number, the tip's x and y, xxx, K_I,",
      "K_II, the error, and open or closed. A run that fails leaves no sifs.ot.",
      "If the deck has growth steps, the lines are for the cracks after the last one.",
      ""
    },
    footer = {"  betabem mfadd", "  betabem mfadd --dir case7 --tolerance 1e-8"})
final class MfaddCommand implements Callable<Integer> {
  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "The folder of both files (default: the current one).")
  private Path folder = Path.of("");

  @Option(
      names = "--allow-closed",
      description = "Write sifs.ot even if a crack's faces overlap while its K_I is positive.")
  private boolean allowClosed;

  @Mixin private CommonOptions common;

  /** Runs before the options are parsed, since a driver sees no failure, not even a bad option. */
  static final class RemoveOldResult implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's interface has the Stack.
    public boolean preprocess(
        Stack<String> stack, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      List<String> args = new ArrayList<>(stack);
      Collections.reverse(args);
      String folder = "";
      for (int i = 0; i < args.size(); i++) {
        if (args.get(i).matches("--help|--version|-[hV]+")) {
          return false;
        } else if (args.get(i).startsWith("--dir=")) {
          folder = args.get(i).substring("--dir=".length());
        } else if (args.get(i).equals("--dir") && i + 1 < args.size()) {
          folder = args.get(i + 1);
        }
      }
      MfaddJob.removeOldResult(Path.of(folder));
      return false;
    }
  }

  @Override
  public Integer call() throws IOException {
    Job<?> job =
        new MfaddJob(new MfaddJob.Request(folder, allowClosed, common.tolerance(), common.file()));
    return common.printer().print(job.run(Monitor.NONE));
  }
}
