package betabem.internal.tables;

import betabem.internal.io.input.InputTable;
import betabem.internal.io.output.Column;
import betabem.internal.io.output.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out a user's list of cases with results beside each row. */
final class CaseSheet {
  /** At most 15 characters, so that a double and a spreadsheet hold every digit. */
  private static final Pattern PLAIN = Pattern.compile("(?=.{1,15}$)-?\\d+(\\.\\d+)?");

  private final InputTable table;
  private final List<String> names;
  private final Map<Integer, IntFunction<@Nullable Object>> read = new HashMap<>();

  CaseSheet(InputTable table) {
    this.table = table;
    names = new ArrayList<>(table.header());
  }

  /** Shows a column under our name for it. */
  void rename(int column, String name) {
    names.set(column, name);
  }

  /** Shows a column under our name for it, with the numbers read from it; NaN shows the text. */
  void read(int column, String name, double[] numbers) {
    rename(column, name);
    read.put(
        column,
        row -> Double.isNaN(numbers[row]) ? table.text(row, column) : (Object) numbers[row]);
  }

  /**
   * Returns the user's columns for some rows of the table, followed by the results.
   *
   * @param cells gives the results for an index into {@code rows}
   */
  Sheet with(int[] rows, List<Column> results, IntFunction<List<@Nullable Object>> cells) {
    List<Column> columns = inputColumns(results);
    columns.addAll(results);
    List<IntFunction<@Nullable Object>> inputs = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      inputs.add(read.computeIfAbsent(j, column -> kept(column, rows)));
    }
    return Sheet.lazy(
        columns,
        rows.length,
        index -> {
          int row = rows[index];
          List<@Nullable Object> all = new ArrayList<>(columns.size());
          for (IntFunction<@Nullable Object> input : inputs) {
            all.add(input.apply(row));
          }
          all.addAll(cells.apply(index));
          return all;
        });
  }

  /** A kept column yields its name to a result, so that old results cannot pass for new. */
  private List<Column> inputColumns(List<Column> results) {
    Set<String> taken = new HashSet<>();
    results.forEach(column -> taken.add(column.name()));
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      String name = names.get(j).isEmpty() ? "column_" + (j + 1) : names.get(j);
      while (taken.contains(name.toLowerCase(Locale.ROOT))
          && (name.startsWith("input_") || isResult(name, results))) {
        name = "input_" + name;
      }
      taken.add(name.toLowerCase(Locale.ROOT));
      columns.add(Column.of(name));
    }
    return columns;
  }

  private static boolean isResult(String name, List<Column> results) {
    return results.stream().anyMatch(column -> column.name().equalsIgnoreCase(name));
  }

  private IntFunction<@Nullable Object> kept(int column, int[] rows) {
    boolean numbers = IntStream.of(rows).allMatch(row -> isPlainNumber(table.text(row, column)));
    return row -> numbers ? new BigDecimal(table.text(row, column)) : table.text(row, column);
  }

  /** Tells whether every format would give this number back as typed, unlike the label 007. */
  private static boolean isPlainNumber(String cell) {
    return PLAIN.matcher(cell).matches() && new BigDecimal(cell).toString().equals(cell);
  }
}
