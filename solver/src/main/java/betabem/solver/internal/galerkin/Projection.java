package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Condition;
import betabem.solver.internal.mesh.Cell;
import betabem.solver.internal.quadrature.Gauss;
import betabem.solver.internal.quadrature.Panel;
import betabem.solver.internal.quadrature.Samples;

/** Expands what is prescribed on a boundary cell in its panel's shape functions. */
final class Projection {
  /** Points beyond the count of modes in a rule for prescribed data. */
  static final int EXTRA_POINTS = 6;

  private Projection() {}

  /**
   * Adds the known forces. A point force becomes the polynomial that does the same work on every
   * shape function; the Galerkin method needs nothing more of it.
   */
  static void force(Cell cell, Panel panel, int component, LinearForm out) {
    Condition condition = cell.edge().condition();
    Samples samples = panel.samples(panel.modes() + EXTRA_POINTS);
    double[] sums = new double[panel.modes()];
    double size = 0;
    for (int i = 0; i < samples.count() && condition.tractions() != null; i++) {
      double s = cell.from() + samples.fraction(i) * (cell.to() - cell.from());
      Vec force = condition.traction(s).times(samples.derivative(i).length());
      size += force.length() * samples.slope(i, 0);
      for (int k = 0; k < sums.length; k++) {
        sums[k] += force.get(component) * samples.slope(i, k);
      }
    }
    double atStart = cell.reaches(false) ? condition.startForce().get(component) : 0;
    double atEnd = cell.reaches(true) ? condition.endForce().get(component) : 0;
    for (int k = 0; k < sums.length; k++) {
      // Dropping round-off keeps a uniform load to a single term.
      double sum = Math.abs(sums[k]) < 1e-15 * size ? 0 : sums[k];
      double points = atEnd + (k % 2 == 0 ? atStart : -atStart);
      out.add(k, component, Unknowns.CONSTANT, (2 * k + 1) * (sum + points));
    }
  }

  /** Adds the known displacement's coefficients for the functions that vanish at both ends. */
  static void displacement(Cell cell, Panel panel, int component, LinearForm out) {
    Condition condition = cell.edge().condition();
    int count = panel.modes() + EXTRA_POINTS;
    Gauss gauss = Gauss.of(count);
    double offset = condition.displacement(cell.from()).get(component);
    double[] series = new double[count];
    double[] legendre = new double[count];
    for (int i = 0; i < count; i++) {
      double s = cell.from() + gauss.node(i) * (cell.to() - cell.from());
      double value = gauss.weight(i) * (condition.displacement(s).get(component) - offset);
      Gauss.legendre(2 * gauss.node(i) - 1, count, legendre);
      for (int j = 0; j < count; j++) {
        series[j] += (2 * j + 1) * value * legendre[j];
      }
    }
    for (int k = 1; k < panel.modes(); k++) {
      double sum = 0;
      for (int j = k + 1; j < count; j += 2) {
        sum += series[j];
      }
      out.add(k + 1, component, Unknowns.CONSTANT, 2 * (2 * k + 1) * sum);
    }
  }
}
