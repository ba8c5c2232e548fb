package betabem.solver.internal.geometry;

import betabem.internal.solver.Vec;

/** A smooth curve z(s) for s from 0 to 1. It knows no physics. */
public sealed interface Curve permits Line, Arc {
  /** Returns z(0). */
  Vec start();

  /** Returns z(to) − z(from), without the cancellation of a subtraction. */
  Vec chord(double from, double to);

  /** Writes z at each parameter, with no allocation. */
  void positions(double[] parameters, double[] x, double[] y);

  /** Returns dz/ds. */
  Vec derivative(double s);

  /** Returns the signed curvature, positive where the curve turns left. */
  double curvature(double s);

  /** Returns the magnitude of the parameter angle that the curve sweeps; 0 for a line. */
  double sweep();

  /** Returns a bound on how far the part between two parameters strays from its chord. */
  double sagitta(double from, double to);

  /** Returns the part between two parameters, reversed if {@code to < from}. */
  Curve part(double from, double to);

  /** Returns the similar curve with the given ends. */
  Curve between(Vec start, Vec end);

  /** Returns the curve moved so that it starts at the given point. */
  Curve from(Vec newStart);

  /** Returns the reflection in the x axis. */
  Curve mirrored();

  /** Returns the parameter of the curve's point nearest to the given one. */
  double nearest(Vec point);

  double length();

  default Vec at(double s) {
    return start().plus(chord(0, s));
  }

  default Vec tangent(double s) {
    return derivative(s).unit();
  }

  default double distance(Vec point) {
    return at(nearest(point)).distance(point);
  }
}
