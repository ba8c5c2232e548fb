package betabem.solver;

import betabem.internal.solver.Require;
import betabem.internal.solver.Vec;

/** A force, traction, displacement or direction, by its components along x and y. */
public record Vector2(double x, double y) {
  /** Rejects components that are not finite. */
  public Vector2 {
    Require.number("the x component", x);
    Require.number("the y component", y);
  }

  static Vector2 of(Vec vector) {
    return new Vector2(vector.x(), vector.y());
  }

  Vec vec() {
    return new Vec(x, y);
  }
}
