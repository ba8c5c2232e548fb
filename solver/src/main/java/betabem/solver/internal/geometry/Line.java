package betabem.solver.internal.geometry;

import betabem.internal.solver.Vec;

/** The straight curve start + s·step. */
public record Line(Vec start, Vec step) implements Curve {
  public static Line through(Vec start, Vec end) {
    return new Line(start, end.minus(start));
  }

  @Override
  public Vec chord(double from, double to) {
    return step.times(to - from);
  }

  @Override
  public void positions(double[] parameters, double[] x, double[] y) {
    for (int i = 0; i < parameters.length; i++) {
      x[i] = start.x() + step.x() * parameters[i];
      y[i] = start.y() + step.y() * parameters[i];
    }
  }

  @Override
  public Vec derivative(double s) {
    return step;
  }

  @Override
  public double curvature(double s) {
    return 0;
  }

  @Override
  public double sweep() {
    return 0;
  }

  @Override
  public double sagitta(double from, double to) {
    return 0;
  }

  @Override
  public Curve part(double from, double to) {
    return new Line(at(from), chord(from, to));
  }

  @Override
  public Curve between(Vec newStart, Vec newEnd) {
    return through(newStart, newEnd);
  }

  @Override
  public Curve from(Vec newStart) {
    return new Line(newStart, step);
  }

  @Override
  public Curve mirrored() {
    return new Line(start.mirrored(), step.mirrored());
  }

  @Override
  public double nearest(Vec point) {
    double along = point.minus(start).dot(step);
    return along <= 0 ? 0 : Math.min(1, along / step.dot(step));
  }

  @Override
  public double length() {
    return step.length();
  }
}
