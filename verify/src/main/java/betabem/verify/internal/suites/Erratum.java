package betabem.verify.internal.suites;

import betabem.internal.solver.Numbers;
import betabem.internal.verify.Comparison;
import betabem.internal.verify.Statistics;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import betabem.tables.PlateTables;
import betabem.templates.Betas;
import betabem.templates.OffsetHole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Where Waldman's published tables are wrong, and by how much. Every ratio here is published over
 * ours, so one below 1 is on the unsafe side.
 */
public final class Erratum {
  /** A cell is far from the edges if its reach is below this. */
  static final double FAR = 0.5;

  /** The half-height over the half-width of every published table. */
  private static final double HEIGHT = 4;

  private static final double[] REACH_BANDS = {0, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 1};
  private static final double[] TOLERANCES = {1e-2, 1e-4, 1e-6, 1e-8, 1e-10};

  private final List<Cell> cells;

  /** One published value, {@code fa_l} or {@code fa_r}, beside ours. */
  public record Cell(
      int table,
      double dW,
      double rW,
      double clR,
      double crR,
      String quantity,
      double published,
      double ours) {
    static Cell of(Comparison p) {
      return new Cell(
          (int) p.input("table"),
          p.input("d_w"),
          p.input("r_w"),
          p.input("cl_r"),
          p.input("cr_r"),
          p.quantity(),
          p.published(),
          p.ours());
    }

    /** Returns published over ours. */
    public double ratio() {
      return published / ours;
    }

    /** Returns the length of this value's own crack, over the radius. */
    public double length() {
      return quantity.equals("fa_l") ? clR : crR;
    }

    /**
     * Returns how far the hole and a crack reach towards an edge, as a share of the distance from
     * the hole's centre: the larger of (r + cL)/d and (r + cR)/(2W − d).
     */
    public double reach() {
      double reach = rW * Math.max((1 + clR) / dW, (1 + crR) / (2 - dW));
      // Rounding keeps a reach that is exactly on a band's limit in the band that starts there.
      return Math.rint(reach * 1e9) / 1e9;
    }
  }

  /** Some cells: their ratios, the share that is over 1.5% too low, and the lowest cell. */
  public record Region(String name, Statistics statistics, double shareLow, Cell worst) {
    static Region of(String name, List<Cell> cells) {
      long low = cells.stream().filter(cell -> cell.ratio() < 0.985).count();
      return new Region(
          name, Statistics.of(cells, Cell::ratio), low / (double) cells.size(), lowest(cells));
    }
  }

  /** Fa at one tolerance, with the solver's estimate of its relative error. */
  public record Step(double tolerance, double fa, double error) {}

  /** The left tip or the right one of a geometry at ever finer tolerances, and published Fa. */
  public record Study(
      OffsetHole hole, String quantity, Map<String, Double> published, List<Step> steps) {
    static Study of(OffsetHole hole, String quantity, Map<String, Double> published) {
      List<Step> steps = new ArrayList<>();
      for (double tolerance : TOLERANCES) {
        Betas betas = hole.solve(Tolerance.of(tolerance));
        double fa = quantity.equals("fa_l") ? betas.faL() : betas.faR();
        steps.add(new Step(tolerance, fa, betas.error()));
      }
      return new Study(hole, quantity, published, List.copyOf(steps));
    }

    /** Returns Fa at the finest tolerance. */
    public double converged() {
      return steps.get(steps.size() - 1).fa;
    }
  }

  private Erratum(List<Cell> cells) {
    this.cells = cells;
  }

  /** Returns the erratum from the report's grid, already solved. */
  public static Erratum of(PlateTables tables) {
    return of(WaldmanSuite.cases(tables));
  }

  /** Returns the erratum from the cases of {@link WaldmanSuite}. */
  public static Erratum of(List<VerificationCase> cases) {
    return new Erratum(
        cases.stream().flatMap(c -> c.comparisons().stream()).map(Cell::of).toList());
  }

  /** Returns every legible published value. */
  public List<Cell> cells() {
    return cells;
  }

  /** Returns all cells as one region. */
  public Region overall() {
    return Region.of("all", cells);
  }

  /** Returns bands of {@link Cell#reach}, each of which includes its lower limit. */
  public List<Region> byReach() {
    List<Region> regions = new ArrayList<>();
    for (int i = 1; i < REACH_BANDS.length; i++) {
      double from = REACH_BANDS[i - 1];
      double to = REACH_BANDS[i];
      regions.add(
          Region.of(
              "reach " + Numbers.plain(from) + " to " + Numbers.plain(to),
              cells.stream().filter(c -> c.reach() >= from && c.reach() < to).toList()));
    }
    return regions;
  }

  /** Returns the cells far from the edges, by the length of their own crack. */
  public List<Region> byLength() {
    return grouped("c/r ", cells.stream().filter(c -> c.reach() < FAR).toList(), Cell::length);
  }

  /** Returns a region for each published table. */
  public List<Region> byTable() {
    return grouped("table ", cells, Cell::table);
  }

  private static List<Region> grouped(String name, List<Cell> cells, ToDoubleFunction<Cell> key) {
    return cells.stream()
        .collect(Collectors.groupingBy(key::applyAsDouble, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(group -> Region.of(name + Numbers.plain(group.getKey()), group.getValue()))
        .toList();
  }

  /** Solves the cell that is furthest too low, at each tolerance. */
  public Study worstCellStudy() {
    Cell c = lowest(cells);
    return Study.of(
        OffsetHole.of(HEIGHT, c.dW, c.rW, c.clR, c.crR),
        c.quantity,
        Map.of("Waldman", c.published));
  }

  /**
   * Solves the case in which the report, in Section 6.4, prefers its value to Harter and Taluk's.
   */
  public static Study disputedCaseStudy() {
    Map<String, Double> published = new LinkedHashMap<>();
    published.put("Waldman", 4.1175);
    published.put("Harter and Taluk", 4.2474);
    return Study.of(OffsetHole.of(HEIGHT, 1, 0.0625, 14.4, 14.4), "fa_l", published);
  }

  private static Cell lowest(List<Cell> cells) {
    return Collections.min(cells, Comparator.comparingDouble(Cell::ratio));
  }
}
