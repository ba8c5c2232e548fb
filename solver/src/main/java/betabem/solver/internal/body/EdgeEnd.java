package betabem.solver.internal.body;

import betabem.internal.solver.Vec;

/** One end of an edge. */
public record EdgeEnd(Edge edge, boolean atEnd) {
  public double parameter() {
    return atEnd ? 1 : 0;
  }

  /** Returns +1 if the edge leaves its vertex here, and −1 if it arrives. */
  public int sign() {
    return atEnd ? -1 : 1;
  }

  public int vertex() {
    return edge.vertex(atEnd);
  }

  /** Returns the unit vector from the vertex into the edge. */
  public Vec direction() {
    return edge.curve().tangent(parameter()).times(sign());
  }
}
