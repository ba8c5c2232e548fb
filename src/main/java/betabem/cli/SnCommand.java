package betabem.cli;

import betabem.cli.Converters.ValueList;
import betabem.fatigue.SnCurve;
import betabem.fatigue.SnFit;
import betabem.internal.fatigue.SnTestFile;
import betabem.internal.fatigue.SnTests;
import betabem.internal.io.Decimals;
import betabem.internal.plot.Chart;
import betabem.internal.plot.SnPlot;
import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code betabem sn}: Weibull S-N curves, given or fitted, and their conversion to axial load. */
@Command(
    name = "sn",
    description = {
      "Fit or evaluate a Weibull S-N curve, and convert it to axial load.",
      "",
      "Life has the scale 10^(a log S + b) and the location 10^(n log S + d).",
      "A given curve is taken as rotating bending and converted by the area rule.",
      "A fitted curve is reported as tested, and converted only if you ask.",
      "The boundary-element solver is not used, so --tolerance has no effect.",
      "A LIST is 0.1,0.5,0.9 or from:step:to.",
      ""
    },
    footer = {
      "  betabem sn --shape 2.31 --a=-6.99 --b 20.51 --n=-0.25 --d 1.02 --stress 150",
      "  betabem sn --fit examples/sn/sn-tests.csv --plot sn.png",
      "  betabem sn --fit examples/sn/sn-tests.csv --cycles 1e5 --probability 0.1,0.5"
    })
final class SnCommand implements Callable<Integer> {
  private static final double LOW_CYCLE = 1000;

  @Option(names = "--shape", paramLabel = "ALPHA", description = "The Weibull shape.")
  private @Nullable Double shape;

  @Option(names = "--a", paramLabel = "A", description = "The scale's slope, which is negative.")
  private @Nullable Double a;

  @Option(names = "--b", paramLabel = "B", description = "The scale's intercept.")
  private @Nullable Double b;

  @Option(names = "--n", paramLabel = "N", description = "The location's slope.")
  private @Nullable Double n;

