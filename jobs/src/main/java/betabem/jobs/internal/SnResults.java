package betabem.jobs.internal;

import betabem.fatigue.SnCurve;
import betabem.fatigue.SnFit;
import betabem.fatigue.SnFit.Parameter;
import betabem.internal.fatigue.SnTests;
import betabem.internal.io.output.Column;
import betabem.internal.io.output.Results;
import betabem.internal.io.output.Sheet;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The output of {@code betabem sn}: fields that describe the curve, then points on it. */
public final class SnResults {
  /** Enough that a fitted curve can be typed in again. */
  private static final int DIGITS = 8;

  /** A standard error is itself an estimate, and has no more. */
  private static final int ERROR_DIGITS = 3;

  private final List<Column> columns = new ArrayList<>();
  private final List<@Nullable Object> cells = new ArrayList<>();
  private final List<List<@Nullable Object>> points = new ArrayList<>();
  private final List<Column> pointColumns;

  /** The points will be strengths for given lives, or else lives for given stresses. */
  public SnResults(boolean strengths) {
    pointColumns =
        List.of(
            Column.of("probability"),
            strengths ? Column.rounded("stress", DIGITS) : Column.of("stress"),
            strengths ? Column.of("cycles") : Column.rounded("cycles", DIGITS));
  }

  public void addFit(SnTests sample, SnFit fit) {
    SnCurve curve = fit.curve();
    add(Column.of("failures"), sample.failures());
    add(Column.of("runouts"), sample.runouts());
    add(Column.of("location"), curve.d().isPresent() ? "fitted" : "zero");
    addParameter("shape", curve.shape(), fit.standardError(Parameter.SHAPE));
    addParameter("a", curve.a(), fit.standardError(Parameter.A));
    addParameter("b", curve.b(), fit.standardError(Parameter.B));
    addParameter("n", cell(curve.n()), fit.standardError(Parameter.N));
    addParameter("d", cell(curve.d()), fit.standardError(Parameter.D));
    add(Column.rounded("log_likelihood", DIGITS), fit.logLikelihood());
  }

  public void addRule(String rule) {
    add(Column.of("conversion"), rule);
  }

  public void addConversion(SnCurve bending, double ratio) {
    add(Column.rounded("ratio", DIGITS), ratio);
    add(Column.rounded("b_axial", DIGITS), bending.toAxial(ratio).b());
    add(Column.rounded("load_factor", DIGITS), bending.loadFactor(ratio));
  }

  public void addPoint(double probability, double stress, double cycles) {
    points.add(Arrays.asList(probability, stress, cycles));
  }

  /** Writes the curve's fields, and the points among or below them. */
  public void writeText(Writer out) throws IOException {
    if (points.size() > 1) {
      Results.single(columns, cells, List.of()).writeText(out);
      out.write("\n");
    }
    results(List.of()).writeText(out);
  }

  /** Returns one point among the curve's fields, and several as a table. */
  public Results results(List<String> warnings) {
    if (points.size() <= 1) {
      List<Column> names = new ArrayList<>(columns);
      List<@Nullable Object> row = new ArrayList<>(cells);
      if (!points.isEmpty()) {
        names.addAll(pointColumns);
        row.addAll(points.get(0));
      }
      return Results.single(names, row, warnings);
    }
    Results table = Results.table("rows", Sheet.of(pointColumns, points), warnings);
    for (int i = 0; i < cells.size(); i++) {
      Column column = columns.get(i);
      Object cell = cells.get(i);
      if (cell != null) {
        table.with(
            column.name(), cell instanceof Double ? Double.valueOf(column.text(cell)) : cell);
      }
    }
    return table;
  }

  private void addParameter(String name, @Nullable Double value, OptionalDouble error) {
    add(Column.rounded(name, DIGITS), value);
    add(Column.rounded(name + "_se", ERROR_DIGITS), cell(error));
  }

  private void add(Column column, @Nullable Object cell) {
    columns.add(column);
    cells.add(cell);
  }

  private static @Nullable Double cell(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
