package betabem.tables.internal.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A row of a packaged CSV file, which has a header, commas and no quoting. */
public final class DataRow {
  private final List<String> header;
  private final String[] cells;

  private DataRow(List<String> header, String[] cells) {
    this.header = header;
    this.cells = cells;
  }

  /** Reads a file of this package, such as {@code rooke-tweed-1979.csv}. */
  public static List<DataRow> read(String file) {
    return read(DataRow.class, file);
  }

  /** Reads a file that is packaged beside a class. */
  public static List<DataRow> read(Class<?> owner, String file) {
    try (InputStream in = owner.getResourceAsStream(file)) {
      if (in == null) {
        throw new IllegalStateException(file + " is missing from the program");
      }
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      List<String> header = List.of(lines.get(0).split(",", -1));
      return lines.stream().skip(1).map(line -> new DataRow(header, line.split(",", -1))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a cell as it is printed. */
  public String text(String column) {
    int index = header.indexOf(column);
    if (index < 0) {
      throw new IllegalArgumentException("no column " + column + " in " + header);
    }
    return cells[index];
  }

  /** Tells whether the file has this column, and the cell is neither blank nor {@code NA}. */
  public boolean hasNumber(String column) {
    return header.contains(column) && !text(column).isEmpty() && !text(column).equals("NA");
  }

  /** Returns a cell's value. */
  public double number(String column) {
    return Double.parseDouble(text(column));
  }

  /** Returns half a unit in a cell's last digit. */
  public double rounding(String column) {
    return 0.5 * Math.pow(10, -new BigDecimal(text(column)).scale());
  }

  /** Returns some cells' values by column, in the order given. */
  public Map<String, Double> numbers(String... columns) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (String column : columns) {
      numbers.put(column, number(column));
    }
    return numbers;
  }
}
