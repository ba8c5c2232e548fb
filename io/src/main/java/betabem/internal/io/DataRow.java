package betabem.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A row of a packaged CSV file, which has a header, commas and no quoting. */
public final class DataRow {
  private final String file;
  private final int line;
  private final List<String> header;
  private final String[] cells;

  private DataRow(String file, int line, List<String> header, String text) {
    this.file = file;
    this.line = line;
    this.header = header;
    cells = text.split(",", -1);
    if (cells.length != header.size()) {
      throw fault("there are " + cells.length + " cells for " + header.size() + " columns");
    }
  }

  /** Reads a file that is packaged beside a class. */
  public static List<DataRow> read(Class<?> owner, String file) {
    try (InputStream in = owner.getResourceAsStream(file)) {
      if (in == null) {
        throw new IllegalStateException(file + " is missing from the program");
      }
      return parse(file, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the text of a file, which messages call by the given name. */
  public static List<DataRow> parse(String file, String text) {
    List<String> lines = text.lines().toList();
    List<String> header = List.of(lines.get(0).split(",", -1));
    return IntStream.range(1, lines.size())
        .mapToObj(i -> new DataRow(file, i + 1, header, lines.get(i)))
        .toList();
  }

  /** Returns a cell as it is printed. */
  public String text(String column) {
    int index = header.indexOf(column);
    if (index < 0) {
      throw fault("there is no column " + column + " in " + header);
    }
    return cells[index];
  }

  /** Tells whether a cell is neither blank nor {@code NA}. The column must exist. */
  public boolean hasNumber(String column) {
    String text = text(column);
    return !text.isEmpty() && !text.equals("NA");
  }

  /** Returns a cell's value, which must be a decimal number. */
  public double number(String column) {
    return decimal(column).doubleValue();
  }

  /** Returns half a unit in a cell's last digit. */
  public double rounding(String column) {
    return 0.5 * Math.pow(10, -decimal(column).scale());
  }

  private BigDecimal decimal(String column) {
    try {
      return new BigDecimal(text(column));
    } catch (NumberFormatException e) {
      throw fault(column + " is '" + text(column) + "', which is not a number");
    }
  }

  /** Returns the row on the same line of another file, which must agree in the given columns. */
  public DataRow counterpart(List<DataRow> others, List<String> columns) {
    int index = line - 2;
    if (index >= others.size()
        || !columns.stream().allMatch(c -> text(c).equals(others.get(index).text(c)))) {
      throw fault("the same line of the other file is not of the same " + columns);
    }
    return others.get(index);
  }

  private IllegalArgumentException fault(String cause) {
    return new IllegalArgumentException(file + ", line " + line + ": " + cause);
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
