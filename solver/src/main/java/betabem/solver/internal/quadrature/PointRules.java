package betabem.solver.internal.quadrature;

import betabem.internal.solver.Vec;
import java.util.ArrayList;
import java.util.List;

/** Rules that integrate a panel against a kernel centred on one point, however near. */
public final class PointRules {

  /** This many halvings leave 6e-14 of the panel, which is near the round-off of u. */
  private static final int MAX_DEPTH = 44;

  /**
   * An interval shorter than this share of the point's coordinates cannot be told from the point.
   */
  private static final double ROUND_OFF = 1e-14;

  private PointRules() {}

  /** Returns rules that together cover the panel, but for round-off's width around the point. */
  public static List<QuadraturePoints> towards(Panel panel, Vec point, double accuracy) {
    List<QuadraturePoints> rules = new ArrayList<>(2);
    collect(panel.whole(), point, -Math.log(accuracy), 0, rules);
    return rules;
  }

  private static void collect(
      PanelInterval interval,
      Vec point,
      double logPrecision,
      int depth,
      List<QuadraturePoints> out) {
    double separation = interval.separation(point);
    if (separation >= PanelInterval.MIN_SEPARATION) {
      out.add(interval.rule(interval.modes, separation, logPrecision));
    } else if (depth < MAX_DEPTH && interval.halfLength > ROUND_OFF * point.length()) {
      collect(interval.half(0), point, logPrecision, depth + 1, out);
      collect(interval.half(1), point, logPrecision, depth + 1, out);
    }
  }
}
