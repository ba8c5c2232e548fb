package betabem.cli;

import betabem.cli.Converters.ValueList;
import betabem.fatigue.SnFit.Location;
import betabem.internal.jobs.Job;
import betabem.internal.jobs.Monitor;
import betabem.internal.jobs.SnJob;
import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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

  @Override
  public Integer call() throws IOException {
    Job<?> job =
        new SnJob(
            new SnJob.Request(
                new SnJob.GivenCurve(shape, a, b, n, d),
                new SnJob.Fit(
                    file,
                    runout,
                    choice(
                        "--location",
                        location,
                        List.of(Location.AUTO, Location.ZERO, Location.FITTED)),
                    plot),
                new SnJob.Conversion(
                    choice("--convert", convert, List.of(SnJob.ConversionRule.values())),
                    threshold,
                    volumeRatio),
                new SnJob.Points(numbers(stress), numbers(cycles), numbers(probability)),
                common.file()));
    return common.printer().print(job.run(Monitor.NONE));
  }

  private static List<Double> numbers(@Nullable ValueList list) {
    return list == null ? List.of() : list.values().stream().map(BigDecimal::doubleValue).toList();
  }

  /** Returns the constant that an option names in any letter case, or null if it was left out. */
  private static <E extends Enum<E>> @Nullable E choice(
      String option, @Nullable String text, List<E> allowed) {
    if (text == null) {
      return null;
    }
    List<String> words =
        allowed.stream().map(value -> value.name().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException(
          option + " is '" + text + "'; it takes one of " + String.join(", ", words));
    }
    return allowed.get(index);
  }
}
