package betabem.templates;

/**
 * The equations behind {@link Formula}, with no check of their ranges. Equation numbers are those
 * of Waldman, DST-Group-RR-0437. Crack lengths are over the hole's radius r, W is the half-width,
 * and all factors refer to the gross stress.
 */
final class ClosedForms {
  private ClosedForms() {}

  /** Murakami's Fc of equal cracks in an infinite plate, Eq. 5. */
  static double murakami(double cR) {
    double q = 1 / ((1 + cR) * (1 + cR));
    return 3.3645 * (1 + cR * (0.2238 - 0.1643 * cR)) * (2 + q + 3 * q * q) / 6;
  }

  /** Fc of equal cracks in an infinite plate, from Tada, Paris and Irwin's handbook, 19.1. */
  static double tada(double cR) {
    double t = 1 / (1 + cR);
    return (1 + t / 2) * (1 + 1.243 * t * t * t);
  }

  /** Schijve's Fc of equal cracks in an infinite plate, Eq. 9. */
  static double schijve(double cR) {
    return 1 + 1 / (0.539 + cR * (1.93 + 2 * cR)) + 0.5 / (1 + cR);
  }

  /** Murakami's factor on Fc for another length of the opposite crack, Eqs. 4, 19 and 21. */
  static double asymmetry(double own, double opposite) {
    return Math.sqrt((2 + own + opposite) / (2 + 2 * own));
  }

  /** Fc of equal cracks at a central hole in a strip, with Newman's corrections, Eq. 11. */
  static double newman(double rW, double cR) {
    return schijve(cR) * rootSecant(rW) * rootSecant(rW * (1 + cR));
  }

  /** The same with Waldman's correction for the ligament, Eqs. 16 and 17. */
  static double waldman(double rW, double cR) {
    return newman(rW, cR) / rootSecant(rW * ligamentUse(rW, cR));
  }

  /** Fa of a central crack of half-length a in a strip, Eq. 14. */
  static double feddersenTada(double aW) {
    double square = aW * aW;
    return (1 + square * (0.06 * square - 0.025)) * rootSecant(aW);
  }

  /** Kt of a central hole in a strip: Peterson's Chart 4.1, Eq. 8. */
  static double peterson(double rW) {
    double net = 1 - rW;
    return 0.284 + 2 / net + net * (1.32 * net - 0.6);
  }

  /**
   * Kt of an offset hole in a strip: Peterson's Chart 4.3, as quoted in the report's Appendix C.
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
  static double ligamentUse(double rW, double cR) {
    return rW * cR / (1 - rW);
  }

  private static double rootSecant(double x) {
    return 1 / Math.sqrt(Math.cos(Math.PI / 2 * x));
  }
}
