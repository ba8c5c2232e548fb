package betabem.internal.io.input;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The data of a grid, without its comments, totals and repeats of the header. */
final class GridCells implements Cells {
  private final Grid grid;
  private final int margin;
  private final int[] rows;
  private final NumberStyle style;

  /**
   * Takes the rows from {@code first} on. Columns for which {@code numeric} holds show how the file
   * writes its numbers. Each total adds to {@code warnings}.
   */
  GridCells(Grid grid, int first, DataStart start, IntPredicate numeric, List<String> warnings) {
    this.grid = grid;
    margin = start.margin();
    List<String> names = start.header().stream().map(Heading::text).toList();
    rows =
        IntStream.range(first, grid.size())
            .filter(row -> !isComment(row, numeric, names.size()))
            .filter(row -> !grid.row(row).equals(names) && !Totals.skip(grid, row, warnings))
            .toArray();
    style = new NumberStyle(grid.layout == Grid.Layout.SEMICOLON);
    for (int row : rows) {
      for (int column = margin; column < grid.width(row); column++) {
        if (numeric.test(column - margin) && !grid.isNumeric(row, column)) {
          style.observe(grid.cell(row, column));
        }
      }
    }
  }

  /** A label such as "#12" before a row's numbers makes no comment. */
  private boolean isComment(int row, IntPredicate numeric, int named) {
    if (!InputTable.COMMENT.matcher(grid.cell(row, 0)).lookingAt()) {
      return false;
    }
    return numeric.test(0)
        || IntStream.range(1, named)
            .anyMatch(j -> numeric.test(j) && !NumberStyle.isNumber(grid.cell(row, j)));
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
    if (grid.isNumeric(rows[row], margin + column)) {
      return Double.parseDouble(cell);
    }
    return style.isAmbiguous(cell) ? Double.NaN : style.value(cell);
  }
}
