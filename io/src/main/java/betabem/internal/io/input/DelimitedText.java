package betabem.internal.io.input;

import betabem.internal.io.input.CellGrid.Layout;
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
  /** The most titles that a table may have, and enough rows after them to show its separator. */
  static final int SAMPLE_ROWS = CellGrid.TITLE_ROWS + 50;

  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([\\t;,| ])\"?[;,]*\n");
  private static final int MAX_HEADER_LENGTH = 20_000;

  /** The quoted cells of a header may break it over this many lines. */
  private static final int MAX_HEADER_LINES = 20;

  private static final List<Layout> LAYOUTS =
      List.of(Layout.TAB, Layout.SEMICOLON, Layout.COMMA, Layout.BAR, Layout.SPACES);

  private DelimitedText() {}

  /** Returns the rows from the first that scores best, or none if no row scores above 0. */
  static CellGrid read(String name, String text, ToIntFunction<List<String>> score) {
    List<Layout> layouts = layouts(text);
    Layout best = Layout.COMMA;
    int bestScore = 0;
    int bestStart = text.length();
    int bestLine = 1;
    int start = 0;
    int tried = 0;
    for (int line = 1; start < text.length() && tried < CellGrid.TITLE_ROWS; line++) {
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
    return split(new CellGrid(name, best), text.substring(bestStart), bestLine);
  }

  /** Returns the rows from a line on, counted from 1. */
  static CellGrid from(String name, String text, Layout layout, int line) {
    int start = 0;
    for (int i = 1; i < line; i++) {
      start = text.indexOf('\n', start) + 1;
    }
    return split(new CellGrid(name, layout), text.substring(start), line);
  }

  /** Returns the first lines of a text, as far as {@link #samples} looks. */
  static List<String> sampleLines(String text) {
    List<String> lines = new ArrayList<>();
    Iterator<String> all = text.lines().iterator();
    for (int filled = 0; filled < SAMPLE_ROWS && all.hasNext(); ) {
      String line = all.next();
      filled += line.isBlank() ? 0 : 1;
      lines.add(line);
    }
    return lines;
  }

  /** Returns the first rows of a text, split in each way that it could be. */
  static List<CellGrid> samples(String name, String text) {
    List<String> lines = sampleLines(text);
    List<Layout> layouts = layouts(text);
    List<CellGrid> grids = new ArrayList<>();
    for (Layout layout : layouts) {
      String marks = layout == Layout.SPACES ? " \t" : String.valueOf(layout.separator);
      // The first layout also stands for a single column.
      if (grids.isEmpty() || marks.chars().anyMatch(mark -> text.indexOf(mark) >= 0)) {
        grids.add(sample(new CellGrid(name, layout), lines));
      }
    }
    return grids;
  }

  private static CellGrid sample(CellGrid grid, List<String> lines) {
    BitSet none = new BitSet();
    int next = 0;
    while (next < lines.size()) {
      int first = next++;
      String line = lines.get(first);
      List<String> row;
      if (line.indexOf('"') < 0) {
        String spaced = grid.layout == Layout.SPACES ? line.replace('\t', ' ') : line;
        String separator = grid.layout == Layout.BAR ? "\\|" : "" + grid.layout.separator;
        row = cells(spaced.split(separator, -1), grid.layout);
      } else {
        int end = Math.min(lines.size(), first + MAX_HEADER_LINES);
        row = firstRow(String.join("\n", lines.subList(first, end)), grid.layout);
        next += (int) String.join("", row).chars().filter(c -> c == '\n').count();
        row = row.isEmpty() ? List.of(line) : row;
      }
      grid.add(first + 1, row.subList(0, Math.min(row.size(), CellGrid.MAX_COLUMNS)), none);
    }
    return grid;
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
      List<String> row = records.hasNext() ? cells(records.next().values(), layout) : List.of();
      return row.subList(0, Math.min(row.size(), CellGrid.MAX_COLUMNS));
    } catch (IOException | UncheckedIOException e) {
      // A title may hold any quotes, and so may a row that is split on the wrong separator.
      return List.of();
    }
  }

  private static CellGrid split(CellGrid grid, String text, int firstLine) {
    int line = firstLine;
    BitSet none = new BitSet();
    try (CSVParser parser = parser(text, grid.layout)) {
      for (CSVRecord record : parser) {
        grid.add(line, cells(record.values(), grid.layout), none);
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

  private static List<String> cells(String[] record, Layout layout) {
    List<String> cells = new ArrayList<>();
    for (String cell : record) {
      if (layout != Layout.SPACES || !cell.isEmpty()) {
        cells.add(CellGrid.trim(cell));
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
