package betabem.solver.internal.kernel;

import betabem.internal.solver.Vec;

/** A stress that is the same everywhere. */
public record UniformStress(double xx, double yy, double xy) {
  /** Returns σ·normal. */
  public Vec traction(Vec normal) {
    return new Vec(xx * normal.x() + xy * normal.y(), xy * normal.x() + yy * normal.y());
  }
}
