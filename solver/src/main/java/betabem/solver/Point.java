package betabem.solver;

import betabem.internal.solver.Require;
import betabem.internal.solver.Vec;

/** A position in the plane, in any consistent unit of length. */
public record Point(double x, double y) {
  /** Rejects coordinates that are not finite. */
  public Point {
    Require.number("x", x);
    Require.number("y", y);
  }

  static Point of(Vec position) {
    return new Point(position.x(), position.y());
  }

  Vec vec() {
    return new Vec(x, y);
  }
}
