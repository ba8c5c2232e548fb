package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;

/**
 * A result whose components are linear in the unknowns.
 *
 * @param form the weight of each unknown in each component; the shape function is not used, and a
 *     test function stands for the residual of its equation
 * @param floor the size below which the error is no longer taken relative to the result
 * @param roundOff the relative error that round-off in the coordinates may cause
 * @param onEdge whether it is read at a point of a boundary or crack, and so converges more slowly
 */
record OutputFunctional(
    LinearForm form, int components, double floor, double roundOff, boolean onEdge) {
  /** Round-off, times how much the finest rules magnify it. */
  private static final double ROUND_OFF = 2e-14;

  /** Returns the relative round-off of a feature of the given size at a position. */
  static double roundOff(Vec position, double size) {
    return ROUND_OFF * (1 + position.length() / size);
  }

  double[] evaluate(double[] x) {
    return form.evaluate(x, components);
  }
}
