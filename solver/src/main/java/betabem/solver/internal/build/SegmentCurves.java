package betabem.solver.internal.build;

import betabem.internal.solver.Require;
import betabem.internal.solver.Vec;
import betabem.internal.solver.Vectors;
import betabem.solver.Boundary;
import betabem.solver.InvalidInputException;
import betabem.solver.Part;
import betabem.solver.Point;
import betabem.solver.Segment;
import betabem.solver.internal.geometry.Arc;
import betabem.solver.internal.geometry.Curve;
import betabem.solver.internal.geometry.Line;

/** The curves of a model's lines, arcs and ellipses. */
public final class SegmentCurves {
  /** Three points that turn by a smaller sine are in line but for round-off. */
  private static final double IN_LINE = 1e-12;

  private SegmentCurves() {}

  /**
   * Returns the curve of a segment that begins at {@code start}, measured from an origin.
   *
   * @throws InvalidInputException naming the part, if there is no such curve
   */
  public static Curve of(Point start, Segment segment, Vec origin, Part part) {
    Vec from = Vectors.vec(start).minus(origin);
    Vec to = Vectors.vec(segment.to()).minus(origin);
    if (from.distance(to) == 0) {
      throw new InvalidInputException(
          part,
          "it has zero length: it starts and ends at " + Require.text(Vectors.vec(segment.to())));
    }
    if (segment.via().isEmpty()) {
      return Line.through(from, to);
    }
    Vec given = Vectors.vec(segment.via().orElseThrow());
    Vec via = given.minus(origin);
    Vec first = via.minus(from);
    Vec second = to.minus(via);
    if (Math.abs(first.cross(second)) > IN_LINE * first.length() * second.length()) {
      return Arc.through(from, via, to);
    }
    if (first.dot(second) <= 0) {
      throw new InvalidInputException(
          part, "no arc passes through " + Require.text(given) + " between its ends");
    }
    return Line.through(from, to);
  }

  /** Returns a whole ellipse about a centre. */
  static Curve of(Boundary.Ellipse ellipse, Vec centre) {
    double angle = Math.toRadians(ellipse.degrees());
    Vec axis = new Vec(ellipse.a() * Math.cos(angle), ellipse.a() * Math.sin(angle));
    Arc arc = Arc.ellipse(Vec.ZERO, axis, ellipse.b());
    return arc.from(arc.start().plus(centre));
  }
}
