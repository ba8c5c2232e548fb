package betabem.solver.internal.galerkin;

import betabem.solver.internal.geometry.Vec;

/**
 * A result whose components are linear in the unknowns.
 *
 * @param terms the weight of each unknown in each component; the shape function is not used
 * @param floor the size below which the error is no longer taken relative to the result
 * @param blur the relative round-off in the coordinates of the feature that the result belongs to
 */
record Quantity(Terms terms, int components, double floor, double blur) {
  private static final double ROUND_OFF = 2.2e-16;

  /** Returns the blur of a feature of the given size at a position. */
  static double blur(Vec position, double size) {
    return ROUND_OFF * (1 + position.length() / size);
  }

  double[] evaluate(double[] x) {
    return terms.evaluate(x, components);
  }
}
