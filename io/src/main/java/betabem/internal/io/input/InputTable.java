package betabem.internal.io.input;

import betabem.internal.io.input.CellGrid.Layout;
import betabem.internal.io.input.TableFinder.Start;
import betabem.solver.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  private final CellGrid grid;
  private final int headerLine;
  private final List<String> warnings;
  private final List<String> header;
  private final Map<Field, Integer> columns = new LinkedHashMap<>();
  private final Map<Field, String> repeats = new HashMap<>();
  private final Map<Field, String> units = new HashMap<>();
  private final GridCells cells;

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
    checkLaterHeaders(first, fields, notes);
    int[] rows =
        IntStream.range(first, grid.size())
            .filter(row -> !isComment(row) && !grid.row(row).equals(names))
            .toArray();
    GridCells all = new GridCells(grid, 0, rows, columns::containsValue);
    int[] read = columns.values().stream().mapToInt(Integer::intValue).toArray();
    cells = skipTotals ? SummaryRows.leaveOut(all, read, false, grid, notes) : all;
    fitHeader();
    columns.keySet().forEach(field -> doubt(field, notes));
    warnings = List.copyOf(notes);
  }

  /** Warns of what may make a column's numbers mean something else. */
  private void doubt(Field field, List<String> notes) {
    int column = Objects.requireNonNull(columns.get(field));
    boolean numeric =
        IntStream.range(0, size()).anyMatch(i -> !Double.isNaN(cells.value(i, column)));
    if (numeric && !Heading.isPlainUnit(unit(field))) {
      notes.add(
          grid.at(
              headerLine, Heading.notUnderstood(header.get(column), unit(field), field.name())));
    }
    new ThousandsPoints(cells, grid).inMeasures(column, field.name()).ifPresent(notes::add);
  }

  /** Two files that were joined may have their columns in different orders or units. */
  private void checkLaterHeaders(int first, List<Field> fields, List<String> notes) {
    Set<List<String>> seen = new HashSet<>(List.of(header));
    for (int row = first; row < grid.size() - 1 && seen.size() < Comments.MAX_KINDS; row++) {
      int at = row;
      if (columns.values().stream().anyMatch(j -> beginsWithDigit(grid.cell(at, j)))
          || !seen.add(grid.row(row))) {
        continue;
      }
      List<String> names = grid.row(row).subList(0, grid.filled(row));
      boolean comment = names.size() == 1;
      if (comment) {
        names = List.of(names.get(0).replaceFirst("^(#+|//)\\s*", "").split("[\\s,;|]+", -1));
      }
      if (names.size() == filled(header) && Heading.score(names, fields) > 1) {
        // A comment may be prose, and is only warned of, unless it has just the first header's
        // names.
        boolean prose = comment && !meanings(names, fields).equals(meanings(header, fields));
        compare(names, grid.line(row), fields, prose, notes);
      }
    }
  }

  /** Returns the fields that some headings name, and the others as they are spelt. */
  private static Set<String> meanings(List<String> names, List<Field> fields) {
    Set<String> meanings = new HashSet<>();
    for (String name : names) {
      Field field = Field.named(Heading.of(name), fields);
      meanings.add(field == null ? Field.key(name) : field.name());
    }
    meanings.remove("");
    return meanings;
  }

  private static boolean beginsWithDigit(String cell) {
    return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
  }

  private void compare(
      List<String> names, int line, List<Field> fields, boolean prose, List<String> notes) {
    for (int j = 0; j < names.size(); j++) {
      Heading later = Heading.of(names.get(j));
      Field field = Field.named(later, fields);
      if (field == null) {
        continue;
      }
      String cause =
          "a second header has '%s' where the first has '%s'; give all rows the same columns and units"
              .formatted(names.get(j), header.get(j));
      if (!field.equals(Field.named(Heading.of(header.get(j)), fields))) {
        if (!prose) {
          throw grid.error(line, cause);
        }
        notes.add(grid.at(line, "this comment may be a header: " + cause));
        return;
      }
      String unit = field.unit(later);
      if (!unit.isEmpty() && !unit(field).isEmpty() && !unit.equalsIgnoreCase(unit(field))) {
        notes.add(grid.at(line, cause));
      }
    }
  }

  /** Reads a table whose header names some of these fields, in any order and among any others. */
  public static InputTable read(Path file, List<Field> fields) {
    return new InputTable(find(file, fields), fields, false);
  }

  /** Reads a table as {@link #read} does, but leaves out rows that sum up others, and warns. */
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
    return cells.size();
  }

  /** Returns a row's line in the file, counted from 1. */
  public int line(int row) {
    return cells.line(row);
  }

  /** Returns a cell without the white space around it. */
  public String text(int row, int column) {
    return cells.text(row, column);
  }

  GridCells cells() {
    return cells;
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
    double[] values = new double[size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = cells.value(row, column);
      if (Double.isNaN(values[row]) && cells.isAmbiguous(row, column)) {
        throw error(row, whyNoNumber(row, field));
      }
    }
    return values;
  }

  /** Returns a warning if a column of counts may have thousands points, and none was given yet. */
  public Optional<String> doubtCounts(Field field) {
    return new ThousandsPoints(cells, grid)
        .inCounts(column(field), field.name())
        .filter(warning -> !warnings.contains(warning));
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
    List<String> below = columns.values().stream().map(j -> grid.cell(row, j)).toList();
    if (below.stream().allMatch(String::isEmpty)
        || below.stream().anyMatch(cell -> !cell.isEmpty() && Heading.unitIn(cell).isEmpty())) {
      return false;
    }
    columns.forEach(
        (field, j) ->
            units.put(field, field.unit(Heading.of(header.get(j)).over(grid.cell(row, j)))));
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
    for (int row = 0; row < size(); row++) {
      int width = cells.width(row);
      boolean over = width > header.size() && grid.layout != Layout.WORKSHEET;
      if (over || (grid.layout == Layout.SPACES && width < header.size())) {
        throw error(row, grid.layout.wrongWidth(width, header.size()));
      }
      used = Math.max(used, width);
    }
    while (header.size() < used) {
      header.add("");
    }
    header.subList(used, header.size()).clear();
  }

  private static int filled(List<String> row) {
    int width = row.size();
    while (width > 0 && row.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private static String names(List<Field> fields) {
    return String.join(", ", fields.stream().map(Field::name).toList());
  }
}
