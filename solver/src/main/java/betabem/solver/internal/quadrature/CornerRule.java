package betabem.solver.internal.quadrature;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The shape functions at the points of Duffy's rule for half of a pair that shares an end: the
 * outer point lies at x from the corner and the inner one at x·w. It knows no geometry.
 */
final class CornerRule {
  /** About 20 MB. */
  private static final int MAX_SHARED = 500;

  private static final Map<Long, CornerRule> SHARED = new ConcurrentHashMap<>();

  final Shapes outer;

  /** The inner points for each outer one. */
  final Shapes[] inner;

  /** A piece, and whether the corner is at its end. */
  record Arm(PanelInterval piece, boolean atEnd) {
    double span() {
      return piece.to - piece.from;
    }

    double at(double x) {
      return atEnd ? piece.to - x * span() : piece.from + x * span();
    }

    /** Returns 16 bits that fix the piece's shape functions, as it reaches an end of its panel. */
    long key() {
      return ((-Math.getExponent(span()) * 32L + piece.modes) * 2
                  + (piece.basis == Basis.TIP ? 1 : 0))
              * 2
          + (atEnd ? 1 : 0);
    }
  }

  CornerRule(
      Gauss radial, Arm outerArm, Arm innerArm, double[] w, double[] weights, boolean withValues) {
    outer = new Shapes(outerArm.piece.basis, outerArm.piece.modes, radial.size(), withValues);
    inner = new Shapes[radial.size()];
    for (int a = 0; a < inner.length; a++) {
      double x = radial.nodes[a];
      outer.set(a, outerArm.at(x), outerArm.span() * radial.weights[a]);
      inner[a] = new Shapes(innerArm.piece.basis, innerArm.piece.modes, w.length, withValues);
      for (int b = 0; b < w.length; b++) {
        inner[a].set(b, innerArm.at(x * w[b]), innerArm.span() * x * weights[b]);
      }
    }
  }

  /** Returns the rule with one Gauss rule in w, which many pairs share. */
  static CornerRule gauss(Gauss radial, Arm outer, Arm inner, Gauss w, boolean withValues) {
    long key =
        ((((outer.key() << 16) + inner.key()) * 256 + radial.size()) * 256 + w.size()) * 2
            + (withValues ? 1 : 0);
    CornerRule rule = SHARED.get(key);
    if (rule == null) {
      rule = new CornerRule(radial, outer, inner, w.nodes, w.weights, withValues);
      if (SHARED.size() >= MAX_SHARED) {
        SHARED.clear();
      }
      SHARED.put(key, rule);
    }
    return rule;
  }
}
