package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;

/**
 * A result whose components are linear in the unknowns.
 *
 * @param terms the weight of each unknown in each component; the shape function is not used, and a
 *     test function stands for the residual of its equation
 * @param floor the size below which the error is no longer taken relative to the result
 * @param blur the relative error that round-off in the coordinates may cause
 * @param onEdge whether it is read at a point of a boundary or crack, and so converges more slowly
 */
record OutputFunctional(
    LinearForm terms, int components, double floor, double blur, boolean onEdge) {
  /** Round-off, times how much the finest rules magnify it. */
  private static final double BLUR = 2e-14;

  /** Returns the blur of a feature of the given size at a position. */
  static double blur(Vec position, double size) {
    return BLUR * (1 + position.length() / size);
  }

  double[] evaluate(double[] x) {
    return terms.evaluate(x, components);
  }
}
