package betabem.internal.verify;

import betabem.internal.solver.Numbers;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A condition for a pass: a figure measured on the compared values must not exceed a limit. A rule
 * that finds no value to measure is broken, since it could never fail otherwise.
 */
public final class PassRule {
  /** The round-off in a sum of some thousands of values near 1, far below any last digit. */
  private static final double SUM_ROUND_OFF = 1e-9;

  private final String figure;
  private final ToDoubleFunction<List<Comparison>> measure;
  private final double limit;
  private final Predicate<Comparison> chosen;

  /** Whether the figure is the largest of the values' own, so that any one can break the rule. */
  private final boolean single;

  /** A rule's outcome. */
  public record Check(String figure, double measured, double limit) {
    /** Tells whether the limit is kept; a figure that is not a number fails. */
    public boolean passed() {
      return measured <= limit;
    }
  }

  private PassRule(
      String figure,
      ToDoubleFunction<List<Comparison>> measure,
      double limit,
      Predicate<Comparison> chosen,
      boolean single) {
    this.figure = figure;
    this.measure = measure;
    this.limit = limit;
    this.chosen = chosen;
    this.single = single;
  }

  private static PassRule overall(
      String figure, ToDoubleFunction<List<Comparison>> measure, double limit) {
    return new PassRule(figure, measure, limit, point -> true, false);
  }

  /** Bounds a figure of each single value. */
  public static PassRule largest(String figure, ToDoubleFunction<Comparison> size, double limit) {
    return new PassRule(
        "largest " + figure,
        points -> points.stream().mapToDouble(size).max().orElseThrow(),
        limit,
        point -> true,
        true);
  }

  /** Bounds every difference, after the reference's rounding. */
  public static PassRule allWithin(double limit) {
    return largest("difference beyond rounding", Comparison::excess, limit);
  }

  /** Bounds every difference from the converged value, which each comparison must have. */
  public static PassRule convergedWithin(double limit) {
    return largest("difference from the converged value", Comparison::fromConverged, limit);
  }

  /** Bounds a bias, for a source whose errors fall on both sides. */
  public static PassRule meanWithin(double limit) {
    return overall(
        "distance of the mean ratio from 1",
        points -> Math.abs(Statistics.of(points, Comparison::ratio).mean() - 1),
        limit);
  }

  /** Bounds a bias, for a source with misprints or with errors on one side. */
  public static PassRule medianWithin(double limit) {
    return overall(
        "distance of the median ratio from 1",
        points -> Math.abs(Statistics.of(points, Comparison::ratio).median() - 1),
        limit);
  }

  /** Bounds the share of values that differ by more than a band, after the rounding. */
  public static PassRule shareOutside(double band, double limit) {
    return overall(
        "share that differs by over " + Numbers.plain(100 * band) + "% beyond rounding",
        points ->
            points.stream().filter(p -> !(p.excess() <= band)).count() / (double) points.size(),
        limit);
  }

  /**
   * Guards the transcription of a table whose small values are within its own errors of zero, so
   * that no comparison would notice the loss of one.
   *
   * @param sum of the published values, without their signs
   */
  public static PassRule checksum(double sum) {
    return overall(
        "change in the checksum of the published values",
        points -> Math.abs(points.stream().mapToDouble(p -> Math.abs(p.published())).sum() - sum),
        SUM_ROUND_OFF);
  }

  /** Returns this rule for only some of the values, which the words describe. */
  public PassRule where(String words, Predicate<Comparison> some) {
    return new PassRule(figure + ", " + words, measure, limit, chosen.and(some), single);
  }

  /** Tells whether this value breaks the rule by itself, whatever the others are. */
  public boolean rejects(Comparison point) {
    return bounds(point) && !check(List.of(point)).passed();
  }

  /** Tells whether this value has a limit of its own, and not only a part in a statistic. */
  boolean bounds(Comparison point) {
    return single && chosen.test(point);
  }

  Check check(List<Comparison> points) {
    List<Comparison> some = points.stream().filter(chosen).toList();
    return new Check(figure, some.isEmpty() ? Double.NaN : measure.applyAsDouble(some), limit);
  }
}
