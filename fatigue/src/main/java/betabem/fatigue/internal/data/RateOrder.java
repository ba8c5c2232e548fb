package betabem.fatigue.internal.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;

/** Tells the columns of a rate table apart by their numbers, where no header does. */
final class RateOrder {
  /** The number of signs that {@link #signsOfRateFirst} looks for. */
  static final int ALL_SIGNS = 2;

  /** No table gives a stress ratio that is nearer to 0 than this, but rates are. */
  private static final double LEAST_RATIO = 0.01;

  /** Keeps round-off from being a sign where the rate is proportional to ΔK. */
  private static final double MARGIN = 1e-9;

  private RateOrder() {}

  /**
   * Counts the signs that the first column is the rate and the second ΔK. A rate is the smaller
   * number in any usual units, and spans more decades, since it goes as a power of ΔK above 1.
   */
  static int signsOfRateFirst(double[] first, double[] second) {
    DoubleSummaryStatistics x = logarithms(first);
    DoubleSummaryStatistics y = logarithms(second);
    if (x.getCount() < 2 || y.getCount() < 2) {
      return 0;
    }
    boolean wider = x.getMax() - x.getMin() > y.getMax() - y.getMin() + MARGIN;
    return (x.getAverage() < y.getAverage() ? 1 : 0) + (wider ? 1 : 0);
  }

  /** Tells whether a column could hold stress ratios, each with a curve of two points or more. */
  static boolean holdsRatios(double[] column) {
    Map<Double, Long> counts =
        Arrays.stream(column).boxed().collect(Collectors.groupingBy(r -> r, Collectors.counting()));
    return counts.values().stream().allMatch(count -> count > 1)
        && counts.keySet().stream().allMatch(RateOrder::isRatio);
  }

  /** Tells whether a number could be a stress ratio, and is no rate. */
  static boolean isRatio(double value) {
    return value < 1 && (value == 0 || Math.abs(value) >= LEAST_RATIO);
  }

  private static DoubleSummaryStatistics logarithms(double[] values) {
    return Arrays.stream(values).filter(value -> value > 0).map(Math::log).summaryStatistics();
  }
}
