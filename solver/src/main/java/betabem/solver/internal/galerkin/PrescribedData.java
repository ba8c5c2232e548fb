package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.EdgeCondition;
import betabem.solver.internal.mesh.MeshInterval;
import betabem.solver.internal.quadrature.GaussRule;
import betabem.solver.internal.quadrature.Panel;
import betabem.solver.internal.quadrature.QuadraturePoints;

/** Expands what is prescribed on a boundary interval in its panel's shape functions. */
final class PrescribedData {
  /**
   * Points beyond the count of modes in a rule for prescribed data, which need not be polynomials.
   */
  static final int EXTRA_POINTS = 6;

  /** A coefficient below this share of the interval's whole load is round-off. */
  private static final double ROUND_OFF = 1e-15;

  private PrescribedData() {}

  /**
   * Adds the known forces. A point force becomes the polynomial that does the same work on every
   * shape function; the Galerkin method needs nothing more of it. By orthogonality, coefficient k
   * is (2k + 1)·∫ p·P_k(2u − 1) du.
   */
  static void force(MeshInterval interval, Panel panel, int component, LinearForm out) {
    EdgeCondition condition = interval.edge().condition();
    QuadraturePoints rule = panel.gaussPoints(panel.modes() + EXTRA_POINTS);
    double[] sums = new double[panel.modes()];
    double size = 0;
    for (int i = 0; i < rule.count() && condition.tractions() != null; i++) {
      double s = interval.from() + rule.fraction(i) * (interval.to() - interval.from());
      Vec force = condition.traction(s).times(rule.derivative(i).length());
      size += force.length() * rule.density(i, 0);
      for (int k = 0; k < sums.length; k++) {
        sums[k] += force.get(component) * rule.density(i, k);
      }
    }
    double atStart = interval.reaches(false) ? condition.startForce().get(component) : 0;
    double atEnd = interval.reaches(true) ? condition.endForce().get(component) : 0;
    for (int k = 0; k < sums.length; k++) {
      // Dropping round-off keeps a uniform load to a single term.
      double sum = Math.abs(sums[k]) < ROUND_OFF * size ? 0 : sums[k];
      double points = atEnd + (k % 2 == 0 ? atStart : -atStart);
      out.add(k, component, UnknownNumbering.CONSTANT, (2 * k + 1) * (sum + points));
    }
  }

  /**
   * Adds the known displacement's coefficients for the functions that vanish at both ends. They are
   * those of its derivative: 2(2k + 1) times the sum of its Legendre coefficients k + 1, k + 3 and
   * so on.
   */
  static void displacement(MeshInterval interval, Panel panel, int component, LinearForm out) {
    EdgeCondition condition = interval.edge().condition();
    int count = panel.modes() + EXTRA_POINTS;
    GaussRule gauss = GaussRule.of(count);
    double offset = condition.displacement(interval.from()).get(component);
    double[] series = new double[count];
    double[] legendre = new double[count];
    for (int i = 0; i < count; i++) {
      double s = interval.from() + gauss.node(i) * (interval.to() - interval.from());
      double value = gauss.weight(i) * (condition.displacement(s).get(component) - offset);
      GaussRule.legendre(2 * gauss.node(i) - 1, count, legendre);
      for (int j = 0; j < count; j++) {
        series[j] += (2 * j + 1) * value * legendre[j];
      }
    }
    for (int k = 1; k < panel.modes(); k++) {
      double sum = 0;
      for (int j = k + 1; j < count; j += 2) {
        sum += series[j];
      }
      out.add(k + 1, component, UnknownNumbering.CONSTANT, 2 * (2 * k + 1) * sum);
    }
  }
}
