package betabem.solver.internal.quadrature;

import betabem.internal.solver.Vec;
import java.util.ArrayList;
import java.util.List;

/** Rules that integrate a panel against a kernel centred on one point, however near. */
public final class PointRules {
  private static final int MAX_DEPTH = 44;

  private PointRules() {}

  /** Returns rules that together cover the panel, but for round-off's width around the point. */
  public static List<Samples> towards(Panel panel, Vec point, double accuracy) {
    List<Samples> rules = new ArrayList<>(2);
    collect(panel.whole(), point, -Math.log(accuracy), 0, rules);
    return rules;
  }

  private static void collect(
      PanelInterval piece, Vec point, double digits, int depth, List<Samples> out) {
    double reach = piece.reach(point);
    if (reach >= PanelInterval.MIN_REACH) {
      out.add(piece.rule(piece.modes, reach, digits));
    } else if (depth < MAX_DEPTH && piece.halfLength > 1e-14 * point.length()) {
      collect(piece.half(0), point, digits, depth + 1, out);
      collect(piece.half(1), point, digits, depth + 1, out);
    }
  }
}
