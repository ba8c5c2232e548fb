package betabem.internal.tables.legacy;

import betabem.internal.solver.Parallel;
import betabem.internal.tables.HoleBatch;
import betabem.internal.tables.legacy.Geometry.Plate;
import betabem.solver.Crack;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import betabem.tables.Progress;
import betabem.templates.Betas;
import betabem.templates.InfiniteHole;
import betabem.templates.OffsetHole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Solves any list of geometries, in batches that share a plate and so one factorisation. */
final class ListingSolver {
  /** The lengths a side in a batch, where the cases fill most pairs of lengths. */
  private static final int TILE = 10;

  /** The cases in a batch otherwise: a sweep solves every pair, and most would be wasted. */
  private static final int RUN = 4;

  private ListingSolver() {}

  /** Returns the solver's factors, in the order of the geometries. */
  static List<BetaFactors> solve(
      List<Geometry> geometries, Tolerance tolerance, int threads, Progress progress) {
    List<Geometry> distinct = geometries.stream().map(Geometry::canonical).distinct().toList();
    List<List<Geometry>> batches = new ArrayList<>();
    for (List<Geometry> plate : HoleBatch.group(distinct, Geometry::plate)) {
      plate.stream().filter(g -> !swept(g)).forEach(g -> batches.add(List.of(g)));
      batches.addAll(batches(plate.stream().filter(ListingSolver::swept).toList()));
    }
    AtomicInteger done = new AtomicInteger();
    Map<Geometry, BetaFactors> solved = new HashMap<>();
    for (List<BetaFactors> results :
        Parallel.map(
            batches,
            threads,
            batch -> solveBatch(batch, tolerance),
            batch -> progress.update(done.addAndGet(batch.size()), distinct.size()))) {
      results.forEach(factors -> solved.put(factors.geometry(), factors));
    }
    return geometries.stream()
        .map(g -> Objects.requireNonNull(solved.get(g.canonical())).at(g))
        .toList();
  }

  /** A side with no crack needs the stress at the hole, which a sweep does not give. */
  private static boolean swept(Geometry geometry) {
    return geometry.clR() > 0 && geometry.crR() > 0;
  }

  private static Collection<List<Geometry>> batches(List<Geometry> cases) {
    HoleBatch grid = new HoleBatch(cases);
    return 3 * cases.size() > grid.lefts().length * grid.rights().length
        ? HoleBatch.group(cases, g -> List.of(grid.row(g) / TILE, grid.column(g) / TILE))
        : HoleBatch.runs(cases, RUN);
  }

  private static List<BetaFactors> solveBatch(List<Geometry> batch, Tolerance tolerance) {
    Geometry first = batch.get(0);
    Plate plate = first.plate();
    if (!swept(first)) {
      return List.of(BetaFactors.of(first, solveAlone(first, tolerance)));
    }
    HoleBatch grid = new HoleBatch(batch);
    if (plate.infinite()) {
      double[] rights = grid.rights();
      List<List<Crack>> cracks = List.of(cracks(-1, grid.lefts()), cracks(1, rights));
      List<List<Tip>> tips = new Solver(tolerance).sweep(InfiniteHole.of(0, 0).model(), cracks);
      return batch.stream()
          .map(g -> normalise(g, tips.get(grid.row(g) * rights.length + grid.column(g))))
          .toList();
    }
    List<Betas> betas = grid.solve(plate.hW(), plate.dW(), plate.rW(), tolerance);
    return IntStream.range(0, batch.size())
        .mapToObj(i -> BetaFactors.of(batch.get(i), betas.get(i)))
        .toList();
  }

  /** Solves one geometry by the general path. */
  static Betas solveAlone(Geometry g, Tolerance tolerance) {
    Plate plate = g.plate();
    return plate.infinite()
        ? InfiniteHole.of(g.clR(), g.crR()).solve(tolerance)
        : OffsetHole.of(plate.hW(), plate.dW(), plate.rW(), g.clR(), g.crR()).solve(tolerance);
  }

  /** Returns cracks on the left (−1) or right (+1) of a hole of unit radius. */
  private static List<Crack> cracks(int side, double[] lengths) {
    return Arrays.stream(lengths)
        .mapToObj(c -> Crack.from(side, 0).lineTo(side * (1 + c), 0))
        .map(crack -> crack.withEnds(Crack.Ending.JOINED, Crack.Ending.TIP))
        .toList();
  }

  private static BetaFactors normalise(Geometry g, List<Tip> tips) {
    return new BetaFactors(
        g,
        tips.get(0).k1() / Math.sqrt(Math.PI * g.clR()),
        tips.get(1).k1() / Math.sqrt(Math.PI * g.crR()),
        Math.max(tips.get(0).error(), tips.get(1).error()));
  }
}
