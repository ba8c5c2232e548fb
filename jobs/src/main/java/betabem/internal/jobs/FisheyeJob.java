package betabem.internal.jobs;

import betabem.fatigue.Fisheye;
import betabem.fatigue.FisheyeLife;
import betabem.fatigue.GrowthLaw;
import betabem.fatigue.LawFile;
import betabem.internal.fatigue.FisheyeChecks;
import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.internal.plot.Chart;
import betabem.internal.plot.FisheyePlot;
import betabem.internal.tables.SolvedCases;
import betabem.jobs.internal.Destinations;
import betabem.jobs.internal.FisheyeCases;
import betabem.jobs.internal.FisheyeInput;
import betabem.jobs.internal.FisheyeResults;
import betabem.solver.InvalidInputException;
import betabem.solver.Tolerance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Grows a defect inside a round bar, or each of a list, and counts the cycles. */
public final class FisheyeJob extends Job<SolvedCases> {
  /**
   * The defect or the list, how it grows, and the files to write.
   *
   * @param stop the a/(a+h) at which the life ends
   * @param cases a CSV, TSV or xlsx file with a defect in each row
   * @param tolerance that of the integration; the default is looser for a list
   * @param out a .csv, .json or .xlsx file for one defect's history, or for a list's lives
   * @param plot an .svg or .png file for one defect's crack fronts
   */
  public record Request(
      Inputs inputs,
      Law law,
      @Nullable Double stop,
      @Nullable Path cases,
      @Nullable Tolerance tolerance,
      int threads,
      @Nullable Path out,
      @Nullable Path plot) {}

  /**
   * The bar and the defect, in mm and MPa. For a list, each stands in for a column.
   *
   * @param depth from the nearest surface to the defect's centre
   * @param area in place of the semi-axes a and c
   * @param aspect a/c, for an area
   */
  public record Inputs(
      @Nullable Double radius,
      @Nullable Double stressRange,
      @Nullable Double depth,
      @Nullable Double a,
      @Nullable Double c,
      @Nullable Double area,
      @Nullable Double aspect) {}

  /**
   * Either Paris's constants or a TOML file with a [growth] table.
   *
   * @param stressRatio null for that of the file, or else 0
   */
  public record Law(
      @Nullable Double parisC,
      @Nullable Double parisM,
      @Nullable Path file,
      @Nullable Double stressRatio) {}

  /** Well below the table's own error, in a tenth of the usual default's steps. */
  private static final double LIST_TOLERANCE = 1e-3;

  private final Request request;

  /** Takes a request, which is checked when the job runs. */
  public FisheyeJob(Request request) {
    this.request = request;
  }

  @Override
  JobResult<SolvedCases> compute(Monitor monitor) {
    Destinations.checkResults(request.out());
    Map<FisheyeInput, Double> given = given();
    Path cases = request.cases();
    return cases == null ? growOne(given, monitor) : growList(cases, given, monitor);
  }

