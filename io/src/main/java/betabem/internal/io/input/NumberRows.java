package betabem.internal.io.input;

import betabem.internal.io.TextFile;
import betabem.internal.io.input.Grid.Layout;
import betabem.solver.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A user's file of numbers, which may lack a header and whose rows may differ in width. It finds
 * the cells and the header; what they mean is for the caller to say. Rows and columns count from 0.
 * Every failure is an {@link InvalidInputException} that names the file and the line.
 */
public final class NumberRows {
  /** Enough of a long text to find its header and its separator in. */
  private static final int HEAD_BYTES = 1 << 18;

  /** A comment after a row's numbers. After a tab, "#12" may be a label. */
  private static final Pattern REMARK =
      Pattern.compile("(?m)^([-+\\d.,;eE \\t]*\\d)(?: *#(?![A-Z]{3}|N/A)|\\h*# ).*$");

  /** In a table this narrow, a column with an unknown name may be read too. */
  private static final int NARROW = 3;

  private final DataStart start;
  private final Cells cells;
  private final IntUnaryOperator index;
  private final int size;
  private final int width;

  private NumberRows(DataStart start, Cells cells, IntUnaryOperator index, int size) {
    this.start = start;
    this.cells = cells;
    this.index = index;
    this.size = size;
    int widest = 0;
    for (int row = 0; row < size; row++) {
      widest = Math.max(widest, width(row));
    }
    width = widest;
  }

  /**
   * Reads a text or a workbook, which has at least one row.
   *
   * @param known tells the headings that the caller understands
   * @param least the fewest columns that such a file can have
   * @param sought what the file should hold, for a message
   */
  public static NumberRows read(Path file, Predicate<Heading> known, int least, String sought) {
    String name = file.toString();
    byte[] bytes = TextFile.bytes(file);
    boolean workbook = TableFinder.isWorkbook(name, bytes);
    String head = workbook ? "" : withoutRemarks(TableFinder.text(name, head(bytes)));
    List<Grid> grids = workbook ? Worksheets.read(name, bytes) : DelimitedText.samples(name, head);
    DataStart start = new HeaderSearch(known, least).find(grids);
    if (start == null) {
      List<String> lines = DelimitedText.sampleLines(head);
      start = new NumberSearch(lines, known, least).find(grids);
    }
    if (start == null) {
      throw InvalidInputException.at(name, 1, "found no rows of numbers; " + sought);
    }
    Cells cells = start.row() < start.grid().size() ? cells(start, bytes, known) : null;
    if (cells == null || cells.size() == 0) {
      throw start.grid().error(start.headerLine(), "no rows follow the header");
    }
    return new NumberRows(start, cells, row -> row, cells.size());
  }

  /** Cuts a long text at the end of a line, unless its zero bytes show wide characters. */
  private static byte[] head(byte[] bytes) {
    int end = bytes.length;
    for (int i = 0; bytes.length > HEAD_BYTES && i < HEAD_BYTES; i++) {
      if (bytes[i] == 0) {
        return bytes;
      }
      end = bytes[i] == '\n' && i > HEAD_BYTES / 2 ? i + 1 : end;
    }
    return end == bytes.length ? bytes : Arrays.copyOf(bytes, end);
  }

  private static String withoutRemarks(String text) {
    return text.indexOf('#', 1) < 0 ? text : REMARK.matcher(text).replaceAll("$1");
  }

  private static Cells cells(DataStart start, byte[] bytes, Predicate<Heading> known) {
    Grid grid = start.grid();
    List<Heading> header = start.header();
    List<Boolean> named = header.stream().map(known::test).toList();
    boolean all = header.size() <= NARROW || !named.contains(true);
    IntPredicate numeric = j -> all || (j < named.size() && named.get(j));
    if (grid.layout == Layout.WORKSHEET) {
      return new GridCells(grid, start.row(), start, numeric, start.warnings());
    }
    int line = grid.line(start.row());
    PlainNumbers plain = new PlainNumbers(bytes, grid.layout);
    if (start.margin() == 0 && plain.read(line)) {
      return plain;
    }
    String text = withoutRemarks(TextFile.decode(grid.source, bytes));
    Grid whole = DelimitedText.from(grid.source, text, grid.layout, line);
    return new GridCells(whole, 0, start, numeric, start.warnings());
  }

