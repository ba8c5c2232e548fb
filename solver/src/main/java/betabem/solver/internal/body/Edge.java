package betabem.solver.internal.body;

import betabem.solver.internal.geometry.Curve;
import betabem.solver.internal.geometry.Span;

/**
 * A smooth stretch of boundary, with the material on its left, of crack, or of bond between
 * regions.
 *
 * @param id the position in the body's list of edges
 * @param from the vertex at the curve's start
 * @param to the vertex at its end
 * @param owner the index of the boundary or crack that it belongs to, or {@link #BOND}
 * @param group the group of alternatives that its crack belongs to, or −1 if it is always there
 * @param left the region on its left
 * @param right the region on its right, or −1 beside a boundary
 */
public record Edge(
    int id,
    Curve curve,
    int from,
    int to,
    boolean crack,
    int owner,
    int group,
    Condition condition,
    int left,
    int right) {
  public static final int BOND = -2;

  public boolean bond() {
    return owner == BOND;
  }

  public boolean boundary() {
    return right < 0;
  }

  /** Tests whether it is a bond, or a crack between two regions. */
  public boolean onInterface() {
    return right >= 0 && right != left;
  }

  /** Returns how many displacements it has: two only for a crack between two regions. */
  public int sides() {
    return crack && right != left ? 2 : 1;
  }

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
