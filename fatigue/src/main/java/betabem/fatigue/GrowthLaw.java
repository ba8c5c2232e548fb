package betabem.fatigue;

import betabem.fatigue.internal.law.RateLaw;
import betabem.fatigue.internal.law.RateTable;
import betabem.internal.io.RowError;
import betabem.internal.solver.Require;
import betabem.solver.InvalidInputException;
import java.util.function.DoubleBinaryOperator;

/**
 * The growth of a crack in one cycle, in the model's units. A law is immutable.
 *
 * <p>R = Kmin/Kmax and ΔK = (1 − R)·Kmax. A cycle with Kmax ≤ 0 leaves the tip closed and gives no
 * growth. Each factory says how its law treats R &lt; 0.
 */
public final class GrowthLaw {
  private static final double LARGEST_EXPONENT = 50;

  private final RateLaw law;

  private GrowthLaw(RateLaw law) {
    this.law = law;
  }

  /** Returns da/dN = c·ΔK^m. For R &lt; 0 only the tensile part counts, so ΔK = Kmax. */
  public static GrowthLaw paris(double c, double m) {
    checkPower(c, "m", m);
    return new GrowthLaw(RateLaw.power((range, kMax) -> c * Math.pow(range, m), m));
  }

  /**
   * Returns da/dN = c·(ΔK/(1 − R)^(1 − gamma))^m, with gamma from 0 to 1. A negative R counts as 0.
   */
  public static GrowthLaw walker(double c, double m, double gamma) {
    checkPower(c, "m", m);
    checkBetween("gamma", gamma, 0, 1);
    return new GrowthLaw(
        RateLaw.power((range, kMax) -> c * Math.pow(kMax * Math.pow(range / kMax, gamma), m), m));
  }

  /**
   * Returns the NASGRO equation, da/dN = c·((1 − f)/(1 − R)·ΔK)^n·(1 − ΔKth/ΔK)^p/(1 −
   * Kmax/kCrit)^q, where ΔKth is the {@link #withThreshold threshold} and f is Newman's (1984)
   * crack opening function of R. ΔK is the full range down to R = −2, and a lower R counts as −2.
   * The rate is infinite from Kmax = kCrit on.
   *
   * @param alpha the constraint factor, from 1 in plane stress to 3 in plane strain
   * @param smaxRatio the peak stress over the flow stress, from 0 to 1
   */
  public static GrowthLaw nasgro(
      double c, double n, double p, double q, double kCrit, double alpha, double smaxRatio) {
    checkPower(c, "n", n);
    checkBetween("p", p, 0, LARGEST_EXPONENT);
    checkBetween("q", q, 0, LARGEST_EXPONENT);
    Require.positiveFinite("k_crit", kCrit);
    checkBetween("alpha", alpha, 1, 3);
    checkBetween("smax_ratio", smaxRatio, 0, 1);
    // Newman, Int. J. Fracture 24 (1984): f = A0 + A1·R + A2·R² + A3·R³, but no less than R, for
    // R ≥ 0, and f = A0 + A1·R below.
    double a0 =
        (0.825 - 0.34 * alpha + 0.05 * alpha * alpha)
            * Math.pow(Math.cos(Math.PI / 2 * smaxRatio), 1 / alpha);
    double a1 = (0.415 - 0.071 * alpha) * smaxRatio;
    double a3 = 2 * a0 + a1 - 1;
    double a2 = 1 - a0 - a1 - a3;
    DoubleBinaryOperator curve =
        (range, kMax) -> {
          double r = 1 - range / kMax;
          double f = r < 0 ? a0 + a1 * r : Math.max(r, a0 + r * (a1 + r * (a2 + r * a3)));
          return c * Math.pow(Math.max(0, 1 - f) * kMax, n) / Math.pow(1 - kMax / kCrit, q);
        };
    return new GrowthLaw(new RateLaw(curve, -2, Double.NaN, p, kCrit, 0, null));
  }

  /**
   * Returns a law from measured points, given as three columns. The points of one R form a curve of
   * two or more, whose rate must rise with ΔK. The logarithm of the rate is linear in log ΔK along
   * a curve, whose end segments are extended, and linear in R between curves. Beyond the curves the
   * nearest holds. ΔK is the full range, but compression beyond the lowest R (or beyond R = 0, if
   * no curve is negative) does not count.
   */
  public static GrowthLaw table(double[] deltaK, double[] ratio, double[] rate) {
    return of(new RateTable(deltaK, ratio, rate, RowError.numbered("point")));
  }

  static GrowthLaw of(RateTable table) {
    return new GrowthLaw(
        new RateLaw(
            table::rate,
            Math.min(0, table.lowestRatio()),
            Double.NaN,
            0,
            Double.POSITIVE_INFINITY,
            0,
            table));
  }

  /** Returns this law with no growth where its ΔK is at most {@code deltaK}, whatever R is. */
  public GrowthLaw withThreshold(double deltaK) {
    if (!(deltaK >= 0 && Double.isFinite(deltaK))) {
      throw new InvalidInputException("threshold must be 0 or more, but is " + deltaK);
    }
    return new GrowthLaw(law.withThreshold(deltaK));
  }

  /** Returns the ΔK up to which nothing grows; 0 unless one was set. */
  public double threshold() {
    return law.threshold();
  }

  /** Returns the Kmax from which the rate is infinite, which is infinity for most laws. */
  public double toughness() {
    return law.toughness();
  }

  /** Returns the growth in one cycle that peaks at {@code kMax}, with R = {@code ratio} ≤ 1. */
  public double rate(double kMax, double ratio) {
    if (Double.isNaN(kMax) || !(ratio <= 1)) {
      throw new InvalidInputException(
          "a cycle needs a Kmax and an R of at most 1, but has " + kMax + " and " + ratio);
    }
    return law.rate(law.deltaK(kMax, kMax * ratio), kMax);
  }

  RateLaw rateLaw() {
    return law;
  }

  private static void checkPower(double c, String name, double exponent) {
    Require.positiveFinite("c", c);
    Require.positiveFinite(name, exponent);
    checkBetween(name, exponent, 0, LARGEST_EXPONENT);
  }

  private static void checkBetween(String name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new InvalidInputException(
          name + " must be from " + (int) low + " to " + (int) high + ", but is " + value);
    }
  }
}
