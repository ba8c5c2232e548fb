package betabem.solver.internal.mesh;

import betabem.solver.internal.body.Edge;

/**
 * A range of an edge that becomes one panel.
 *
 * @param order how many modes the unknown has on it
 */
public record MeshInterval(Edge edge, double from, double to, int order) {
  /** Tests whether the interval reaches the start or the end of its edge. */
  public boolean reaches(boolean atEnd) {
    // The ends of an edge are set as exactly 0 and 1, never computed.
    return atEnd ? to == 1 : from == 0;
  }

  double length() {
    return edge.curve().chord(from, to).length();
  }

  MeshInterval withOrder(int newOrder) {
    return new MeshInterval(edge, from, to, newOrder);
  }

  /** Returns the part that lies before or after the given fraction of the interval. */
  MeshInterval part(double fraction, boolean after) {
    double cut = from + fraction * (to - from);
    return after
        ? new MeshInterval(edge, cut, to, order)
        : new MeshInterval(edge, from, cut, order);
  }
}
