package betabem.internal.io.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a sheet as CSV, quoted after RFC 4180, with line feeds. */
final class CsvFormat {
  /** Text that a spreadsheet would evaluate. A signed number is harmless. */
  private static final Pattern FORMULA =
      Pattern.compile("\\s*+(?![+-][\\d.,]*+([eE][+-]?\\d+)?\\s*\\z)[=+@-]");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]");

  private CsvFormat() {}

  static void write(Sheet sheet, Writer out) throws IOException {
    List<Column> columns = sheet.columns();
    StringBuilder line = new StringBuilder();
    for (int j = 0; j < columns.size(); j++) {
      line.append(j == 0 ? "" : ",").append(quote(columns.get(j).name()));
    }
    out.append(line.append('\n'));
    for (int i = 0; i < sheet.size(); i++) {
      List<@Nullable Object> row = sheet.row(i);
      line.setLength(0);
      for (int j = 0; j < columns.size(); j++) {
        Object cell = row.get(j);
        line.append(j == 0 ? "" : ",");
        line.append(cell instanceof String text ? quote(text) : columns.get(j).text(cell));
      }
      out.append(line.append('\n'));
    }
  }

  private static String quote(String text) {
    String safe = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
