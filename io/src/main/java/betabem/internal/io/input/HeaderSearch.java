package betabem.internal.io.input;

import betabem.internal.io.input.CellGrid.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a header with known names, whose columns fit the rows beneath it. */
final class HeaderSearch {
  /** So many rows may be comments or damaged before one shows that the header fits. */
  private static final int TRIED_ROWS = 20;

  private static final Pattern SEPARATORS = Pattern.compile("[\\h;|]+");

  private final Predicate<Heading> known;
  private final int least;

  /** A header has at least {@code least} known names, and a row as many numbers. */
  HeaderSearch(Predicate<Heading> known, int least) {
    this.known = known;
    this.least = least;
  }

  /** Returns the data under the header that has the most known names, or null if there is none. */
  @Nullable DataStart find(List<CellGrid> grids) {
    DataStart best = null;
    int most = least - 1;
    for (CellGrid grid : grids) {
      for (int row = 0; row < Math.min(grid.size(), CellGrid.TITLE_ROWS); row++) {
        int[] names = names(grid, row);
        if (names.length < Math.max(least, most)
            || isAmongData(grid, row)
            || !fits(grid, row, names)) {
          continue;
        }
        if (best == null || names.length > most || isNearer(best, grid, row)) {
          best = start(grid, row);
          most = names.length;
        } else if (grid.layout == Layout.WORKSHEET && !grid.equals(best.grid())) {
          best.warnings().add(TableFinder.passedOver(grid));
          break;
        }
      }
    }
    return best;
  }

  /**
   * Returns the places of a row's known names. "Load,100" is a setting, and "Load history" a title.
   */
  private int[] names(CellGrid grid, int row) {
    List<String> cells = grid.row(row);
    if (grid.holdsOnlyNumbers(row)) {
      return new int[0];
    }
    int[] names =
        IntStream.range(0, cells.size())
            .filter(j -> cells.get(j).chars().anyMatch(Character::isLetter))
            .filter(j -> known.test(Heading.of(cells.get(j))))
            .toArray();
    if (names.length != 1 || cells.size() == 1) {
      return names;
    }
    boolean oneName =
        grid.layout == Layout.SPACES && known.test(Heading.of(String.join(" ", cells)));
    return oneName || cells.stream().anyMatch(NumberStyle::isNumber) ? new int[0] : names;
  }

  /** A comment that follows rows of its own width cannot make titles of them. */
  private static boolean isAmongData(CellGrid grid, int row) {
    int above = row;
    while (above >= 0 && InputTable.COMMENT.matcher(grid.cell(above, 0)).lookingAt()) {
      above--;
    }
    return above >= 0
        && above < row
        && grid.holdsOnlyNumbers(above)
        && grid.filled(above) == grid.filled(row);
  }

  private boolean fits(CellGrid grid, int header, int[] names) {
    int end = Math.min(grid.size(), header + 1 + TRIED_ROWS);
    // Two known names make a header, and rows that are too wide for it are the fault.
    boolean sure = grid.layout == Layout.WORKSHEET || names.length > 1;
    for (int row = header + 1; row < end; row++) {
      int width = grid.filled(row);
      List<String> cells = grid.row(row);
      if ((names.length > 1 ? grid.width(row) : width) > names[names.length - 1]
          && (sure || width <= grid.width(header))
          && (grid.layout != Layout.SPACES || width == grid.width(header))
          && cells.stream().filter(c -> NumberStyle.isNumber(c) || NumberStyle.isFormula(c)).count()
              >= (names.length > 1 ? 1 : least)
          && cells.stream().noneMatch(HeaderSearch::holdsSeveralNumbers)
          && !cells.get(0).startsWith("# ")) {
        return true;
      }
    }
    return false;
  }

  /** Such a cell shows that the row was split on another mark than its own. */
  private static boolean holdsSeveralNumbers(String cell) {
    return !cell.isEmpty()
        && !NumberStyle.isNumber(cell)
        && SEPARATORS.splitAsStream(cell).allMatch(NumberStyle::isNumber);
  }

  /** Of two headers as good, with no data between them, the upper one is a title. */
  private boolean isNearer(DataStart upper, CellGrid grid, int row) {
    if (!grid.equals(upper.grid())) {
      return false;
    }
    for (int between = upper.row(); between < row; between++) {
      if (grid.row(between).stream().anyMatch(NumberStyle::isNumber)) {
        return false;
      }
    }
    return row >= upper.row();
  }

  /** Gives repeated names the labels that stand above their groups, such as R=0 and R=0.5. */
  private List<String> withGroupLabels(CellGrid grid, int row) {
    List<String> names = grid.row(row);
    int width = grid.filled(row);
    if (row == 0 || names.stream().limit(width).distinct().count() == width) {
      return names;
    }
    int[] places =
        IntStream.range(0, grid.width(row - 1))
            .filter(j -> !grid.cell(row - 1, j).isEmpty())
            .toArray();
    List<String> labels = IntStream.of(places).mapToObj(j -> grid.cell(row - 1, j)).toList();
    if (labels.size() < 2
        || !labels.stream()
            .allMatch(label -> label.matches(".*\\d.*") && known.test(Heading.of(label)))) {
      return names;
    }
    int size = width / labels.size();
    boolean even =
        width % labels.size() == 0
            && (grid.layout == Layout.SPACES
                || IntStream.range(0, places.length).allMatch(i -> places[i] / size == i));
    if (!even && grid.layout == Layout.SPACES) {
      return names;
    }
    String label = "";
    for (int j = 0; j < width; j++) {
      String above = even ? labels.get(j / size) : grid.cell(row - 1, j);
      label = above.isEmpty() ? label : above;
      names.set(j, names.get(j).isEmpty() ? "" : (label + " " + names.get(j)).strip());
    }
    return names;
  }

  private DataStart start(CellGrid grid, int row) {
    List<Heading> header =
        new ArrayList<>(withGroupLabels(grid, row).stream().map(Heading::of).toList());
    int first = row + 1;
    if (TitleLines.holdsUnits(grid.row(first))) {
      List<String> units = grid.row(first++);
      if (grid.layout == Layout.SPACES && units.size() != header.size()) {
        units = TitleLines.units(String.join(" ", units), header.size());
      }
      for (int j = 0; j < Math.min(header.size(), units.size()); j++) {
        header.set(j, header.get(j).over(units.get(j)));
      }
    }
    List<String> warnings = new ArrayList<>();
    IntStream.range(0, row)
        .filter(above -> grid.holdsOnlyNumbers(above) && grid.filled(above) == grid.filled(row))
        .findFirst()
        .ifPresent(
            above ->
                warnings.add(grid.at(grid.line(above), "numbers above the header were not read")));
    String text = String.join(", ", grid.row(row).subList(0, grid.filled(row)));
    return new DataStart(grid, first, 0, header, text, grid.line(row), warnings);
  }
}
