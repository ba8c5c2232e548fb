package betabem.tables.internal.input;

import betabem.solver.InvalidInputException;
import betabem.templates.internal.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Columns of numbers, read as by {@link InputTable#readColumns}, but many times faster where the
 * file holds only plain numbers, as a long record of loads does.
 */
public final class NumberColumns {
  private final List<double[]> columns;
  private final Fault fault;
  private final List<String> warnings;

  private interface Fault {
    InvalidInputException at(int row, String cause);
  }

  private NumberColumns(List<double[]> columns, Fault fault, List<String> warnings) {
    this.columns = columns;
    this.fault = fault;
    this.warnings = warnings;
  }

  /** Reads all these fields, of which there must be at least one row. */
  public static NumberColumns read(Path file, List<Field> fields) {
    // A pipe could not be read a second time.
    if (Files.isRegularFile(file)) {
      PlainNumbers plain = new PlainNumbers(TextFile.bytes(file), fields);
      if (plain.read()) {
        IntUnaryOperator lines = plain.lines();
        return new NumberColumns(
            plain.columns(),
            (row, cause) -> InvalidInputException.at(file.toString(), lines.applyAsInt(row), cause),
            List.of());
      }
    }
    return of(InputTable.readColumns(file, fields), fields);
  }

  /** Takes these fields from a table, which must have at least one row. */
  public static NumberColumns of(InputTable table, List<Field> fields) {
    if (table.size() == 0) {
      throw table.headerError("no rows follow the header");
    }
    return new NumberColumns(
        fields.stream().map(table::numbers).toList(), table::error, table.warnings());
  }

  /** Returns the numbers of the field at this place in the list that was asked for; not a copy. */
  public double[] column(int index) {
    return columns.get(index);
  }

  /** Returns an error at the line of a row, counted from 0. */
  public InvalidInputException error(int row, String cause) {
    return fault.at(row, cause);
  }

  /** Returns what the user should be told about parts of the file that were not read. */
  public List<String> warnings() {
    return warnings;
  }
}
