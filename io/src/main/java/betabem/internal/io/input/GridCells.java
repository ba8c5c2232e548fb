package betabem.internal.io.input;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Some rows of a grid, with their numbers read in the style that those rows show. */
final class GridCells implements DataCells {
  private final CellGrid grid;
  private final int margin;
  private final int[] rows;
  private final IntPredicate numeric;
  private final NumberStyle style;

  /** Columns for which {@code numeric} holds show how the file writes its numbers. */
  GridCells(CellGrid grid, int margin, int[] rows, IntPredicate numeric) {
    this.grid = grid;
    this.margin = margin;
    this.rows = rows;
    this.numeric = numeric;
    style = new NumberStyle(grid.layout == CellGrid.Layout.SEMICOLON);
    for (int row : rows) {
      for (int column = margin; column < grid.width(row); column++) {
        if (numeric.test(column - margin) && !grid.isNumeric(row, column)) {
          style.observe(grid.cell(row, column));
        }
      }
    }
  }

  /** Returns the number of columns to the left of the data, where a label may stand. */
  int margin() {
    return margin;
  }

  /** Returns the rows that pass a test. */
  GridCells where(IntPredicate test) {
    int[] kept = IntStream.range(0, rows.length).filter(test).map(row -> rows[row]).toArray();
    return kept.length == rows.length ? this : new GridCells(grid, margin, kept, numeric);
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public int width(int row) {
    return Math.max(0, grid.filled(rows[row]) - margin);
  }

  @Override
  public int line(int row) {
    return grid.line(rows[row]);
  }

  @Override
  public String text(int row, int column) {
    return grid.cell(rows[row], margin + column);
  }

  @Override
  public double value(int row, int column) {
    String cell = text(row, column);
    if (isStoredAsNumber(row, column)) {
      return Double.parseDouble(cell);
    }
    return style.isAmbiguous(cell) ? Double.NaN : style.value(cell);
  }

  /** Tells whether a cell is a number that could be read two ways. */
  boolean isAmbiguous(int row, int column) {
    return !isStoredAsNumber(row, column) && style.isAmbiguous(text(row, column));
  }

  @Override
  public boolean hasThreeDecimals(int row, int column) {
    return !isStoredAsNumber(row, column) && NumberStyle.hasThreeDecimals(text(row, column));
  }

  private boolean isStoredAsNumber(int row, int column) {
    return grid.isNumeric(rows[row], margin + column);
  }
}
