package betabem.solver.internal.mesh;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.Mirror;
import betabem.solver.internal.body.Vertex;
import betabem.solver.internal.body.Vertex.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of a body, edge by edge and in order along each. A mirrored mesh is the upper half. */
public final class Mesh {

  private static final int MAX_ORDER = 14;

  private static final double GRADING = 0.25;

  /** The share of the tolerance that the first mesh aims to leave to each cell. */
  private static final double SHARE = 0.05;

  private final Body body;
  private final boolean mirrored;
  private final int order;
  private final List<Cell> cells;

  private Mesh(Body body, boolean mirrored, int order, List<Cell> cells) {
    this.body = body;
    this.mirrored = mirrored;
    this.order = order;
    this.cells = cells;
  }

  /**
   * Returns a first mesh, with orders that usually meet the tolerance or come near. Where an
   * earlier mesh has the same boundaries, their cells are kept and only cut further if they must
   * be.
   */
  public static Mesh initial(
      Body body, boolean mirrored, double tolerance, @Nullable Mesh earlier) {
    int order = Math.max(5, (int) Math.round(2.5 - 0.75 * Math.log10(tolerance)));
    Mesh mesh = new Mesh(body, mirrored, order, new ArrayList<>());
    InitialMesh divider = new InitialMesh(body);
    List<Cell> starts = new ArrayList<>();
    List<Cell> kept = new ArrayList<>();
    if (earlier != null && earlier.sharesEdges(mesh)) {
      for (Cell cell : earlier.sharedCells()) {
        kept.add(
            new Cell(body.edges().get(cell.edge().id()), cell.from(), cell.to(), cell.order()));
      }
    }
    for (Edge edge : body.edges()) {
      if (!(mirrored && Mirror.below(edge)) && (edge.optional() || kept.isEmpty())) {
        starts.add(new Cell(edge, 0, 1, order));
      }
    }
    for (Cell cell : kept) {
      List<Cell> parts = divider.divide(cell);
      mesh.cells.addAll(parts.size() == 1 ? parts : mesh.forecast(parts, tolerance));
    }
    for (Cell cell : starts) {
      mesh.cells.addAll(mesh.forecast(divider.divide(cell), tolerance));
    }
    return mesh;
  }

  private List<Cell> sharedCells() {
    List<Cell> shared = new ArrayList<>();
    for (Cell cell : cells) {
      if (!cell.edge().optional()) {
        shared.add(cell);
      }
    }
    return shared;
  }

  /** Tests whether the edges that are not optional have the same curves and numbers in both. */
  private boolean sharesEdges(Mesh other) {
    List<Edge> mine = body.edges();
    List<Edge> theirs = other.body.edges();
    for (int i = 0; i < Math.max(mine.size(), theirs.size()); i++) {
      boolean here = i < mine.size() && !mine.get(i).optional();
      boolean there = i < theirs.size() && !theirs.get(i).optional();
      if (here != there || (here && !mine.get(i).curve().equals(theirs.get(i).curve()))) {
        return false;
      }
    }
    return mirrored == other.mirrored;
  }

  /** Tests whether the two differ only on their optional cracks. */
  public boolean sharesCells(Mesh other) {
    List<Cell> mine = sharedCells();
    List<Cell> theirs = other.sharedCells();
    boolean same = sharesEdges(other) && mine.size() == theirs.size();
    for (int i = 0; same && i < mine.size(); i++) {
      // Cuts are repeated exactly, so their parameters can be compared as they are.
      same = mine.get(i).to() == theirs.get(i).to() && mine.get(i).order() == theirs.get(i).order();
    }
    return same;
  }

  private List<Cell> forecast(List<Cell> parts, double tolerance) {
    List<Cell> ordered = new ArrayList<>();
    for (Cell part : parts) {
      ordered.add(part.withOrder(forecast(part, tolerance)));
    }
    return ordered;
  }

  /**
   * Returns the order that a cell is likely to need. The error falls by ρ² with each mode, where ρ
   * belongs to the largest ellipse about the cell that holds no tip, kink or mouth.
   */
  private int forecast(Cell cell, double tolerance) {
    Edge edge = cell.edge();
    Vec start = edge.curve().at(cell.from());
    Vec end = edge.curve().at(cell.to());
    double nearest = 100;
    boolean atMouth = false;
    for (int index = 0; index < body.vertices().size(); index++) {
      Vertex vertex = body.vertices().get(index);
      boolean own =
          (edge.from() == index && cell.reaches(false))
              || (edge.to() == index && cell.reaches(true));
      if (vertex.kind() != Kind.SMOOTH && vertex.onCrackWith(edge)) {
        atMouth |= own && vertex.kind() == Kind.MILD;
        double reach =
            (vertex.at().distance(start) + vertex.at().distance(end)) / start.distance(end);
        nearest = own ? nearest : Math.min(nearest, reach);
      }
    }
    double rho = nearest + Math.sqrt(Math.max(0, nearest * nearest - 1));
    double needed =
        2
            + Math.log(SHARE * tolerance)
                / (-2 * Math.log(Math.max(1 + body.distortion() * (rho - 1), 2)));
    int least = atMouth ? order + (edge.crack() ? 0 : 3) : singular(cell) ? order : order - 1;
    // Anisotropy brings a tip nearer to a boundary than it looks.
    int most = body.distortion() < 0.9 && edge.boundary() ? MAX_ORDER : order + 3;
    return Math.min(MAX_ORDER, Math.max(least, Math.min(most, (int) Math.round(needed))));
  }

