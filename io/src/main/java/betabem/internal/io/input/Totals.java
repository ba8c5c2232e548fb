package betabem.internal.io.input;

import java.util.List;
import java.util.regex.Pattern;

/** Knows the rows in which a spreadsheet sums up its data. */
final class Totals {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)((grand |sub-? ?)?totals?|sum|summe|gesamt|Σ|∑)"
              + "( (of )?(all )?(cycles|counts?|tests|specimens|defects))? ?[:=]?");

  /** A table of many totals would otherwise bury the other warnings. */
  private static final int MAX_WARNINGS = 5;

  private Totals() {}

  /** Tells whether a row's first filled cell labels it as a total, and if so adds a warning. */
  static boolean skip(Grid grid, int row, List<String> warnings) {
    for (int j = 0; j < grid.width(row); j++) {
      String cell = grid.cell(row, j);
      if (!cell.isEmpty()) {
        boolean total = !Character.isDigit(cell.charAt(0)) && LABEL.matcher(cell).matches();
        if (total && warnings.size() < MAX_WARNINGS) {
          warnings.add(
              grid.at(grid.line(row), "the row '" + cell + "' is a total, and was not read"));
        }
        return total;
      }
    }
    return false;
  }
}
