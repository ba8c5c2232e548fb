package betabem.solver.internal.geometry;

import betabem.internal.solver.Vec;

/**
 * The elliptical arc centre + a·cos θ + b·sin θ, with θ = angle + s·turn and a ⊥ b.
 *
 * <p>It is held by its start, not its centre, so that a very shallow arc loses no digits.
 */
public record Arc(Vec start, Vec a, Vec b, double angle, double turn) implements Curve {

  /**
   * The steps along an ellipse in the search for a nearest point, and in the sum for its length.
   */
  private static final int SAMPLES = 256;

  /** Semi-axes that differ by this share differ by round-off alone. */
  private static final double EQUAL_AXES = 1e-14;

  /** These halvings take one of the {@link #SAMPLES} steps down to the round-off of s. */
  private static final int BISECTIONS = 48;

  /** Returns a whole ellipse, anticlockwise from the end of its semi-axis {@code a}. */
  public static Arc ellipse(Vec centre, Vec a, double otherSemiAxis) {
    return new Arc(centre.plus(a), a, a.unit().left().times(otherSemiAxis), 0, 2 * Math.PI);
  }

  /** Returns the circular arc through three points that are not in line. */
  public static Arc through(Vec start, Vec via, Vec end) {
    double half = via.minus(start).angleTo(end.minus(via));
    Vec chord = end.minus(start);
    Vec radial =
        chord.times(new Vec(Math.cos(half), -Math.sin(half))).right().times(0.5 / Math.sin(half));
    return new Arc(start, radial, radial.left(), 0, 2 * half);
  }

  public boolean isCircular() {
    return Math.abs(a.length() - b.length()) <= EQUAL_AXES * a.length();
  }

  @Override
  public Vec chord(double from, double to) {
    return direction(0.5 * (from + to), 2 * Math.sin(0.5 * turn * (to - from)));
  }

  @Override
  public void positions(double[] parameters, double[] x, double[] y) {
    Vec along = direction(0, 1);
    Vec outward = a.times(Math.cos(angle)).plus(b.times(Math.sin(angle)));
    for (int i = 0; i < parameters.length; i++) {
      double half = 0.5 * turn * parameters[i];
      double sin = Math.sin(half);
      double cos = Math.abs(half) < 1 ? Math.sqrt(1 - sin * sin) : Math.cos(half);
      x[i] = start.x() + 2 * sin * (cos * along.x() - sin * outward.x());
      y[i] = start.y() + 2 * sin * (cos * along.y() - sin * outward.y());
    }
  }

  @Override
  public Vec derivative(double s) {
    return direction(s, turn);
  }

  private Vec direction(double s, double factor) {
    double theta = angle + s * turn;
    double cos = factor * Math.cos(theta);
    double sin = factor * Math.sin(theta);
    return new Vec(b.x() * cos - a.x() * sin, b.y() * cos - a.y() * sin);
  }

  @Override
  public double curvature(double s) {
    double speed = direction(s, 1).length();
    return Math.signum(turn) * a.cross(b) / (speed * speed * speed);
  }

  @Override
  public double sweep() {
    return Math.abs(turn);
  }

  @Override
  public double sagitta(double from, double to) {
    double swept = turn * (to - from);
    return Math.max(a.length(), b.length()) * swept * swept / 8;
  }

  @Override
  public Curve part(double from, double to) {
    return new Arc(at(from), a, b, angle + from * turn, turn * (to - from));
  }

  @Override
  public Curve between(Vec newStart, Vec newEnd) {
    Vec old = chord(0, 1);
    Vec factor = newEnd.minus(newStart).times(old.mirrored()).times(1 / old.dot(old));
    return new Arc(newStart, a.times(factor), b.times(factor), angle, turn);
  }

  @Override
  public Curve from(Vec newStart) {
    return new Arc(newStart, a, b, angle, turn);
  }

  @Override
  public Curve mirrored() {
    return new Arc(start.mirrored(), a.mirrored(), b.mirrored(), angle, turn);
  }

  @Override
  public double nearest(Vec point) {
    double best = closer(point, 0, 1);
    if (isCircular()) {
      Vec tangent = derivative(0).unit();
      double curvature = curvature(0);
      Vec offset = point.minus(start);
      double swept =
          Math.atan2(
              Math.abs(curvature) * offset.dot(tangent), 1 - curvature * tangent.cross(offset));
      double s = (swept < 0 ? swept + 2 * Math.PI : swept) / sweep();
      return s <= 1 ? s : best;
    }
    double before = distanceRate(point, 0);
    for (int i = 1; i <= SAMPLES; i++) {
      double after = distanceRate(point, (double) i / SAMPLES);
      if (before < 0 && after >= 0) {
        best = closer(point, best, bisect(point, (i - 1.0) / SAMPLES, (double) i / SAMPLES));
      }
      before = after;
    }
    return best;
  }

  private double closer(Vec point, double first, double second) {
    return at(first).distance(point) <= at(second).distance(point) ? first : second;
  }

  /** Returns half the rate of change of the squared distance to the point. */
  private double distanceRate(Vec point, double s) {
    return at(s).minus(point).dot(derivative(s));
  }

  private double bisect(Vec point, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = 0.5 * (low + high);
      if (distanceRate(point, middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Returns the length: exact for a circle, and to about 1e-4 for an ellipse. */
  @Override
  public double length() {
    if (isCircular()) {
      return a.length() * sweep();
    }
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      sum += derivative((i + 0.5) / SAMPLES).length();
    }
    return sum / SAMPLES;
  }
}
