package betabem.internal.solver;

import betabem.solver.Point;
import betabem.solver.Vector2;

/** Turns the API's points and vectors into {@link Vec}, which has the algebra, and back. */
public final class Vectors {
  private Vectors() {}

  public static Vec vec(Point point) {
    return new Vec(point.x(), point.y());
  }

  public static Vec vec(Vector2 vector) {
    return new Vec(vector.x(), vector.y());
  }

  public static Point point(Vec position) {
    return new Point(position.x(), position.y());
  }

  public static Vector2 vector(Vec vector) {
    return new Vector2(vector.x(), vector.y());
  }

  public static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  /** Returns the point a share of the way from one point to another. */
  public static Point between(Point from, Point to, double share) {
    return point(vec(from).plus(vec(to).minus(vec(from)).times(share)));
  }
}
