package betabem.solver;

import betabem.internal.solver.Vec;
import betabem.solver.InputSegment.Attached;
import betabem.solver.InputSegment.Nearest;
import betabem.solver.InputSegment.Node;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.EdgePoint;
import java.util.ArrayList;
import java.util.List;

/** Puts nodes wherever a load is not smooth: at point forces, supports and breaks in a profile. */
final class PointLoads {
  /** A point this near a boundary or crack, relative to the segment's length, is on it. */
  private static final double ON = 1e-6;

  /** Nodes this near each other, relative to the segment's length, are one. */
  private static final double SAME = 1e-9;

  /** One component of a point support. */
  record Restraint(Part part, Node node, int component) {}

  final List<Body.Force> interior = new ArrayList<>();
  final List<Restraint> restraints = new ArrayList<>();

  private final LocalGeometry drawing;
  private final List<Part> interiorParts = new ArrayList<>();

  PointLoads(Model model, LocalGeometry drawing) {
    this.drawing = drawing;
    for (int i = 0; i < model.forces.size(); i++) {
      place(model.forces.get(i), new Part(Part.Kind.POINT_LOAD, i, -1));
    }
    for (int i = 0; i < model.supports.size(); i++) {
      place(model.supports.get(i), new Part(Part.Kind.SUPPORT, i, -1));
    }
    for (int i = 0; i < model.cracks.size(); i++) {
      for (PointForce force : model.cracks.get(i).faceForces()) {
        placeOnFace(force, i);
      }
    }
    for (InputSegment stroke : drawing.strokes()) {
      cutAtBreaks(stroke);
    }
    drawing.boundaryStrokes.forEach(InputSegment::closeOval);
  }

  private static void cutAtBreaks(InputSegment stroke) {
    for (Attached attached : stroke.loads) {
      double[] breaks;
      try {
        breaks = attached.load().breaks(attached.length(), attached.from(), attached.to());
      } catch (InvalidInputException e) {
        throw new InvalidInputException(stroke.part, String.valueOf(e.getMessage()));
      }
      for (double fraction : breaks) {
        double s = (fraction - attached.from()) / (attached.to() - attached.from());
        if (s >= 0 && s < 1) {
          cut(stroke, s);
        }
      }
      // A load that varies along the path jumps where a closed curve's end meets its start.
      if (stroke.oval() && attached.load().kind() != Load.Kind.PIN) {
        cut(stroke, 0);
      }
    }
  }

  private static void cut(InputSegment stroke, double s) {
    stroke.cut(s, stroke.curve.at(s), ON * stroke.curve.length());
  }

  private void place(PointForce force, Part part) {
    Vec at = drawing.local(force.at());
    Nearest near = InputSegment.nearest(drawing.strokes(), at, 1e-3 * drawing.size);
    if (near == null || near.distance() > ON * near.stroke().curve.length()) {
      interior.add(new Body.Force(at, force.force().vec(), 0));
      interiorParts.add(part);
    } else if (near.stroke().crack()) {
      throw new InvalidInputException(
          part, "it lies on " + near.stroke().part + "; give it to that crack as a face force");
    } else {
      apply(part, near.cut(at, SAME * near.stroke().curve.length()), force.force().vec());
    }
  }

  /** Adds a force at a node of a boundary. */
  void apply(Part part, Node node, Vec force) {
    if (node.joined) {
      throw new InvalidInputException(
          part,
          "it puts a force on a crack's mouth, " + drawing.text(node.at) + ", which has two sides");
    }
    node.force = node.force.plus(force);
  }

  private void place(Model.Support support, Part part) {
    if (drawing.outer < 0) {
      throw new InvalidInputException(part, "an infinite body takes no point support");
    }
    Vec at = drawing.local(support.at());
    Nearest near = InputSegment.nearest(drawing.boundaryStrokes, at, 10 * ON * drawing.size);
    if (near == null) {
      throw new InvalidInputException(part, drawing.text(at) + " does not lie on a boundary");
    }
    Node node = near.cut(at, ON * near.stroke().curve.length());
    if (support.fixesX()) {
      restraints.add(new Restraint(part, node, 0));
    }
    if (support.fixesY()) {
      restraints.add(new Restraint(part, node, 1));
    }
  }

  private void placeOnFace(PointForce force, int crack) {
    Vec at = drawing.local(force.at());
    List<InputSegment> strokes = drawing.cracks.get(crack);
    double length = drawing.crackLengths.get(crack);
    Part part = new Part(Part.Kind.CRACK, crack, -1);
    Nearest near = InputSegment.nearest(strokes, at, 10 * ON * length);
    if (near == null) {
      throw new InvalidInputException(
          part, "its face force at " + drawing.text(at) + " is not on it");
    }
    double key = near.stroke().cut(near.s(), at, SAME * length);
    Node node = near.stroke().node(key);
    boolean atEnd =
        node.equals(strokes.get(0).end(false))
            || node.equals(strokes.get(strokes.size() - 1).end(true));
    if (atEnd && !node.joined) {
      throw new InvalidInputException(
          part,
          "its face force at " + drawing.text(at) + " is on a tip, where K would be infinite");
    }
    near.stroke().faceForces.merge(key, force.force().vec(), Vec::plus);
  }

  /** Finds the region of each force that is on no boundary, and refuses one that has none. */
  void checkInterior(Graph graph) {
    for (int i = 0; i < interior.size(); i++) {
      Vec at = interior.get(i).at();
      if (!EdgePoint.inMaterial(graph.edges, drawing.outer < 0, at)) {
        throw new InvalidInputException(
            interiorParts.get(i),
            drawing.text(at)
                + " lies outside the material; the nearest point of it is "
                + drawing.text(EdgePoint.nearest(graph.edges, at).at()));
      }
      EdgePoint near = EdgePoint.nearest(graph.edges, at);
      if (near.edge().bonded() && near.at().distance(at) < ON * near.edge().curve().length()) {
        throw new InvalidInputException(
            interiorParts.get(i), drawing.text(at) + " lies on an interface; move it to one side");
      }
      interior.set(i, new Body.Force(at, interior.get(i).force(), Regions.at(drawing, at)));
    }
  }
}
