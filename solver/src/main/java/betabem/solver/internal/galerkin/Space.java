package betabem.solver.internal.galerkin;

import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Condition;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.Vertex.Kind;
import betabem.solver.internal.geometry.Line;
import betabem.solver.internal.geometry.Vec;
import betabem.solver.internal.mesh.Cell;
import betabem.solver.internal.mesh.Mesh;
import betabem.solver.internal.quadrature.Basis;
import betabem.solver.internal.quadrature.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The elements and numbered unknowns of one mesh. */
final class Space {
  /** Prescribed data get more modes than the unknown, so that they load its highest ones. */
  private static final int EXTRA_DATA_MODES = 2;

  final Mesh mesh;
  final Body body;
  final Unknowns unknowns;
  final List<Element> elements = new ArrayList<>();

  /** The point forces inside the material, each on a panel of no length. */
  final List<Layer> pointForces = new ArrayList<>();

  final List<Integer> pins = new ArrayList<>();

  /** For each component, the unknown translation at infinity of a supported body, or −1. */
  final int[] translation = {-1, -1};

  private final List<List<Element>> byEdge = new ArrayList<>();

  /** An element whose unknowns still have their provisional numbers. */
  private record Draft(
      Cell cell, Panel panel, Terms jump, Terms force, Terms highest, Terms tests) {}

  Space(Mesh mesh) {
    this.mesh = mesh;
    body = mesh.body();
    unknowns = new Unknowns(body.crackLengths().size());
    Joints joints = new Joints(body, mesh.mirrored(), unknowns);
    List<Draft> drafts = new ArrayList<>();
    Terms start = new Terms();
    for (Cell cell : mesh.cells()) {
      start = cell.reaches(false) ? joints.at(cell.edge(), false) : start;
      Terms end = cell.reaches(true) ? joints.at(cell.edge(), true) : innerNode(cell);
      drafts.add(draft(cell, start, end));
      start = end;
    }
    for (Edge edge : body.edges()) {
      byEdge.add(new ArrayList<>());
      for (int component = 0; component < 2; component++) {
        if (body.infinite() && edge.condition().fixed(component) && translation[component] < 0) {
          translation[component] = unknowns.create(Unknowns.LOW);
        }
      }
    }
    int[] numbers = unknowns.number();
    for (Draft draft : drafts) {
      finish(draft, numbers);
    }
    for (int pin : joints.pins()) {
      pins.add(numbers[pin]);
    }
    for (int component = 0; component < 2; component++) {
      translation[component] = translation[component] < 0 ? -1 : numbers[translation[component]];
    }
    for (Body.Force force : body.forces()) {
      Terms terms = new Terms();
      terms.add(0, 0, unknowns.constant(), force.force().x());
      terms.add(0, 1, unknowns.constant(), force.force().y());
      Vec at = force.at();
      Panel point = new Panel(new Line(at, Vec.ZERO), at, at, Basis.PLAIN, 1);
      pointForces.add(Layer.of(point, new Terms(), terms));
    }
  }

  /** Returns an edge's elements in order along it. */
  List<Element> on(Edge edge) {
    return byEdge.get(edge.id());
  }

  /** Returns the element that holds a parameter of an edge. */
  Element at(Edge edge, double s) {
    List<Element> row = on(edge);
    for (Element element : row) {
      if (s <= element.cell.to()) {
        return element;
      }
    }
    return row.get(row.size() - 1);
  }

  /** A crack on a mirror line only opens. */
  private int firstComponent(Edge edge) {
    return mesh.mirrored() && edge.crack() ? 1 : 0;
  }

  private Terms innerNode(Cell cell) {
    Edge edge = cell.edge();
    Terms node = new Terms();
    for (int component = firstComponent(edge); component < 2; component++) {
      if (edge.condition().fixed(component)) {
        double value = edge.condition().displacement(cell.to()).get(component);
        node.add(0, component, Unknowns.CONSTANT, value);
      } else {
        node.add(0, component, unknowns.create(edge, false), 1);
      }
    }
    return node;
  }

  private Draft draft(Cell cell, Terms start, Terms end) {
    Edge edge = cell.edge();
    boolean reversed = mesh.kind(cell, true) == Kind.TIP;
    Draft draft =
        new Draft(cell, panel(cell, reversed), new Terms(), new Terms(), new Terms(), new Terms());
    for (int function = 0; function < 2; function++) {
      Terms node = (function == 1) == reversed ? start : end;
      for (int t = 0; t < node.count; t++) {
        double factor = reversed ? -node.factor[t] : node.factor[t];
        draft.jump.add(function, node.component[t], node.unknown[t], factor);
      }
    }
    for (int component = firstComponent(edge); component < 2; component++) {
      boolean fixed = edge.condition().fixed(component);
      for (int mode = fixed ? 0 : 1; mode < cell.order(); mode++) {
        boolean high = mode >= cell.order() - 2;
        int unknown = fixed ? unknowns.create(Unknowns.FORCE) : unknowns.create(edge, high);
        (fixed ? draft.force : draft.jump).add(fixed ? mode : mode + 1, component, unknown, 1);
        draft.highest.add(mode, component, unknown, high ? 1 : 0);
      }
      if (draft.panel.basis() == Basis.TIP) {
        draft.tests.add(cell.order() + 1, component, unknowns.createTest(), 1);
      }
      if (fixed) {
        Projection.displacement(cell, draft.panel, component, draft.jump);
      } else if (hasData(cell)) {
        Projection.force(cell, draft.panel, component, draft.force);
      }
    }
    return draft;
  }

  private static boolean hasData(Cell cell) {
    Condition condition = cell.edge().condition();
    return !cell.edge().crack()
        && (condition.tractions() != null
            || condition.anyFixed()
            || (cell.reaches(false) && condition.hasForce(false))
            || (cell.reaches(true) && condition.hasForce(true)));
  }

  private Panel panel(Cell cell, boolean reversed) {
    Edge edge = cell.edge();
    Vec first = cell.reaches(false) ? body.vertex(edge, false).at() : edge.curve().at(cell.from());
    Vec last = cell.reaches(true) ? body.vertex(edge, true).at() : edge.curve().at(cell.to());
    int modes = cell.order() + (mesh.tip(cell) ? 1 : hasData(cell) ? EXTRA_DATA_MODES : 0);
    if (reversed) {
      return new Panel(edge.curve().part(cell.to(), cell.from()), last, first, Basis.TIP, modes);
    }
    Basis basis = mesh.tip(cell) ? Basis.TIP : Basis.PLAIN;
    return new Panel(edge.curve().part(cell.from(), cell.to()), first, last, basis, modes);
  }

  private void finish(Draft draft, int[] numbers) {
    draft.jump.renumber(numbers);
    draft.force.renumber(numbers);
    draft.highest.renumber(numbers);
    draft.tests.renumber(numbers);
    Cell cell = draft.cell;
    Element element =
        new Element(
            elements.size(),
            cell,
            Layer.of(draft.panel, draft.jump, draft.force),
            draft.tests,
            mesh.mirrored() && !cell.edge().crack(),
            mesh.kind(cell, true) == Kind.TIP,
            Arrays.copyOf(draft.highest.unknown, draft.highest.count));
    elements.add(element);
    on(cell.edge()).add(element);
  }
}