  private JobResult<SolvedCases> growOne(Map<FisheyeInput, Double> given, Monitor monitor) {
    List<String> missing =
        FisheyeInput.missing(given.keySet()).stream().map(FisheyeInput::option).toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "missing "
              + String.join(", ", missing)
              + "; give --radius, --stress-range, --depth, and either --a and --c or --area");
    }
    boolean byArea = given.containsKey(FisheyeInput.AREA);
    boolean hasAspect = given.containsKey(FisheyeInput.ASPECT);
    if (hasAspect && !byArea) {
      throw new InvalidInputException("--a-c goes only with --area");
    }
    Path plot = request.plot();
    if (plot != null) {
      Chart.checkDestination(plot);
    }
    Tolerance tolerance = Objects.requireNonNullElse(request.tolerance(), Tolerance.DEFAULT);
    ToDoubleFunction<FisheyeInput> value = input -> Objects.requireNonNull(given.get(input));
    List<String> warnings = new ArrayList<>();
    Fisheye bar =
        bars(tolerance, warnings)
            .apply(
                value.applyAsDouble(FisheyeInput.RADIUS),
                value.applyAsDouble(FisheyeInput.STRESS_RANGE));
    monitor.progress("Growing", 0, Monitor.UNKNOWN);
    FisheyeLife life = bar.grow(FisheyeInput.defect(byArea, hasAspect, value));
    warnings.addAll(life.warnings());
    Results summary = FisheyeResults.outcome(life, tolerance, warnings);
    Results history = FisheyeResults.history(life, tolerance, warnings);
    SolvedCases solved =
        new SolvedCases(
            FisheyeResults.columns(tolerance), List.of(FisheyeResults.caseResult(life)));
    return new JobResult<>(solved, Outcome.of(life.converged()), summary, summary::writeText)
        .withFile(
            request.out(),
            path -> {
              OutputFile file = OutputFile.check(path, Results.EXTENSIONS);
              (file.extension().equals("json") ? summary : history).write(file);
            })
        .withFile(plot, file -> FisheyePlot.write(bar.radius(), life, file));
  }

  private JobResult<SolvedCases> growList(
      Path file, Map<FisheyeInput, Double> given, Monitor monitor) {
    if (request.plot() != null) {
      throw new InvalidInputException("--plot draws one defect, so it does not go with a list");
    }
    Tolerance tolerance =
        Objects.requireNonNullElse(request.tolerance(), Tolerance.of(LIST_TOLERANCE));
    List<String> warnings = new ArrayList<>();
    BiFunction<Double, Double, Fisheye> bars = bars(tolerance, warnings);
    // A bad option is the request's fault, and must not become a note in every row.
    Objects.requireNonNull(bars.apply(1.0, 1.0));
    FisheyeCases list = new FisheyeCases(file, given, request.law().stressRatio());
    protect(file);
    SolvedCases lives = list.grow(bars, tolerance, request.threads(), progress("Growing", monitor));
    return JobResult.ofList(lives, list.results(lives, warnings), request.out());
  }

  /** Returns the inputs that the request gives, each checked for its size. */
  private Map<FisheyeInput, Double> given() {
    Inputs inputs = request.inputs();
    if (inputs.area() != null && (inputs.a() != null || inputs.c() != null)) {
      throw new InvalidInputException("give either --a and --c, or --area, but not both");
    }
    Map<FisheyeInput, Double> given = new EnumMap<>(FisheyeInput.class);
    put(given, FisheyeInput.RADIUS, inputs.radius());
    put(given, FisheyeInput.STRESS_RANGE, inputs.stressRange());
    put(given, FisheyeInput.DEPTH, inputs.depth());
    put(given, FisheyeInput.A, inputs.a());
    put(given, FisheyeInput.C, inputs.c());
    put(given, FisheyeInput.AREA, inputs.area());
    put(given, FisheyeInput.ASPECT, inputs.aspect());
    return given;
  }

  private static void put(
      Map<FisheyeInput, Double> given, FisheyeInput input, @Nullable Double value) {
    if (value != null) {
      FisheyeChecks.checkSize(input.option(), value);
      given.put(input, value);
    }
  }

  /** Returns the bar for a radius and a stress range, and adds the warnings of the law's file. */
  private BiFunction<Double, Double, Fisheye> bars(Tolerance tolerance, List<String> warnings) {
    LawFile file = readLawFile();
    GrowthLaw law = file == null ? paris() : file.law();
    if (file != null) {
      warnings.addAll(file.warnings());
    }
    double ratio =
        Objects.requireNonNullElse(
            request.law().stressRatio(), file == null ? 0 : file.stressRatio().orElse(0));
    Double stop = request.stop();
    return (radius, range) -> {
      Fisheye bar = Fisheye.of(radius, range, law).withStressRatio(ratio);
      return (stop == null ? bar : bar.withStop(stop)).withTolerance(tolerance);
    };
  }

  private GrowthLaw paris() {
    Double c = request.law().parisC();
    Double m = request.law().parisM();
    if (c == null || m == null) {
      throw new InvalidInputException("give a growth law: --paris-c and --paris-m, or --law FILE");
    }
    try {
      return GrowthLaw.paris(c, m);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("--paris-" + e.getMessage());
    }
  }

  private @Nullable LawFile readLawFile() {
    Law law = request.law();
    Path path = law.file();
    if (path == null) {
      return null;
    }
    if (law.parisC() != null || law.parisM() != null) {
      throw new InvalidInputException("give either --paris-c and --paris-m, or --law, not both");
    }
    LawFile file = LawFile.read(path);
    protect(path);
    file.dataFiles().forEach(this::protect);
    return file;
  }

  private void protect(Path input) {
    Destinations.protect("input", input, "the output", request.out());
    Destinations.protect("input", input, "the output", request.plot());
  }
}
