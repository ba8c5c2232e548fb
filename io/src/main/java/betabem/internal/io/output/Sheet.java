package betabem.internal.io.output;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Columns and rows. A cell is a {@link Number}, a {@link Boolean}, a {@link String} or null for a
 * missing value. A string is text in every format, whatever it looks like.
 */
public final class Sheet {
  private final List<Column> columns;
  private final int size;
  private final IntFunction<List<@Nullable Object>> rows;

  private Sheet(List<Column> columns, int size, IntFunction<List<@Nullable Object>> rows) {
    this.columns = List.copyOf(columns);
    this.size = size;
    this.rows = rows;
  }

  /** Returns a sheet of these rows. */
  public static Sheet of(List<Column> columns, List<List<@Nullable Object>> rows) {
    return new Sheet(columns, rows.size(), rows::get);
  }

  /** Returns a sheet whose rows are made as they are written, so that they take no memory. */
  public static Sheet lazy(
      List<Column> columns, int size, IntFunction<List<@Nullable Object>> rows) {
    return new Sheet(columns, size, rows);
  }

  List<Column> columns() {
    return columns;
  }

  int size() {
    return size;
  }

  List<@Nullable Object> row(int index) {
    List<@Nullable Object> row = rows.apply(index);
    if (row.size() != columns.size()) {
      throw new IllegalStateException(row.size() + " cells for " + columns.size() + " columns");
    }
    return row;
  }
}
