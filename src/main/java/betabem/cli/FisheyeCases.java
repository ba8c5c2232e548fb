package betabem.cli;

import static betabem.cli.FisheyeInput.A;
import static betabem.cli.FisheyeInput.AREA;
import static betabem.cli.FisheyeInput.ASPECT;
import static betabem.cli.FisheyeInput.C;

import betabem.fatigue.Defect;
import betabem.fatigue.Fisheye;
import betabem.fatigue.FisheyeLife;
import betabem.internal.io.output.Column;
import betabem.internal.io.output.Results;
import betabem.internal.solver.Parallel;
import betabem.solver.InvalidInputException;
import betabem.solver.NumericalException;
import betabem.solver.Tolerance;
import betabem.solver.Warning;
import betabem.tables.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list of defects from a file, and a life for each. */
final class FisheyeCases {
  /** Rows to a job, since one life is too little work for a thread. */
  private static final int BATCH = 100;

  private final FisheyeColumns list;

  /** The results, and whether every defect that can exist met the tolerance. */
  record Lives(Results results, boolean converged) {}

  private record Row(
      List<@Nullable Object> cells,
      FisheyeLife.@Nullable End end,
      boolean clamped,
      boolean met,
      List<Warning> warnings) {
    boolean has(Warning.Kind kind) {
      return warnings.stream().anyMatch(warning -> warning.kind() == kind);
    }
  }

  FisheyeCases(FisheyeColumns list) {
    this.list = list;
  }

  /** Grows every defect, in the bar that {@code bars} makes of a radius and a stress range. */
  Lives grow(
      BiFunction<Double, Double, Fisheye> bars,
      Tolerance tolerance,
      int threads,
      Progress progress,
      List<String> earlierWarnings) {
    List<Column> computed = FisheyeResults.columns(tolerance);
    int width = computed.size();
    int size = list.size();
    CaseSheet sheet = list.sheet();
    List<Row> rows = new ArrayList<>(size);
    Parallel.map(
            IntStream.iterate(0, i -> i < size, i -> i + BATCH).boxed().toList(),
            threads,
            from ->
                IntStream.range(from, Math.min(size, from + BATCH))
                    .mapToObj(row -> growRow(bars, row, width))
                    .toList(),
            from -> progress.update(Math.min(size, from + BATCH), size))
        .forEach(rows::addAll);
    List<String> warnings = new ArrayList<>(earlierWarnings);
    warnings.addAll(list.warnings());
    if ((list.has(AREA) || list.has(ASPECT)) && (list.has(A) || list.has(C))) {
      warnings.add("area and a_c are used only in rows that lack both a and c");
    }
    sheet.count(warnings, "no result", i -> rows.get(i).end() == null);
    sheet.count(
        warnings,
        "stopped early at a blank cell of the table",
        i -> rows.get(i).end() == FisheyeLife.End.BLANK_CELL);
    sheet.count(warnings, "an infinite life", i -> rows.get(i).end() == FisheyeLife.End.ARREST);
    sheet.count(warnings, "clamped to the table's edge", i -> rows.get(i).clamped());
    sheet.count(
        warnings,
        "cycles beyond the rate table",
        i -> rows.get(i).has(Warning.Kind.EXTRAPOLATED_RATE));
    sheet.count(
        warnings,
        "one threshold at a stress ratio other than 0",
        i -> rows.get(i).has(Warning.Kind.CONSTANT_THRESHOLD));
    sheet.count(warnings, "the tolerance was not reached", i -> !rows.get(i).met());
    computed.add(Column.of("note"));
    boolean converged = rows.stream().allMatch(Row::met);
    Results results =
        Results.table("rows", sheet.with(computed, i -> rows.get(i).cells()), warnings);
    return new Lives(results.with("converged", converged), converged);
  }

  private Row growRow(BiFunction<Double, Double, Fisheye> bars, int row, int width) {
    try {
      boolean byArea = list.has(AREA) && !list.filled(row, A) && !list.filled(row, C);
      Defect defect =
          FisheyeInput.defect(byArea, list.filled(row, ASPECT), input -> list.value(row, input));
      Fisheye bar =
          bars.apply(
              list.value(row, FisheyeInput.RADIUS), list.value(row, FisheyeInput.STRESS_RANGE));
      Double ratio = list.stressRatio(row);
      FisheyeLife life = (ratio == null ? bar : bar.withStressRatio(ratio)).grow(defect);
      List<@Nullable Object> cells = FisheyeResults.cells(life);
      List<Warning> warned = life.diagnostics();
      cells.add(String.join("; ", warned.stream().map(Warning::message).toList()));
      return new Row(cells, life.stoppedBy(), life.clamped(), life.converged(), warned);
    } catch (InvalidInputException | NumericalException e) {
      List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(width, null));
      cells.add(String.valueOf(e.getMessage()));
      return new Row(cells, null, false, e instanceof InvalidInputException, List.of());
    }
  }
}