  /** Returns a heading for each column, known or not, or none if there is no header. */
  public List<Heading> header() {
    return start.header();
  }

  /** Returns the header as text, or a line that may be one but fits no columns, or else "". */
  public String headerText() {
    return start.headerText();
  }

  /** Tells whether only spaces part the cells, so that a title may pass for a header. */
  public boolean isSpaced() {
    return start.grid().layout == Layout.SPACES;
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns the number of cells in the widest row. */
  public int width() {
    return width;
  }

  /** Returns the number of a row's cells, up to the last that is not empty. */
  public int width(int row) {
    return cells.width(index.applyAsInt(row));
  }

  /** Returns a cell, which is empty past the end of its row. */
  public String text(int row, int column) {
    return cells.text(index.applyAsInt(row), column);
  }

  /** Returns a cell's number, or NaN if it has none. */
  public double numberOrNaN(int row, int column) {
    return cells.value(index.applyAsInt(row), column);
  }

  /** Returns a cell's number, and refuses the file if it has none. */
  public double number(int row, int column, String name) {
    double value = numberOrNaN(row, column);
    if (Double.isNaN(value)) {
      throw error(row, NumberStyle.whyNoNumber(name, text(row, column)));
    }
    return value;
  }

  /** Returns a column, and refuses the file unless every cell is a finite number. */
  public double[] numbers(int column, String name) {
    double[] values = new double[size];
    for (int row = 0; row < size; row++) {
      values[row] = number(row, column, name);
    }
    return values;
  }

  /** Returns a column, with NaN where there is no number. */
  public double[] numbersOrNaN(int column) {
    return IntStream.range(0, size).mapToDouble(row -> numberOrNaN(row, column)).toArray();
  }

  /** Returns the rows that pass a test, under the same header. */
  public NumberRows where(IntPredicate test) {
    int[] kept = IntStream.range(0, size).filter(test).map(index).toArray();
    return new NumberRows(start, cells, row -> kept[row], kept.length);
  }

  /** Returns all rows but the first, under the same header. */
  public NumberRows withoutFirst() {
    return new NumberRows(start, cells, row -> index.applyAsInt(row + 1), size - 1);
  }

  /** Refuses rows whose cells may have slipped out of so many columns. */
  public void requireWidth(int columns) {
    Layout layout = start.grid().layout;
    boolean notes = layout == Layout.WORKSHEET && !header().isEmpty();
    for (int row = 0; row < size; row++) {
      int filled = width(row);
      if ((filled > columns && !notes) || (filled < columns && layout == Layout.SPACES)) {
        throw error(row, layout.wrongWidth(filled, columns));
      }
    }
  }

  /** Returns the column of a field, out of all these, or -1. A second such column is refused. */
  public int column(Field field, List<Field> fields) {
    List<Integer> found = field.columns(header(), fields);
    if (found.size() > 1) {
      throw headerError(InputTable.repeated(field, found, header()));
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Returns what the user should be told about parts of the file that were not read. */
  public List<String> warnings() {
    return new ArrayList<>(start.warnings());
  }

  /** Returns a message at a row's line. */
  public String at(int row, String message) {
    return start.grid().at(cells.line(index.applyAsInt(row)), message);
  }

  /** Returns a message at the header's line, or the first row's if there is no header. */
  public String atHeader(String message) {
    return start.grid().at(start.headerLine(), message);
  }

  /** Returns an error at a row's line. */
  public InvalidInputException error(int row, String cause) {
    return new InvalidInputException(at(row, cause));
  }

  /** Returns an error at the header's line, or the first row's if there is no header. */
  public InvalidInputException headerError(String cause) {
    return new InvalidInputException(atHeader(cause));
  }
}
