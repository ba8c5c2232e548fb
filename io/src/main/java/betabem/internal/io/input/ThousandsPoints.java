package betabem.internal.io.input;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds numbers such as 2.000 that were read as decimals, but may have a thousands point. */
final class ThousandsPoints {
  /** Whole numbers of this size make it likely that others in their column pass a thousand. */
  private static final double HUNDREDS = 100;

  private final DataCells cells;
  private final CellGrid grid;

  /** The grid names the file in a warning. */
  ThousandsPoints(DataCells cells, CellGrid grid) {
    this.cells = cells;
    this.grid = grid;
  }

  /**
   * Checks a column of counts. It passes if a program printed it with three decimals, or if the
   * file has decimal points and these counts have no zeros to pad them.
   */
  Optional<String> inCounts(int column, String name) {
    OptionalInt first = rows().filter(row -> isDoubtful(row, column)).findFirst();
    if (first.isEmpty()) {
      return Optional.empty();
    }
    boolean printed =
        isPrinted(column)
            && (rows().anyMatch(row -> showsDecimalPoint(row, column))
                || columns().anyMatch(j -> j != column && isPrinted(j)));
    IntPredicate padded =
        row -> isDoubtful(row, column) && Math.round(1000 * cells.value(row, column)) % 10 == 0;
    return printed || (hasDecimalPoints() && rows().noneMatch(padded))
        ? Optional.empty()
        : Optional.of(warning(first.getAsInt(), column, name));
  }

  /** Checks any other column, where 1.200 is doubted only among whole numbers such as 800. */
  Optional<String> inMeasures(int column, String name) {
    OptionalInt first = rows().filter(row -> isDoubtful(row, column)).findFirst();
    IntPredicate large =
        row ->
            !cells.hasThreeDecimals(row, column) && Math.abs(cells.value(row, column)) >= HUNDREDS;
    return first.isEmpty() || hasDecimalPoints() || rows().noneMatch(large)
        ? Optional.empty()
        : Optional.of(warning(first.getAsInt(), column, name));
  }

  private String warning(int row, int column, String name) {
    String typed = String.format(Locale.ROOT, "%.3f", cells.value(row, column));
    return grid.at(
        cells.line(row),
        "%s is '%s', which was read with a decimal point; if that is a thousands point, write %s"
            .formatted(name, typed, typed.replace(".", "")));
  }

  private boolean isDoubtful(int row, int column) {
    if (!cells.hasThreeDecimals(row, column)) {
      return false;
    }
    double size = Math.abs(cells.value(row, column));
    return size >= 1 && size < 1000;
  }

  private boolean showsDecimalPoint(int row, int column) {
    return cells.hasThreeDecimals(row, column)
        ? !isDoubtful(row, column)
        : Math.abs(cells.value(row, column) % 1) > 0;
  }

  private boolean hasDecimalPoints() {
    return rows()
        .anyMatch(
            row -> IntStream.range(0, cells.width(row)).anyMatch(j -> showsDecimalPoint(row, j)));
  }

  private boolean isPrinted(int column) {
    return rows().allMatch(row -> cells.hasThreeDecimals(row, column));
  }

  private IntStream rows() {
    return IntStream.range(0, cells.size());
  }

  private IntStream columns() {
    return IntStream.range(0, cells.width(0));
  }
}
