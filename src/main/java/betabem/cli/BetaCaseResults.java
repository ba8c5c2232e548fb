package betabem.cli;

import betabem.cli.BetaMethod.Outcome;
import betabem.internal.io.input.Field;
import betabem.internal.io.input.InputTable;
import betabem.internal.io.output.Column;
import betabem.internal.io.output.Results;
import betabem.internal.io.output.Sheet;
import betabem.internal.solver.Parallel;
import betabem.solver.InvalidInputException;
import betabem.solver.NumericalException;
import betabem.tables.Progress;
import betabem.templates.PlateLoad;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves a list of cases, and lays out each input row with its results and a note. */
final class BetaCaseResults {
  private final BetaCases cases;
  private final InputTable table;
  private final BetaMethod method;
  private final List<Outcome> outcomes;

  BetaCaseResults(BetaCases cases, BetaMethod method, int threads, Progress progress) {
    this.cases = cases;
    this.method = method;
    table = cases.table();
    int[] rows = cases.rows();
    outcomes =
        Parallel.map(
            IntStream.of(rows).boxed().toList(),
            threads,
            row -> solve(cases, method, row),
            row -> progress.update(Arrays.binarySearch(rows, row) + 1, rows.length));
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
    Sheet sheet = sheet().with(columns, row -> row(row, load, computed.size()));
    return method.describe(Results.table("rows", sheet, warnings()), converged());
  }

  private Outcome outcome(int row) {
    return outcomes.get(Arrays.binarySearch(cases.rows(), row));
  }

  private CaseSheet sheet() {
    CaseSheet sheet = new CaseSheet(table, cases.rows());
    for (int j = 0; j < table.header().size(); j++) {
      Field field = cases.field(j);
      if (field != null) {
        double[] numbers = new double[table.size()];
        Arrays.setAll(numbers, row -> cases.number(row, field));
        sheet.read(j, field.name(), numbers);
      } else if (cases.isLoad(j)) {
        sheet.rename(j, "load");
      }
    }
    return sheet;
  }

  private static Outcome solve(BetaCases cases, BetaMethod method, int row) {
    try {
      return method.solve(cases.form(), cases.input(row), cases.load(row), cases.anyLoad());
    } catch (InvalidInputException | NumericalException e) {
      return new Outcome(
          List.of(), List.of(String.valueOf(e.getMessage())), e instanceof InvalidInputException);
    }
  }

  private List<@Nullable Object> row(int row, @Nullable PlateLoad load, int computed) {
    List<@Nullable Object> cells = new ArrayList<>();
    if (load != null) {
      cells.add(load.id());
    }
    Outcome outcome = outcome(row);
    cells.addAll(outcome.values());
    cells.addAll(Collections.nCopies(computed - outcome.values().size(), null));
    cells.add(String.join("; ", outcome.warnings()));
    return cells;
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(cases.warnings());
    count(warnings, "no result", o -> o.values().isEmpty());
    count(warnings, "the tolerance was not reached", o -> !o.converged());
    Predicate<Outcome> warned =
        o -> o.converged() && !o.values().isEmpty() && !o.warnings().isEmpty();
    // Different notes are counted apart, or one that every row has would hide the others.
    List<List<String>> notes =
        outcomes.stream().filter(warned).map(Outcome::warnings).distinct().toList();
    for (List<String> note : notes) {
      String what = notes.size() == 1 ? "a warning" : "a warning (" + String.join("; ", note) + ")";
      count(warnings, what, warned.and(o -> o.warnings().equals(note)));
    }
    return warnings;
  }

  private void count(List<String> warnings, String what, Predicate<Outcome> test) {
    new CaseSheet(table, cases.rows()).count(warnings, what, row -> test.test(outcome(row)));
  }
}
