package betabem.jobs.internal;

import betabem.fatigue.Defect;
import betabem.fatigue.FisheyeLife;
import betabem.internal.io.output.Column;
import betabem.internal.io.output.Results;
import betabem.internal.io.output.Sheet;
import betabem.internal.tables.CaseResult;
import betabem.solver.Tolerance;
import betabem.solver.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns of a fish-eye life and of its history. */
public final class FisheyeResults {
  private FisheyeResults() {}

  public static List<Column> columns(Tolerance tolerance) {
    List<Column> columns = computed(tolerance, "cycles", "a", "c", "h");
    columns.add(Column.of("stopped_by"));
    columns.add(Column.of("clamped"));
    columns.add(Column.error("error", tolerance));
    return columns;
  }

  /** Returns a life without its history, which a long list has no room for. */
  public static CaseResult caseResult(FisheyeLife life) {
    List<Warning> warnings = life.diagnostics();
    return new CaseResult(
        cells(life),
        warnings.stream().map(Warning::message).toList(),
        FisheyeRemark.of(life, warnings),
        life.converged());
  }

  /** Returns the cells under {@link #columns}. An infinite life has no number. */
  private static List<@Nullable Object> cells(FisheyeLife life) {
    Defect crack = life.last().crack();
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(Double.isFinite(life.cycles()) ? life.cycles() : null);
    cells.addAll(List.of(crack.a(), crack.c(), crack.h()));
    cells.add(life.stoppedBy().id());
    cells.add(life.clamped());
    cells.add(life.error());
    return cells;
  }

  /** Returns the history alone, for the formats that hold one table. */
  public static Results history(FisheyeLife life, Tolerance tolerance, List<String> warnings) {
    return Results.table("history", steps(life, tolerance), warnings);
  }

  /** Returns the outcome as one row, with the history as a further field of JSON. */
  public static Results outcome(FisheyeLife life, Tolerance tolerance, List<String> warnings) {
    return Results.single(columns(tolerance), cells(life), warnings)
        .with("converged", life.converged())
        .with("history", steps(life, tolerance));
  }

  private static Sheet steps(FisheyeLife life, Tolerance tolerance) {
    List<FisheyeLife.Step> steps = life.history();
    return Sheet.lazy(
        computed(tolerance, "cycles", "a", "c", "h", "delta_k_a1", "delta_k_a2", "delta_k_c"),
        steps.size(),
        i -> row(steps.get(i)));
  }

  private static List<@Nullable Object> row(FisheyeLife.Step at) {
    Defect crack = at.crack();
    return Arrays.<@Nullable Object>asList(
        at.cycles(), crack.a(), crack.c(), crack.h(), at.deltaKa1(), at.deltaKa2(), at.deltaKc());
  }

  private static List<Column> computed(Tolerance tolerance, String... names) {
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      columns.add(Column.result(name, tolerance));
    }
    return columns;
  }
}
