package betabem.cli;

import betabem.cli.BetaMethod.Outcome;
import betabem.solver.InvalidInputException;
import betabem.solver.NumericalException;
import betabem.tables.Progress;
import betabem.tables.internal.Column;
import betabem.tables.internal.Parallel;
import betabem.tables.internal.Results;
import betabem.tables.internal.Sheet;
import betabem.tables.internal.input.Field;
import betabem.tables.internal.input.InputTable;
import betabem.templates.PlateLoad;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves a list of cases, and lays out each input row with its results and a note. */
final class BetaCaseResults {
  private static final Pattern PLAIN = Pattern.compile("(?=.{1,15}$)-?\\d+(\\.\\d+)?");

  private final BetaCases cases;
  private final InputTable table;
  private final BetaMethod method;
  private final List<Outcome> outcomes;

  BetaCaseResults(BetaCases cases, BetaMethod method, int threads, Progress progress) {
    this.cases = cases;
    this.method = method;
    table = cases.table();
    int size = table.size();
    outcomes =
        Parallel.map(
            IntStream.range(0, size).boxed().toList(),
            threads,
            row -> solve(cases, method, row),
            row -> progress.update(row + 1, size));
  }

  /** Tells whether every case that can exist met the tolerance. */
  boolean converged() {
    return outcomes.stream().allMatch(Outcome::converged);
  }

  Results results() {
    List<Column> computed = method.columns(cases.form(), cases.anyLoad());
    List<Column> columns = new ArrayList<>(computed);
    columns.add(Column.of("note"));
    PlateLoad load = cases.loadOption();
    if (load != null) {
      columns.add(0, Column.of("load"));
    }
    columns.addAll(0, inputColumns(columns));
    List<IntFunction<@Nullable Object>> inputs = new ArrayList<>();
    for (int j = 0; j < table.header().size(); j++) {
      inputs.add(inputCells(j));
    }
    if (load != null) {
      inputs.add(row -> load.id());
    }
    Sheet sheet = Sheet.lazy(columns, table.size(), row -> row(row, inputs, computed.size()));
    return method.describe(Results.table("rows", sheet, warnings()), converged());
  }

  private static Outcome solve(BetaCases cases, BetaMethod method, int row) {
    try {
      return method.solve(cases.form(), cases.input(row), cases.load(row), cases.anyLoad());
    } catch (InvalidInputException | NumericalException e) {
      return new Outcome(
          List.of(), List.of(String.valueOf(e.getMessage())), e instanceof InvalidInputException);
    }
  }

  private List<@Nullable Object> row(
      int row, List<IntFunction<@Nullable Object>> inputs, int computed) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (IntFunction<@Nullable Object> input : inputs) {
      cells.add(input.apply(row));
    }
    Outcome outcome = outcomes.get(row);
    cells.addAll(outcome.values());
    cells.addAll(Collections.nCopies(computed - outcome.values().size(), null));
    cells.add(String.join("; ", outcome.warnings()));
    return cells;
  }

  /** A kept column yields its name to a result, so that old results cannot pass for new. */
  private List<Column> inputColumns(List<Column> results) {
    Set<String> taken = new HashSet<>();
    results.forEach(column -> taken.add(column.name()));
    List<String> header = table.header();
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < header.size(); j++) {
      Field field = cases.field(j);
      String name = cases.isLoad(j) ? "load" : field == null ? header.get(j) : field.name();
      name = name.isEmpty() ? "column_" + (j + 1) : name;
      while (taken.contains(name.toLowerCase(Locale.ROOT))
          && (name.startsWith("input_") || isResult(name, results))) {
        name = "input_" + name;
      }
      taken.add(name.toLowerCase(Locale.ROOT));
      columns.add(Column.of(name));
    }
    return columns;
  }

  private static boolean isResult(String name, List<Column> results) {
    return results.stream().anyMatch(column -> column.name().equalsIgnoreCase(name));
  }

  private IntFunction<@Nullable Object> inputCells(int column) {
    Field field = cases.field(column);
    if (field != null) {
      return row ->
          Double.isNaN(cases.number(row, field))
              ? table.text(row, column)
              : (Object) cases.number(row, field);
    }
    boolean numbers =
        IntStream.range(0, table.size()).allMatch(row -> isPlainNumber(table.text(row, column)));
    return row -> numbers ? new BigDecimal(table.text(row, column)) : table.text(row, column);
  }

  /** Tells whether every format would give this number back as typed, unlike the label 007. */
  private static boolean isPlainNumber(String cell) {
    return PLAIN.matcher(cell).matches() && new BigDecimal(cell).toString().equals(cell);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(cases.warnings());
    count(warnings, "no result", o -> o.values().isEmpty());
    count(warnings, "the tolerance was not reached", o -> !o.converged());
    count(
        warnings,
        "a warning",
        o -> o.converged() && !o.values().isEmpty() && !o.warnings().isEmpty());
    return warnings;
  }

  private void count(List<String> warnings, String what, Predicate<Outcome> test) {
    int[] rows = IntStream.range(0, table.size()).filter(i -> test.test(outcomes.get(i))).toArray();
    if (rows.length > 0) {
      warnings.add(
          what
              + (" for " + rows.length + " of " + table.size() + " cases, first at line ")
              + (table.line(rows[0]) + "; see the column note"));
    }
  }
}
