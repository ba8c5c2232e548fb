package betabem.internal.jobs;

import betabem.fatigue.SnCurve;
import betabem.fatigue.SnFit;
import betabem.internal.fatigue.SnTestFile;
import betabem.internal.fatigue.SnTests;
import betabem.internal.io.Decimals;
import betabem.internal.io.output.Results;
import betabem.internal.plot.Chart;
import betabem.internal.plot.SnPlot;
import betabem.jobs.internal.Destinations;
import betabem.jobs.internal.SnResults;
import betabem.solver.InvalidInputException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fits or evaluates a Weibull S-N curve, and converts it to axial load. Its data is the curve after
 * any conversion.
 */
public final class SnJob extends Job<SnCurve> {
  /**
   * A curve, either given or fitted, and what to do with it.
   *
   * @param out a .csv, .json or .xlsx file for the results
   */
  public record Request(
      GivenCurve curve, Fit fit, Conversion conversion, Points points, @Nullable Path out) {}

  /** Life has the scale 10^(a log S + b) and the location 10^(n log S + d). All null for a fit. */
  public record GivenCurve(
      @Nullable Double shape,
      @Nullable Double a,
      @Nullable Double b,
      @Nullable Double n,
      @Nullable Double d) {
    boolean isEmpty() {
      return shape == null && a == null && b == null && n == null && d == null;
    }
  }

  /**
   * The tests to fit. All null for a given curve.
   *
   * @param runout the cycles from which a test counts as a run-out
   * @param plot an .svg or .png file for the tests and the probability bands
   */
  public record Fit(
      @Nullable Path tests,
      @Nullable Double runout,
      SnFit.@Nullable Location location,
      @Nullable Path plot) {}

  /** How a curve for rotating bending becomes one for axial load. */
  public enum ConversionRule {
    AREA,
    VOLUME,
    NONE
  }

  /**
   * The conversion to axial load.
   *
   * @param rule null for the one that the other values imply, or else by area for a given curve and
   *     none for a fit
   * @param threshold the area rule's share of the peak stress
   * @param volumeRatio the highly stressed volume in bending over that under axial load
   */
  public record Conversion(
      @Nullable ConversionRule rule, @Nullable Double threshold, @Nullable Double volumeRatio) {}

  /**
   * The points to give: lives at stress amplitudes, or strengths at lives. Any list may be empty.
   *
   * @param probabilities of failure; empty for the median
   */
  public record Points(List<Double> stresses, List<Double> cycles, List<Double> probabilities) {}

  /** Below this life, fatigue is by convention low-cycle, and is governed by plastic strain. */
  private static final double LOW_CYCLE = 1000;

  /** The area rule customarily counts the material within 5% of the peak stress. */
  private static final double DEFAULT_THRESHOLD = 0.95;

  private static final double MEDIAN = 0.5;

  private final Request request;

  /** Takes a request, which is checked when the job runs. */
  public SnJob(Request request) {
    this.request = request;
  }

  @Override
  JobResult<SnCurve> compute(Monitor monitor) {
    checkRequest();
    ConversionRule rule = rule();
    SnResults table = new SnResults(!request.points().cycles().isEmpty());
    Set<String> warnings = new LinkedHashSet<>();
    Path file = request.fit().tests();
    SnTestFile tests = file == null ? null : read(file);
    monitor.progress(tests == null ? "Evaluating" : "Fitting", 0, Monitor.UNKNOWN);
    SnCurve curve = tests == null ? given() : fit(tests, table, warnings);
    table.addRule(rule.name().toLowerCase(Locale.ROOT));
    SnCurve axial = rule == ConversionRule.NONE ? null : toAxial(curve, table, warnings);
    SnCurve used = axial == null ? curve : axial;
    addPoints(used, tests, table, warnings);
    Results results = table.results(List.copyOf(warnings));
    JobResult<SnCurve> result =
        new JobResult<>(used, Outcome.DONE, results, table::writeText)
            .withResultsFile(request.out(), results);
    if (file == null || tests == null) {
      return result;
    }
    String title = "S-N curve of " + file.getFileName();
    return result.withFile(
        request.fit().plot(), plot -> SnPlot.write(tests, curve, axial, title, plot));
  }

  private void checkRequest() {
    Points points = request.points();
    boolean lives = !points.stresses().isEmpty();
    boolean strengths = !points.cycles().isEmpty();
    refuseIf(lives && strengths, "give --stress or --cycles, not both");
    refuseIf(
        !points.probabilities().isEmpty() && !lives && !strengths,
        "--probability needs --stress or --cycles");
    Fit fit = request.fit();
    Path plot = fit.plot();
    Double runout = fit.runout();
    refuseIf(
        fit.tests() == null && (plot != null || runout != null || fit.location() != null),
        "--plot, --runout and --location go only with --fit");
    refuseIf(
        fit.tests() != null && !request.curve().isEmpty(),
        "--fit estimates --shape, --a, --b, --n and --d; leave them out");
    refuseIf(runout != null && runout <= 0, "--runout must be a positive number of cycles");
    Destinations.checkResults(request.out());
    if (plot != null) {
      Chart.checkDestination(plot);
    }
  }

