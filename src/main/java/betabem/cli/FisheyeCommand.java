package betabem.cli;

import betabem.fatigue.Fisheye;
import betabem.fatigue.FisheyeLife;
import betabem.fatigue.GrowthLaw;
import betabem.fatigue.LawFile;
import betabem.internal.fatigue.FisheyeChecks;
import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.internal.plot.Chart;
import betabem.internal.plot.FisheyePlot;
import betabem.internal.solver.Parallel;
import betabem.solver.InvalidInputException;
import betabem.solver.Tolerance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code betabem fisheye}: the fatigue life of a defect inside a round bar. */
@Command(
    name = "fisheye",
    description = {
      "Grow a defect inside a round bar, and count the cycles.",
      "",
      "K comes from a published table, not from the boundary-element solver.",
      "Units are mm, MPa and MPa sqrt(m). The FILE of --out gets the history.",
      "Here --tolerance bounds the integration only; a list's default is 1e-3.",
      ""
    },
    footer = {
      "  betabem fisheye --radius 3 --depth 2 --a 0.05 --c 0.05 --stress-range 200 \\",
      "      --paris-c 2.99e-8 --paris-m 3 --plot fronts.png",
      "  betabem fisheye --radius 3 --stress-range 200 --law law.toml --cases ct.csv"
    })
final class FisheyeCommand implements Callable<Integer> {
  /** Well below the table's own error, in a tenth of the usual default's steps. */
  private static final double LIST_TOLERANCE = 1e-3;

  @Option(names = "--radius", paramLabel = "R", description = "The bar's radius.")
  @Nullable Double radius;

  @Option(
      names = "--depth",
      paramLabel = "DEPTH",
      description = "From the nearest surface to the defect's centre, a + h.")
  @Nullable Double depth;

  @Option(names = "--a", paramLabel = "A", description = "The defect's radial semi-axis.")
  @Nullable Double radial;

  @Option(names = "--c", paramLabel = "C", description = "Its semi-axis across the radius.")
  @Nullable Double across;

  @Option(names = "--area", paramLabel = "AREA", description = "Its area, in place of a and c.")
  @Nullable Double area;

  @Option(names = "--a-c", paramLabel = "RATIO", description = "a/c for --area (default 1).")
  @Nullable Double aspect;

  @Option(names = "--stress-range", paramLabel = "S", description = "The axial stress's range.")
  @Nullable Double stressRange;

  @Option(
      names = "--stress-ratio",
      paramLabel = "RATIO",
      description = "Least over greatest stress (default 0, or that of --law).")
  private @Nullable Double stressRatio;

  @Option(names = "--paris-c", paramLabel = "C", description = "Paris's C, for mm per cycle.")
  private @Nullable Double parisC;

  @Option(names = "--paris-m", paramLabel = "M", description = "Paris's exponent.")
  private @Nullable Double parisM;

  @Option(
      names = "--law",
      paramLabel = "FILE",
      description = "Take the law from a TOML file's [growth] table, as grow does.")
  private @Nullable Path lawFile;

  @Option(
      names = "--stop",
      paramLabel = "RATIO",
      description = "The a/(a+h) at which the life ends (default and greatest 0.95).")
  private @Nullable Double stop;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the crack fronts in the bar's section, as .svg or .png.")
  private @Nullable Path plot;

  @Option(
      names = {"--cases", "--defects"},
      paramLabel = "FILE",
      description =
          "Grow each row of a CSV, TSV or xlsx file with the columns depth and either a and c"
              + " or area, and print CSV. An option stands in for a missing column.")
  private @Nullable Path cases;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for a list of defects (default: all cores).")
  private int threads = Parallel.allCores();

  @Mixin private CommonOptions common;

  @Spec private CommandSpec spec;

