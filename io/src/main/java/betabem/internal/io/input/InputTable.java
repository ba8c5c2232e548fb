package betabem.internal.io.input;

import betabem.internal.io.input.Grid.Layout;
import betabem.internal.io.input.TableFinder.Start;
import betabem.solver.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A user's table, without its titles, comments and blank rows. Rows and columns count from 0. Every
 * failure is an {@link InvalidInputException} that names the file, and the line if there is one.
 */
public final class InputTable {
  /** A spreadsheet's error values begin with the same mark as a comment. */
  static final Pattern COMMENT =
      Pattern.compile("#(?!N/A|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!|#+$)|//");

  private final Grid grid;
  private final int headerLine;
  private final List<String> warnings;
  private final List<String> header;
  private final Map<Field, Integer> columns = new LinkedHashMap<>();
  private final Map<Field, String> repeats = new HashMap<>();
  private final Map<Field, String> units = new HashMap<>();
  private final int[] rows;
  private final NumberStyle style;

  private InputTable(Start start, List<Field> fields, boolean skipTotals) {
    grid = start.grid();
    List<String> notes = new ArrayList<>(start.warnings());
    headerLine = grid.line(start.row());
    header = new ArrayList<>(grid.row(start.row()));
    matchFields(fields);
    int first = start.row() + 1;
    if (first < grid.size() && readUnits(first)) {
      first++;
    }
    List<String> names = List.copyOf(header);
    rows =
        IntStream.range(first, grid.size())
            .filter(row -> !isComment(row) && !grid.row(row).equals(names))
            .filter(row -> !(skipTotals && Totals.skip(grid, row, notes)))
            .toArray();
    warnings = List.copyOf(notes);
    fitHeader();
    style = new NumberStyle(grid.layout == Layout.SEMICOLON);
    for (int row : rows) {
      for (int column = 0; column < header.size(); column++) {
        if (columns.containsValue(column) && !grid.isNumeric(row, column)) {
          style.observe(grid.cell(row, column));
        }
      }
    }
  }

  /** Reads a table whose header names some of these fields, in any order and among any others. */
  public static InputTable read(Path file, List<Field> fields) {
    return new InputTable(find(file, fields), fields, false);
  }

  /** Reads a table as {@link #read} does, but leaves out rows labelled as totals, and warns. */
  public static InputTable readWithoutTotals(Path file, List<Field> fields) {
    return new InputTable(find(file, fields), fields, true);
  }

  private static Start find(Path file, List<Field> fields) {
    String sought = "header; it needs columns from among " + names(fields);
    return TableFinder.find(file, row -> Heading.score(row, fields), sought);
  }

  /** Returns the columns' names as the user wrote them. One with no name has an empty string. */
  public List<String> header() {
    return List.copyOf(header);
  }

  /** Tells whether the table has this column. */
  public boolean has(Field field) {
    return columns.containsKey(field);
  }

  /** Tells whether the table has this column, and no second one that could be meant. */
  public boolean hasOne(Field field) {
    return has(field) && !repeats.containsKey(field);
  }

  /** Returns a field's place in the header, and refuses the table if it is missing. */
  public int column(Field field) {
    Integer column = columns.get(field);
    if (column == null) {
      throw headerError("missing column " + field.name());
    }
    String repeat = repeats.get(field);
    if (repeat != null) {
      throw headerError(repeat);
    }
    return column;
  }

  /** Returns the unit given in or under a field's heading, or an empty string. */
  public String unit(Field field) {
    String unit = units.getOrDefault(field, "");
    return unit.equals("-") ? "" : unit;
  }

  /** Returns the number of rows of data. */
  public int size() {
    return rows.length;
  }

  /** Returns a row's line in the file, counted from 1. */
  public int line(int row) {
    return grid.line(rows[row]);
  }

  /** Returns a cell without the white space around it. */
  public String text(int row, int column) {
    return grid.cell(rows[row], column);
  }

