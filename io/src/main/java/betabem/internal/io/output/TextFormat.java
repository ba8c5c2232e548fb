package betabem.internal.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a sheet as aligned text. */
final class TextFormat {
  private static final int GAP = 2;

  private TextFormat() {}

  /** Writes a header and the rows, with columns that hold text flush left and the others right. */
  static void write(Sheet sheet, Writer out) throws IOException {
    List<Column> columns = sheet.columns();
    String[] header = new String[columns.size()];
    int[] widths = new int[header.length];
    boolean[] left = new boolean[header.length];
    for (int j = 0; j < header.length; j++) {
      header[j] = oneLine(columns.get(j).name());
      widths[j] = header[j].length();
    }
    for (int i = 0; i < sheet.size(); i++) {
      List<@Nullable Object> row = sheet.row(i);
      String[] cells = cells(columns, row);
      for (int j = 0; j < cells.length; j++) {
        widths[j] = Math.max(widths[j], cells[j].length());
        left[j] |= row.get(j) instanceof String;
      }
    }
    out.write(line(header, widths, left));
    for (int i = 0; i < sheet.size(); i++) {
      out.write(line(cells(columns, sheet.row(i)), widths, left));
    }
  }

  /** Writes the first row as one name and value on each line. */
  static void writeSingle(Sheet sheet, Writer out) throws IOException {
    List<Column> columns = sheet.columns();
    int width = 0;
    for (Column column : columns) {
      width = Math.max(width, column.name().length());
    }
    String[] cells = cells(columns, sheet.row(0));
    for (int j = 0; j < cells.length; j++) {
      String name = columns.get(j).name();
      out.write(name + " ".repeat(width + GAP - name.length()) + cells[j] + "\n");
    }
  }

  private static String[] cells(List<Column> columns, List<@Nullable Object> row) {
    String[] cells = new String[row.size()];
    for (int j = 0; j < cells.length; j++) {
      cells[j] = oneLine(columns.get(j).text(row.get(j)));
    }
    return cells;
  }

  private static String line(String[] cells, int[] widths, boolean[] left) {
    StringBuilder line = new StringBuilder();
    for (int j = 0; j < cells.length; j++) {
      String padding = " ".repeat(widths[j] - cells[j].length());
      line.append(left[j] ? cells[j] + padding : padding + cells[j]).append(" ".repeat(GAP));
    }
    return line.toString().stripTrailing() + "\n";
  }

  /** Blanks line breaks and the control characters that a terminal would obey. */
  private static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}
