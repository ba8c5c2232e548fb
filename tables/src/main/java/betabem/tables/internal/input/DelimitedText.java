package betabem.tables.internal.input;

import betabem.tables.internal.input.Grid.Layout;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds where a table starts in a text, and its separator, and splits it into cells. */
final class DelimitedText {
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([\\t;,| ])\"?[;,]*\n");
  private static final int MAX_HEADER_LENGTH = 20_000;
  private static final List<Layout> LAYOUTS =
      List.of(Layout.TAB, Layout.SEMICOLON, Layout.COMMA, Layout.BAR, Layout.SPACES);

  private DelimitedText() {}

  /** Returns the rows from the first that scores best, or none if no row scores above 0. */
  static Grid read(String name, String text, ToIntFunction<List<String>> score) {
    List<Layout> layouts = layouts(text);
    Layout best = Layout.COMMA;
    int bestScore = 0;
    int bestStart = text.length();
    int bestLine = 1;
    int start = 0;
    int tried = 0;
    for (int line = 1; start < text.length() && tried < Grid.TITLE_ROWS; line++) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed;
      if (!text.substring(start, end).isBlank()) {
        tried++;
        String ahead = text.substring(start, Math.min(text.length(), start + MAX_HEADER_LENGTH));
        for (Layout layout : layouts) {
          int points = score.applyAsInt(firstRow(ahead, layout));
          if (points > bestScore) {
            best = layout;
            bestScore = points;
            bestStart = start;
            bestLine = line;
          }
        }
      }
      start = end + 1;
    }
    Grid grid = new Grid(name, best);
    if (bestScore > 0) {
      grid.titles.addAll(text.substring(0, bestStart).lines().toList());
    }
    return split(grid, text.substring(bestStart), bestLine);
  }

  /** Excel's {@code sep=} line leaves one choice. */
  private static List<Layout> layouts(String text) {
    Matcher declared = DECLARATION.matcher(text);
    return declared.lookingAt()
        ? LAYOUTS.stream().filter(l -> l.separator == declared.group(1).charAt(0)).toList()
        : LAYOUTS;
  }

  private static List<String> firstRow(String text, Layout layout) {
    try (CSVParser parser = parser(text, layout)) {
      Iterator<CSVRecord> records = parser.iterator();
      List<String> row = records.hasNext() ? cells(records.next(), layout) : List.of();
      return row.subList(0, Math.min(row.size(), Grid.MAX_COLUMNS));
    } catch (IOException | UncheckedIOException e) {
      // A title may hold any quotes, and so may a row that is split on the wrong separator.
      return List.of();
    }
  }

  private static Grid split(Grid grid, String text, int firstLine) {
    int line = firstLine;
    BitSet none = new BitSet();
    try (CSVParser parser = parser(text, grid.layout)) {
      for (CSVRecord record : parser) {
        grid.add(line, cells(record, grid.layout), none);
        line = firstLine + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw grid.error(
          line,
          "a quoted cell is not closed, or text follows its closing quote;"
              + " write a quote inside a cell as \"\"");
    }
    return grid;
  }

  private static CSVParser parser(String text, Layout layout) throws IOException {
    boolean spaces = layout == Layout.SPACES;
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(layout.separator)
        .setIgnoreSurroundingSpaces(!spaces && layout != Layout.TAB)
        .get()
        .parse(new StringReader(spaces ? text.replace('\t', ' ') : text));
  }

  private static List<String> cells(CSVRecord record, Layout layout) {
    List<String> cells = new ArrayList<>();
    for (String cell : record.values()) {
      if (layout != Layout.SPACES || !cell.isEmpty()) {
        cells.add(Grid.trim(cell));
      }
    }
    // In "# a b", the mark is no column.
    if (layout == Layout.SPACES && cells.size() > 1 && cells.get(0).equals("#")) {
      cells.remove(0);
      cells.set(0, "# " + cells.get(0));
    }
    return cells;
  }
}
