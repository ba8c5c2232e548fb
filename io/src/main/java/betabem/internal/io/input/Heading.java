package betabem.internal.io.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell of the header.
 *
 * @param text the cell as the user wrote it
 * @param key its name in lower case, without spaces, punctuation and unit
 * @param unit its unit, or whatever else its last brackets hold; it may be empty
 */
public record Heading(String text, String key, String unit) {
  private static final int MAX_LENGTH = 100;
  private static final String LENGTH = "(?:[mcuµμn]?m|in|inch|inches|ft)";
  private static final String STRESS = "(?:[kmg]?pa|psi|ksi)";
  private static final String SIMPLE = LENGTH + "|" + STRESS + "|n/mm\\^?[2²]";
  private static final String HALF = "[\\^*({]*(?:0?[.,]5|1/2|½)[)}]?";
  private static final String GAP = "[\\s_*·.-]*";
  private static final String INTENSITY =
      (STRESS + GAP + "(?:(?:√|sqrt|root|rt|\\?)" + GAP + "\\(?" + LENGTH + "\\)?")
          + ("|" + LENGTH + "(?:" + HALF + ")?)")
          + ("|[km]?n/" + LENGTH + "[\\^*({]*(?:1[.,]5|3/2)[)}]?");
  private static final String RATE = LENGTH + "(?:\\s*/\\s*|[\\s_]per[\\s_]|_)(?:cycle|cyc\\.?|c)";
  private static final String COMPOUND =
      INTENSITY + "|" + RATE + "|" + LENGTH + "\\^?[2²]|[km]n|lbf?|kips?|%|pct|percent|sec|ms";

  /** Most of these are also symbols or names, so they are units only by themselves. */
  private static final String BARE = "n|s|h|hz|cycles?|cyc\\.?|[uµμ][eε]|microstrain|mm/mm|°c|-";

  private static final Pattern SUFFIX =
      Pattern.compile("(?is)(.+?)(?:\\s+in)?[\\s_/,]+(" + SIMPLE + "|" + COMPOUND + ")");

  /** "S/N" is a serial number, and "load,N" two columns. */
  private static final Pattern NEWTONS = Pattern.compile("(?s)(.{3,}?)(?:,?\\s+|_)(N)");

  private static final Pattern UNIT =
      Pattern.compile("(?i)" + SIMPLE + "|" + COMPOUND + "|" + BARE);

  /** Reads {@code width}, {@code Width (mm)}, {@code width [mm]} or {@code width_mm}. */
  public static Heading of(String cell) {
    if (cell.length() > MAX_LENGTH) {
      return new Heading(cell, "", "");
    }
    Matcher suffix = SUFFIX.matcher(cell);
    if (suffix.matches()) {
      return new Heading(cell, Field.key(suffix.group(1)), suffix.group(2));
    }
    int open = lastBrackets(cell);
    if (open > 0) {
      String unit = cell.substring(open + 1, cell.length() - 1).strip();
      return new Heading(cell, Field.key(cell.substring(0, open).replaceFirst(", $", "")), unit);
    }
    Matcher newtons = NEWTONS.matcher(cell);
    return newtons.matches()
        ? new Heading(cell, Field.key(newtons.group(1)), newtons.group(2))
        : new Heading(cell, Field.key(cell), "");
  }

  /** Returns where the brackets that end a cell begin, or -1. */
  private static int lastBrackets(String cell) {
    int depth = 0;
    for (int i = cell.length() - 1; i >= 0; i--) {
      char c = cell.charAt(i);
      depth += c == ')' || c == ']' ? 1 : c == '(' || c == '[' ? -1 : 0;
      if (depth <= 0) {
        return depth == 0 && i < cell.length() - 1 ? i : -1;
      }
    }
    return -1;
  }

  /** Returns this heading with the unit of the cell beneath it, unless it has its own. */
  Heading over(String cell) {
    return unit.isEmpty() ? new Heading(text, key, unitIn(cell)) : this;
  }

  static boolean isUnit(String text) {
    return text.length() <= MAX_LENGTH && UNIT.matcher(text).matches();
  }

  /** Returns the unit that a cell holds by itself, or an empty string. */
  static String unitIn(String cell) {
    if (lastBrackets(cell) == 0) {
      String inside = cell.substring(1, cell.length() - 1).strip();
      return NumberStyle.isNumber(inside) ? "" : inside;
    }
    return isUnit(cell) ? cell : "";
  }

  /** Counts the fields that a row names. */
  static int score(List<String> row, List<Field> fields) {
    List<Heading> headings = row.stream().map(Heading::of).toList();
    return (int) fields.stream().filter(f -> headings.stream().anyMatch(f::matches)).count();
  }
}
