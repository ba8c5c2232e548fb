package betabem.tables.internal.verify;

import betabem.tables.internal.Numbers;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A condition for a pass: a figure measured on the compared values must not exceed a limit. */
public record Rule(String figure, ToDoubleFunction<List<Comparison>> measure, double limit) {
  /** A rule's outcome. */
  public record Check(String figure, double measured, double limit) {
    /** Tells whether the limit is kept; a figure that is not a number fails. */
    public boolean passed() {
      return measured <= limit;
    }
  }

  /** Bounds a bias, for a source whose errors fall on both sides. */
  public static Rule meanWithin(double limit) {
    return new Rule(
        "distance of the mean ratio from 1",
        points -> Math.abs(Statistics.of(points, Comparison::ratio).mean() - 1),
        limit);
  }

  /** Bounds a bias, for a source with misprints or with errors on one side. */
  public static Rule medianWithin(double limit) {
    return new Rule(
        "distance of the median ratio from 1",
        points -> Math.abs(Statistics.of(points, Comparison::ratio).median() - 1),
        limit);
  }

  /** Bounds every difference, after the reference's rounding. */
  public static Rule allWithin(double limit) {
    return new Rule(
        "largest difference beyond rounding",
        points -> points.stream().mapToDouble(Comparison::excess).max().orElseThrow(),
        limit);
  }

  /** Bounds the share of values that differ by more than a band, after the rounding. */
  public static Rule shareOutside(double band, double limit) {
    return new Rule(
        "share that differs by over " + Numbers.plain(100 * band) + "% beyond rounding",
        points -> points.stream().filter(p -> p.excess() > band).count() / (double) points.size(),
        limit);
  }

  /** Returns this rule for only some of the values, which the words describe. */
  public Rule where(String words, Predicate<Comparison> chosen) {
    return new Rule(
        figure + ", " + words,
        points -> measure.applyAsDouble(points.stream().filter(chosen).toList()),
        limit);
  }

  Check check(List<Comparison> points) {
    return new Check(figure, measure.applyAsDouble(points), limit);
  }
}
