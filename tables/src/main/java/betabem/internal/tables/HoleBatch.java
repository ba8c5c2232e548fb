package betabem.internal.tables;

import betabem.solver.Tolerance;
import betabem.templates.Betas;
import betabem.templates.OffsetHoleSweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Cases that share a plate and its hole, placed on the grid of their distinct crack lengths. */
public final class HoleBatch {
  private final List<? extends Cracks> cases;
  private final double[] lefts;
  private final double[] rights;

  /** The two cracks of a case. */
  public interface Cracks {
    /** Returns cL/r. */
    double clR();

    /** Returns cR/r. */
    double crR();
  }

  /** Finds the grid of some cases. */
  public HoleBatch(List<? extends Cracks> cases) {
    this.cases = cases;
    lefts = cases.stream().mapToDouble(Cracks::clR).distinct().sorted().toArray();
    rights = cases.stream().mapToDouble(Cracks::crR).distinct().sorted().toArray();
  }

  /** Returns the cases with equal keys together, in the order that they came. */
  public static <T> Collection<List<T>> group(List<T> cases, Function<T, Object> key) {
    return cases.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Returns the cases by rising right length, in runs of at most a given size. */
  public static <T extends Cracks> List<List<T>> runs(List<T> cases, int size) {
    List<T> sorted = cases.stream().sorted(Comparator.comparingDouble(Cracks::crR)).toList();
    List<List<T>> runs = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i += size) {
      runs.add(sorted.subList(i, Math.min(sorted.size(), i + size)));
    }
    return runs;
  }

  /** Returns the left lengths, rising. */
  public double[] lefts() {
    return lefts.clone();
  }

  /** Returns the right lengths, rising. */
  public double[] rights() {
    return rights.clone();
  }

  /** Returns the place of a case among the left lengths. */
  public int row(Cracks cracks) {
    return Arrays.binarySearch(lefts, cracks.clR());
  }

  /** Returns the place of a case among the right lengths. */
  public int column(Cracks cracks) {
    return Arrays.binarySearch(rights, cracks.crR());
  }

  /** Solves the whole grid under tension, and returns the results of the cases in their order. */
  public List<Betas> solve(double hW, double dW, double rW, Tolerance tolerance) {
    List<List<Betas>> table = OffsetHoleSweep.solve(hW, dW, rW, lefts, rights, tolerance);
    return cases.stream().map(c -> table.get(row(c)).get(column(c))).toList();
  }
}
