package betabem.solver;

import betabem.internal.solver.Vec;
import betabem.solver.internal.geometry.Curve;
import betabem.solver.internal.geometry.CurveEnvelope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One segment of a model on its way to becoming edges, which its nodes will part. */
final class InputSegment {
  /** A vertex to be. Strokes that meet hold the same node. */
  static final class Node {
    final Vec at;
    boolean joined;

    /** The force on the boundary here. */
    Vec force = Vec.ZERO;

    /** Whether an outline of a region has taken this node. */
    boolean shared;

    /** The node that this one, of an outline, gives way to. */
    @Nullable Node replacement;

    int vertex = -1;

    Node(Vec at) {
      this.at = at;
    }

    Node resolved() {
      return replacement == null ? this : replacement.resolved();
    }
  }

  /**
   * A load with the stretch of its path that this stroke covers.
   *
   * @param from the fraction of the path at the stroke's start
   * @param to the fraction at its end
   * @param length the length of the path
   */
  record Attached(LoadField load, double from, double to, double length) {}

  final Part part;
  int group;
  final List<Attached> loads = new ArrayList<>();

  /** The nodes by parameter. A circle or ellipse starts with none, and others with their ends. */
  final NavigableMap<Double, Node> nodes = new TreeMap<>();

  /** The forces on a crack's left face, by parameter. */
  final Map<Double, Vec> faceForces = new TreeMap<>();

  Curve curve;

  /** Whether the stroke runs against the direction that has the material on its left. */
  boolean reversed;

  InputSegment(Part part, int group, Curve curve) {
    this.part = part;
    this.group = group;
    this.curve = curve;
  }

  boolean crack() {
    return part.kind() == Part.Kind.CRACK;
  }

  boolean oval() {
    return part.segment() < 0;
  }

  Node end(boolean atEnd) {
    return (atEnd ? nodes.lastEntry() : nodes.firstEntry()).getValue();
  }

  /** Moves an end to a node. */
  void join(boolean atEnd, Node node) {
    nodes.put(atEnd ? 1.0 : 0.0, node);
    curve = curve.between(end(false).at, end(true).at);
  }

  /**
   * Returns the parameter of the node within {@code reach} of the curve's point at s, after making
   * one there if there is none. A new node keeps the position asked for if that is on the curve to
   * round-off, so that what was typed on one line stays on it.
   */
  double cut(double s, Vec wanted, double reach) {
    Vec onCurve = curve.at(s);
    double roundOff = 2e-15 * (curve.start().length() + curve.derivative(s).length());
    for (Map.Entry<Double, Node> entry : nodes.entrySet()) {
      if (entry.getValue().at.distance(onCurve) <= Math.max(reach, 10 * roundOff)) {
        return entry.getKey();
      }
    }
    Vec at = wanted.distance(onCurve) <= roundOff ? wanted : onCurve;
    Node node = new Node(Math.abs(at.y()) <= roundOff && !crack() ? new Vec(at.x(), 0) : at);
    nodes.put(s, node);
    return s;
  }

  /** Gives a closed curve the two edges that it needs. Opposite nodes keep any symmetry. */
  void closeOval() {
    while (nodes.size() < 2) {
      double s = nodes.isEmpty() ? 0 : (nodes.firstKey() + 0.5) % 1;
      cut(s, curve.at(s), 0);
    }
  }

  Node node(double key) {
    return nodes.floorEntry(key).getValue();
  }

  /** The point of a stroke that is nearest to some position. */
  record Nearest(InputSegment stroke, double s, double distance) {
    Vec at() {
      return stroke.curve.at(s);
    }

    Node cut(Vec wanted, double reach) {
      return stroke.node(stroke.cut(s, wanted, reach));
    }
  }

  /** Returns the nearest point of the strokes, if one is within {@code reach}. */
  static @Nullable Nearest nearest(List<InputSegment> strokes, Vec position, double reach) {
    Nearest best = null;
    double least = reach;
    for (InputSegment stroke : strokes) {
      CurveEnvelope envelope = CurveEnvelope.of(stroke.curve, 0, 1);
      if (envelope.chord().distance(position) - envelope.sagitta() <= least) {
        double s = stroke.curve.nearest(position);
        double distance = stroke.curve.at(s).distance(position);
        if (distance < least || (best == null && distance <= least)) {
          least = distance;
          best = new Nearest(stroke, s, distance);
        }
      }
    }
    return best;
  }
}
