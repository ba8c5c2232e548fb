package betabem.solver.internal.quadrature;

import betabem.internal.solver.Vec;
import betabem.solver.internal.geometry.Curve;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A range of a panel, which knows how many Gauss points it needs beside a singularity.
 *
 * <p>Nearness is measured by the <em>reach</em>: the semi-major axis, in half-lengths of the piece,
 * of the ellipse through the singularity whose foci are the piece's ends. A polynomial's error then
 * falls by the factor ρ = reach + √(reach² − 1) with each degree (Bernstein's theorem).
 */
final class PanelInterval {
  /** Below this reach, halving a piece costs less than a longer rule. */
  static final double MIN_REACH = 1.4;

  private static final int MAX_POINTS = 96;

  final Curve curve;
  final Basis basis;
  final int modes;
  final double from;
  final double to;
  final Vec start;
  final Vec end;
  final double halfLength;

  /** How much the derivative changes in direction or size, as a half-angle. */
  final double bend;

  final double distortion;

  private final Panel panel;
  private final Vec centre;
  private final double sagitta;
  private @Nullable Samples[] rules = {};
  private PanelInterval @Nullable [] halves;

  PanelInterval(Panel panel, double from, double to, Vec start, Vec end) {
    this.panel = panel;
    curve = panel.curve();
    basis = panel.basis();
    modes = panel.modes();
    distortion = panel.distortion();
    this.from = from;
    this.to = to;
    this.start = start;
    this.end = end;
    centre = start.plus(end).times(0.5);
    halfLength = 0.5 * start.distance(end);
    double s0 = basis.fraction(from);
    double s1 = basis.fraction(to);
    sagitta = curve.sagitta(s0, s1);
    Vec first = curve.derivative(s0).times(holdsTip() ? 1 : basis.fractionSlope(from));
    Vec last = curve.derivative(s1).times(holdsTip() ? 1 : basis.fractionSlope(to));
    double change = halfLength == 0 ? 0 : first.distance(last) / (first.length() + last.length());
    bend = Math.max(change, 0.5 * curve.sweep() * (s1 - s0));
  }

  boolean holdsTip() {
    return basis == Basis.TIP && from == 0;
  }

  /** Returns the first (0) or second (1) half. */
  PanelInterval half(int which) {
    if (halves == null) {
      double u = 0.5 * (from + to);
      Vec middle = curve.at(basis.fraction(u));
      halves =
          new PanelInterval[] {
            new PanelInterval(panel, from, u, start, middle),
            new PanelInterval(panel, u, to, middle, end)
          };
    }
    return halves[which];
  }

  /** Returns a lower bound on the reach of any point of the other piece. */
  double reach(PanelInterval other) {
    double slack = sagitta + other.sagitta;
    double distant = (centre.distance(other.centre) - other.halfLength - slack) / halfLength;
    if (distant > 4) {
      return straightened(distant);
    }
    if (other.halfLength == 0) {
      return reach(other.centre);
    }
    // The sum of distances to our ends is least where light from one would reflect to the other.
    Vec along = other.end.minus(other.start).times(0.5 / other.halfLength);
    Vec a = start.minus(other.centre);
    Vec b = end.minus(other.centre);
    double heightA = Math.abs(along.cross(a));
    double heights = heightA + Math.abs(along.cross(b));
    double share = heights == 0 ? 0.5 : heightA / heights;
    double t = (1 - share) * along.dot(a) + share * along.dot(b);
    double clamped = Math.max(-other.halfLength, Math.min(other.halfLength, t));
    return reach(other.centre.plus(along.times(clamped)), slack);
  }

  double reach(Vec point) {
    return reach(point, sagitta);
  }

  private double reach(Vec point, double slack) {
    return straightened((0.5 * (start.distance(point) + end.distance(point)) - slack) / halfLength);
  }

  /** Converts a reach in the plane to one in u, in which a bent piece's surroundings are nearer. */
  private double straightened(double reach) {
    if (bend < 1e-9 || reach <= 1) {
      return distorted(reach);
    }
    return distorted(1 + Math.log(1 + (reach - 1) * bend) / (bend * (1 + bend)));
  }

  /**
   * Converts a reach to the least that an anisotropic kernel may see: ρ − 1 shrinks by its factor.
   */
  double distorted(double reach) {
    if (distortion == 1 || reach <= 1 || reach > 1e15) {
      return reach;
    }
    double rho = 1 + distortion * (reach - 1 + Math.sqrt(reach * reach - 1));
    return 0.5 * (rho + 1 / rho);
  }

  /** Returns the degree that approximates a kernel at the given reach to e^(−digits). */
  static int kernelDegree(double reach, double digits) {
    if (reach > 1e15) {
      return 1;
    }
    return 2 + (int) (digits / Math.log(reach + Math.sqrt(reach * reach - 1)));
  }

  /** Returns how many modes of a whole panel a kernel at the given reach is not orthogonal to. */
  int feltModes(double reach, double digits) {
    // One more serves the double layer, whose value functions start a degree lower.
    return basis == Basis.TIP ? modes : Math.min(modes, kernelDegree(reach, digits) + 1);
  }

  /** Returns a rule for the first modes times a kernel at the given reach. */
  Samples rule(int used, double reach, double digits) {
    return samples(points(used, reach, digits));
  }

  int points(int used, double reach, double digits) {
    int degree = kernelDegree(reach, digits);
    int count = (basis.degree(used) + degree) / 2 + 1;
    if (holdsTip()) {
      // The finite part is exact only for what the points interpolate, and magnifies the rest.
      count = Math.max((modes + degree) / 2 + 1, kernelDegree(reach, digits + 3) + 1);
    } else if (basis == Basis.TIP) {
      double pole = (to + from) / (to - from);
      count = Math.max(count, kernelDegree(Math.min(reach, pole), digits) / 2 + 3);
    }
    return Math.min(MAX_POINTS - 1, count);
  }

  Samples samples(int count) {
    if (count >= rules.length) {
      rules = Arrays.copyOf(rules, count + 4);
    }
    Samples rule = rules[count];
    if (rule == null) {
      rule = new Samples(curve, Shapes.gauss(basis, modes, count, from, to));
      rules[count] = rule;
    }
    return rule;
  }
}
