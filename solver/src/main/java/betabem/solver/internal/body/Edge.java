package betabem.solver.internal.body;

import betabem.solver.internal.geometry.Curve;
import betabem.solver.internal.geometry.Span;

/**
 * A smooth stretch of boundary, with the material on its left, or of crack.
 *
 * @param id the position in the body's list of edges
 * @param from the vertex at the curve's start
 * @param to the vertex at its end
 * @param owner the index of the boundary or crack that it belongs to
 * @param group the group of alternatives that its crack belongs to, or −1 if it is always there
 */
public record Edge(
    int id,
    Curve curve,
    int from,
    int to,
    boolean crack,
    int owner,
    int group,
    Condition condition) {

  public int vertex(boolean atEnd) {
    return atEnd ? to : from;
  }

  public boolean touches(int vertex) {
    return from == vertex || to == vertex;
  }

  public boolean optional() {
    return group >= 0;
  }

  /** Tests whether the two are ever in the body together, which alternatives are not. */
  public boolean coexists(Edge other) {
    return group < 0 || group != other.group || owner == other.owner;
  }

  public Span span() {
    return Span.of(curve, 0, 1);
  }
}
