package betabem.tables.internal.input;

import betabem.templates.internal.TextFile;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Reads rows of numbers with decimal points, between spaces, tabs or commas, straight from a file's
 * bytes. It gives up on anything else, and leaves every message to {@link InputTable}. A number of
 * up to 15 digits and of moderate size is correctly rounded, and any other to a few units in the
 * last place.
 */
final class PlainNumbers {
  private static final int MAX_ROWS = 5_000_000;
  private static final long FULL = 100_000_000_000_000_000L;
  private static final double[] TENS = new double[61];

  static {
    for (int i = 0; i < TENS.length; i++) {
      TENS[i] = Math.pow(10, i);
    }
  }

  private final byte[] bytes;
  private final List<Field> fields;
  private final double[][] columns;
  private int[] lines = new int[1024];
  private int size;
  private int at;
  private int commas = -1;
  private boolean headed;

  PlainNumbers(byte[] bytes, List<Field> fields) {
    this.bytes = bytes;
    this.fields = fields;
    columns = new double[fields.size()][lines.length];
    at = TextFile.startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
  }

  /** Tells whether the whole file was understood, and had a row. */
  boolean read() {
    for (int line = 1; at < bytes.length; line++) {
      if (!readLine(line)) {
        return false;
      }
    }
    return size > 0;
  }

  List<double[]> columns() {
    return Arrays.stream(columns).map(column -> Arrays.copyOf(column, size)).toList();
  }

  IntUnaryOperator lines() {
    int[] numbers = lines;
    return row -> numbers[row];
  }

  private boolean readLine(int line) {
    int start = at;
    skipSpaces();
    if (endLine()) {
      return true;
    }
    if (size < MAX_ROWS && readRow()) {
      lines[size++] = line;
      if (size == lines.length) {
        grow();
      }
      return true;
    }
    at = start;
    while (peek() >= ' ' || peek() == '\t') {
      at++;
    }
    String text = new String(bytes, start, at - start, StandardCharsets.US_ASCII).strip();
    boolean passed =
        (size == 0 && !headed)
            ? line < Grid.TITLE_ROWS && Titles.isHarmless(text, fields)
            : text.startsWith("# ");
    headed = headed || (size == 0 && Titles.isHeader(text, fields));
    return passed && endLine();
  }

  /** Makes room for the rows that the rest of the file should hold. */
  private void grow() {
    int room = (int) Math.min(MAX_ROWS + 1, 1024 + 1.2 * size * bytes.length / at);
    lines = Arrays.copyOf(lines, room);
    Arrays.setAll(columns, j -> Arrays.copyOf(columns[j], room));
  }

  private boolean readRow() {
    int seen = 0;
    for (int j = 0; j < columns.length; j++) {
      if (j > 0 && peek() == ',') {
        seen++;
        at++;
        skipSpaces();
      }
      double value = number();
      int next = peek();
      if (Double.isNaN(value) || (next > ' ' && next != ',')) {
        return false;
      }
      columns[j][size] = value;
      skipSpaces();
    }
    // A comma among other separators may be a decimal comma.
    if ((seen != 0 && seen != columns.length - 1) || (size > 0 && seen != commas)) {
      return false;
    }
    commas = seen;
    return endLine();
  }

  private double number() {
    int sign = sign();
    long mantissa = 0;
    int scale = 0;
    int digits = 0;
    boolean fraction = false;
    for (int c = peek(); (c >= '0' && c <= '9') || (c == '.' && !fraction); c = peek()) {
      at++;
      if (c == '.') {
        fraction = true;
        continue;
      }
      digits++;
      if (mantissa < FULL) {
        mantissa = 10 * mantissa + (c - '0');
        scale -= fraction ? 1 : 0;
      } else {
        scale += fraction ? 0 : 1;
      }
    }
    if (peek() == 'e' || peek() == 'E') {
      at++;
      int direction = sign();
      int first = at;
      int exponent = 0;
      while (peek() >= '0' && peek() <= '9' && at - first < 4) {
        exponent = 10 * exponent + (bytes[at++] - '0');
      }
      digits = at == first ? 0 : digits;
      scale += direction * exponent;
    }
    if (digits == 0 || Math.abs(scale) >= TENS.length) {
      return Double.NaN;
    }
    double whole = (double) mantissa;
    return sign * (scale < 0 ? whole / TENS[-scale] : whole * TENS[scale]);
  }

  private int sign() {
    int c = peek();
    at += c == '-' || c == '+' ? 1 : 0;
    return c == '-' ? -1 : 1;
  }

  private void skipSpaces() {
    while (peek() == ' ' || peek() == '\t') {
      at++;
    }
  }

  private boolean endLine() {
    at += peek() == '\r' ? 1 : 0;
    if (peek() != '\n') {
      return false;
    }
    at++;
    return true;
  }

  /** The end of the file reads as the end of a line. */
  private int peek() {
    return at < bytes.length ? bytes[at] : '\n';
  }
}
