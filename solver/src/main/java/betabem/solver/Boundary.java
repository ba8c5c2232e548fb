package betabem.solver;

import betabem.internal.solver.Require;
import betabem.internal.solver.Vec;
import betabem.solver.internal.geometry.Arc;
import org.jspecify.annotations.Nullable;

/**
 * A closed curve, in either direction, that is free unless loaded. In a finite body the boundary
 * that encloses the others is its outline; all others are holes. Each method returns a new value.
 */
public final class Boundary {
  private final Path path;
  private final @Nullable Arc oval;

  private Boundary(Path path, @Nullable Arc oval) {
    this.path = path;
    this.oval = oval;
  }

  /** Starts a path, which must come back to this point. */
  public static Boundary from(double x, double y) {
    return new Boundary(Path.from(new Point(x, y)), null);
  }

  /** Returns the circle with the given centre and radius. */
  public static Boundary circle(double x, double y, double radius) {
    return ellipse(x, y, Require.positive("the radius", radius), radius, 0);
  }

  /** Returns the ellipse whose semi-axis a lies the given degrees anticlockwise from the x axis. */
  public static Boundary ellipse(double x, double y, double a, double b, double degrees) {
    Require.positive("the first semi-axis", a);
    Require.positive("the second semi-axis", b);
    if (Math.max(a, b) > 1e4 * Math.min(a, b)) {
      throw new InvalidInputException(
          "the semi-axes are " + a + " and " + b + "; their ratio must be at most 10,000");
    }
    double angle = Math.toRadians(Require.number("the angle", degrees));
    Vec axis = new Vec(a * Math.cos(angle), a * Math.sin(angle));
    return new Boundary(Path.from(new Point(x, y)), Arc.ellipse(Vec.ZERO, axis, b));
  }

  /** Continues with a line, and the loads on it. */
  public Boundary lineTo(double x, double y, Load... loads) {
    return new Boundary(open().then(null, new Point(x, y), loads), null);
  }

  /** Continues with the circular arc that passes through {@code via}, and the loads on it. */
  public Boundary arcTo(Point via, Point end, Load... loads) {
    return new Boundary(open().then(via, end, loads), null);
  }

  /** Continues with a line back to the start, and the loads on it. */
  public Boundary close(Load... loads) {
    return lineTo(path.start().x(), path.start().y(), loads);
  }

  /** Adds a load on the whole boundary. */
  public Boundary with(Load load) {
    return new Boundary(path.with(load), oval);
  }

  private Path open() {
    if (oval != null) {
      throw new InvalidInputException("a circle or an ellipse is closed, and takes no segments");
    }
    return path;
  }

  /** Returns the path; that of a circle or ellipse has no segments, and starts at its centre. */
  Path path() {
    return path;
  }

  /** Returns the circle or ellipse, about the origin. */
  @Nullable Arc oval() {
    return oval;
  }
}
