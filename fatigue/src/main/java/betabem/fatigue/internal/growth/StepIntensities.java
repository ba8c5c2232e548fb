package betabem.fatigue.internal.growth;

import betabem.fatigue.internal.numerics.Stepper;
import betabem.solver.Tip;
import java.util.Arrays;
import java.util.List;

/**
 * The K that drives each tip along a step, as the Chebyshev series through five solves. The series
 * is of ln K, which is nearly linear in s, unless K comes near zero.
 */
final class StepIntensities {
  private static final int DEGREE = 4;

  /** A K that falls under this share of its greatest value is fitted as it is. */
  private static final double NEAR_ZERO = 0.2;

  private final double[][] series;
  private final boolean[] logarithmic;
  private final double[] fitErrors;
  private final double[] solveErrors;

  StepIntensities(GrowingCracks cracks, GrowthEquations equations, Stepper.Trial trial) {
    int tips = cracks.size();
    double[][] values = new double[tips][DEGREE + 1];
    solveErrors = new double[tips];
    for (int node = 0; node <= DEGREE; node++) {
      double fraction = (1 + Math.cos(Math.PI * node / DEGREE)) / 2;
      List<Tip> solved = cracks.solve(equations.advances(trial.at(fraction)));
      for (int tip = 0; tip < tips; tip++) {
        values[tip][node] = cracks.drivingK(solved, tip);
        solveErrors[tip] = Math.max(solveErrors[tip], solved.get(tip).error());
      }
    }
    series = new double[tips][];
    logarithmic = new boolean[tips];
    fitErrors = new double[tips];
    for (int tip = 0; tip < tips; tip++) {
      fit(tip, values[tip]);
    }
  }

  private void fit(int tip, double[] values) {
    double greatest = Arrays.stream(values).max().orElseThrow();
    logarithmic[tip] = Arrays.stream(values).allMatch(k -> k > NEAR_ZERO * greatest);
    double[] terms = new double[DEGREE + 1];
    for (int node = 0; node <= DEGREE; node++) {
      double value = logarithmic[tip] ? Math.log(values[node]) : values[node];
      for (int n = 0; n <= DEGREE; n++) {
        terms[n] +=
            2.0 / DEGREE * half(node) * half(n) * value * Math.cos(Math.PI * n * node / DEGREE);
      }
    }
    series[tip] = terms;
    // The first term left out is taken to be under half of the last, or, in case the last happens
    // to vanish, a hundredth of the one before. Terms fall about twentyfold in a usual step.
    double error = Math.abs(terms[DEGREE]) / 2 + Math.abs(terms[DEGREE - 1]) / 100;
    fitErrors[tip] = logarithmic[tip] || greatest == 0 ? error : error / greatest;
  }

  private static double half(int index) {
    return index == 0 || index == DEGREE ? 0.5 : 1;
  }

  /** Returns a tip's K at a fraction of the step. */
  double at(int tip, double fraction) {
    double x = 2 * fraction - 1;
    double next = 0;
    double afterNext = 0;
    for (int n = DEGREE; n > 0; n--) {
      double term = series[tip][n] + 2 * x * next - afterNext;
      afterNext = next;
      next = term;
    }
    double sum = series[tip][0] + x * next - afterNext;
    return logarithmic[tip] ? Math.exp(sum) : Math.max(0, sum);
  }

  /** Returns the relative error of a tip's K that comes from the series. */
  double fitError(int tip) {
    return fitErrors[tip];
  }

  /** Returns the relative error of a tip's K that comes from the solver. */
  double solveError(int tip) {
    return solveErrors[tip];
  }
}