  @Option(
      names = "--d",
      paramLabel = "D",
      description = "The location's intercept. Without --n and --d the location is 0.")
  private @Nullable Double d;

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      description = "Fit the curve to a table with the columns stress, cycles and runout.")
  private @Nullable Path file;

  @Option(
      names = "--runout",
      paramLabel = "CYCLES",
      description = "Count tests that reached this many cycles as run-outs.")
  private @Nullable Double runout;

  @Option(
      names = "--location",
      paramLabel = "HOW",
      description =
          "The fit's location: zero, fitted, or auto (default), which fits it if the tests show one.")
  private @Nullable String location;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the tests and the fit's probability bands, as .svg or .png.")
  private @Nullable Path plot;

  @Option(
      names = "--convert",
      paramLabel = "RULE",
      description = "From rotating bending to axial load: area, volume or none.")
  private @Nullable String convert;

  @Option(
      names = "--threshold",
      paramLabel = "T",
      description = "The area rule's share of the peak stress (default 0.95).")
  private @Nullable Double threshold;

  @Option(
      names = "--volume-ratio",
      paramLabel = "Q",
      description =
          "Convert by volume: the highly stressed volume in bending over that under axial load.")
  private @Nullable Double volumeRatio;

  @Option(
      names = "--stress",
      paramLabel = "LIST",
      description = "Give the life at these stress amplitudes.")
  private @Nullable ValueList stress;

  @Option(
      names = "--cycles",
      paramLabel = "LIST",
      description = "Give the strength at these lives.")
  private @Nullable ValueList cycles;

  @Option(
      names = "--probability",
      paramLabel = "LIST",
      description = "Probabilities of failure, between 0 and 1 (default 0.5).")
  private @Nullable ValueList probability;

  @Mixin private CommonOptions common;

  private final Set<String> warnings = new LinkedHashSet<>();

  @Override
  public Integer call() throws IOException {
    checkOptions();
    String rule = rule();
    SnResults results = new SnResults(cycles != null);
    SnTestFile tests = file == null ? null : read(file);
    SnCurve curve = tests == null ? given() : fit(tests, results);
    results.addRule(rule);
    SnCurve axial = rule.equals("none") ? null : toAxial(curve, results);
    addPoints(axial == null ? curve : axial, tests, results);
    results.print(common, new ArrayList<>(warnings));
    if (plot != null && tests != null && file != null) {
      SnPlot.write(tests, curve, axial, "S-N curve of " + file.getFileName(), plot);
    }
    return ExitStatus.of(true);
  }

  private void checkOptions() {
    refuseIf(stress != null && cycles != null, "give --stress or --cycles, not both");
    refuseIf(
        probability != null && stress == null && cycles == null,
        "--probability needs --stress or --cycles");
    refuseIf(
        file == null && (plot != null || runout != null || location != null),
        "--plot, --runout and --location go only with --fit");
    refuseIf(
        file != null && (shape != null || a != null || b != null || n != null || d != null),
        "--fit estimates --shape, --a, --b, --n and --d; leave them out");
    refuseIf(runout != null && runout <= 0, "--runout must be a positive number of cycles");
    common.checkFile();
    if (plot != null) {
      Chart.checkDestination(plot);
    }
  }

  private String rule() {
    String implied =
        volumeRatio != null ? "volume" : threshold != null || file == null ? "area" : "none";
    String rule =
        convert == null ? implied : choice("--convert", convert, "area", "volume", "none");
    refuseIf(threshold != null && !rule.equals("area"), "--threshold goes only with the area rule");
    refuseIf(
        (volumeRatio != null) != rule.equals("volume"),
        "the volume rule needs --volume-ratio, and no other rule takes it");
    return rule;
  }

  private SnCurve given() {
    if (shape == null || a == null || b == null) {
      throw new InvalidInputException("give a curve by --shape, --a and --b, or tests by --fit");
    }
    refuseIf((n == null) != (d == null), "give both --n and --d, or neither for no location");
    SnCurve curve = SnCurve.of(shape, a, b);
    return n == null || d == null ? curve : curve.withLocation(n, d);
  }

  private SnTestFile read(Path input) throws IOException {
    SnTestFile tests = SnTestFile.read(input, runout == null ? Double.POSITIVE_INFINITY : runout);
    Path out = common.file();
    refuseIf(
        out != null && Files.exists(out) && Files.isSameFile(out, input),
        "--out would replace the input " + input + "; name another file");
    return tests;
  }

  private SnCurve fit(SnTestFile tests, SnResults results) {
    String how =
        location == null ? "auto" : choice("--location", location, "auto", "zero", "fitted");
    SnTests sample = tests.sample();
    SnFit fit =
        SnFit.of(
            sample.stress(),
            sample.cycles(),
            sample.runout(),
            SnFit.Location.valueOf(how.toUpperCase(Locale.ROOT)));
    warnings.addAll(tests.warnings());
    warnings.addAll(fit.warnings());
    results.addFit(tests.sample(), fit);
    return fit.curve();
  }

  private SnCurve toAxial(SnCurve bending, SnResults results) {
    double ratio =
        volumeRatio != null ? volumeRatio : SnCurve.areaRatio(threshold == null ? 0.95 : threshold);
    results.addConversion(bending, ratio);
    warnings.add(
        "converted from rotating bending to axial load; for both steels in the method's paper,"
            + " the area and volume rules overestimate the axial strength");
    return bending.toAxial(ratio);
  }

  private void addPoints(SnCurve curve, @Nullable SnTestFile tests, SnResults results) {
    ValueList asked = stress != null ? stress : cycles;
    if (asked == null) {
      return;
    }
    List<BigDecimal> shares =
        probability == null ? List.of(new BigDecimal("0.5")) : probability.values();
    refuseIf(
        (long) shares.size() * asked.values().size() > Decimals.MAX_LIST,
        "the lists give more than " + Decimals.MAX_LIST + " rows");
    for (BigDecimal share : shares) {
      for (BigDecimal value : asked.values()) {
        double p = share.doubleValue();
        double known = value.doubleValue();
        double amplitude = stress != null ? known : curve.strength(known, p);
        double life = stress != null ? curve.life(known, p) : known;
        results.addPoint(p, amplitude, life);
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

  private static String choice(String option, String text, String... allowed) {
    String word = text.toLowerCase(Locale.ROOT);
    refuseIf(
        !List.of(allowed).contains(word),
        option + " is '" + text + "'; it takes one of " + String.join(", ", allowed));
    return word;
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new InvalidInputException(message);
    }
  }
}
