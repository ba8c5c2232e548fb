package betabem.fatigue.internal.law;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The form that every growth law takes: da/dN = curve(ΔK, Kmax)·(1 − threshold/ΔK)^fade for ΔK over
 * the threshold, and 0 up to it.
 *
 * @param curve the rate by ΔK and Kmax, with no threshold
 * @param lowestRatio the stress ratio below which compression adds nothing to ΔK
 * @param exponent m if scaling a cycle by k scales the curve by k^m, or else NaN
 * @param fade the power with which the rate falls to zero at the threshold
 * @param toughness the Kmax from which the rate is infinite
 * @param threshold the ΔK up to which nothing grows
 * @param measured where the curve has data, if it comes from a table
 */
public record RateLaw(
    DoubleBinaryOperator curve,
    double lowestRatio,
    double exponent,
    double fade,
    double toughness,
    double threshold,
    @Nullable MeasuredRange measured) {

  /** Returns a law whose rate goes as the given power of the load, and ignores compression. */
  public static RateLaw power(DoubleBinaryOperator curve, double exponent) {
    return new RateLaw(curve, 0, exponent, 0, Double.POSITIVE_INFINITY, 0, null);
  }

  /** Returns this law with another threshold. */
  public RateLaw withThreshold(double deltaK) {
    return new RateLaw(curve, lowestRatio, exponent, fade, toughness, deltaK, measured);
  }

  /** Tells whether scaling a cycle by k always scales its rate by k^{@link #exponent}. */
  public boolean isPowerLaw() {
    return threshold == 0 && !Double.isNaN(exponent);
  }

  /** Returns this law's ΔK of a cycle, which is 0 for a closed tip. */
  public double deltaK(double kMax, double kMin) {
    return kMax > 0 ? kMax - Math.max(kMin, lowestRatio * kMax) : 0;
  }

  /** Returns the growth in one cycle, for a ΔK from {@link #deltaK}. */
  public double rate(double deltaK, double kMax) {
    if (kMax >= toughness) {
      return Double.POSITIVE_INFINITY;
    }
    if (deltaK <= threshold) {
      return 0;
    }
    double rate = curve.applyAsDouble(deltaK, kMax);
    return fade > 0 && threshold > 0 ? rate * Math.pow(1 - threshold / deltaK, fade) : rate;
  }
}
