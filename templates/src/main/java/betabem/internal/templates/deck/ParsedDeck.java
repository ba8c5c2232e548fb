package betabem.internal.templates.deck;

import betabem.solver.InvalidInputException;
import betabem.solver.Point;
import betabem.solver.Stress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a deck says, with the line of each part. Its geometry has not been checked.
 *
 * @param remote the stress at infinity, or null for a finite body
 */
public record ParsedDeck(
    String file,
    @Nullable Stress remote,
    Elasticity material,
    Growth growth,
    List<CrackPath> cracks,
    List<BoundaryPath> boundaries) {

  /** The one material. */
  public record Elasticity(int line, double young, double poisson) {}

  /** The number of growth steps, the advance in each, and the exponent of Paris's law. */
  public record Growth(int line, int steps, double increment, double exponent) {}

  /** A crack, from its mouth to its tip. */
  public record CrackPath(int line, List<CrackSegment> segments) {}

  /** A straight segment of a crack. */
  public record CrackSegment(int line, Point from, Point to) {}

  /** The outer boundary or a hole. */
  public record BoundaryPath(int line, boolean outer, List<BoundarySegment> segments) {}

  /** A segment of a boundary with its three nodes; a straight one has no circle. */
  public record BoundarySegment(
      int line, @Nullable Circle circle, Node start, Node middle, Node end) {
    List<Node> nodes() {
      return List.of(start, middle, end);
    }
  }

  /** The circle that an arc lies on. */
  public record Circle(Point center, double radius) {
    /** Returns the point at an angle, which is exact at the quarters. */
    Point at(double degrees) {
      double radians = Math.toRadians(Math.IEEEremainder(degrees, 360));
      double cos = Math.cos(radians);
      double sin = Math.sin(radians);
      boolean quarter = degrees % 90 == 0;
      return new Point(
          center.x() + radius * (quarter ? Math.rint(cos) : cos),
          center.y() + radius * (quarter ? Math.rint(sin) : sin));
    }
  }

  /**
   * A node of a boundary.
   *
   * @param degrees its angle, if it is on an arc
   * @param crack the number of the crack whose mouth is here, or 0
   */
  public record Node(int line, Point at, double degrees, NodalValue x, NodalValue y, int crack) {
    NodalValue along(int axis) {
      return axis == 0 ? x : y;
    }
  }

  /** One component of a node's displacement if it is held, and else of its traction. */
  public record NodalValue(boolean held, double value) {}

  InvalidInputException error(int line, String cause) {
    return InvalidInputException.at(file, line, cause);
  }

  String warning(int line, String cause) {
    return file + ", line " + line + ": " + cause;
  }
}
