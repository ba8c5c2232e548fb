package betabem.templates;

/**
 * Finds {@link Dundurs#lambda}, in terms of δ = λ − 1. With s = sin²(πλ/2) − λ², Bogy's equation
 * for two bonded quarter-planes is
 *
 * <pre>
 * s²β² + 2λ²sαβ + λ²(λ² − 1)α² + sin²(πλ)/4 = 0
 * </pre>
 *
 * <p>Every pair has the root δ = 0, so the quotient of the left side and δ is solved.
 */
record EdgeIndex(double alpha, double beta) {
  /** The step in δ of the search for the first root or peak, far below the width of a peak. */
  private static final double SCAN_STEP = 1e-4;

  /** Halves an interval of at most 1 until it is below the spacing of doubles near λ = 1. */
  private static final int BISECTIONS = 60;

  /** The imaginary part at which Newton's method starts, since from a real δ it stays real. */
  private static final double START_OFF_AXIS = 0.05;

  /** Enough steps even near a double root, where each only halves the error. */
  private static final int NEWTON_STEPS = 50;

  /** The step of the central difference. Its error slows Newton's method, but moves no root. */
  private static final double DIFFERENCE_STEP = 1e-6;

  /** Below this δ the quotient is its limit 2α(α − 2β), and δ² is still far from underflow. */
  private static final double NEAR_ZERO = 1e-100;

  private record Complex(double re, double im) {
    Complex plus(Complex z) {
      return new Complex(re + z.re, im + z.im);
    }

    Complex plus(double x) {
      return new Complex(re + x, im);
    }

    Complex times(Complex z) {
      return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    Complex times(double x) {
      return new Complex(re * x, im * x);
    }

    Complex over(Complex z) {
      return times(new Complex(z.re, -z.im)).times(1 / (z.re * z.re + z.im * z.im));
    }

    Complex sinSquared() {
      Complex sine = new Complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
      return sine.times(sine);
    }
  }

  /** The quotient is negative at δ = −0.5 and rises to its first peak, or past zero, by 0.5. */
  double value() {
    double high = 0;
    while (high < 0.5 && quotient(high) < 0 && quotient(high + SCAN_STEP) > quotient(high)) {
      high += SCAN_STEP;
    }
    if (quotient(high) < 0) {
      return 1 + complexRoot(high);
    }
    double low = -0.5;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (quotient(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return 1 + high;
  }

  /** Newton's method, from above the peak that failed to reach zero. */
  private double complexRoot(double peak) {
    Complex z = new Complex(peak, START_OFF_AXIS);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Complex minusSlope =
          quotient(z.plus(-DIFFERENCE_STEP))
              .plus(quotient(z.plus(DIFFERENCE_STEP)).times(-1))
              .times(0.5 / DIFFERENCE_STEP);
      z = z.plus(quotient(z).over(minusSlope));
    }
    return z.re();
  }

  private double quotient(double delta) {
    return Math.abs(delta) < NEAR_ZERO
        ? 2 * alpha * (alpha - 2 * beta)
        : quotient(new Complex(delta, 0)).re();
  }

  /**
   * Returns the equation's left side over δ, in a form that keeps its digits near 0. With q = βs/δ
   * = −β·(sin²(πδ/2)/δ + δ + 2), it is δq² + λ²α·(2q + (δ + 2)α) + sin²(πδ)/4δ.
   */
  private Complex quotient(Complex delta) {
    Complex sineTerm = delta.times(Math.PI / 2).sinSquared().over(delta);
    Complex q = sineTerm.plus(delta).plus(2).times(-beta);
    Complex lambdaSquaredAlpha = delta.plus(1).times(delta.plus(1)).times(alpha);
    return delta
        .times(q)
        .times(q)
        .plus(lambdaSquaredAlpha.times(q.times(2).plus(delta.plus(2).times(alpha))))
        .plus(delta.times(Math.PI).sinSquared().over(delta).times(0.25));
  }
}
