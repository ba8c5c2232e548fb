package betabem.fatigue;

import betabem.internal.solver.Numbers;
import betabem.solver.InvalidInputException;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * An S-N curve whose life at each stress has a Weibull distribution. It is immutable.
 *
 * <p>The probability of failure within N cycles at the stress amplitude S is P = 1 − exp[−((N −
 * ξ)/β)^α] for N above ξ. α is the shape, the scale is β = 10^(a·log S + b), and the location is ξ
 * = 10^(n·log S + d), or 0 if the curve has none. Logarithms are to base 10, and b and d depend on
 * the unit of S. The model and its conversion are from Tomaszewski, Strzelecki, Mazurkiewicz and
 * Musiał, Materials 13 (2020) 1148. There is no fatigue limit.
 */
public final class SnCurve {
  /** Lives and stresses stay within this many decades of 1. */
  private static final double DECADES = 100;

  private final double shape;
  private final double a;
  private final double b;
  private final double n;
  private final double d;

  private SnCurve(double shape, double a, double b, double n, double d) {
    this.shape = shape;
    this.a = a;
    this.b = b;
    this.n = n;
    this.d = d;
  }

  /** Returns a curve with no location. The shape must be positive, and the slope a negative. */
  public static SnCurve of(double shape, double a, double b) {
    require("the shape", shape, shape > 0, "positive");
    require("the slope a", a, a < 0, "negative, so that life falls as stress rises");
    require("the intercept b", b, true, "finite");
    return new SnCurve(shape, a, b, 0, Double.NEGATIVE_INFINITY);
  }

  /** Returns this curve with a location, whose slope n must not be positive. */
  public SnCurve withLocation(double n, double d) {
    require("the slope n", n, n <= 0, "negative or 0, so that life falls as stress rises");
    require("the intercept d", d, true, "finite");
    return new SnCurve(shape, a, b, n, d);
  }

  /**
   * Returns the share of a round section in rotating bending that is stressed above a threshold
   * times the peak: q = 1 − threshold². The usual threshold is 0.95.
   */
  public static double areaRatio(double threshold) {
    require("the threshold", threshold, threshold >= 0 && threshold < 1, "from 0 to under 1");
    return 1 - threshold * threshold;
  }

  /**
   * Converts this curve from bending to axial load by the weakest link: b grows by log(q)/α. The
   * result may be unsafe: for the paper's two steels the area rule overestimates the strength.
   *
   * @param ratio q, the highly stressed area or volume in bending over that under axial load
   */
  public SnCurve toAxial(double ratio) {
    return new SnCurve(shape, a, b + shift(ratio), n, d);
  }

  /** Returns axial over bending strength for {@link #toAxial}, leaving the location aside. */
  public double loadFactor(double ratio) {
    return Math.pow(10, -shift(ratio) / a);
  }

  /** Returns the cycles within which this share of specimens fails at a stress amplitude. */
  public double life(double stress, double probability) {
    require("the stress", stress, stress > 0, "positive");
    double log = logLife(Math.log10(stress), logQuantile(probability));
    if (!(Math.abs(log) < DECADES)) {
      throw new InvalidInputException(
          "the life is outside 1e-100 to 1e100 cycles; check the curve and the unit of stress");
    }
    return Math.pow(10, log);
  }

  /** Returns the stress amplitude at which this share of specimens fails within some cycles. */
  public double strength(double cycles, double probability) {
    require("the number of cycles", cycles, cycles > 0, "positive");
    double quantile = logQuantile(probability);
    DoubleUnaryOperator excess = x -> logLife(x, quantile) - Math.log10(cycles);
    if (!(excess.applyAsDouble(-DECADES) > 0 && excess.applyAsDouble(DECADES) < 0)) {
      throw new InvalidInputException(
          "no stress gives a life of " + Numbers.plain(cycles) + " cycles on this curve");
    }
    BrentSolver solver = new BrentSolver(1e-15, 1e-14);
    return Math.pow(10, solver.solve(10_000, excess::applyAsDouble, -DECADES, DECADES));
  }

  /** Returns the shape α. */
  public double shape() {
    return shape;
  }

  /** Returns the slope of the scale. */
  public double a() {
    return a;
  }

  /** Returns the intercept of the scale. */
  public double b() {
    return b;
  }

  /** Returns the slope of the location, if there is one. */
  public OptionalDouble n() {
    return Double.isFinite(d) ? OptionalDouble.of(n) : OptionalDouble.empty();
  }

  /** Returns the intercept of the location, if there is one. */
  public OptionalDouble d() {
    return Double.isFinite(d) ? OptionalDouble.of(d) : OptionalDouble.empty();
  }

  private double shift(double ratio) {
    require(
        "the ratio of bending to axial volume",
        ratio,
        ratio > 0 && ratio <= 1,
        "above 0 and at most 1");
    return Math.log10(ratio) / shape;
  }

  private double logQuantile(double probability) {
    require(
        "the probability",
        probability,
        probability > 0 && probability < 1,
        "above 0 and below 1, such as 0.1 for 10%");
    return Math.log10(-Math.log1p(-probability)) / shape;
  }

  /** Adds the two terms as logarithms, so that neither overflows during a search. */
  private double logLife(double logStress, double logQuantile) {
    double scatter = a * logStress + b + logQuantile;
    double location = n * logStress + d;
    return Math.max(scatter, location)
        + Math.log10(1 + Math.pow(10, -Math.abs(scatter - location)));
  }

  private static void require(String name, double value, boolean allowed, String range) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(name + " is " + value + "; it must be finite");
    }
    if (!allowed) {
      throw new InvalidInputException(
          name + " is " + Numbers.plain(value) + "; it must be " + range);
    }
  }
}
