package betabem.internal.verify;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Statistics of some ratios: the sample standard deviation, and the shares, from 0 to 1, that lie
 * within 0.5%, 1.5% and 2.5% of 1.
 */
public record Statistics(
    int count,
    double mean,
    double deviation,
    double median,
    double lowest,
    double highest,
    double within05,
    double within15,
    double within25) {

  /** Returns the statistics of one or more items' ratios. */
  public static <T> Statistics of(List<T> items, ToDoubleFunction<T> ratio) {
    double[] ratios = items.stream().mapToDouble(ratio).sorted().toArray();
    int n = ratios.length;
    double mean = Arrays.stream(ratios).average().orElseThrow();
    double squares = Arrays.stream(ratios).map(x -> (x - mean) * (x - mean)).sum();
    return new Statistics(
        n,
        mean,
        Math.sqrt(squares / Math.max(1, n - 1)),
        (ratios[(n - 1) / 2] + ratios[n / 2]) / 2,
        ratios[0],
        ratios[n - 1],
        within(ratios, 0.005),
        within(ratios, 0.015),
        within(ratios, 0.025));
  }

  private static double within(double[] ratios, double band) {
    return Arrays.stream(ratios).filter(x -> Math.abs(x - 1) <= band).count()
        / (double) ratios.length;
  }
}
