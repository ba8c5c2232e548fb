package betabem.jobs.internal;

import static betabem.jobs.internal.FisheyeInput.A;
import static betabem.jobs.internal.FisheyeInput.AREA;
import static betabem.jobs.internal.FisheyeInput.ASPECT;
import static betabem.jobs.internal.FisheyeInput.C;

import betabem.fatigue.Defect;
import betabem.fatigue.Fisheye;
import betabem.internal.io.output.Results;
import betabem.internal.tables.CaseList;
import betabem.internal.tables.CaseResult;
import betabem.internal.tables.SolvedCases;
import betabem.solver.Tolerance;
import betabem.tables.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A list of defects from a file, and a life for each. */
public final class FisheyeCases {
  /** One life is too little work for a thread, so it takes this many at once. */
  private static final int BATCH = 100;

  private final FisheyeColumns columns;

  /**
   * Reads the file. Each of {@code options} stands in for a column.
   *
   * @param stressRatio one that is set for all rows, and that none may contradict
   */
  public FisheyeCases(Path file, Map<FisheyeInput, Double> options, @Nullable Double stressRatio) {
    columns = new FisheyeColumns(file, options);
    if (stressRatio != null) {
      columns.requireStressRatio(stressRatio);
    }
  }

  /** Grows every defect, in the bar that {@code bars} makes of a radius and a stress range. */
  public SolvedCases grow(
      BiFunction<Double, Double, Fisheye> bars,
      Tolerance tolerance,
      int threads,
      Progress progress) {
    return columns
        .list()
        .solve(
            FisheyeResults.columns(tolerance), row -> growRow(bars, row), BATCH, threads, progress);
  }

  /** Returns each row with its life, and the warnings of reading and of growing. */
  public Results results(SolvedCases lives, List<String> earlierWarnings) {
    List<String> warnings = new ArrayList<>(earlierWarnings);
    warnings.addAll(columns.warnings());
    if ((columns.has(AREA) || columns.has(ASPECT)) && (columns.has(A) || columns.has(C))) {
      warnings.add("area and a_c are used only in rows that lack both a and c");
    }
    CaseList list = columns.list();
    warnings.addAll(list.countRemarks(lives, List.of(FisheyeRemark.values())));
    return Results.table("rows", list.sheet(Map.of(), lives), warnings)
        .with("converged", lives.converged());
  }

  private CaseResult growRow(BiFunction<Double, Double, Fisheye> bars, int row) {
    boolean byArea = columns.has(AREA) && !columns.filled(row, A) && !columns.filled(row, C);
    Defect defect =
        FisheyeInput.defect(
            byArea, columns.filled(row, ASPECT), input -> columns.value(row, input));
    Fisheye bar =
        bars.apply(
            columns.value(row, FisheyeInput.RADIUS), columns.value(row, FisheyeInput.STRESS_RANGE));
    Double ratio = columns.stressRatio(row);
    return FisheyeResults.caseResult(
        (ratio == null ? bar : bar.withStressRatio(ratio)).grow(defect));
  }
}
