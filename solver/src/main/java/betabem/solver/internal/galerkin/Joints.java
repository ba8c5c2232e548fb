package betabem.solver.internal.galerkin;

import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.End;
import betabem.solver.internal.body.Mirror;
import betabem.solver.internal.body.RigidModes;
import betabem.solver.internal.body.Vertex;
import betabem.solver.internal.geometry.Vec;
import java.util.ArrayList;
import java.util.List;

/**
 * The jump in displacement at the ends of edges.
 *
 * <p>Around a vertex the jumps sum to zero, so one end depends on the others. That one rule makes
 * boundaries continuous, closes tips, and joins mouths, kinks and branches.
 */
final class Joints {
  private final Body body;
  private final boolean mirrored;
  private final Unknowns unknowns;
  private final Terms[] values;
  private final List<List<Candidate>> candidates = new ArrayList<>();

  /** An unknown that is a boundary's displacement at a point. */
  private record Candidate(int unknown, Vec at, int component) {}

  Joints(Body body, boolean mirrored, Unknowns unknowns) {
    this.body = body;
    this.mirrored = mirrored;
    this.unknowns = unknowns;
    values = new Terms[2 * body.edges().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = new Terms();
    }
    for (int i = 0; i < body.boundaries(); i++) {
      candidates.add(new ArrayList<>());
    }
    for (Vertex vertex : body.vertices()) {
      join(vertex, 0);
      join(vertex, 1);
    }
  }

  /** Returns the jump at an end of an edge, as terms of shape function 0. */
  Terms at(Edge edge, boolean atEnd) {
    return values[2 * edge.id() + (atEnd ? 1 : 0)];
  }

  private void join(Vertex vertex, int component) {
    boolean onAxis = mirrored && vertex.at().y() == 0;
    List<End> ends = new ArrayList<>();
    End dependent = null;
    for (End end : vertex.ends()) {
      Edge edge = end.edge();
      if (mirrored && (Mirror.below(edge) || (edge.crack() && component == 0))) {
        continue;
      }
      ends.add(end);
      boolean free = !edge.condition().fixed(component);
      if (free && (dependent == null || priority(edge) > priority(dependent.edge()))) {
        dependent = end;
      }
    }
    // On the axis the image carries a boundary on, and leaves it free to slide along.
    if (onAxis && component == 0) {
      dependent = null;
    }
    for (End end : ends) {
      if (dependent != null && end.edge().id() == dependent.edge().id()) {
        continue;
      }
      Edge edge = end.edge();
      int unknown = Unknowns.CONSTANT;
      double factor = 1;
      if (edge.condition().fixed(component)) {
        factor = edge.condition().displacement(end.parameter()).get(component);
      } else {
        unknown = unknowns.create(edge, false);
        if (!edge.crack()) {
          candidates.get(edge.owner()).add(new Candidate(unknown, vertex.at(), component));
        }
      }
      at(edge, end.atEnd()).add(0, component, unknown, factor);
      if (dependent != null) {
        double share = -weight(end, onAxis) / weight(dependent, onAxis);
        at(dependent.edge(), dependent.atEnd()).add(0, component, unknown, share * factor);
      }
    }
  }

  /** Optional cracks keep unknowns of their own, so that leaving one out closes it. */
  private static int priority(Edge edge) {
    return edge.optional() ? 0 : edge.crack() ? 1 : 2;
  }

  private static double weight(End end, boolean onAxis) {
    return end.sign() * (onAxis && !end.edge().crack() ? 2 : 1);
  }

  /**
   * Returns unknowns to hold, one for each rigid motion of a boundary that nothing else stops. Such
   * a motion causes no stress, and would leave the matrix singular.
   */
  List<Integer> pins() {
    List<Integer> pins = new ArrayList<>();
    for (int boundary = 0; boundary < body.boundaries(); boundary++) {
      List<Candidate> options = candidates.get(boundary);
      if (options.isEmpty()) {
        continue;
      }
      Vec centre = options.get(0).at();
      RigidModes modes = restraints(boundary, centre);
      while (modes.free() > 0) {
        Candidate best = options.get(0);
        for (Candidate option : options) {
          if (grip(modes, option) > 1.001 * grip(modes, best)) {
            best = option;
          }
        }
        if (!modes.restrain(modes.restraint(best.at(), best.component()))) {
          break;
        }
        pins.add(best.unknown());
      }
    }
    return pins;
  }

  private RigidModes restraints(int boundary, Vec centre) {
    double extent = 0;
    for (Edge edge : body.edges()) {
      if (!edge.crack() && edge.owner() == boundary) {
        extent = Math.max(extent, edge.curve().at(0.5).distance(centre));
      }
    }
    RigidModes modes = new RigidModes(centre, extent);
    if (mirrored) {
      modes.restrain(new double[] {0, 1, 0});
      modes.restrain(new double[] {0, 0, 1});
    }
    for (Edge edge : body.edges()) {
      if (!edge.crack() && (edge.owner() == boundary || boundary == body.outer())) {
        modes.restrain(edge);
      }
    }
    return modes;
  }

  private static double grip(RigidModes modes, Candidate option) {
    return RigidModes.norm(modes.unrestrained(modes.restraint(option.at(), option.component())));
  }
}
