package betabem.solver.internal.galerkin;

import betabem.solver.internal.body.EdgeEnd;
import betabem.solver.internal.body.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The wedges of material around a vertex of an interface. Those that a bonded interface joins move
 * as one; the others have displacements of their own.
 */
final class MaterialWedges {
  private final List<EdgeEnd> ends;

  /** For the wedge anticlockwise from each end, the first wedge that it is bonded to. */
  private final int[] groups;

  MaterialWedges(Vertex vertex) {
    ends = new ArrayList<>(vertex.ends());
    ends.sort(
        Comparator.comparingDouble(end -> Math.atan2(end.direction().y(), end.direction().x())));
    groups = new int[ends.size()];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = i;
    }
    // Going round twice carries a group across the start.
    for (int step = 0; step < 2 * groups.length; step++) {
      int i = step % groups.length;
      if (ends.get(i).edge().bonded()) {
        groups[i] = groups[before(i)];
      }
    }
  }

  private int before(int i) {
    return (i + groups.length - 1) % groups.length;
  }

  int count() {
    return groups.length;
  }

  /** Returns the group on the left or the right of an end's edge. */
  int beside(EdgeEnd end, boolean left) {
    int i = 0;
    while (ends.get(i).edge().id() != end.edge().id()) {
      i++;
    }
    return groups[left == end.atEnd() ? before(i) : i];
  }
}
