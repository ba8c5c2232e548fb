package betabem.templates;

/** Finds {@link Dundurs#lambda}, in terms of δ = λ − 1. */
record EdgeIndex(double alpha, double beta) {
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
    while (high < 0.5 && at(high) < 0 && at(high + 1e-4) > at(high)) {
      high += 1e-4;
    }
    if (at(high) < 0) {
      return 1 + complexRoot(high);
    }
    double low = -0.5;
    for (int step = 0; step < 60; step++) {
      double middle = (low + high) / 2;
      if (at(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return 1 + high;
  }

  /** Newton's method, from above the peak that failed to reach zero. */
  private double complexRoot(double peak) {
    Complex z = new Complex(peak, 0.05);
    for (int step = 0; step < 50; step++) {
      Complex fall = at(z.plus(-1e-6)).plus(at(z.plus(1e-6)).times(-1)).times(0.5e6);
      z = z.plus(at(z).over(fall));
    }
    return z.re();
  }

  private double at(double delta) {
    return Math.abs(delta) < 1e-100
        ? 2 * alpha * (alpha - 2 * beta)
        : at(new Complex(delta, 0)).re();
  }

  /** Returns the equation's left side over δ, in a form that keeps its digits near 0. */
  private Complex at(Complex delta) {
    Complex half = delta.times(Math.PI / 2).sinSquared().over(delta);
    Complex slope = half.plus(delta).plus(2).times(-beta);
    Complex square = delta.plus(1).times(delta.plus(1)).times(alpha);
    return delta
        .times(slope)
        .times(slope)
        .plus(square.times(slope.times(2).plus(delta.plus(2).times(alpha))))
        .plus(delta.times(Math.PI).sinSquared().over(delta).times(0.25));
  }
}
