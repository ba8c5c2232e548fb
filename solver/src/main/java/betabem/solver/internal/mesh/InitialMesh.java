package betabem.solver.internal.mesh;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.End;
import betabem.solver.internal.body.Vertex;
import betabem.solver.internal.geometry.Curve;
import betabem.solver.internal.geometry.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts edges until every length scale of the geometry is resolved. The error estimate relies on
 * this: a panel far longer than a feature beside it could miss that feature in all of its modes.
 */
final class InitialMesh {
  private static final double MAX_TURN = Math.toRadians(61);

  /** A feature outside this ellipse about a cell, in half-lengths, leaves the cell whole. */
  private static final double REACH = 1.6;

  /**
   * A point force is spread over its cell, which is kept small so that the field near it is true.
   */
  private static final double FORCE_CELL = 0.05;

  /** An interface tip is resolved by grading alone, and this much is always needed. */
  private static final double INTERFACE_CELL = 1e-3;

  private final Body body;
  private final List<Span> spans = new ArrayList<>();
  private final double[] sharedClearances;

  InitialMesh(Body body) {
    this.body = body;
    for (Edge edge : body.edges()) {
      spans.add(edge.span());
    }
    sharedClearances = new double[body.vertices().size()];
    Arrays.fill(sharedClearances, Double.NaN);
  }

  List<Cell> divide(Cell cell) {
    List<Cell> parts = new ArrayList<>();
    divide(cell, parts);
    return parts;
  }

  private void divide(Cell cell, List<Cell> out) {
    double cut = Mesh.divisible(cell) ? cut(cell) : 0;
    if (cut == 0) {
      out.add(cell);
    } else {
      divide(cell.part(cut, false), out);
      divide(cell.part(cut, true), out);
    }
  }

  /** Returns the fraction at which to cut a cell, or 0 to keep it. */
  private double cut(Cell cell) {
    Edge edge = cell.edge();
    Curve curve = edge.curve();
    double swept = curve.sweep() * (cell.to() - cell.from());
    Vec first = curve.derivative(cell.from());
    Vec last = curve.derivative(cell.to());
    double turn = MAX_TURN * Math.min(1, 1.4 * body.distortion());
    if (swept > turn
        || first.distance(last) > Math.sin(turn / 2) * (first.length() + last.length())) {
      return swept > 2.9 * Math.PI / 3 && swept < 1.01 * Math.PI ? 1.0 / 3 : 0.5;
    }
    if (cell.reaches(false) && cell.reaches(true) && crowded(edge)) {
      return 0.5;
    }
    double length = cell.length();
    Vec start = curve.at(cell.from());
    Vec end = curve.at(cell.to());
    for (int index = 0; index < body.vertices().size(); index++) {
      Vertex vertex = body.vertices().get(index);
      double toStart = vertex.at().distance(start);
      double toEnd = vertex.at().distance(end);
      if (toStart + toEnd < REACH * length && visible(vertex, edge)) {
        boolean ownTip =
            vertex.kind() == Vertex.Kind.TIP
                && ((edge.from() == index && cell.reaches(false))
                    || (edge.to() == index && cell.reaches(true)));
        double limit =
            (ownTip
                    ? 1.001
                    : vertex.interfaceTip()
                        ? INTERFACE_CELL
                        : vertex.hasForce() && !edge.crack() ? FORCE_CELL : 2.001)
                * clearance(index, edge);
        if (length > limit) {
          return cutTowards(toStart, toEnd, length, limit);
        }
      }
    }
    for (Body.Force force : body.forces()) {
      double toStart = force.at().distance(start);
      double toEnd = force.at().distance(end);
      if (toStart + toEnd < REACH * length) {
        return cutTowards(toStart, toEnd, length, 0);
      }
    }
    return spansNeck(cell, length) ? 0.5 : 0;
  }

  /** Tests whether an edge has a tip at one end, and at the other more than a cell can hold. */
  private boolean crowded(Edge edge) {
    Vertex.Kind first = body.vertex(edge, false).kind();
    Vertex.Kind last = body.vertex(edge, true).kind();
    Vertex.Kind other = first == Vertex.Kind.TIP ? last : first;
    return (first == Vertex.Kind.TIP || last == Vertex.Kind.TIP)
        && other != Vertex.Kind.SMOOTH
        && other != Vertex.Kind.MILD;
  }

  private static double cutTowards(double toStart, double toEnd, double length, double limit) {
    if (length < 2 * limit || Math.min(toStart, toEnd) > 0.2 * length) {
      return 0.5;
    }
    return toStart < toEnd ? 0.25 : 0.75;
  }

  private static boolean visible(Vertex vertex, Edge viewer) {
    for (End end : vertex.ends()) {
      if (end.edge().coexists(viewer)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the size of the feature at a vertex: how far it is to the next thing. */
  private double clearance(int index, Edge viewer) {
    if (!viewer.optional() && !Double.isNaN(sharedClearances[index])) {
      return sharedClearances[index];
    }
    Vertex vertex = body.vertices().get(index);
    Edge own = vertex.ends().get(0).edge();
    Vec at = vertex.at();
    double nearest = body.size();
    for (Edge edge : body.edges()) {
      if (edge.coexists(viewer) && (vertex.ends().size() > 1 || edge.coexists(own))) {
        Span span = spans.get(edge.id());
        if (edge.touches(index)) {
          nearest = Math.min(nearest, span.chord().length());
        } else if (span.chord().distance(at) - span.sagitta() < nearest) {
          nearest = Math.min(nearest, edge.curve().distance(at));
        }
      }
    }
    for (Body.Force force : body.forces()) {
      nearest = Math.min(nearest, force.at().distance(at));
    }
    if (!viewer.optional()) {
      sharedClearances[index] = nearest;
    }
    return nearest;
  }

  /**
   * Tests whether the cell is too long for a neck between it and a curved edge. Across a gap g
   * beside a radius r, the solution varies over the length √(g·(g + 2r)).
   */
  private boolean spansNeck(Cell cell, double length) {
    Edge edge = cell.edge();
    Span span = Span.of(edge.curve(), cell.from(), cell.to());
    Vec middle = span.chord().at(0.5);
    double curvature = Math.abs(edge.curve().curvature(0.5 * (cell.from() + cell.to())));
    for (Edge other : body.edges()) {
      Span otherSpan = spans.get(other.id());
      if (curvature + other.curve().sweep() == 0
          || other.touches(edge.from())
          || other.touches(edge.to())
          || !other.coexists(edge)
          || otherSpan.chord().distance(middle) - otherSpan.sagitta() > 1.5 * length) {
        continue;
      }
      double gap = span.gap(otherSpan, 1e-7 * length);
      Curve curve = other.curve();
      double radius = 1 / Math.max(curvature, Math.abs(curve.curvature(curve.nearest(middle))));
      if (length * length > 4 * gap * (gap + 2 * radius)) {
        return true;
      }
    }
    return false;
  }
}
