package betabem.internal.templates.model;

import betabem.solver.Boundary;
import betabem.solver.Point;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Boundary} as plain numbers, built in the same way.
 *
 * @param path the path, or the centre and loads of a circle or ellipse
 * @param oval the circle or ellipse, if it is one
 */
public record BoundarySpec(PathSpec path, @Nullable Oval oval) {
  /** Semi-axes, and the degrees from the x axis to the first. */
  public record Oval(double a, double b, double degrees) {
    boolean circular() {
      return Double.compare(a, b) == 0 && degrees == 0;
    }
  }

  /** Starts a path, which must come back to this point. */
  public static BoundarySpec from(double x, double y) {
    return new BoundarySpec(PathSpec.from(x, y), null);
  }

  /** Returns a circle. */
  public static BoundarySpec circle(double x, double y, double radius) {
    return ellipse(x, y, radius, radius, 0);
  }

  /** Returns the ellipse whose semi-axis a lies the given degrees from the x axis. */
  public static BoundarySpec ellipse(double x, double y, double a, double b, double degrees) {
    return new BoundarySpec(PathSpec.from(x, y), new Oval(a, b, degrees));
  }

  /** Continues with a line. */
  public BoundarySpec lineTo(double x, double y, LoadSpec... loads) {
    return new BoundarySpec(path.then(null, new Point(x, y), loads), oval);
  }

  /** Continues with a circular arc. */
  public BoundarySpec arcTo(Point via, Point to, LoadSpec... loads) {
    return new BoundarySpec(path.then(via, to, loads), oval);
  }

  /** Continues with a line back to the start. */
  public BoundarySpec close(LoadSpec... loads) {
    return lineTo(path.start().x(), path.start().y(), loads);
  }

  /** Adds a load on the whole boundary. */
  public BoundarySpec with(LoadSpec load) {
    return new BoundarySpec(path.with(load), oval);
  }

  /** Sets the source line of the latest segment, or before any segment that of the boundary. */
  public BoundarySpec atLine(int line) {
    return new BoundarySpec(path.atLine(line), oval);
  }
}
