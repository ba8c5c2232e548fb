package betabem.templates;

/**
 * The equations behind {@link Formula}, with no check of their ranges. Equation numbers are those
 * of Waldman, DST-Group-RR-0437. Crack lengths are over the hole's radius r, W is the half-width,
 * and all factors refer to the gross stress.
 */
final class ClosedForms {
  private ClosedForms() {}

  /**
   * Murakami's Fc of equal cracks in an infinite plate, Eq. 5.
   *
   * <pre>
   * Fc = 3.3645·[1 + 0.2238(c/r) − 0.1643(c/r)²]·(2 + q + 3q²)/6,  q = 1/(1 + c/r)²
   * </pre>
   */
  static double murakami(double cR) {
    double q = 1 / ((1 + cR) * (1 + cR));
    return 3.3645 * (1 + cR * (0.2238 - 0.1643 * cR)) * (2 + q + 3 * q * q) / 6;
  }

  /**
   * Fc of equal cracks in an infinite plate, from Tada, Paris and Irwin's handbook, 19.1.
   *
   * <pre>
   * Fc = (1 + t/2)·(1 + 1.243t³),  t = 1/(1 + c/r)
   * </pre>
   */
  static double tada(double cR) {
    double t = 1 / (1 + cR);
    return (1 + t / 2) * (1 + 1.243 * t * t * t);
  }

  /**
   * Schijve's Fc of equal cracks in an infinite plate, Eq. 9.
   *
   * <pre>
   * Fc = 1 + 1/[0.539 + 1.93(c/r) + 2(c/r)²] + 1/[2(1 + c/r)]
   * </pre>
   */
  static double schijve(double cR) {
    return 1 + 1 / (0.539 + cR * (1.93 + 2 * cR)) + 0.5 / (1 + cR);
  }

  /**
   * Murakami's factor on Fc for another length of the opposite crack, Eqs. 4, 19 and 21.
   *
   * <pre>
   * √[(2 + own + opposite)/(2 + 2·own)]
   * </pre>
   */
  static double asymmetry(double own, double opposite) {
    return Math.sqrt((2 + own + opposite) / (2 + 2 * own));
  }

  /**
   * Fc of equal cracks at a central hole in a strip, with Newman's corrections, Eq. 11.
   *
   * <pre>
   * Fc = Fc(Schijve)·√sec(πr/2W)·√sec(π(r + c)/2W)
   * </pre>
   */
  static double newman(double rW, double cR) {
    return schijve(cR) * rootSecant(rW) * rootSecant(rW * (1 + cR));
  }

  /**
   * The same with Waldman's correction for the ligament, Eqs. 16 and 17.
   *
   * <pre>
   * Fc = Fc(Newman)/√sec[(πr/2W)·c/(W − r)]
   * </pre>
   */
  static double waldman(double rW, double cR) {
    return newman(rW, cR) / rootSecant(rW * crackOverLigament(rW, cR));
  }

  /**
   * Fa of a central crack of half-length a in a strip, Eq. 14.
   *
   * <pre>
   * Fa = [1 − 0.025(a/W)² + 0.06(a/W)⁴]·√sec(πa/2W)
   * </pre>
   */
  static double feddersenTada(double aW) {
    double square = aW * aW;
    return (1 + square * (0.06 * square - 0.025)) * rootSecant(aW);
  }

  /**
   * Kt of a central hole in a strip: Peterson's Chart 4.1, Eq. 8.
   *
   * <pre>
   * Kt = 0.284 + 2/net − 0.6·net + 1.32·net²,  net = 1 − r/W
   * </pre>
   */
  static double peterson(double rW) {
    double net = 1 - rW;
    return 0.284 + 2 / net + net * (1.32 * net - 0.6);
  }

  /**
   * Kt of an offset hole in a strip: Peterson's Chart 4.3, as quoted in the report's Appendix C. Kt
   * = C₁ + C₂x + C₃x² + C₄x³, where each C is quadratic in y. The rows below run from C₄ to C₁.
   *
   * @param x the radius over the distance from the hole's centre to the nearer edge
   * @param y that distance over the distance to the farther edge
   */
  static double petersonOffset(double x, double y) {
    double[][] coefficients = {
      {4.0820, 6.0146, -3.9815},
      {0.5565, 0.7215, 0.6153},
      {0.1217, 0.5180, -0.5297},
      {2.9969, -0.0090, 0.01338}
    };
    double kt = 0;
    for (double[] row : coefficients) {
      kt = kt * x + row[0] + y * (row[1] + y * row[2]);
    }
    return kt;
  }

  /** Returns c/(W − r) for a central hole. */
  static double crackOverLigament(double rW, double cR) {
    return rW * cR / (1 - rW);
  }

  /** Returns √sec(πx/2). */
  private static double rootSecant(double x) {
    return 1 / Math.sqrt(Math.cos(Math.PI / 2 * x));
  }
}
