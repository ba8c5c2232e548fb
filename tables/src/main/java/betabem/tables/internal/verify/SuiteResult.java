package betabem.tables.internal.verify;

import betabem.solver.Tolerance;
import betabem.tables.internal.Column;
import betabem.tables.internal.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A suite's solved cases, and the statistics and verdict that follow from them. */
public final class SuiteResult {
  private final Suite suite;
  private final Tolerance tolerance;
  private final List<Case> cases;
  private final List<Comparison> points;
  private final Statistics statistics;
  private final List<Rule.Check> checks;

  /** Judges cases that were solved when this tolerance was asked for. */
  public SuiteResult(Suite suite, Tolerance tolerance, List<Case> cases) {
    this.suite = suite;
    this.tolerance = suite.tolerance(tolerance);
    this.cases = List.copyOf(cases);
    List<Comparison> all = cases.stream().flatMap(c -> c.comparisons().stream()).toList();
    points = all;
    statistics = Statistics.of(all, Comparison::ratio);
    checks = suite.rules(tolerance).stream().map(rule -> rule.check(all)).toList();
  }

  /** Returns the suite. */
  public Suite suite() {
    return suite;
  }

  /** Returns the tolerance that the cases were solved to. */
  public Tolerance tolerance() {
    return tolerance;
  }

  /** Returns the cases, in the source's order. */
  public List<Case> cases() {
    return cases;
  }

  /** Returns every compared value of every case. */
  public List<Comparison> points() {
    return points;
  }

  /** Returns the statistics of ours over published. */
  public Statistics statistics() {
    return statistics;
  }

  /** Returns each rule's outcome. */
  public List<Rule.Check> checks() {
    return checks;
  }

  /** Tells whether every rule holds. */
  public boolean passed() {
    return checks.stream().allMatch(Rule.Check::passed);
  }

  /** Tells whether every case met the tolerance. */
  public boolean converged() {
    return cases.stream().allMatch(c -> c.error() <= tolerance.value());
  }

  /** Returns the values that differ most, the worst first. */
  public List<Comparison> worst(int count) {
    return points.stream()
        .sorted(Comparator.comparingDouble(Comparison::difference).reversed())
        .limit(count)
        .toList();
  }

  /** Returns a row for each case: its inputs, our values, the published ones, and our error. */
  Sheet sheet() {
    List<String> inputs =
        cases.stream().flatMap(c -> c.inputs().keySet().stream()).distinct().toList();
    List<String> quantities = points.stream().map(Comparison::quantity).distinct().toList();
    List<Column> columns = new ArrayList<>();
    inputs.forEach(name -> columns.add(Column.of(name)));
    quantities.forEach(name -> columns.add(Column.result(name, tolerance)));
    quantities.forEach(name -> columns.add(Column.of(name + "_published")));
    columns.add(Column.error("error", tolerance));
    return Sheet.lazy(columns, cases.size(), i -> row(cases.get(i), inputs, quantities));
  }

  private static List<@Nullable Object> row(Case c, List<String> inputs, List<String> quantities) {
    List<@Nullable Object> row = new ArrayList<>();
    inputs.forEach(name -> row.add(c.inputs().get(name)));
    row.addAll(Collections.nCopies(2 * quantities.size(), null));
    for (Comparison point : c.comparisons()) {
      int column = inputs.size() + quantities.indexOf(point.quantity());
      row.set(column, point.ours());
      row.set(column + quantities.size(), point.published());
    }
    row.add(c.error());
    return row;
  }
}
