package betabem.cli;

import betabem.internal.jobs.ConvertJob;
import betabem.internal.jobs.Job;
import betabem.internal.jobs.ModelSource;
import betabem.internal.jobs.Monitor;
import betabem.internal.jobs.SolveJob;
import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code betabem solve}: any cracked body, from a model file or a deck. */
@Command(
    name = "solve",
    description = {
      "Solve any cracked body, from a model file or a fadd.in deck.",
      "",
      "Prints K, T-stress, energy release rate and kink angle at each tip, the crack",
      "openings, the peak stress on each hole, and the results at probes.",
      "The FILE of --out may end in .json for all of it, or .csv or .xlsx for the tips.",
      "'betabem template' prints model files to start from.",
      ""
    },
    footer = {
      "  betabem solve examples/lug.toml",
      "  betabem solve examples/lug.toml --plot lug.png --out lug.json",
      "  betabem solve fadd.in --convert plate.toml"
    })
final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "MODEL", description = "A model file in TOML, or a deck.")
  private Path file = Path.of("");

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the body, its loads and its stresses, as .svg or .png.")
  private @Nullable Path plot;

  @Option(
      names = "--convert",
      paramLabel = "FILE",
      description = "Write a deck as a model file (.toml), and solve nothing.")
  private @Nullable Path converted;

  @Mixin private CommonOptions common;

  @Override
  public Integer call() throws IOException {
    ModelSource model = ModelSource.ofFile(file);
    if (converted == null) {
      Job<?> job =
          new SolveJob(new SolveJob.Request(model, common.tolerance(), common.file(), plot));
      return common.printer().print(job.run(Monitor.NONE));
    }
    if (plot != null || common.file() != null || common.json()) {
      throw new InvalidInputException(
          "--convert solves nothing, so it cannot go with --plot, --out or --json");
    }
    Job<?> job = new ConvertJob(new ConvertJob.Request(model, converted));
    return common.printer().printWithoutText(job.run(Monitor.NONE));
  }
}