  /** Returns a column, and refuses the table unless every cell is a finite number. */
  public double[] numbers(Field field) {
    double[] values = numbersOrNaN(field);
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        throw error(row, whyNoNumber(row, field));
      }
    }
    return values;
  }

  /** Returns a column with NaN where there is no number. An ambiguous one is still refused. */
  public double[] numbersOrNaN(Field field) {
    int column = column(field);
    double[] values = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      String cell = text(row, column);
      if (grid.isNumeric(rows[row], column)) {
        values[row] = Double.parseDouble(cell);
      } else if (style.isAmbiguous(cell)) {
        throw error(row, NumberStyle.whyNoNumber(field.name(), cell));
      } else {
        values[row] = style.value(cell);
      }
    }
    return values;
  }

  /** Says what stands where {@link #numbersOrNaN} found no number. */
  public String whyNoNumber(int row, Field field) {
    return NumberStyle.whyNoNumber(field.name(), text(row, column(field)));
  }

  /** Returns what the user should be told about parts of the file that were not read. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns an error at a row's line. */
  public InvalidInputException error(int row, String cause) {
    return grid.error(line(row), cause);
  }

  /** Returns an error at the header's line. */
  public InvalidInputException headerError(String cause) {
    return grid.error(headerLine, cause);
  }

  private void matchFields(List<Field> fields) {
    Set<String> seen = new HashSet<>();
    for (String name : header) {
      if (!name.isEmpty() && !seen.add(name)) {
        throw headerError("the column " + name + " is repeated");
      }
    }
    List<Heading> headings = header.stream().map(Heading::of).toList();
    for (Field field : fields) {
      List<Integer> found = field.columns(headings, fields);
      if (found.isEmpty()) {
        continue;
      }
      Heading heading = headings.get(found.get(0));
      if (found.size() > 1 && field.fit(heading) == Field.Fit.SPELLING) {
        throw headerError(repeated(field, found, headings));
      }
      // Two loose matches do no harm unless the field is used.
      if (found.size() > 1) {
        repeats.put(field, repeated(field, found, headings));
      }
      columns.put(field, found.get(0));
      units.put(field, field.unit(heading));
    }
  }

  static String repeated(Field field, List<Integer> found, List<Heading> header) {
    return "the column %s is repeated, as '%s' and '%s'"
        .formatted(field.name(), header.get(found.get(0)).text(), header.get(found.get(1)).text());
  }

  /** Takes the units from a row that holds nothing else, and tells whether it is such a row. */
  private boolean readUnits(int row) {
    List<String> cells = columns.values().stream().map(j -> grid.cell(row, j)).toList();
    if (cells.stream().allMatch(String::isEmpty)
        || cells.stream().anyMatch(cell -> !cell.isEmpty() && Heading.unitIn(cell).isEmpty())) {
      return false;
    }
    columns.forEach(
        (field, j) ->
            units.merge(field, Heading.unitIn(grid.cell(row, j)), (a, b) -> a.isEmpty() ? b : a));
    return true;
  }

  /** A label such as "#12" before a row's numbers makes no comment. */
  private boolean isComment(int row) {
    return COMMENT.matcher(grid.cell(row, 0)).lookingAt()
        && (columns.containsValue(0)
            || !columns.values().stream().allMatch(j -> NumberStyle.isNumber(grid.cell(row, j))));
  }

  /** Refuses rows whose cells may have slipped, and drops empty columns from the header's end. */
  private void fitHeader() {
    int used = filled(header);
    for (int row : rows) {
      int width = grid.filled(row);
      boolean over = width > header.size() && grid.layout != Layout.WORKSHEET;
      if (over || (grid.layout == Layout.SPACES && width < header.size())) {
        throw grid.error(grid.line(row), grid.layout.wrongWidth(width, header.size()));
      }
      used = Math.max(used, width);
    }
    while (header.size() < used) {
      header.add("");
    }
    header.subList(used, header.size()).clear();
  }

  private static int filled(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private static String names(List<Field> fields) {
    return String.join(", ", fields.stream().map(Field::name).toList());
  }
}
