package betabem.internal.jobs;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.internal.io.output.Sheet;
import betabem.internal.templates.deck.DeckModel;
import betabem.internal.templates.model.LocatedModel;
import betabem.jobs.internal.Destinations;
import betabem.jobs.internal.ModelInput;
import betabem.jobs.internal.SolveResults;
import betabem.solver.InvalidInputException;
import betabem.solver.NumericalException;
import betabem.solver.Part;
import betabem.solver.Solution;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for MFADD: reads fadd.in, and writes sifs.ot for a driver. Saving the result throws a
 * {@link NumericalException} in place of writing a K that needs a warning.
 */
public final class MfaddJob extends Job<Solution> {
  /**
   * Where the deck is, and the files to write.
   *
   * @param folder that of fadd.in and sifs.ot
   * @param allowClosed accepts a crack whose faces overlap while its K_I is positive
   * @param out a .csv, .json or .xlsx file for the tips
   */
  public record Request(
      Path folder, boolean allowClosed, Tolerance tolerance, @Nullable Path out) {}

  private static final String INPUT = "fadd.in";
  private static final String RESULT = "sifs.ot";

  /** A tip's position comes back as the deck gives it, without the round-off of scaling it. */
  private static final int POSITION_DIGITS = 12;

  private final Request request;

  /** Takes a request, which is checked when the job runs. */
  public MfaddJob(Request request) {
    this.request = request;
  }

  @Override
  JobResult<Solution> compute(Monitor monitor) {
    removeOldResult(request.folder());
    Path resultPath = request.folder().resolve(RESULT);
    OutputFile resultFile = OutputFile.check(resultPath, List.of("ot"));
    Destinations.checkResults(request.out());
    ModelInput input = ModelInput.of(DeckModel.read(request.folder().resolve(INPUT)));
    LocatedModel model = input.model();
    if (model.cracks().isEmpty()) {
      throw new InvalidInputException(
          model.source() + " has no crack, so there is no K; 'betabem solve' gives its stresses");
    }
    monitor.progress("Solving", 0, Monitor.UNKNOWN);
    List<String> warnings = new ArrayList<>(input.warnings());
    Solution solution = input.solve(request.tolerance(), warnings);
    List<Tip> tips = solution.tips();
    requireTipOnEveryCrack(input, tips);
    boolean converged = tips.stream().allMatch(Tip::converged);
    Results results =
        Results.table("tips", sheet(tips), warnings)
            .with("tolerance", request.tolerance().value())
            .with("converged", converged);
    return new JobResult<>(solution, Outcome.of(converged), results, results::writeText)
        .withResultsFile(request.out(), results)
        .withFile(resultPath, path -> writeForDriver(tips, resultFile));
  }

  private void writeForDriver(List<Tip> tips, OutputFile file) {
    tips.forEach(this::requireSafeToRead);
    file.writeText(
        out -> {
          for (Tip tip : tips) {
            out.write(line(tip));
          }
        });
  }

  /** Removes an earlier result, since a driver would take it for that of a run that failed. */
  public static void removeOldResult(Path folder) {
    Path file = folder.resolve(RESULT);
    try {
      if (Files.isSymbolicLink(file) || Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        Files.deleteIfExists(file);
      } else if (file.toFile().isFile() && !file.toFile().delete()) {
        // Only the older API still finds a file if Java cannot decode the current folder's path.
        throw new IOException("not deleted");
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot remove " + file + ", which holds an earlier result; make its folder writable");
    }
  }

  /** A driver counts lines, so a missing one would give it another crack's K. */
  private static void requireTipOnEveryCrack(ModelInput input, List<Tip> tips) {
    LocatedModel model = input.model();
    String when = input.growthSteps().map(fields -> "after " + fields + " ").orElse("");
    for (int i = 0; i < model.cracks().size(); i++) {
      if (i >= tips.size() || tips.get(i).crack() != i) {
        throw model.locate(
            new InvalidInputException(
                new Part(Part.Kind.CRACK, i, -1),
                when + "it ends on a boundary or another crack, so it has no tip"));
      }
    }
  }

  /** A driver reads K_I and nothing else, so it must not get one that needs a warning. */
  private void requireSafeToRead(Tip tip) {
    String refusal = RESULT + " was not written: crack " + (tip.crack() + 1);
    if (!tip.converged()) {
      throw new NumericalException(
          refusal + " missed the tolerance; a larger --tolerance accepts its estimated error");
    }
    if (tip.closed() && tip.k1() > 0 && !request.allowClosed()) {
      throw new NumericalException(
          refusal + " is partly closed, which its K_I does not show; --allow-closed accepts that");
    }
  }

  private Sheet sheet(List<Tip> tips) {
    List<Column> columns =
        List.of(
            Column.of("crack"),
            Column.rounded("x", POSITION_DIGITS),
            Column.rounded("y", POSITION_DIGITS),
            Column.result("k1", request.tolerance()),
            Column.result("k2", request.tolerance()),
            Column.error("error", request.tolerance()),
            Column.of("closed"));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Tip tip : tips) {
      double x = tip.position().x();
      double y = tip.position().y();
      double k1 = SolveResults.denoised(tip.k1(), tip.k2(), request.tolerance());
      double k2 = SolveResults.denoised(tip.k2(), tip.k1(), request.tolerance());
      rows.add(List.of(tip.crack() + 1, x, y, k1, k2, tip.error(), tip.closed()));
    }
    return Sheet.of(columns, rows);
  }

  private static String line(Tip tip) {
    return String.format(
        Locale.ROOT,
        "%4d %17.9E %17.9E xxx %22.14E %22.14E %9.2E %s\n",
        tip.crack() + 1,
        tip.position().x(),
        tip.position().y(),
        tip.k1(),
        tip.k2(),
        tip.error(),
        tip.closed() ? "closed" : "open");
  }
}
