package betabem.fatigue.internal.data;

import betabem.internal.io.input.Field;
import betabem.internal.io.input.Heading;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the heading of a rate table's column says.
 *
 * @param field what the column holds, or null if the heading does not say
 * @param base the base of the logarithms that it holds, or 0 for plain numbers
 * @param ratio the R of the one curve that it belongs to, or NaN
 */
record RateColumn(int index, @Nullable Field field, double base, double ratio, String unit) {
  private static final String LOG = "(log10|log|lg|ln)?";
  private static final String K = "(k[i1]?|sif|stressintensity(factor)?)";

  static final Field DELTA_K =
      Field.of("delta_k", "dk", "Δk", "del k", "k range")
          .or(
              LOG
                  + "((δ|delta|del|d)"
                  + K
                  + "|"
                  + K
                  + "range|rangeof"
                  + K
                  + "){1,2}(applied|app)?");

  /** A code page without Δ turns ΔK into "?K". */
  static final Field BARE_K = Field.of("k").or(LOG + K);

  static final Field EFFECTIVE =
      Field.of("delta_k_eff").or(LOG + "((δ|delta|d)keff(ective)?|eff(ective)?(δ|delta|d)k)");
  static final Field K_MAX = Field.of("k_max").or(LOG + "(" + K + "max|max(imum)?" + K + "){1,2}");
  static final Field K_MIN = Field.of("k_min").or("(" + K + "min|min(imum)?" + K + "){1,2}");
  static final Field RATIO =
      Field.of("stress_ratio", "r", "ratio", "r ratio", "load ratio")
          .or("(stress|load|force)?(ratios?|r(ratio|values?)?)r?");
  static final Field RATE =
      Field.of("rate", "da/dN", "dc/dN", "growth rate", "crack growth rate")
          .or(LOG + "((fatigue)?(crack)?(growth|propagation)?rate|[dδ][acl][dδ]n|f?cgr){1,2}");
  static final List<Field> FIELDS = List.of(DELTA_K, BARE_K, EFFECTIVE, K_MAX, K_MIN, RATIO, RATE);

  private static final String VALUE = "([-−+]?(?:\\d+(?:[.,]\\d+)?|\\.\\d+))";

  /** "R = 0.1", "R=-1", "R0.5" or "R_0.1", with the words and brackets that lead to it. */
  private static final Pattern CURVE =
      Pattern.compile(
          "(?i)(?:,\\s|\\s(?:at|for)\\s|@)?\\s*[(\\[]?(?<!\\p{L})R\\s*[=:_]?\\s*"
              + VALUE
              + "(?![\\d.,])(?:[)\\]](?![^(\\[]*[)\\]]))?");

  private static final Pattern LOGARITHM =
      Pattern.compile("(?is)(log10|log|lg|ln)\\b[ ,]*(?:of )?(.*)");
  private static final Pattern BARE = Pattern.compile(VALUE);

  /** A column that no heading describes. */
  static RateColumn of(int index, Field field, double ratio) {
    return new RateColumn(index, field, 0, ratio, "");
  }

  static RateColumn of(int index, Heading whole) {
    Matcher bare = BARE.matcher(whole.text());
    if (bare.matches()) {
      return new RateColumn(index, null, 0, number(bare.group(1)), "");
    }
    Matcher curve = CURVE.matcher(whole.key().isEmpty() ? "" : whole.text());
    double ratio = Double.NaN;
    Heading heading = whole;
    if (curve.find()) {
      ratio = number(curve.group(1));
      String rest = curve.replaceFirst(" ").strip().replaceFirst("[,_]$", "");
      heading = Heading.of(rest);
      if (heading.key().matches("[^,;|\\t]*[,;|\\t].*")) {
        return new RateColumn(index, null, 0, Double.NaN, "");
      }
      if (heading.unit().isEmpty() && !whole.text().contains(whole.unit())) {
        heading = new Heading(rest, heading.key(), whole.unit());
      }
    }
    Field field = Field.named(heading, FIELDS);
    if (field == null) {
      boolean onlyRatio = heading.key().isEmpty() || heading.text().matches("[(\\[].*");
      return new RateColumn(
          index,
          null,
          0,
          onlyRatio ? ratio : Double.NaN,
          heading.text().replaceAll("^[(\\[]|[)\\]]$", ""));
    }
    String key = heading.key();
    double base = key.startsWith("ln") ? Math.E : key.matches("(log|lg).*") ? 10 : 0;
    String unit = field.unit(heading);
    Matcher logarithm = LOGARITHM.matcher(unit);
    if (logarithm.matches()) {
      base = logarithm.group(1).equalsIgnoreCase("ln") ? Math.E : 10;
      unit = logarithm.group(2);
    }
    return new RateColumn(index, field, base, ratio, unit);
  }

  static boolean knows(Heading heading) {
    RateColumn column = of(0, heading);
    return column.field != null || (column.hasRatio() && !BARE.matcher(heading.text()).matches());
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.').replace('−', '-'));
  }

  boolean hasRatio() {
    return !Double.isNaN(ratio);
  }

  boolean is(Field other) {
    return other.equals(field);
  }

  RateColumn as(Field other) {
    return new RateColumn(index, other, base, ratio, unit);
  }

  /** Returns the value that a cell's number stands for. */
  double value(double cell) {
    return base == 0 ? cell : Math.pow(base, cell);
  }
}
