package betabem.fatigue.internal.sn;

import static betabem.fatigue.internal.sn.Likelihood.LOCATION;
import static betabem.fatigue.internal.sn.Likelihood.LOCATION_SLOPE;
import static betabem.fatigue.internal.sn.Likelihood.SCALE;
import static betabem.fatigue.internal.sn.Likelihood.SCALE_SLOPE;
import static betabem.fatigue.internal.sn.Likelihood.SHAPE;

import java.util.OptionalDouble;
import org.apache.commons.math3.linear.RealMatrix;

/** A maximum of the {@link Likelihood}, as the curve's parameters and their standard errors. */
public final class SnEstimate {
  private static final double LN_10 = Math.log(10);

  final double[] point;
  private final RealMatrix covariance;
  private final double centre;
  private final double logLikelihood;

  SnEstimate(double[] point, RealMatrix covariance, double centre, double logLikelihood) {
    this.point = point.clone();
    this.covariance = covariance;
    this.centre = centre;
    this.logLikelihood = logLikelihood;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  public boolean hasLocation() {
    return point.length > LOCATION;
  }

  public boolean hasLocationSlope() {
    return point.length > LOCATION_SLOPE;
  }

  public double shape() {
    return Math.exp(point[SHAPE]);
  }

  public double a() {
    return point[SCALE_SLOPE];
  }

  public double b() {
    return (point[SCALE] - a() * centre) / LN_10;
  }

  public double n() {
    return hasLocationSlope() ? point[LOCATION_SLOPE] : 0;
  }

  public double d() {
    return (point[LOCATION] - n() * centre) / LN_10;
  }

  public double errorOfShape() {
    return shape() * error(SHAPE);
  }

  public double errorOfA() {
    return error(SCALE_SLOPE);
  }

  public double errorOfB() {
    return errorOfIntercept(SCALE, SCALE_SLOPE);
  }

  public OptionalDouble errorOfN() {
    return hasLocationSlope() ? OptionalDouble.of(error(LOCATION_SLOPE)) : OptionalDouble.empty();
  }

  public OptionalDouble errorOfD() {
    if (!hasLocation()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        hasLocationSlope() ? errorOfIntercept(LOCATION, LOCATION_SLOPE) : error(LOCATION) / LN_10);
  }

  private double error(int index) {
    return Math.sqrt(covariance.getEntry(index, index));
  }

  private double errorOfIntercept(int level, int slope) {
    double variance =
        covariance.getEntry(level, level)
            - 2 * centre * covariance.getEntry(level, slope)
            + centre * centre * covariance.getEntry(slope, slope);
    return Math.sqrt(variance) / LN_10;
  }
}