  private ConversionRule rule() {
    Conversion conversion = request.conversion();
    boolean byVolume = conversion.volumeRatio() != null;
    boolean byArea = conversion.threshold() != null;
    ConversionRule implied =
        byVolume
            ? ConversionRule.VOLUME
            : byArea || request.fit().tests() == null ? ConversionRule.AREA : ConversionRule.NONE;
    ConversionRule rule = Objects.requireNonNullElse(conversion.rule(), implied);
    refuseIf(byArea && rule != ConversionRule.AREA, "--threshold goes only with the area rule");
    refuseIf(
        byVolume != (rule == ConversionRule.VOLUME),
        "the volume rule needs --volume-ratio, and no other rule takes it");
    return rule;
  }

  private SnCurve given() {
    GivenCurve given = request.curve();
    if (given.shape() == null || given.a() == null || given.b() == null) {
      throw new InvalidInputException("give a curve by --shape, --a and --b, or tests by --fit");
    }
    Double n = given.n();
    Double d = given.d();
    refuseIf((n == null) != (d == null), "give both --n and --d, or neither for no location");
    SnCurve curve = SnCurve.of(given.shape(), given.a(), given.b());
    return n == null || d == null ? curve : curve.withLocation(n, d);
  }

  private SnTestFile read(Path file) {
    SnTestFile tests =
        SnTestFile.read(
            file, Objects.requireNonNullElse(request.fit().runout(), Double.POSITIVE_INFINITY));
    Destinations.protect("input", file, "--out", request.out());
    Destinations.protect("input", file, "--plot", request.fit().plot());
    return tests;
  }

  private SnCurve fit(SnTestFile tests, SnResults table, Set<String> warnings) {
    SnTests sample = tests.sample();
    SnFit.Location location =
        Objects.requireNonNullElse(request.fit().location(), SnFit.Location.AUTO);
    SnFit fit = SnFit.of(sample.stress(), sample.cycles(), sample.runout(), location);
    warnings.addAll(tests.warnings());
    warnings.addAll(fit.warnings());
    table.addFit(sample, fit);
    return fit.curve();
  }

  private SnCurve toAxial(SnCurve bending, SnResults table, Set<String> warnings) {
    Double volumeRatio = request.conversion().volumeRatio();
    double threshold =
        Objects.requireNonNullElse(request.conversion().threshold(), DEFAULT_THRESHOLD);
    double ratio = volumeRatio != null ? volumeRatio : SnCurve.areaRatio(threshold);
    table.addConversion(bending, ratio);
    warnings.add(
        "converted from rotating bending to axial load; for both steels in the method's paper,"
            + " the area and volume rules overestimate the axial strength");
    return bending.toAxial(ratio);
  }

  private void addPoints(
      SnCurve curve, @Nullable SnTestFile tests, SnResults table, Set<String> warnings) {
    Points points = request.points();
    boolean lives = !points.stresses().isEmpty();
    List<Double> asked = lives ? points.stresses() : points.cycles();
    List<Double> probabilities =
        points.probabilities().isEmpty() ? List.of(MEDIAN) : points.probabilities();
    refuseIf(
        (long) probabilities.size() * asked.size() > Decimals.MAX_LIST,
        "the lists give more than " + Decimals.MAX_LIST + " rows");
    for (double p : probabilities) {
      for (double known : asked) {
        double amplitude = lives ? known : curve.strength(known, p);
        double life = lives ? curve.life(known, p) : known;
        table.addPoint(p, amplitude, life);
        if (life < LOW_CYCLE) {
          warnings.add("a life is under 1000 cycles, but the model is for high-cycle fatigue");
        }
        if (tests != null && !covers(tests.sample(), amplitude)) {
          warnings.add("a stress lies outside the tested range, so the curve is extrapolated");
        }
        if (tests != null
            && amplitude > tests.sample().highestStress()
            && restsOnLocation(curve, amplitude, life)) {
          warnings.add(
              "a life above the tested stresses is mostly the location, a least life that no test"
                  + " shows there, so it may be far too long; compare it with --location zero");
        }
      }
    }
  }

  private static boolean restsOnLocation(SnCurve curve, double amplitude, double life) {
    double logLocation =
        curve.n().orElse(0) * Math.log10(amplitude) + curve.d().orElse(Double.NEGATIVE_INFINITY);
    return Math.pow(10, logLocation) > life / 2;
  }

  private static boolean covers(SnTests sample, double amplitude) {
    return amplitude >= sample.lowestStress() && amplitude <= sample.highestStress();
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new InvalidInputException(message);
    }
  }
}
