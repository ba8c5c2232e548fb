package betabem.internal.jobs;

import betabem.internal.io.output.Results;
import betabem.internal.plot.BodyPlot;
import betabem.jobs.internal.Destinations;
import betabem.jobs.internal.ModelInput;
import betabem.jobs.internal.SolveResults;
import betabem.solver.Solution;
import betabem.solver.Tolerance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves any cracked body, from a model file or a deck. */
public final class SolveJob extends Job<Solution> {
  /**
   * What to solve, and the files to write.
   *
   * @param out a .json file for everything, or a .csv or .xlsx file for the tips
   * @param plot an .svg or .png file for the body, its loads and its stresses
   */
  public record Request(
      ModelSource model, Tolerance tolerance, @Nullable Path out, @Nullable Path plot) {}

  private final Request request;

  /** Takes a request, which is checked when the job runs. */
  public SolveJob(Request request) {
    this.request = request;
  }

  @Override
  JobResult<Solution> compute(Monitor monitor) {
    ModelSource source = request.model();
    ModelInput input = ModelInput.parse(source.path().toString(), source.read());
    checkDestinations();
    monitor.progress("Solving", 0, Monitor.UNKNOWN);
    List<String> warnings = new ArrayList<>(input.warnings());
    Solution solution = input.solve(request.tolerance(), warnings);
    String title = input.model().title();
    SolveResults tables =
        new SolveResults(solution, request.tolerance(), input.model().hasMaterial());
    Results results = tables.results(title, warnings);
    return new JobResult<>(solution, Outcome.of(solution.converged()), results, tables::writeText)
        .withResultsFile(request.out(), results)
        .withFile(request.plot(), file -> BodyPlot.write(solution, source.title(title), file));
  }

  private void checkDestinations() {
    Path plot = request.plot();
    request.model().protectFrom("--out", request.out());
    request.model().protectFrom("--plot", plot);
    Destinations.checkResults(request.out());
    if (plot != null) {
      BodyPlot.checkDestination(plot);
    }
  }
}
