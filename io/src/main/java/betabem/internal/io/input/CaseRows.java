package betabem.internal.io.input;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of a list that are cases, which those that sum them up are not. */
public final class CaseRows {
  private final InputTable table;
  private final SummaryRows summaries;

  /** Takes the numbers of the columns that are read, as {@link InputTable#numbersOrNaN} gives. */
  public CaseRows(InputTable table, Collection<double[]> columns) {
    this.table = table;
    summaries = new SummaryRows(table.cells(), () -> columns, false);
  }

  /** Returns the table's rows that are cases, in order. */
  public int[] rows() {
    return IntStream.range(0, table.size()).filter(row -> !summaries.has(row)).toArray();
  }

  /** Returns one warning if any row was left out. */
  public List<String> warnings() {
    int first = summaries.first();
    return first < 0
        ? List.of()
        : List.of(
            "the row '%s' at line %s sums up other rows, so it is left out%s; if it is a case, give it another label"
                .formatted(summaries.label(first), table.line(first), summaries.others()));
  }
}
