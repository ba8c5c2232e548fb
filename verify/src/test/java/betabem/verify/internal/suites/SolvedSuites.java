package betabem.verify.internal.suites;

import betabem.internal.verify.Suite;
import betabem.internal.verify.SuiteResult;
import betabem.internal.verify.Suites;
import betabem.solver.Tolerance;
import java.util.HashMap;
import java.util.Map;

/** Solves each suite once for all the tests, as {@code betabem verify} with no names does. */
public final class SolvedSuites {
  private static final Map<String, SuiteResult> RESULTS = new HashMap<>();

  private SolvedSuites() {}

  /** Returns the result of the suite in brief, at the default tolerance. */
  public static synchronized SuiteResult of(Suite suite) {
    return RESULTS.computeIfAbsent(suite.name(), SolvedSuites::solve);
  }

  private static SuiteResult solve(String name) {
    Suite brief = Suites.all().stream().filter(s -> s.name().equals(name)).findAny().orElseThrow();
    return brief.run(Tolerance.DEFAULT);
  }
}
