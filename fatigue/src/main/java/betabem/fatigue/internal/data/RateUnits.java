package betabem.fatigue.internal.data;

import betabem.internal.io.input.Heading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the units in a rate table's header, none of which is converted. */
public enum RateUnits {
  /** K and the rate are in the model's units, so they share one unit of length. */
  MODEL,
  /** A fish-eye law gives mm per cycle from K in MPa√m. */
  FISHEYE;

  /** Units of stress and force, and the other words that stand beside a length. */
  private static final Pattern OTHERS =
      Pattern.compile(
          "[kmg]?pa|ksi|psi|\\b[kmd]?n(?=\\s*[/*·. ]\\s*[a-z])|lbf?|kgf|sqrt|root|log|^in\\s");

  private static final Pattern LENGTH =
      Pattern.compile("(?<![a-zµμ])(mm|cm|[uµμ]m|nm|m|in|ft)(?:ch(?:es)?|et(?:re|er)s?)?(?![a-z])");
  private static final Pattern FACTOR =
      Pattern.compile("(?i).*(10\\s*[\\^⁻*-]|\\de[-+]?\\d|kcyc).*");

  void check(List<RateColumn> columns, ColumnUses uses) {
    Set<String> lengths = new HashSet<>();
    List<String> shown = new ArrayList<>();
    boolean foreign = false;
    for (RateColumn column : columns) {
      String name = uses.name(column.index());
      String length = column.is(RateColumn.RATIO) ? "" : length(column.unit());
      if (!length.isEmpty()) {
        lengths.add(length);
        shown.add(name + " has " + (length.equals("in") ? "inches" : length));
        foreign |= !length.equals(column.is(RateColumn.RATE) ? "mm" : "m");
      }
      if (FACTOR.matcher(column.unit()).matches()) {
        uses.warnAtHeader("the unit of " + name + " holds a factor, which was not applied");
      } else if (uses.isKnown(column.index()) || column.hasRatio()) {
        doubtBrackets(column, uses);
      }
    }
    String found = String.join(", and ", shown);
    if (this == MODEL && lengths.size() > 1) {
      uses.warnAtHeader(
          "the header has mixed units of length: "
              + found
              + "; no unit is converted, so give both in the model's units, or the life is wrong");
    } else if (this == FISHEYE && foreign) {
      uses.warnAtHeader(
          "fisheye takes K in MPa sqrt(m) and rates in mm per cycle, but "
              + found
              + "; no unit is converted, so the life is wrong");
    }
  }

  private static void doubtBrackets(RateColumn column, ColumnUses uses) {
    String unit = column.unit();
    if (!Heading.isPlainUnit(unit) || unit.equals("%")) {
      uses.warnOfBrackets(column.index(), unit, RateFile.meaning(column));
    }
  }

  /** Returns the length within a unit of K or of rate, or an empty string. */
  private static String length(String unit) {
    Matcher length = LENGTH.matcher(OTHERS.matcher(unit.toLowerCase(Locale.ROOT)).replaceAll(" "));
    return length.find() ? length.group(1).replaceFirst("[uμ]", "µ") : "";
  }
}
