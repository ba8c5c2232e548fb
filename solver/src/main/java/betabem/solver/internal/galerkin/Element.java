package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.mesh.Cell;
import betabem.solver.internal.quadrature.Basis;
import betabem.solver.internal.quadrature.Panel;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell of the mesh with its unknowns. */
final class Element {
  /** The cell's position in the mesh. */
  final int index;

  final Cell cell;

  /** Its layer in the region on its left, and on an interface that in the region on its right. */
  final List<PanelDensities> layers;

  final PanelDensities layer;

  /** The displacement on its left less that on its right. */
  final LinearForm opening;

  /** At a tip, the singular test functions. */
  final LinearForm tests;

  /** The layers with the test functions among their shapes, as assembly sees them. */
  final List<PanelDensities> tested;

  /** The image that completes a mirrored body, unless the cell lies on the axis. */
  final @Nullable PanelDensities image;

  /** Whether the panel runs against its edge, as it does to start from a tip at the edge's end. */
  final boolean reversed;

  /**
   * The unknowns of the two highest modes, which measure the error: for each field, by component.
   */
  final int[] highest;

  /** The direction of the panel's middle, if its unknowns along x and y are of one kind. */
  final @Nullable Vec tangent;

  Element(
      int index,
      Cell cell,
      List<PanelDensities> layers,
      LinearForm tests,
      boolean mirrored,
      boolean reversed,
      int[] highest) {
    this.index = index;
    this.cell = cell;
    this.layers = layers;
    layer = layers.get(0);
    opening = layers.size() == 1 ? layer.jump() : layer.jump().plus(layers.get(1).jump());
    this.tests = tests;
    tested =
        tests.count == 0
            ? layers
            : List.of(
                PanelDensities.of(
                    layer.panel(), layer.jump().plus(tests), layer.force(), layer.region()));
    this.image = mirrored ? layer.mirrored() : null;
    this.reversed = reversed;
    this.highest = highest;
    boolean alike = edge().condition().fixedX() == edge().condition().fixedY();
    tangent = alike && highest.length >= 4 ? layer.panel().curve().tangent(0.5) : null;
  }

  Edge edge() {
    return cell.edge();
  }

  Panel panel() {
    return layer.panel();
  }

  /** Returns the unknown of each of its terms, some more than once. */
  int[] unknowns() {
    LinearForm all = opening.plus(layer.force());
    return Arrays.copyOf(all.unknown, all.count);
  }

  /** Tests whether its jump has an unknown in a range of numbers. */
  boolean hasUnknownIn(int from, int to) {
    LinearForm jump = layer.jump();
    for (int t = 0; t < jump.count; t++) {
      if (jump.unknown[t] >= from && jump.unknown[t] < to) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many panels of the whole body this one stands for. */
  int copies() {
    return image == null ? 1 : 2;
  }

  /** Returns the edge's parameter at a fraction of the panel. */
  double parameter(double fraction) {
    return cell.from() + (reversed ? 1 - fraction : fraction) * (cell.to() - cell.from());
  }

  /** Returns the panel's coordinate u at a parameter of the edge. */
  double coordinate(double s) {
    double distance = reversed ? cell.to() - s : s - cell.from();
    double fraction = Math.max(0, Math.min(1, distance / (cell.to() - cell.from())));
    return panel().basis() == Basis.TIP ? Math.sqrt(fraction) : fraction;
  }
}
