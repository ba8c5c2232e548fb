package betabem.internal.io.input;

import java.util.List;

/**
 * Where the rows of numbers begin, and what stands above them.
 *
 * @param row the first row of data in {@code grid}
 * @param margin the empty columns to the left of the data
 * @param header a heading for each column, or none
 * @param headerText the line that is or may be the header, even if it could not be split; or empty
 * @param headerLine that line's number, or else that of the first row of data
 */
record DataStart(
    CellGrid grid,
    int row,
    int margin,
    List<Heading> header,
    String headerText,
    int headerLine,
    List<String> warnings) {
  /** Returns this start with the text and line of another's header. */
  DataStart under(DataStart other) {
    return new DataStart(grid, row, margin, header, other.headerText, other.headerLine, warnings);
  }
}
