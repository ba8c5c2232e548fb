package betabem.fatigue.internal.data;

import betabem.internal.io.input.NumberRows;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Knows a rainflow matrix that is laid out as a grid. It is not read, since it seldom says whether
 * its labels are the middles or the edges of their classes, and it has lost the order of the
 * cycles.
 */
final class RainflowMatrix {
  static final String ADVICE =
      "list its cells as blocks, one to a row, under 'range, mean, count' or 'from, to, count'";

  private static final Pattern DIGIT = Pattern.compile("\\d");

  /** Fewer labels than this may be in order by chance. */
  private static final int LEAST_CLASSES = 3;

  private RainflowMatrix() {}

  /** Refuses counts that have classes in order down their left, and classes along their top. */
  static void refuse(NumberRows rows) {
    if (rows.width() < LEAST_CLASSES || rows.size() < 2) {
      return;
    }
    boolean headed =
        rows.header().size() == rows.width()
            && rows.header().stream().skip(1).allMatch(h -> DIGIT.matcher(h.text()).find());
    if ((headed && holdsCounts(rows)) || (hasTopLabels(rows) && holdsCounts(rows.withoutFirst()))) {
      throw rows.headerError("this looks like a rainflow matrix laid out as a grid; " + ADVICE);
    }
  }

  private static boolean hasTopLabels(NumberRows rows) {
    int first = rows.width(0) == rows.width() ? 1 : 0;
    double[] top =
        IntStream.range(first, rows.width(0)).mapToDouble(j -> rows.numberOrNaN(0, j)).toArray();
    boolean corner = first == 0 || rows.text(0, 0).isEmpty();
    return top.length == rows.width() - 1
        && (corner || top.length >= LEAST_CLASSES)
        && isInOrder(top);
  }

  private static boolean holdsCounts(NumberRows rows) {
    return isInOrder(rows.numbersOrNaN(0))
        && IntStream.range(1, rows.width())
            .mapToObj(rows::numbersOrNaN)
            .flatMapToDouble(Arrays::stream)
            .allMatch(n -> Double.isNaN(n) || (n >= 0 && 2 * n == Math.rint(2 * n)));
  }

  private static boolean isInOrder(double[] labels) {
    return labels.length > 1
        && IntStream.range(1, labels.length)
            .allMatch(i -> (labels[i] - labels[i - 1]) * (labels[1] - labels[0]) > 0);
  }
}