  private final List<String> warnings = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    common.checkFile();
    Map<FisheyeInput, Double> given = given();
    return ExitStatus.of(cases == null ? growOne(given) : growList(cases, given));
  }

  private boolean growOne(Map<FisheyeInput, Double> given) throws IOException {
    List<String> missing =
        FisheyeInput.missing(given.keySet()).stream().map(FisheyeInput::option).toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "missing "
              + String.join(", ", missing)
              + "; give --radius, --stress-range, --depth, and either --a and --c or --area");
    }
    if (aspect != null && area == null) {
      throw new InvalidInputException("--a-c goes only with --area");
    }
    if (plot != null) {
      Chart.checkDestination(plot);
    }
    Tolerance tolerance = common.tolerance();
    ToDoubleFunction<FisheyeInput> value = input -> Objects.requireNonNull(given.get(input));
    Fisheye bar =
        bars(tolerance).apply(Objects.requireNonNull(radius), Objects.requireNonNull(stressRange));
    FisheyeLife life = bar.grow(FisheyeInput.defect(area != null, aspect != null, value));
    warnings.addAll(life.warnings());
    Results outcome = FisheyeResults.outcome(life, tolerance, warnings);
    if (common.json()) {
      outcome.writeJson(common.out());
    } else {
      outcome.writeText(common.out());
    }
    common.warn(warnings);
    Path out = common.file();
    if (out != null) {
      OutputFile file = OutputFile.check(out, Results.EXTENSIONS);
      boolean whole = file.extension().equals("json");
      (whole ? outcome : FisheyeResults.history(life, tolerance, warnings)).write(file);
    }
    if (plot != null) {
      FisheyePlot.write(bar.radius(), life, plot);
    }
    return life.converged();
  }

  private boolean growList(Path file, Map<FisheyeInput, Double> given) throws IOException {
    if (plot != null) {
      throw new InvalidInputException("--plot draws one defect, so it does not go with a list");
    }
    boolean asked = spec.commandLine().getParseResult().hasMatchedOption("--tolerance");
    Tolerance tolerance = asked ? common.tolerance() : Tolerance.of(LIST_TOLERANCE);
    BiFunction<Double, Double, Fisheye> bars = bars(tolerance);
    // A bad option is the command's fault, and must not become a note in every row.
    Objects.requireNonNull(bars.apply(1.0, 1.0));
    FisheyeColumns columns = new FisheyeColumns(file, given);
    if (stressRatio != null) {
      columns.requireStressRatio(stressRatio);
    }
    FisheyeCases list = new FisheyeCases(columns);
    protect(file);
    FisheyeCases.Lives lives;
    try (TerminalProgress progress = new TerminalProgress("Growing", common.err())) {
      lives = list.grow(bars, tolerance, threads, progress, warnings);
    }
    common.printList(lives.results());
    return lives.converged();
  }

  /** Returns the options that a list may give as columns instead. */
  private Map<FisheyeInput, Double> given() {
    if (area != null && (radial != null || across != null)) {
      throw new InvalidInputException("give either --a and --c, or --area, but not both");
    }
    ParseResult parsed = spec.commandLine().getParseResult();
    Map<FisheyeInput, Double> given = new EnumMap<>(FisheyeInput.class);
    for (FisheyeInput input : FisheyeInput.values()) {
      if (parsed.hasMatchedOption(input.option())) {
        double value = parsed.matchedOptionValue(input.option(), Double.NaN);
        FisheyeChecks.checkSize(input.option(), value);
        given.put(input, value);
      }
    }
    return given;
  }

  /** Returns the bar for a radius and a stress range, with the law that the options give. */
  private BiFunction<Double, Double, Fisheye> bars(Tolerance tolerance) throws IOException {
    LawFile file = readLawFile();
    GrowthLaw law = file == null ? paris() : file.law();
    double ratio =
        Objects.requireNonNullElse(stressRatio, file == null ? 0 : file.stressRatio().orElse(0));
    return (barRadius, range) -> {
      Fisheye bar = Fisheye.of(barRadius, range, law).withStressRatio(ratio);
      return (stop == null ? bar : bar.withStop(stop)).withTolerance(tolerance);
    };
  }

  private GrowthLaw paris() {
    if (parisC == null || parisM == null) {
      throw new InvalidInputException("give a growth law: --paris-c and --paris-m, or --law FILE");
    }
    try {
      return GrowthLaw.paris(parisC, parisM);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("--paris-" + e.getMessage());
    }
  }

  private @Nullable LawFile readLawFile() throws IOException {
    Path path = lawFile;
    if (path == null) {
      return null;
    }
    if (parisC != null || parisM != null) {
      throw new InvalidInputException("give either --paris-c and --paris-m, or --law, not both");
    }
    LawFile file = LawFile.read(path);
    protect(path);
    for (Path data : file.dataFiles()) {
      protect(data);
    }
    warnings.addAll(file.warnings());
    return file;
  }

  private void protect(Path input) throws IOException {
    for (Path output : new Path[] {common.file(), plot}) {
      if (output != null && Files.exists(output) && Files.isSameFile(output, input)) {
        throw new InvalidInputException(
            "the output would replace the input " + input + "; name another file");
      }
    }
  }
}
