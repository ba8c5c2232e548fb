package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.EdgePoint;
import betabem.solver.internal.body.PressureKink;
import betabem.solver.internal.quadrature.Gauss;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The stress on a boundary near a kink in its pressure, from a weighted mean over a window.
 *
 * <p>Read at one point, the stress there needs panels so short that round-off in their stretch
 * swamps it. But on a line or circle of an isotropic material, a pressure's own share of the hoop
 * stress is just its normal stress, plus a smooth term: this follows from the Cauchy integral for
 * Muskhelishvili's potential. So the hoop stress less the normal stress is smooth across the kink,
 * and a polynomial is fitted to it by least squares with the weight (1 − x²)², x running from −1 to
 * 1 over the window. An integral of the solution converges far sooner than a point of it.
 */
final class HoopFit {
  /** The window's half-width over the clearance. Each term is then a sixth of the one before. */
  private static final double WIDTH = 1.0 / 3;

  /** This many terms leave about 1e-12 of the stress. */
  private static final int TERMS = 16;

  /** The fit serves this middle share of the window, beyond which its weight fades. */
  private static final double SERVED = 0.5;

  /** The share of the load that a smooth shear may leave unfitted: round-off, with a margin. */
  private static final double SMOOTH_SHEAR = 1e-10;

  /** Enough for the product of a panel's modes, the fit's terms and the weight. */
  private static final int POINTS = 24;

  /** The hoop stress less the normal stress at one point, and that point's weight in each term. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Sample(LinearForm excess, double[] weights) {}

  private final PressureKink kink;
  private final int constant;
  private final List<Sample> samples = new ArrayList<>();
  private final double[] coefficients = new double[TERMS];
  private final double[] shearCoefficients = new double[TERMS];
  private double load;

  private HoopFit(PressureKink kink, CaseSolution state, List<Field> fields) {
    this.kink = kink;
    constant = state.equations.space.unknowns.constant();
    for (Element element : state.elements) {
      if (kink.starts().containsKey(element.edge().id())) {
        sample(element, fields.get(element.edge().left()), state.primal);
      }
    }
  }

  /** Returns the fit, unless the shear has a kink too, which makes the hoop stress singular. */
  static Optional<HoopFit> of(PressureKink kink, CaseSolution state, List<Field> fields) {
    HoopFit fit = new HoopFit(kink, state, fields);
    return tail(fit.shearCoefficients) <= SMOOTH_SHEAR * fit.load
        ? Optional.of(fit)
        : Optional.empty();
  }

  /** Tests whether a place is near enough to a kink to be read from its fit. */
  static boolean serves(PressureKink kink, EdgePoint place) {
    return kink.starts().containsKey(place.edge().id())
        && Math.abs(coordinate(kink, place.edge(), place.s())) <= SERVED;
  }

  private static double coordinate(PressureKink kink, Edge edge, double s) {
    double distance = kink.starts().getOrDefault(edge.id(), 0.0) + s * edge.curve().length();
    return distance / (WIDTH * kink.clearance());
  }

  private void sample(Element element, Field field, double[] solution) {
    Edge edge = element.edge();
    double start = coordinate(kink, edge, 0);
    double rate = edge.curve().length() / (WIDTH * kink.clearance());
    double from = Math.max(element.cell.from(), (-1 - start) / rate);
    double to = Math.min(element.cell.to(), (1 - start) / rate);
    Gauss gauss = Gauss.of(POINTS);
    for (int i = 0; i < POINTS && from < to; i++) {
      double s = from + gauss.node(i) * (to - from);
      double x = start + s * rate;
      Vec tangent = edge.curve().tangent(s);
      Vec traction = edge.condition().traction(s);
      LinearForm excess = field.hoopStress(element, s);
      excess.add(0, 0, constant, -traction.dot(tangent.right()));
      double value = excess.evaluate(solution, 1)[0];
      double[] weights = polynomials(x);
      for (int k = 0; k < TERMS; k++) {
        weights[k] *= gauss.weight(i) * (to - from) * rate * Math.pow(1 - x * x, 2);
        coefficients[k] += weights[k] * value;
        shearCoefficients[k] += weights[k] * traction.dot(tangent);
      }
      load = Math.max(load, traction.length());
      samples.add(new Sample(excess, weights));
    }
  }

  /** Returns the hoop stress at a place, with no estimate. */
  double hoop(EdgePoint place) {
    Vec normal = place.edge().curve().tangent(place.s()).right();
    return dot(coefficients, polynomials(coordinate(kink, place.edge(), place.s())))
        + place.edge().condition().traction(place.s()).dot(normal);
  }

  /** Returns (σxx, σyy, σxy) at a place, as weights on the unknowns. */
  LinearForm stress(EdgePoint place) {
    Vec tangent = place.edge().curve().tangent(place.s());
    Vec traction = place.edge().condition().traction(place.s());
    double[] polynomials = polynomials(coordinate(kink, place.edge(), place.s()));
    LinearForm out = new LinearForm();
    Field.addSurfaceStress(tangent, traction.dot(tangent.right()), traction, constant, out);
    for (Sample sample : samples) {
      double weight = dot(sample.weights, polynomials);
      out.addAll(0, sample.excess, 0, weight * tangent.x() * tangent.x());
      out.addAll(1, sample.excess, 0, weight * tangent.y() * tangent.y());
      out.addAll(2, sample.excess, 0, weight * tangent.x() * tangent.y());
    }
    return out;
  }

  /** Returns the stress that the fit may leave out, taken as the size of its last two terms. */
  double remainder() {
    return tail(coefficients);
  }

  private static double tail(double[] series) {
    return Math.abs(series[TERMS - 1]) + Math.abs(series[TERMS - 2]);
  }

  /** Returns Gegenbauer's polynomials that are orthonormal under the weight (1 − x²)². */
  private static double[] polynomials(double x) {
    double[] values = new double[TERMS];
    values[0] = Math.sqrt(15.0 / 16);
    double before = 0;
    for (int k = 1; k < TERMS; k++) {
      double step = Math.sqrt(k * (k + 4.0) / ((2 * k + 3) * (2 * k + 5)));
      values[k] = (x * values[k - 1] - (k > 1 ? before * values[k - 2] : 0)) / step;
      before = step;
    }
    return values;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < TERMS; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
