package betabem.internal.io.input;

/** The rows of data of a file, which may differ in width. Rows and columns count from 0. */
interface DataCells {
  int size();

  /** Returns the number of cells up to the last that is not empty. */
  int width(int row);

  /** Returns the row's line in the file, counted from 1. */
  int line(int row);

  /** Returns a cell, which is empty past the end of its row. */
  String text(int row, int column);

  /** Returns a cell's number, or NaN if it has none or could be read two ways. */
  double value(int row, int column);

  /** Tells whether a number was typed with three digits after a point, as 2.000 is. */
  boolean hasThreeDecimals(int row, int column);
}
