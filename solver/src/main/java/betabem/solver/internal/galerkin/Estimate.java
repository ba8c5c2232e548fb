package betabem.solver.internal.galerkin;

/** A result with its estimated error. */
public final class Estimate {
  private final double[] values;
  private final double scale;
  private final double error;
  private final double target;

  Estimate(double[] values, double scale, double error, double target) {
    this.target = target;
    this.values = values;
    this.scale = scale;
    this.error = error;
  }

  /** Returns a component, or zero for one that the result does not have. */
  public double get(int component) {
    return component < values.length ? values[component] : 0;
  }

  /** Returns the size that the error is relative to: the result's own, or a floor. */
  public double scale() {
    return scale;
  }

  /** Tells whether the error is within what was asked of this result. */
  public boolean converged() {
    return error <= target;
  }

  /** Returns the error that was asked of this result. */
  public double target() {
    return target;
  }

  public double error() {
    return error;
  }
}
