package betabem.cli;

import static betabem.cli.FisheyeInput.A;
import static betabem.cli.FisheyeInput.AREA;
import static betabem.cli.FisheyeInput.ASPECT;
import static betabem.cli.FisheyeInput.C;

import betabem.fatigue.Defect;
import betabem.fatigue.Fisheye;
import betabem.fatigue.FisheyeLife;
import betabem.solver.InvalidInputException;
import betabem.solver.NumericalException;
import betabem.solver.Tolerance;
import betabem.tables.Progress;
import betabem.tables.internal.Column;
import betabem.tables.internal.Parallel;
import betabem.tables.internal.Results;
import betabem.tables.internal.input.Field;
import betabem.tables.internal.input.InputTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list of defects from a file, and a life for each. */
final class FisheyeCases {
  private static final int MAX_CASES = 1_000_000;

  /** Rows to a job, since one life is too little work for a thread. */
  private static final int BATCH = 100;

  private final InputTable table;
  private final CaseSheet sheet;
  private final Map<FisheyeInput, Double> options;
  private final Map<FisheyeInput, Field> fields = new EnumMap<>(FisheyeInput.class);
  private final Map<FisheyeInput, double[]> columns = new EnumMap<>(FisheyeInput.class);

  /** The results, and whether every defect that can exist met the tolerance. */
  record Lives(Results results, boolean converged) {}

  private record Row(
      List<@Nullable Object> cells, FisheyeLife.@Nullable End end, boolean clamped, boolean met) {}

  /** Reads the file. Each of {@code options} stands in for a column. */
  FisheyeCases(Path file, Map<FisheyeInput, Double> options) {
    this.options = options;
    for (FisheyeInput input : FisheyeInput.values()) {
      fields.put(input, input.field());
    }
    table = InputTable.read(file, List.copyOf(fields.values()));
    if (table.size() > MAX_CASES) {
      throw table.error(MAX_CASES, "too many defects; the limit is " + MAX_CASES);
    }
    sheet = new CaseSheet(table);
    fields.values().removeIf(field -> !table.has(field));
    fields.forEach(this::readColumn);
    Set<FisheyeInput> given = EnumSet.noneOf(FisheyeInput.class);
    given.addAll(options.keySet());
    given.addAll(columns.keySet());
    List<String> missing = FisheyeInput.missing(given).stream().map(i -> i.field().name()).toList();
    if (!missing.isEmpty()) {
      throw table.headerError(
          "no column or option gives "
              + String.join(", ", missing)
              + "; a defect needs radius, stress_range, depth, and either a and c or area");
    }
    if (table.size() == 0) {
      throw table.headerError("there are no defects under this header");
    }
  }

  private void readColumn(FisheyeInput input, Field field) {
    if (options.containsKey(input)) {
      throw table.headerError(
          field.name() + " is given both as a column and by " + input.option() + "; drop one");
    }
    if (!input.isIn(table.unit(field))) {
      throw table.headerError(
          "%s is in %s, and no unit is converted; fisheye takes mm, mm^2 and MPa"
              .formatted(field.name(), table.unit(field)));
    }
    double[] numbers = table.numbersOrNaN(field);
    columns.put(input, numbers);
    sheet.read(table.column(field), field.name(), numbers);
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
    int size = table.size();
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
    warnings.addAll(table.warnings());
    if ((has(AREA) || has(ASPECT)) && (has(A) || has(C))) {
      warnings.add("area and a_c are used only in rows that lack both a and c");
    }
    sheet.count(warnings, "no result", i -> rows.get(i).end() == null);
    sheet.count(
        warnings,
        "stopped early at a blank cell of the table",
        i -> rows.get(i).end() == FisheyeLife.End.BLANK_CELL);
    sheet.count(warnings, "an infinite life", i -> rows.get(i).end() == FisheyeLife.End.ARREST);
    sheet.count(warnings, "clamped to the table's edge", i -> rows.get(i).clamped());
    sheet.count(warnings, "the tolerance was not reached", i -> !rows.get(i).met());
    computed.add(Column.of("note"));
    boolean converged = rows.stream().allMatch(Row::met);
    Results results =
        Results.table("rows", sheet.with(computed, i -> rows.get(i).cells()), warnings);
    return new Lives(results.with("converged", converged), converged);
  }

  private Row growRow(BiFunction<Double, Double, Fisheye> bars, int row, int width) {
    try {
      boolean byArea = has(AREA) && !filled(row, A) && !filled(row, C);
      Defect defect = FisheyeInput.defect(byArea, filled(row, ASPECT), input -> value(row, input));
      FisheyeLife life =
          bars.apply(value(row, FisheyeInput.RADIUS), value(row, FisheyeInput.STRESS_RANGE))
              .grow(defect);
      List<@Nullable Object> cells = FisheyeResults.cells(life);
      cells.add(String.join("; ", life.warnings()));
      return new Row(cells, life.stoppedBy(), life.clamped(), life.converged());
    } catch (InvalidInputException | NumericalException e) {
      List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(width, null));
      cells.add(String.valueOf(e.getMessage()));
      return new Row(cells, null, false, e instanceof InvalidInputException);
    }
  }

  private boolean has(FisheyeInput input) {
    return options.containsKey(input) || columns.containsKey(input);
  }

  private boolean filled(int row, FisheyeInput input) {
    Field field = fields.get(input);
    return field == null ? has(input) : !table.text(row, table.column(field)).isEmpty();
  }

  private double value(int row, FisheyeInput input) {
    double[] column = columns.get(input);
    if (column == null) {
      Double option = options.get(input);
      if (option == null) {
        throw new InvalidInputException(input.field().name() + " is missing");
      }
      return option;
    }
    if (Double.isNaN(column[row])) {
      Field field = Objects.requireNonNull(fields.get(input));
      throw new InvalidInputException(table.whyNoNumber(row, field));
    }
    return column[row];
  }
}
