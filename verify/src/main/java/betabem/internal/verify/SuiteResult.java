package betabem.internal.verify;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.Sheet;
import betabem.solver.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A suite's solved cases, and the statistics and verdict that follow from them. */
public final class SuiteResult {
  private final Suite suite;
  private final Tolerance tolerance;
  private final List<VerificationCase> cases;
  private final List<Comparison> points;
  private final Statistics statistics;
  private final List<PassRule.Check> checks;

  /** Judges cases that were solved when this tolerance was asked for. */
  public SuiteResult(Suite suite, Tolerance tolerance, List<VerificationCase> cases) {
    this.suite = suite;
    this.tolerance = suite.tolerance(tolerance);
    this.cases = List.copyOf(cases);
    List<Comparison> all = cases.stream().flatMap(c -> c.comparisons().stream()).toList();
    points = all;
    statistics = Statistics.of(all, Comparison::ratio);
    checks = check(suite.rules(tolerance), cases, all);
  }

  /** Applies a suite's own rules, and then the two that hold for every suite. */
  private static List<PassRule.Check> check(
      List<PassRule> rules, List<VerificationCase> cases, List<Comparison> all) {
    List<PassRule.Check> checks = new ArrayList<>();
    rules.forEach(rule -> checks.add(rule.check(all)));
    long notFinite =
        all.stream().filter(point -> !point.finite()).count()
            + cases.stream().filter(c -> !Double.isFinite(c.error())).count();
    checks.add(new PassRule.Check("values that are not finite", (double) notFinite, 0));
    long unchecked =
        all.stream().filter(point -> rules.stream().noneMatch(rule -> rule.bounds(point))).count()
            + cases.stream().filter(c -> c.comparisons().isEmpty()).count();
    checks.add(new PassRule.Check("values that no rule bounds", (double) unchecked, 0));
    return List.copyOf(checks);
  }

  /** Returns the names of the suites that have a verdict. */
  public static List<String> names(List<SuiteResult> results, Verdict verdict) {
    return results.stream().filter(r -> r.verdict() == verdict).map(r -> r.suite.name()).toList();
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
  public List<VerificationCase> cases() {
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
  public List<PassRule.Check> checks() {
    return checks;
  }

  /** Returns whether this is a pass, only a comparison, or a failure. */
  public Verdict verdict() {
    if (!passed()) {
      return Verdict.FAIL;
    }
    return suite.whyNoProof().isPresent() ? Verdict.COMPARISON : Verdict.PASS;
  }

  /** Tells whether every rule holds, as they do in a sound comparison too. */
  public boolean passed() {
    return checks.stream().allMatch(PassRule.Check::passed);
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

  /**
   * Returns a row for each case: its inputs, our values, the published ones, and our error. A
   * comparison adds its verdict, and any converged values.
   */
  Sheet sheet() {
    List<String> inputs =
        cases.stream().flatMap(c -> c.inputs().keySet().stream()).distinct().toList();
    List<String> quantities = points.stream().map(Comparison::quantity).distinct().toList();
    List<Column> columns = new ArrayList<>();
    inputs.forEach(name -> columns.add(Column.of(name)));
    quantities.forEach(name -> columns.add(Column.result(name, tolerance)));
    quantities.forEach(name -> columns.add(Column.of(name + "_published")));
    columns.add(Column.error("error", tolerance));
    List<String> converged =
        points.stream().anyMatch(p -> p.converged().isPresent()) ? quantities : List.of();
    converged.forEach(name -> columns.add(Column.result(name + "_converged", tolerance)));
    if (suite.whyNoProof().isPresent()) {
      columns.add(Column.of("verdict"));
    }
    return Sheet.lazy(columns, cases.size(), i -> row(cases.get(i), columns));
  }

  private List<@Nullable Object> row(VerificationCase solved, List<Column> columns) {
    Map<String, Object> cells = new HashMap<>(solved.inputs());
    for (Comparison point : solved.comparisons()) {
      cells.put(point.quantity(), point.ours());
      cells.put(point.quantity() + "_published", point.published());
      point.converged().ifPresent(value -> cells.put(point.quantity() + "_converged", value));
    }
    cells.put("error", solved.error());
    cells.put("verdict", verdict().word());
    List<@Nullable Object> row = new ArrayList<>();
    columns.forEach(column -> row.add(FiniteCells.of(cells.get(column.name()))));
    return row;
  }
}
