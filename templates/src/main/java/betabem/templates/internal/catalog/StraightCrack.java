package betabem.templates.internal.catalog;

import betabem.solver.Crack;
import betabem.solver.Crack.Ending;
import betabem.solver.Tip;

/** The straight cracks of the templates, and their geometry factors under a unit stress. */
final class StraightCrack {
  /** The shortest crack, over the body's width or the hole's radius, that a template takes. */
  static final double SHORTEST = 1e-7;

  private StraightCrack() {}

  /** Returns a crack with two tips. */
  static Crack embedded(double x0, double y0, double x1, double y1) {
    return Crack.from(x0, y0).lineTo(x1, y1).withEnds(Ending.TIP, Ending.TIP);
  }

  /** Returns a crack along the x axis, from its mouth on a boundary to its tip. */
  static Crack fromBoundary(double mouth, double tip) {
    return Crack.from(mouth, 0).lineTo(tip, 0).withEnds(Ending.JOINED, Ending.TIP);
  }

  /** Returns f1 = K_I/√(πa). */
  static double f1(Tip tip, double a) {
    return tip.k1() / Math.sqrt(Math.PI * a);
  }

  /** Returns f2 = K_II/√(πa). */
  static double f2(Tip tip, double a) {
    return tip.k2() / Math.sqrt(Math.PI * a);
  }
}
