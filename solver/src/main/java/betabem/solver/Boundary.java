package betabem.solver;

import betabem.internal.solver.Require;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A closed curve, in either direction, that is free unless loaded. In a finite body the boundary
 * that encloses the others is its outline; all others are holes. Each method returns a new value.
 */
public final class Boundary {
  private final Path path;
  private final @Nullable Ellipse ellipse;

  /** The shape of an ellipse as it was given. A circle has equal semi-axes and no angle. */
  public static final class Ellipse {
    private final double a;
    private final double b;
    private final double degrees;

    private Ellipse(double a, double b, double degrees) {
      this.a = a;
      this.b = b;
      this.degrees = degrees;
    }

    /** Returns the first semi-axis. */
    public double a() {
      return a;
    }

    /** Returns the second semi-axis. */
    public double b() {
      return b;
    }

    /** Returns the angle in degrees, anticlockwise from the x axis to the first semi-axis. */
    public double degrees() {
      return degrees;
    }
  }

  private Boundary(Path path, @Nullable Ellipse ellipse) {
    this.path = path;
    this.ellipse = ellipse;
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
    Require.number("the angle", degrees);
    return new Boundary(Path.from(new Point(x, y)), new Ellipse(a, b, degrees));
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
    return new Boundary(path.with(load), ellipse);
  }

  /** Returns where the path starts, or the centre of a circle or an ellipse. */
  public Point start() {
    return path.start();
  }

  /** Returns the lines and arcs of the path, in order. A circle or an ellipse has none. */
  public List<Segment> segments() {
    return path.segments();
  }

  /** Returns the loads on the whole boundary. */
  public List<Load> loads() {
    return path.loads();
  }

  /** Returns the shape of a circle or an ellipse, or nothing for a path. */
  public Optional<Ellipse> asEllipse() {
    return Optional.ofNullable(ellipse);
  }

  private Path open() {
    if (ellipse != null) {
      throw new InvalidInputException("a circle or an ellipse is closed, and takes no segments");
    }
    return path;
  }
}
