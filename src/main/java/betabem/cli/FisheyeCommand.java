package betabem.cli;

import betabem.internal.jobs.FisheyeJob;
import betabem.internal.jobs.Job;
import betabem.internal.jobs.Monitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
  @Option(names = "--radius", paramLabel = "R", description = "The bar's radius.")
  private @Nullable Double radius;

  @Option(
      names = "--depth",
      paramLabel = "DEPTH",
      description = "From the nearest surface to the defect's centre, a + h.")
  private @Nullable Double depth;

  @Option(names = "--a", paramLabel = "A", description = "The defect's radial semi-axis.")
  private @Nullable Double radial;

  @Option(names = "--c", paramLabel = "C", description = "Its semi-axis across the radius.")
  private @Nullable Double across;

  @Option(names = "--area", paramLabel = "AREA", description = "Its area, in place of a and c.")
  private @Nullable Double area;

  @Option(names = "--a-c", paramLabel = "RATIO", description = "a/c for --area (default 1).")
  private @Nullable Double aspect;

  @Option(names = "--stress-range", paramLabel = "S", description = "The axial stress's range.")
  private @Nullable Double stressRange;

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
  private int threads = Job.allCores();

  @Mixin private CommonOptions common;

  @Override
  public Integer call() throws IOException {
    Job<?> job =
        new FisheyeJob(
            new FisheyeJob.Request(
                new FisheyeJob.Inputs(radius, stressRange, depth, radial, across, area, aspect),
                new FisheyeJob.Law(parisC, parisM, lawFile, stressRatio),
                stop,
                cases,
                common.givenTolerance(),
                threads,
                common.file(),
                plot));
    Printer printer = common.printer();
    return cases == null
        ? printer.print(job.run(Monitor.NONE))
        : printer.printUnlessSaved(printer.runShowingProgress(job), common.file());
  }
}
