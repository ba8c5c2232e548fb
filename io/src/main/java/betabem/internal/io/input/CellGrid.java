package betabem.internal.io.input;

import betabem.solver.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The rows of a file that are not blank. Their cells share one buffer, to keep long files small.
 */
final class CellGrid {
  /** How the cells were told apart. */
  enum Layout {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    SPACES(' '),
    WORKSHEET('\0');

    final char separator;

    Layout(char separator) {
      this.separator = separator;
    }

    /** Says that a row has too many or too few cells, and what commonly causes that. */
    String wrongWidth(int cells, int columns) {
      String hint =
          switch (this) {
            case COMMA -> "; a decimal comma, or a comma in text, needs quotes around its cell";
            case SPACES -> "; between spaces no cell may be empty, and text needs quotes";
            default -> "";
          };
      return "the row has " + cells + " cells, not " + columns + hint;
    }
  }

  /** A table must begin within this many rows that are not blank. */
  static final int TITLE_ROWS = 200;

  static final int MAX_COLUMNS = 1000;
  static final int MAX_ROWS = 5_000_000;
  static final int MAX_CELLS = 20_000_000;
  private static final int MAX_CHARACTERS = 100_000_000;

  final String source;
  final Layout layout;

  private final StringBuilder text = new StringBuilder();
  private final BitSet numeric = new BitSet();
  private int[] cellStarts = new int[16];
  private int[] rowStarts = new int[16];
  private int[] lines = new int[16];
  private int size;

  CellGrid(String source, Layout layout) {
    this.source = source;
    this.layout = layout;
  }

  /** Adds a row, unless it is blank. {@code numbers} marks the cells stored as numbers. */
  void add(int line, List<String> row, BitSet numbers) {
    if (row.stream().allMatch(String::isEmpty)) {
      return;
    }
    int cell = rowStarts[size];
    if (row.size() > MAX_COLUMNS) {
      throw error(line, row.size() + " columns are too many; the limit is " + MAX_COLUMNS);
    }
    cellStarts = room(cellStarts, cell + row.size());
    for (int j = 0; j < row.size(); j++) {
      numeric.set(cell, numbers.get(j));
      cellStarts[++cell] = text.append(row.get(j)).length();
      if (size >= MAX_ROWS || cell > MAX_CELLS || text.length() > MAX_CHARACTERS) {
        throw error(
            line, "the table is too large; the limits are 5e6 rows, 2e7 cells and 1e8 characters");
      }
    }
    lines = room(lines, size);
    lines[size++] = line;
    rowStarts = room(rowStarts, size);
    rowStarts[size] = cell;
  }

  int size() {
    return size;
  }

  int cells() {
    return rowStarts[size];
  }

  int line(int row) {
    return lines[row];
  }

  int width(int row) {
    return rowStarts[row + 1] - rowStarts[row];
  }

  /** Returns the number of a row's cells, up to the last that is not empty. */
  int filled(int row) {
    int end = rowStarts[row + 1];
    while (end > rowStarts[row] && cellStarts[end] == cellStarts[end - 1]) {
      end--;
    }
    return end - rowStarts[row];
  }

  /** Returns the number of empty cells that a row begins with. */
  int indent(int row) {
    int column = 0;
    while (cell(row, column).isEmpty()) {
      column++;
    }
    return column;
  }

  /** Tells whether each of a row's cells is a number or empty. */
  boolean holdsOnlyNumbers(int row) {
    for (int j = 0; j < width(row); j++) {
      String cell = cell(row, j);
      if (!cell.isEmpty() && !NumberStyle.isNumber(cell)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a cell, which is empty past the end of its row. */
  String cell(int row, int column) {
    int cell = rowStarts[row] + column;
    return column < width(row) ? text.substring(cellStarts[cell], cellStarts[cell + 1]) : "";
  }

  /** Tells whether a workbook stored this cell as a number, which leaves no doubt about it. */
  boolean isNumeric(int row, int column) {
    return column < width(row) && numeric.get(rowStarts[row] + column);
  }

  List<String> row(int row) {
    List<String> cells = new ArrayList<>();
    for (int j = 0; j < width(row); j++) {
      cells.add(cell(row, j));
    }
    return cells;
  }

  String at(int line, String message) {
    return source + ", line " + line + ": " + message;
  }

  InvalidInputException error(int line, String cause) {
    return InvalidInputException.at(source, line, cause);
  }

  /** Strips white space, with the no-break and zero-width spaces that pasting leaves. */
  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B;
  }

  private static int[] room(int[] array, int index) {
    return index < array.length ? array : Arrays.copyOf(array, index + index / 2);
  }
}
