package betabem.solver.internal.body;

import betabem.solver.internal.geometry.Curve;
import betabem.solver.internal.geometry.CurveEnvelope;

/**
 * A smooth stretch of boundary, with the material on its left, of crack, or of bonded interface
 * between regions.
 *
 * @param id the position in the body's list of edges
 * @param from the vertex at the curve's start
 * @param to the vertex at its end
 * @param owner the index of the boundary or crack that it belongs to, or {@link #BONDED}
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
    EdgeCondition condition,
    int left,
    int right) {
  /** The owner of an edge along which two regions are bonded. */
  public static final int BONDED = -2;

  public boolean bonded() {
    return owner == BONDED;
  }

  public boolean boundary() {
    return right < 0;
  }

  /** Tests whether it is a bonded interface, or a crack between two regions. */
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

  /** Tests whether it belongs to a crack that only some configurations of the body have. */
  public boolean optional() {
    return group >= 0;
  }

  /** Tests whether the two are ever in the body together, which alternatives are not. */
  public boolean coexists(Edge other) {
    return group < 0 || group != other.group || owner == other.owner;
  }

  public CurveEnvelope envelope() {
    return CurveEnvelope.of(curve, 0, 1);
  }
}
