package betabem.solver.internal.galerkin;

import betabem.solver.internal.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;

/** Solves, estimates and refines, until the tolerance holds or nothing more can be gained. */
public final class Refinement {
  /** Past this many unknowns, compression is quicker than the dense solve. */
  public static final int DENSE_UNKNOWNS = 3000;

  /** The most unknowns of a dense solve; its matrix then takes 400 MB. */
  private static final int MAX_DENSE = 10_000;

  private static final int MAX_COMPRESSED = 60_000;

  private static final int MAX_PASSES = 24;

  /** Refining that gains nothing this many times running is chasing round-off. */
  private static final int PATIENCE = 3;

  private static final double BEST_ACCURACY = 1e-16;

  private Refinement() {}

  /** Draws a case's results from its solution. Asking for an estimate is what drives refinement. */
  public interface Study<R> {
    R evaluate(State state, Estimator estimator);
  }

  /** Returns the most unknowns allowed. Optional cracks need the dense solve. */
  public static int maxUnknowns(List<int[]> cases) {
    return cases.get(0).length > 0 ? MAX_DENSE : MAX_COMPRESSED;
  }

  /**
   * Returns the results of each case, which lists its optional cracks in increasing order. A mesh
   * with more than {@code denseUnknowns} is compressed if it can be.
   *
   * @throws ArithmeticException if the equations are singular or cannot be integrated
   */
  public static <R> List<R> run(
      Mesh initial, double tolerance, List<int[]> cases, int denseUnknowns, Study<R> study) {
    Mesh mesh = initial;
    double accuracy = Math.max(BEST_ACCURACY, Math.min(1e-8, 1e-2 * tolerance));
    List<R> best = List.of();
    double leastShortfall = Double.POSITIVE_INFINITY;
    int bestPass = 0;
    for (int pass = 1; ; pass++) {
      boolean compressed = cases.get(0).length == 0 && mesh.unknowns() > denseUnknowns;
      Equations equations = new Equations(new Space(mesh), accuracy, compressed);
      Estimator estimator = new Estimator(equations, tolerance, accuracy);
      List<R> results = new ArrayList<>(cases.size());
      for (int[] cracks : cases) {
        results.add(study.evaluate(new State(equations, cracks), estimator));
      }
      if (estimator.shortfall() < leastShortfall || pass == 1) {
        best = results;
        leastShortfall = estimator.shortfall();
        bestPass = pass;
      }
      Mesh finer = mesh.refined(estimator.excess());
      double needed = Math.max(BEST_ACCURACY, estimator.neededAccuracy());
      boolean same = finer.unknowns() == mesh.unknowns() && needed >= accuracy;
      boolean stalled = pass == MAX_PASSES || pass - bestPass == PATIENCE;
      if (same || stalled || finer.unknowns() > maxUnknowns(cases)) {
        return best;
      }
      mesh = finer;
      accuracy = needed;
    }
  }
}
