package betabem.internal.io.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Tells a table's cases from the rows that sum them up. A row labelled Total, Sum or Average is no
 * case. A label such as Max or "Rib total" could well name one, so such a row is left out only if
 * its numbers are that statistic of the cases above it.
 */
public final class CaseRows {
  private static final String TOTAL =
      "(sub|grand)?total(s|e|es|t)?|totaal|sum|sums|summe|gesamt|gesamtergebnis|somme|suma|summa"
          + "|soma|σ|合計|合计|总计|итого";
  private static final String AVERAGE = "averages?|avg|mittelwert|durchschnitt|moyenne|promedio|平均";

  /** Labels are matched as {@link Field#key} gives them, in lower case and without spaces. */
  private static final Pattern CERTAIN = Pattern.compile(TOTAL + "|" + AVERAGE);

  private static final Map<Pattern, ToDoubleFunction<double[]>> STATISTICS =
      Map.of(
          Pattern.compile("(total|sum).+|.+(total|sum)"), x -> DoubleStream.of(x).sum(),
          Pattern.compile("(average|mean).*|.+(average|mean)"), CaseRows::mean,
          Pattern.compile("min(imum)?"), x -> DoubleStream.of(x).min().orElseThrow(),
          Pattern.compile("max(imum)?"), x -> DoubleStream.of(x).max().orElseThrow(),
          Pattern.compile("median"), CaseRows::median,
          Pattern.compile("count"), x -> x.length,
          Pattern.compile("sd|std|std?dev|standarddeviation"), CaseRows::deviation);

  /** A statistic may have been saved as it was shown, rounded to three digits. */
  private static final double ROUNDING = 5e-3;

  /** Longer text is a remark and no label. */
  private static final int MAX_LABEL = 40;

  /** Past this many, doubtful labels are the cases' own names, and checking each would be slow. */
  private static final int MAX_DOUBTFUL = 100;

  private final InputTable table;
  private final Collection<double[]> columns;
  private final BitSet summaries = new BitSet();

  /** Takes the numbers of the columns that are read, as {@link InputTable#numbersOrNaN} gives. */
  public CaseRows(InputTable table, Collection<double[]> columns) {
    this.table = table;
    this.columns = columns;
    int width = table.header().size();
    BitSet labelled = new BitSet();
    List<Integer> doubtful = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      String key = Field.key(label(row, width));
      if (CERTAIN.matcher(key).matches()) {
        summaries.set(row);
        labelled.set(row);
      } else if (!key.isEmpty() && !statistics(key).isEmpty()) {
        doubtful.add(row);
        labelled.set(row);
      }
    }
    if (summaries.cardinality() == table.size()) {
      summaries.clear(); // With nothing to sum up, the word means something else.
    }
    for (int row : doubtful.size() > MAX_DOUBTFUL ? List.<Integer>of() : doubtful) {
      summaries.set(row, sumsUp(row, Field.key(label(row, width)), labelled));
    }
  }

  /** Returns the table's rows that are cases, in order. */
  public int[] rows() {
    return IntStream.range(0, table.size()).filter(row -> !summaries.get(row)).toArray();
  }

  /** Returns one warning if any row was left out. */
  public List<String> warnings() {
    int first = summaries.nextSetBit(0);
    if (first < 0) {
      return List.of();
    }
    int others = summaries.cardinality() - 1;
    return List.of(
        "the row '"
            + label(first, table.header().size())
            + "' at line "
            + table.line(first)
            + " sums up other rows, so it is left out"
            + (others == 0 ? "" : ", with " + others + " more like it")
            + "; if it is a case, give it another label");
  }

  /** Returns a row's first cell that is no number, if it is short. */
  private String label(int row, int width) {
    for (int column = 0; column < width; column++) {
      String cell = table.text(row, column);
      if (cell.chars().anyMatch(Character::isLetter) && !NumberStyle.isNumber(cell)) {
        return cell.length() > MAX_LABEL ? "" : cell;
      }
    }
    return "";
  }

  private static List<ToDoubleFunction<double[]>> statistics(String key) {
    return STATISTICS.keySet().stream()
        .filter(name -> name.matcher(key).matches())
        .map(name -> Objects.requireNonNull(STATISTICS.get(name)))
        .toList();
  }

  /** A total covers all the cases above it, and a subtotal those since the last one. */
  private boolean sumsUp(int row, String key, BitSet labelled) {
    int lastCase = labelled.previousClearBit(row);
    for (int from : new int[] {0, labelled.previousSetBit(lastCase) + 1}) {
      int[] cases = IntStream.range(from, row).filter(i -> !labelled.get(i)).toArray();
      if (cases.length > 1 && statistics(key).stream().anyMatch(f -> holds(row, cases, f))) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(int row, int[] cases, ToDoubleFunction<double[]> statistic) {
    for (double[] column : columns) {
      double[] above =
          IntStream.of(cases).mapToDouble(i -> column[i]).filter(Double::isFinite).toArray();
      if (!Double.isNaN(column[row])) {
        double expected = above.length == 0 ? 0 : statistic.applyAsDouble(above);
        if (!(Math.abs(column[row] - expected) <= ROUNDING * Math.abs(expected))) {
          return false;
        }
      }
    }
    return true;
  }

  private static double mean(double[] values) {
    return DoubleStream.of(values).sum() / values.length;
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** The sample's standard deviation, about its first value so that equal values give exactly 0. */
  private static double deviation(double[] values) {
    double[] shifted = DoubleStream.of(values).map(x -> x - values[0]).toArray();
    double mean = mean(shifted);
    return Math.sqrt(
        DoubleStream.of(shifted).map(x -> (x - mean) * (x - mean)).sum() / (values.length - 1));
  }
}
