package betabem.verify.internal.suites;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;

/**
 * Lives of a centre crack in an infinite plate, which starts with the half-length a = 1 and has K =
 * STRESS·√(πa). Nothing here uses the solver, the growth laws or their integration.
 */
final class ExactLives {
  static final double STRESS = 100;

  /** Seven digits finer than the lives that are checked. */
  private static final double QUADRATURE_ERROR = 1e-12;

  /** Of each interval; the integrands are smooth, so a high order needs few intervals. */
  private static final int GAUSS_NODES = 16;

  private static final int MAX_EVALUATIONS = 1_000_000;

  private ExactLives() {}

  static double k(double a) {
    return STRESS * Math.sqrt(Math.PI * a);
  }

  static double halfLength(double k) {
    return Math.pow(k / STRESS, 2) / Math.PI;
  }

  /** Returns the cycles from a = 1 to {@code a} if da/dN = c·K^m. */
  static double power(double c, double m, double a) {
    double e = 1 - m / 2;
    return (e == 0 ? Math.log(a) : (Math.pow(a, e) - 1) / e) / (c * Math.pow(k(1), m));
  }

  /** Returns the half-length after some cycles if da/dN = c·K^m, where m is not 2. */
  static double grown(double c, double m, double cycles) {
    double e = 1 - m / 2;
    return Math.pow(1 + e * cycles * c * Math.pow(k(1), m), 1 / e);
  }

  /**
   * Returns the cycles to a half-length under repeated blocks, each of {max, min ≥ 0, count}, by
   * Paris's law. A block that starts under the threshold stays under it, and any other does the
   * damage of count·(max − min)^m cycles at the full stress.
   */
  static double blocks(double c, double m, double threshold, double[][] blocks, double a) {
    double life = power(c, m, a);
    double damage = 0;
    double cycles = 0;
    while (true) {
      for (double[] block : blocks) {
        double range = block[0] - block[1];
        double each = range * k(grown(c, m, damage)) > threshold ? Math.pow(range, m) : 0;
        if (damage + block[2] * each >= life) {
          return cycles + (life - damage) / each;
        }
        damage += block[2] * each;
        cycles += block[2];
      }
    }
  }

  /** Returns the cycles between two half-lengths by quadrature, for a rate that is smooth in K. */
  static double integrated(DoubleUnaryOperator rate, double from, double to) {
    return new IterativeLegendreGaussIntegrator(GAUSS_NODES, QUADRATURE_ERROR, 0)
        .integrate(MAX_EVALUATIONS, a -> 1 / rate.applyAsDouble(k(a)), from, to);
  }
}
