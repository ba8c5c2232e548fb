package betabem.cli;

import betabem.fatigue.Growth;
import betabem.fatigue.GrowthFile;
import betabem.fatigue.History;
import betabem.internal.fatigue.BetaCurve;
import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.internal.plot.GrowthPlot;
import betabem.internal.solver.Numbers;
import betabem.solver.InvalidInputException;
import betabem.solver.Tolerance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code betabem grow}: the fatigue life of a model file. */
@Command(
    name = "grow",
    description = {
      "Grow a model's cracks by fatigue, and count the cycles.",
      "",
      "The model file's [growth] table gives the law, the loads and the stop rules.",
      "The FILE of --out gets the history, as .csv, .json or .xlsx.",
      "Load interaction (retardation) is not modelled.",
      ""
    },
    footer = {
      "  betabem grow examples/growth/turning-crack.toml",
      "  betabem grow examples/growth/link-up.toml --out history.csv --plot life.png",
      "  betabem grow examples/growth/offset-hole.toml \\",
      "      --beta-curve left.txt --stress 100 --length 10"
    })
final class GrowCommand implements Callable<Integer> {
  /** The step tolerance over that of K. */
  private static final double MARGIN = 10;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MODEL", description = "A model file with a [growth] table.")
  private Path file = Path.of("");

  @Option(
      names = "--step-tolerance",
      paramLabel = "TOL",
      description =
          "Relative error of each step, from 1e-8 to 0.01 (default ten times --tolerance).")
  private @Nullable Double stepTolerance;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw length against cycles, and the paths, as .svg or .png.")
  private @Nullable Path plot;

  @Option(
      names = "--beta-curve",
      paramLabel = "FILE",
      description = "Write one tip's c/B and beta in two columns, as .txt, .dat or .beta.")
  private @Nullable Path curveFile;

  @Option(names = "--tip", paramLabel = "N", description = "The beta curve's tip (default 1).")
  private @Nullable Integer tip;

  @Option(
      names = "--stress",
      paramLabel = "S",
      description = "The beta curve's nominal stress, which the model's loads stand for.")
  private @Nullable Double stress;

  @Option(names = "--length", paramLabel = "B", description = "The beta curve's length B.")
  private @Nullable Double length;

  @Mixin private CommonOptions common;

  @Override
  public Integer call() throws IOException {
    double step = stepTolerance();
    common.checkFile();
    if (plot != null) {
      GrowthPlot.checkDestination(plot);
    }
    GrowthFile input = GrowthFile.read(file);
    protectInputs(input, "--out", common.file());
    protectInputs(input, "--plot", plot);
    protectInputs(input, "--beta-curve", curveFile);
    Growth growth = input.growth().withTolerance(step);
    BetaCurve curve = curve(input);
    History history;
    try (GrowProgress progress = new GrowProgress(common.err())) {
      history = input.run(growth.withProgress(progress));
    }
    Tolerance tolerance = Tolerance.of(rounded(step / MARGIN));
    print(input, history, tolerance);
    if (plot != null) {
      String title = input.title().isEmpty() ? String.valueOf(file.getFileName()) : input.title();
      GrowthPlot.write(history, title, plot);
    }
    if (curve != null) {
      common.warn(curve.write(history));
    }
    return ExitStatus.of(
        !history.partial() && states(history).allMatch(at -> at.error() <= tolerance.value()));
  }

  /** Returns the loosest step tolerance that meets both options. */
  private double stepTolerance() {
    if (stepTolerance != null
        && !spec.commandLine().getParseResult().hasMatchedOption("--tolerance")) {
      return stepTolerance;
    }
    double forK = common.tolerance().value();
    if (forK < 1e-9) {
      throw new InvalidInputException("--tolerance is " + forK + "; growth takes 1e-9 or more");
    }
    return Math.min(
        Math.max(1e-8, rounded(MARGIN * forK)), stepTolerance == null ? 0.01 : stepTolerance);
  }

  /** Keeps a power of ten exact, since the digits printed depend on it. */
  private static double rounded(double tolerance) {
    return Double.parseDouble(Numbers.significant(tolerance, 12));
  }

  private @Nullable BetaCurve curve(GrowthFile input) {
    if (curveFile == null) {
      if (tip != null || stress != null || length != null) {
        throw new InvalidInputException("--tip, --stress and --length go only with --beta-curve");
      }
      return null;
    }
    if (stress == null || length == null) {
      throw new InvalidInputException(
          "--beta-curve needs --stress, the S of K = beta S sqrt(pi c), and --length, the B of c/B");
    }
    return BetaCurve.of(input.model(), tip == null ? 1 : tip, stress, length, curveFile);
  }

  private void print(GrowthFile input, History history, Tolerance tolerance) throws IOException {
    List<String> warnings = new ArrayList<>(input.warnings());
    warnings.addAll(history.warnings());
    history
        .failure()
        .ifPresent(cause -> warnings.add("the history is partial, and not the life: " + cause));
    GrowResults tables = new GrowResults(history, tolerance);
    Results results = tables.results(input.title(), warnings);
    GrowInputs read = new GrowInputs(input);
    read.addTo(results);
    if (common.json()) {
      results.writeJson(common.out());
    } else {
      tables.writeText(common.out());
      read.writeText(common.out());
    }
    common.warn(warnings);
    Path out = common.file();
    if (out != null) {
      results.write(OutputFile.check(out, Results.EXTENSIONS));
    }
  }

  private static Stream<History.TipState> states(History history) {
    return history.steps().stream().flatMap(step -> step.tips().stream());
  }

  private void protectInputs(GrowthFile input, String option, @Nullable Path output)
      throws IOException {
    if (output == null || !Files.exists(output)) {
      return;
    }
    for (Path source : Stream.concat(Stream.of(file), input.dataFiles().stream()).toList()) {
      if (Files.isSameFile(output, source)) {
        throw new InvalidInputException(
            option + " would replace the input " + source + "; name another file");
      }
    }
  }
}
