package betabem.internal.tables;

import betabem.internal.io.output.Column;
import java.util.List;

/** The results of some cases, in the order that they were given, and the columns of their cells. */
public record SolvedCases(List<Column> columns, List<CaseResult> cases) {
  /** Tells whether every case that can exist met the tolerance. */
  public boolean converged() {
    return cases.stream().allMatch(CaseResult::converged);
  }
}
