package betabem.solver.internal.galerkin;

import betabem.solver.internal.kernel.IsotropicKernel;
import java.util.Arrays;
import java.util.List;

/**
 * Estimates the errors of results on one mesh, and gathers where that mesh must be refined.
 *
 * <p>Dropping every panel's two highest modes would change a result by zᵀ·S·x over those modes,
 * with x the solution, z the result's influence function and S their Schur complement, which the
 * matrix's diagonal bounds closely. Each panel's share is taken as ‖z‖·‖x‖ in that norm, along it
 * and across it, so no shares cancel. Their sum bounds the error of the poorer solution, and is
 * reported for the better. Allowances for quadrature, compression and round-off, which no mode
 * shows, are added.
 */
public final class Estimator {
  /** At a singular vertex the modes decay so slowly that the missing ones outweigh the last two. */
  private static final double SINGULAR_FACTOR = 3;

  /** At a point of a panel the missing modes add up, where in an integral they would cancel. */
  private static final double ON_EDGE_FACTOR = 4;

  /** Round-off in an entry, relative to the diagonal, with a margin for its accumulation. */
  private static final double ROUND_OFF = 1e-15;

  private static final int DIRECTIONS = 2;
  private static final int MAX_COMPONENTS = 3;

  private final Equations equations;
  private final boolean isotropic;
  private final double tolerance;
  private final double accuracy;
  private final double[] excess;
  private final double[][] scratch;
  private final double[] shares;
  private final double[] dualEnergies;
  private final double[] factors;
  private double neededAccuracy;
  private double shortfall;

  Estimator(Equations equations, double tolerance, double accuracy) {
    this.equations = equations;
    this.tolerance = tolerance;
    this.accuracy = accuracy;
    neededAccuracy = accuracy;
    Discretisation space = equations.space;
    excess = new double[space.elements.size()];
    shares = new double[excess.length];
    factors = new double[excess.length];
    dualEnergies = new double[DIRECTIONS * excess.length];
    isotropic = space.body.kernels().get(0) instanceof IsotropicKernel;
    for (Element element : space.elements) {
      factors[element.index] = space.mesh.singular(element.cell) ? SINGULAR_FACTOR : 1;
    }
    scratch = new double[MAX_COMPONENTS][space.unknowns.constant() + 1];
  }

  /** Returns the factor by which each cell's error must fall. */
  double[] excess() {
    return excess;
  }

  /** Returns a measure of how far the results so far miss the tolerance: 0 if none does. */
  double shortfall() {
    return shortfall;
  }

  /** Returns the accuracy of quadrature on this mesh. */
  double accuracy() {
    return accuracy;
  }

  /** Returns the accuracy of quadrature that the results so far need. */
  double neededAccuracy() {
    return neededAccuracy;
  }

  /** Returns a result for which the mesh is to meet the tolerance. */
  Estimate estimate(CaseSolution state, OutputFunctional quantity) {
    return estimate(state, quantity, 0);
  }

  /** Returns a result for which an error up to {@code allowed} will do, at any tolerance. */
  Estimate estimate(CaseSolution state, OutputFunctional quantity, double allowed) {
    double target = Math.max(tolerance, allowed);
    double[] values = quantity.evaluate(state.primal);
    List<Element> elements = state.elements;
    Arrays.fill(dualEnergies, 0, DIRECTIONS * elements.size(), 0);
    double size = 0;
    double work = 0;
    double dualNorm = 0;
    for (double value : values) {
      size += value * value;
    }
    for (double[] dual : state.duals(quantity, scratch)) {
      for (int e = 0; e < elements.size(); e++) {
        for (int direction = 0; direction < DIRECTIONS; direction++) {
          dualEnergies[DIRECTIONS * e + direction] += energy(dual, elements.get(e), direction);
        }
      }
      work += product(state, dual, state.primal);
      dualNorm += product(state, dual, dual);
    }
    double scale = Math.max(Math.sqrt(size), quantity.floor());
    double truncation = 0;
    for (int e = 0; e < elements.size(); e++) {
      Element element = elements.get(e);
      double share = 0;
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        share +=
            Math.sqrt(
                dualEnergies[DIRECTIONS * e + direction]
                    * energy(state.primal, element, direction));
      }
      shares[e] = factors[element.index] * (quantity.onEdge() ? ON_EDGE_FACTOR : 1) * share;
      truncation += shares[e];
    }
    double norm =
        Math.hypot(
            Math.sqrt(product(state, state.primal, state.primal)),
            state.first == 0 ? 0 : equations.bodyNorm);
    double roundOff = ROUND_OFF * Math.sqrt(dualNorm) * norm + quantity.blur() * scale;
    double inexact = accuracy * work + equations.compression * Math.sqrt(dualNorm) * norm;
    double total = truncation + roundOff + inexact;
    if (!Double.isFinite(total + scale)) {
      throw new ArithmeticException("the solution is not finite");
    }
    if (total > target * scale) {
      double budget = Math.max(target * scale - roundOff, 0.5 * roundOff);
      request(elements, truncation, inexact, budget);
      shortfall += 1 + Math.log(total / (target * scale));
    }
    return new Estimate(values, scale, total == 0 ? 0 : total / scale, target);
  }

  private void request(List<Element> elements, double truncation, double inexact, double budget) {
    if (inexact > 0.2 * budget) {
      neededAccuracy = Math.min(neededAccuracy, 0.05 * budget / inexact * accuracy);
    }
    if (truncation <= 0.8 * budget) {
      return;
    }
    // The negligible shares may use a quarter of the budget, and the others another.
    int significant = 0;
    for (int e = 0; e < elements.size(); e++) {
      significant += shares[e] > 0.25 * budget / elements.size() ? 1 : 0;
    }
    double allowed = 0.25 * budget / significant;
    for (int e = 0; e < elements.size(); e++) {
      int index = elements.get(e).index;
      excess[index] = Math.max(excess[index], shares[e] / allowed);
    }
  }

  /** Returns the energy of an element's highest modes along it (0) or across it (1). */
  private double energy(double[] x, Element element, int direction) {
    int[] modes = element.highest;
    double[] energies = equations.energies;
    double sum = 0;
    // An anisotropic material couples the directions, so they are taken together.
    if (element.tangent == null || !isotropic) {
      for (int i = 0; i < modes.length && direction == 0; i++) {
        sum += energies[modes[i]] * x[modes[i]] * x[modes[i]];
      }
      return sum;
    }
    double toX = direction == 0 ? element.tangent.x() : -element.tangent.y();
    double toY = direction == 0 ? element.tangent.y() : element.tangent.x();
    for (int pair = 0; pair < modes.length / 2; pair++) {
      int i = pair % 2 + 4 * (pair / 2);
      double value = toX * x[modes[i]] + toY * x[modes[i + 2]];
      sum += 0.5 * (energies[modes[i]] + energies[modes[i + 2]]) * value * value;
    }
    return sum;
  }

  /** Returns Σ |a·A·b| over the diagonal, for the unknowns that the state has found. */
  private double product(CaseSolution state, double[] a, double[] b) {
    double[] energies = equations.energies;
    double sum = 0;
    for (int i = state.first, end = equations.bodySize(); i < end; i++) {
      sum += energies[i] * Math.abs(a[i] * b[i]);
    }
    for (int i : state.own) {
      sum += energies[i] * Math.abs(a[i] * b[i]);
    }
    return sum;
  }
}
