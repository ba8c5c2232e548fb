package betabem.solver.internal.quadrature;

import betabem.solver.internal.geometry.Curve;
import betabem.solver.internal.geometry.Vec;

/** The points of a quadrature rule on a panel, with its shape functions times the weights. */
public final class Samples {
  final Basis basis;
  final int modes;
  final double[] u;
  final double[] x;
  final double[] y;
  final double[] dxdu;
  final double[] dydu;

  /** Weighted slopes, at [point·modes + k], and one spare so that they can be read in pairs. */
  final double[] slopes;

  /** Weighted values, at [point·(modes + 1) + j]. */
  final double[] values;

  private final Curve curve;
  private final double[] work;
  int count;

  Samples(Curve curve, Basis basis, int modes, int capacity) {
    this.curve = curve;
    this.basis = basis;
    this.modes = modes;
    u = new double[capacity];
    x = new double[capacity];
    y = new double[capacity];
    dxdu = new double[capacity];
    dydu = new double[capacity];
    slopes = new double[capacity * modes + 1];
    values = new double[capacity * (modes + 1)];
    work = new double[2 * modes + 1];
  }

  /** Appends a point; without {@code complete} its tangent and values are left unset. */
  void add(double at, double weight, boolean complete) {
    double s = basis.fraction(at);
    Vec position = curve.at(s);
    u[count] = at;
    x[count] = position.x();
    y[count] = position.y();
    basis.polynomials(at, modes, work);
    basis.slopes(at, work, modes, weight, slopes, count * modes);
    if (complete) {
      Vec derivative = curve.derivative(s);
      dxdu[count] = derivative.x() * basis.fractionSlope(at);
      dydu[count] = derivative.y() * basis.fractionSlope(at);
      basis.values(at, work, modes, weight, values, count * (modes + 1));
    }
    count++;
  }

  public int count() {
    return count;
  }

  /** Returns how far along the panel's curve a point lies. */
  public double fraction(int point) {
    return basis.fraction(u[point]);
  }

  public Vec position(int point) {
    return new Vec(x[point], y[point]);
  }

  /** Returns dz/du. */
  public Vec derivative(int point) {
    return new Vec(dxdu[point], dydu[point]);
  }

  /** Returns a slope function times the point's weight. */
  public double slope(int point, int mode) {
    return slopes[point * modes + mode];
  }

  /** Returns a value function times the point's weight. */
  public double value(int point, int function) {
    return values[point * (modes + 1) + function];
  }
}