  public Body body() {
    return body;
  }

  public boolean mirrored() {
    return mirrored;
  }

  public List<Cell> cells() {
    return cells;
  }

  /** Returns about how many unknowns a case with every crack would have. */
  public int unknowns() {
    int sum = 0;
    for (Cell cell : cells) {
      sum +=
          (mirrored && cell.edge().crack() ? 1 : body.components())
              * (cell.edge().onInterface() ? 2 : 1)
              * cell.order();
    }
    return sum;
  }

  /** Returns the behaviour at one end of a cell. */
  public Kind kind(Cell cell, boolean atEnd) {
    return cell.reaches(atEnd) ? body.vertex(cell.edge(), atEnd).kind() : Kind.SMOOTH;
  }

  /** Tests whether a cell ends at a singularity that only grading resolves. */
  public boolean singular(Cell cell) {
    return singular(cell, false) || singular(cell, true);
  }

  private boolean singular(Cell cell, boolean atEnd) {
    Kind kind = kind(cell, atEnd);
    return kind == Kind.WEAK || kind == Kind.STRONG;
  }

  /** Tests whether a cell ends at a crack tip. */
  public boolean tip(Cell cell) {
    return kind(cell, false) == Kind.TIP || kind(cell, true) == Kind.TIP;
  }

  /** Returns a mesh in which each cell's error should fall by its factor, where that exceeds 1. */
  public Mesh refined(double[] excess) {
    List<Cell> next = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      if (excess[i] > 1) {
        refine(cells.get(i), excess[i], next);
      } else {
        next.add(cells.get(i));
      }
    }
    return new Mesh(body, mirrored, order, next);
  }

  private void refine(Cell cell, double excess, List<Cell> out) {
    boolean mild = kind(cell, false) == Kind.MILD || kind(cell, true) == Kind.MILD;
    // Each further mode gains at least a factor of about four.
    double beyondOrder = excess / Math.pow(4, MAX_ORDER - cell.order());
    if (singular(cell) && divisible(cell)) {
      grade(cell, excess, out);
    } else if (mild && beyondOrder > 1 && !tip(cell) && divisible(cell)) {
      grade(cell.withOrder(Math.min(MAX_ORDER, order + 5)), Math.max(2, excess / 100), out);
    } else if (cell.order() < MAX_ORDER) {
      int more = Math.min(6, 1 + (int) Math.ceil(Math.log10(excess) * 1.2));
      out.add(cell.withOrder(Math.min(MAX_ORDER, cell.order() + more)));
    } else if (divisible(cell)) {
      int fresh = Math.min(MAX_ORDER, order + 3);
      out.add(cell.part(0.5, false).withOrder(fresh));
      out.add(cell.part(0.5, true).withOrder(fresh));
    } else {
      out.add(cell);
    }
  }

  /** Cuts towards a corner. With u ~ r^λ there, the error falls as the last cell's h^2λ. */
  private void grade(Cell cell, double excess, List<Cell> out) {
    Kind first = kind(cell, false);
    Kind last = kind(cell, true);
    if (excess <= 1 || !divisible(cell)) {
      out.add(cell);
    } else if (first == last || (singular(cell, false) && singular(cell, true))) {
      grade(cell.part(0.5, false), excess / 2, out);
      grade(cell.part(0.5, true), excess / 2, out);
    } else {
      boolean atEnd = last.compareTo(first) > 0;
      double rest = excess * ((atEnd ? last : first) == Kind.STRONG ? 0.2 : GRADING * GRADING);
      if (atEnd) {
        out.add(cell.part(1 - GRADING, false));
        grade(cell.part(1 - GRADING, true), rest, out);
      } else {
        grade(cell.part(GRADING, false), rest, out);
        out.add(cell.part(GRADING, true));
      }
    }
  }

  /** Tests whether a cell's parts would still be far longer than their coordinates' round-off. */
  static boolean divisible(Cell cell) {
    double magnitude = cell.edge().curve().start().length();
    return cell.to() - cell.from() > 1e-10 * cell.to()
        && cell.length() > 1e-10 * magnitude
        && cell.to() > 1e-14;
  }
}
