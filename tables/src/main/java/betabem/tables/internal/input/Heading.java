package betabem.tables.internal.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell of the header, split into a normalised name and a unit, which may be empty. */
record Heading(String key, String unit) {
  private static final int MAX_LENGTH = 100;
  private static final String UNITS = "[mcuµμ]?m|in|inch|inches|ft|[kmg]?pa|psi|ksi|n/mm\\^?[2²]";
  private static final Pattern BRACKETS = Pattern.compile("(?s)(.+?)[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern SUFFIX = Pattern.compile("(?is)(.+?)[\\s_/,]+(" + UNITS + ")");
  private static final Pattern UNIT = Pattern.compile("(?i)[(\\[]?(" + UNITS + "|-)[)\\]]?");

  /** Reads {@code width}, {@code Width (mm)}, {@code width [mm]} or {@code width_mm}. */
  static Heading of(String cell) {
    if (cell.length() > MAX_LENGTH) {
      return new Heading("", "");
    }
    for (Pattern pattern : List.of(BRACKETS, SUFFIX)) {
      Matcher parts = pattern.matcher(cell);
      if (parts.matches()) {
        return new Heading(Field.key(parts.group(1)), parts.group(2).strip());
      }
    }
    return new Heading(Field.key(cell), "");
  }

  /** Returns the unit that a cell holds by itself, or an empty string. */
  static String unitIn(String cell) {
    Matcher unit = UNIT.matcher(cell);
    return unit.matches() ? unit.group(1) : "";
  }

  /** Counts the fields that a row names. */
  static int score(List<String> row, List<Field> fields) {
    List<Heading> headings = row.stream().map(Heading::of).toList();
    return (int) fields.stream().filter(f -> headings.stream().anyMatch(f::matches)).count();
  }
}
