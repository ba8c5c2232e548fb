package betabem.tables.internal.input;

import betabem.tables.internal.input.TableFinder.Start;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Judges the lines above a table that has no full header, so that a mistyped first row is not
 * dropped as a title, nor a header in another order ignored.
 */
final class Titles {
  private static final Pattern MARKS = Pattern.compile("[,;|\\t]");
  private static final Pattern GAPS = Pattern.compile("[\\h,;|]+");
  private static final Pattern NUMERIC = Pattern.compile("(?!.*\\p{L}{3})[-+−.]*\\d.*");
  private static final Pattern DATE = Pattern.compile("\\d+([-/.])\\d\\d?\\1\\d\\d+(\\h.*)?");
  private static final Pattern MISSING = Pattern.compile("(?i)[-+]?(nan|inf|infinity|n/?a|#.*)");
  private static final int MAX_LENGTH = 2000;

  private Titles() {}

  /** The table has the columns {@code fields}, out of all the {@code known} ones. */
  static void check(Start start, List<Field> fields, List<Field> known) {
    Grid grid = start.grid();
    for (int i = 0; i < grid.titles.size(); i++) {
      check(grid, i + 1, grid.titles.get(i), fields, known);
    }
    for (int row = 0; row < start.row(); row++) {
      check(grid, grid.line(row), String.join("\t", grid.row(row)), fields, known);
    }
  }

  private static void check(
      Grid grid, int line, String text, List<Field> fields, List<Field> known) {
    String names = String.join(" ", fields.stream().map(Field::name).toList());
    if (looksLikeData(text)) {
      throw grid.error(
          line, "this is not a row of numbers '" + names + "'; if it is a title, begin it with #");
    }
    if (misplaces(text, fields, known)) {
      throw grid.error(line, "a header must name all of the columns '" + names + "'");
    }
  }

  /** Tells whether a line is surely no more than a title, or a header in the fields' own order. */
  static boolean isHarmless(String line, List<Field> fields) {
    List<String> cells = cells(line, fields.size());
    int named = Heading.score(cells, fields);
    if (named > 0) {
      return named == fields.size() && cells.size() == named && !misplaces(line, fields, fields);
    }
    return !looksLikeData(line) && Heading.score(split(GAPS, line), fields) < fields.size();
  }

  /** Tells whether a line names one of the fields. */
  static boolean isHeader(String line, List<Field> fields) {
    return Heading.score(cells(line, fields.size()), fields) > 0;
  }

  private static boolean looksLikeData(String line) {
    String text = Grid.trim(line);
    if (InputTable.COMMENT.matcher(text).lookingAt()
        || text.matches("#+")
        || DATE.matcher(text).matches()) {
      return false;
    }
    List<String> words = split(GAPS, text);
    return MISSING.matcher(text).matches()
        || NUMERIC.matcher(String.join(" ", words)).matches()
        || 2 * words.stream().filter(NumberStyle::isNumber).count() > words.size();
  }

  private static boolean misplaces(String line, List<Field> fields, List<Field> known) {
    List<String> cells = cells(line, fields.size());
    for (int j = 0; cells.size() == fields.size() && j < cells.size(); j++) {
      if (Heading.score(List.of(cells.get(j)), known) > 0
          && !fields.get(j).matches(Heading.of(cells.get(j)))) {
        return true;
      }
    }
    return false;
  }

  private static List<String> cells(String line, int count) {
    return split(count == 1 || MARKS.matcher(line).find() ? MARKS : GAPS, line);
  }

  private static List<String> split(Pattern separator, String line) {
    return separator
        .splitAsStream(line.substring(0, Math.min(line.length(), MAX_LENGTH)).replace("\"", ""))
        .map(Grid::trim)
        .filter(cell -> !cell.isEmpty() && !cell.equals("#"))
        .toList();
  }
}
