package betabem.solver;

import betabem.internal.solver.Cancellation;
import betabem.internal.solver.Require;
import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.EdgeEnd;
import betabem.solver.internal.body.EdgePoint;
import betabem.solver.internal.body.Vertex;
import betabem.solver.internal.geometry.CurveEnvelope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Refuses a geometry that is not one piece of material with cracks inside it. */
final class GeometryCheck {
  private static final double SHARPEST_DEGREES = 1;

  private final LocalGeometry drawing;
  private final Graph graph;
  private final List<Edge> edges;

  private GeometryCheck(LocalGeometry drawing, Graph graph) {
    this.drawing = drawing;
    this.graph = graph;
    edges = graph.edges;
  }

  static void run(LocalGeometry drawing, Graph graph) {
    GeometryCheck check = new GeometryCheck(drawing, graph);
    check.contacts();
    for (Vertex vertex : graph.vertices) {
      check.angles(vertex);
    }
    check.nesting();
    check.cracksInMaterial();
    Optional<Edge> severing = severing(graph);
    if (severing.isPresent()) {
      throw new InvalidInputException(
          check.part(severing.get()), "it cuts the body into separate pieces");
    }
  }

  private void contacts() {
    List<CurveEnvelope> envelopes = new ArrayList<>();
    for (Edge edge : edges) {
      envelopes.add(edge.envelope());
    }
    for (Edge edge : edges) {
      Cancellation.check();
      for (Edge other : edges.subList(0, edge.id())) {
        Optional<Vec> contact =
            edge.coexists(other)
                ? contact(edge, envelopes.get(edge.id()), other, envelopes.get(other.id()))
                : Optional.empty();
        if (contact.isPresent()) {
          throw new InvalidInputException(
              part(edge), clash(edge, other) + " near " + drawing.rough(contact.get()));
        }
      }
    }
  }

  private static Optional<Vec> contact(
      Edge a, CurveEnvelope envelopeA, Edge b, CurveEnvelope envelopeB) {
    double shorter = Math.min(envelopeA.chord().length(), envelopeB.chord().length());
    double roundOff = 1e-15 * (a.curve().start().length() + b.curve().start().length());
    double reach = Math.max(1e-9 * shorter, roundOff);
    if (!a.touches(b.from()) && !a.touches(b.to())) {
      return envelopeA.contact(envelopeB, reach);
    }
    // Edges that share a vertex are compared without their last thousandth before it.
    double trim = 1e-3 * shorter;
    return trimmed(a, b, trim).contact(trimmed(b, a, trim), Math.min(reach, 1e-3 * trim));
  }

  private static CurveEnvelope trimmed(Edge edge, Edge other, double trim) {
    double from = other.touches(edge.from()) ? trim / edge.curve().derivative(0).length() : 0;
    double to = other.touches(edge.to()) ? trim / edge.curve().derivative(1).length() : 0;
    return CurveEnvelope.of(edge.curve(), Math.min(from, 0.25), 1 - Math.min(to, 0.25));
  }

  private String clash(Edge edge, Edge other) {
    if (edge.bonded()) {
      return "its outline runs too close to " + part(other) + " without meeting it";
    }
    if (edge.crack() == other.crack() && edge.owner() == other.owner()) {
      return "the path crosses or touches itself";
    }
    if (!edge.crack()) {
      return "it overlaps or touches " + part(other);
    }
    return other.crack()
        ? "it crosses or touches " + part(other) + " (cracks may meet only at an end of one)"
        : "it runs outside the material: it crosses or touches " + part(other);
  }

  private void angles(Vertex vertex) {
    for (EdgeEnd a : vertex.ends()) {
      for (EdgeEnd b : vertex.ends()) {
        if (b.edge().id() < a.edge().id() && a.edge().coexists(b.edge())) {
          double degrees = Math.toDegrees(Math.abs(a.direction().angleTo(b.direction())));
          if (degrees < SHARPEST_DEGREES - 1e-6) {
            throw new InvalidInputException(
                part(a.edge()),
                "it meets "
                    + part(b.edge())
                    + " at "
                    + drawing.text(vertex.at())
                    + " at an angle of "
                    + Require.brief(degrees)
                    + " degrees; the least is 1 degree");
          }
        }
      }
    }
  }

  private void nesting() {
    for (int hole = 0; hole < drawing.boundaries.size(); hole++) {
      InputSegment stroke = drawing.boundaries.get(hole).get(0);
      Part part = new Part(Part.Kind.BOUNDARY, hole, -1);
      for (int other = 0; other < drawing.boundaries.size(); other++) {
        boolean outline = other == drawing.outer;
        if (other != hole && EdgePoint.enclosed(edges, other, stroke.curve.start()) != outline) {
          throw new InvalidInputException(
              part,
              outline
                  ? "it lies outside the outline, boundary " + (other + 1) + infiniteHint()
                  : "it lies inside another hole, boundary " + (other + 1));
        }
      }
      if (hole == drawing.outer && hasPin(stroke)) {
        throw new InvalidInputException(
            part, "a pin load needs a hole, but this is the outline" + infiniteHint());
      }
    }
  }

  private static boolean hasPin(InputSegment stroke) {
    for (InputSegment.Attached attached : stroke.loads) {
      if (attached.load().kind() == Load.Kind.PIN) {
        return true;
      }
    }
    return false;
  }

  private void cracksInMaterial() {
    for (Edge edge : edges) {
      Vec middle = edge.curve().at(0.5);
      if (edge.crack() && !EdgePoint.inMaterial(edges, drawing.outer < 0, middle)) {
        throw new InvalidInputException(
            part(edge),
            "it lies outside the material near " + drawing.rough(middle) + infiniteHint());
      }
    }
  }

  private String infiniteHint() {
    return drawing.outer >= 0 && drawing.boundaries.get(drawing.outer).get(0).oval()
        ? " (for holes in an infinite body, give a remote stress, even a zero one)"
        : "";
  }

  /** Returns a crack that closes a loop of cracks and boundaries, and so cuts a piece off. */
  static Optional<Edge> severing(Graph graph) {
    int[] parent = new int[graph.vertices.size()];
    for (int i = 0; i < parent.length; i++) {
      parent[i] = i;
    }
    for (Edge edge : graph.edges) {
      if (edge.bonded()) {
        continue;
      }
      int from = root(parent, edge.from());
      int to = root(parent, edge.to());
      if (edge.crack() && from == to) {
        return Optional.of(edge);
      }
      parent[from] = to;
    }
    return Optional.empty();
  }

  private static int root(int[] parent, int vertex) {
    int root = vertex;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  private Part part(Edge edge) {
    return graph.parts.get(edge.id());
  }
}
