package betabem.solver.internal.quadrature;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The shape functions at the points of Duffy's rule (SIAM J. Numer. Anal. 19, 1982) for half of a
 * pair that shares an end: the outer point lies at x from the corner and the inner one at x·w. It
 * knows no geometry.
 */
final class DuffyRule {
  /** The most rules that are kept for reuse, which take about 20 MB. */
  private static final int MAX_SHARED = 500;

  private static final Map<Long, DuffyRule> SHARED = new ConcurrentHashMap<>();

  final ShapeTable outer;

  /** The inner points for each outer one. */
  final ShapeTable[] inner;

  /** An interval, and whether the corner is at its end. */
  record Arm(PanelInterval interval, boolean atEnd) {
    double span() {
      return interval.to - interval.from;
    }

    double at(double x) {
      return atEnd ? interval.to - x * span() : interval.from + x * span();
    }

    /**
     * Returns 16 bits that fix the interval's shape functions, as it reaches an end of its panel.
     */
    long key() {
      return ((-Math.getExponent(span()) * 32L + interval.modes) * 2
                  + (interval.basis == Basis.TIP ? 1 : 0))
              * 2
          + (atEnd ? 1 : 0);
    }
  }

  DuffyRule(
      GaussRule radial,
      Arm outerArm,
      Arm innerArm,
      double[] w,
      double[] weights,
      boolean withValues) {
    outer =
        new ShapeTable(outerArm.interval.basis, outerArm.interval.modes, radial.size(), withValues);
    inner = new ShapeTable[radial.size()];
    for (int a = 0; a < inner.length; a++) {
      double x = radial.nodes[a];
      outer.set(a, outerArm.at(x), outerArm.span() * radial.weights[a]);
      inner[a] =
          new ShapeTable(innerArm.interval.basis, innerArm.interval.modes, w.length, withValues);
      for (int b = 0; b < w.length; b++) {
        inner[a].set(b, innerArm.at(x * w[b]), innerArm.span() * x * weights[b]);
      }
    }
  }

  /** Returns the rule with one Gauss rule in w, which many pairs share. */
  static DuffyRule gauss(GaussRule radial, Arm outer, Arm inner, GaussRule w, boolean withValues) {
    // The key packs both arms and the sizes of both rules, which are under 256.
    long key =
        ((((outer.key() << 16) + inner.key()) * 256 + radial.size()) * 256 + w.size()) * 2
            + (withValues ? 1 : 0);
    DuffyRule rule = SHARED.get(key);
    if (rule == null) {
      rule = new DuffyRule(radial, outer, inner, w.nodes, w.weights, withValues);
      if (SHARED.size() >= MAX_SHARED) {
        SHARED.clear();
      }
      SHARED.put(key, rule);
    }
    return rule;
  }
}
