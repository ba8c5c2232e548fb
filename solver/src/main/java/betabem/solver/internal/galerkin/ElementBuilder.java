package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Condition;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.Vertex.Kind;
import betabem.solver.internal.geometry.Curve;
import betabem.solver.internal.mesh.Cell;
import betabem.solver.internal.mesh.Mesh;
import betabem.solver.internal.quadrature.Basis;
import betabem.solver.internal.quadrature.Panel;
import java.util.Arrays;
import java.util.List;

/** An element whose unknowns still have their provisional numbers. */
final class ElementBuilder {
  /** Prescribed data get more modes than the unknown, so that they load its highest ones. */
  private static final int EXTRA_DATA_MODES = 2;

  private final Mesh mesh;
  private final Cell cell;
  private final Edge edge;
  private final boolean reversed;
  private final Panel panel;

  /** The jump for the region on the left, and on an interface crack for that on the right. */
  private final LinearForm[] jumps;

  private final LinearForm force = new LinearForm();
  private final LinearForm highest = new LinearForm();
  private final LinearForm tests = new LinearForm();

  /** Takes the jumps at the cell's start and end, by side. */
  ElementBuilder(Mesh mesh, Cell cell, LinearForm[] start, LinearForm[] end, Unknowns unknowns) {
    this.mesh = mesh;
    this.cell = cell;
    edge = cell.edge();
    reversed = mesh.kind(cell, true) == Kind.TIP;
    panel = panel();
    jumps = new LinearForm[edge.sides()];
    for (int side = 0; side < jumps.length; side++) {
      jumps[side] = new LinearForm();
      for (int function = 0; function < 2; function++) {
        LinearForm node = ((function == 1) == reversed ? start : end)[side];
        for (int t = 0; t < node.count; t++) {
          jumps[side].add(
              function,
              node.component[t],
              node.unknown[t],
              reversed ? -node.factor[t] : node.factor[t]);
        }
      }
      for (int component = firstComponent(mesh, edge);
          component < mesh.body().components();
          component++) {
        addModes(side, component, unknowns);
      }
    }
    for (int component = 0; edge.bond() && component < mesh.body().components(); component++) {
      addUnknownForce(component, unknowns);
    }
  }

  /** A crack on a mirror line only opens. */
  private static int firstComponent(Mesh mesh, Edge edge) {
    return mesh.mirrored() && edge.crack() ? 1 : 0;
  }

  /** Returns the jumps, by side, where a cell ends inside its edge. */
  static LinearForm[] innerNode(Mesh mesh, Cell cell, Unknowns unknowns) {
    Edge edge = cell.edge();
    LinearForm[] node = new LinearForm[edge.sides()];
    for (int side = 0; side < node.length; side++) {
      node[side] = new LinearForm();
      for (int component = firstComponent(mesh, edge);
          component < mesh.body().components();
          component++) {
        if (edge.condition().fixed(component)) {
          node[side].add(
              0,
              component,
              Unknowns.CONSTANT,
              edge.condition().displacement(cell.to()).get(component));
        } else {
          node[side].add(0, component, unknowns.create(edge, false), 1);
        }
      }
    }
    return node;
  }

  private void addModes(int side, int component, Unknowns unknowns) {
    if (edge.condition().fixed(component)) {
      addUnknownForce(component, unknowns);
      Projection.displacement(cell, panel, component, jumps[side]);
      return;
    }
    for (int mode = 1; mode < cell.order(); mode++) {
      boolean high = mode >= cell.order() - 2;
      int unknown = unknowns.create(edge, high);
      jumps[side].add(mode + 1, component, unknown, 1);
      highest.add(mode, component, unknown, high ? 1 : 0);
    }
    if (panel.basis() == Basis.TIP) {
      tests.add(cell.order() + 1, component, unknowns.createTest(), 1);
    }
    if (side == 0 && hasData()) {
      Projection.force(cell, panel, component, force);
    }
  }

  private void addUnknownForce(int component, Unknowns unknowns) {
    for (int mode = 0; mode < cell.order(); mode++) {
      int unknown = unknowns.create(Unknowns.FORCE);
      force.add(mode, component, unknown, 1);
      highest.add(mode, component, unknown, mode >= cell.order() - 2 ? 1 : 0);
    }
  }

  /** Tests whether a layer holds known values. Inside one region a crack's two loads cancel. */
  private boolean hasData() {
    Condition condition = edge.condition();
    return edge.left() != edge.right()
        && (condition.tractions() != null
            || condition.anyFixed()
            || (cell.reaches(false) && condition.hasForce(false))
            || (cell.reaches(true) && condition.hasForce(true)));
  }

  private Panel panel() {
    Body body = mesh.body();
    Vec first = point(cell.from());
    Vec last = point(cell.to());
    int modes = cell.order() + (mesh.tip(cell) ? 1 : hasData() ? EXTRA_DATA_MODES : 0);
    Curve curve =
        reversed
            ? edge.curve().part(cell.to(), cell.from()).from(last)
            : edge.curve().part(cell.from(), cell.to()).from(first);
    Basis basis = mesh.tip(cell) ? Basis.TIP : Basis.PLAIN;
    return new Panel(
        curve, reversed ? last : first, reversed ? first : last, basis, modes, body.distortion());
  }

  /** Measures from the nearer vertex, so that the smallest cells beside it keep their digits. */
  private Vec point(double s) {
    return mesh.body().vertex(edge, s > 0.5).at().plus(edge.curve().chord(s > 0.5 ? 1 : 0, s));
  }

  Element finish(int index, int[] numbers) {
    for (LinearForm jump : jumps) {
      jump.renumber(numbers);
    }
    force.renumber(numbers);
    highest.renumber(numbers);
    tests.renumber(numbers);
    PanelDensities left = PanelDensities.of(panel, jumps[0], force, edge.left());
    List<PanelDensities> layers = List.of(left);
    if (edge.onInterface()) {
      // The region on the right has nothing on its left, and takes the opposite traction.
      LinearForm jump = edge.bond() ? jumps[0].scaled(-1, -1) : jumps[1];
      layers = List.of(left, PanelDensities.of(panel, jump, force.scaled(-1, -1), edge.right()));
    }
    int[] modes = Arrays.copyOf(highest.unknown, highest.count);
    return new Element(
        index, cell, layers, tests, mesh.mirrored() && !edge.crack(), reversed, modes);
  }
}
