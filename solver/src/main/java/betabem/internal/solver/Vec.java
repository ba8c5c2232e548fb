package betabem.internal.solver;

/** A position or a vector in the plane. */
public record Vec(double x, double y) {
  public static final Vec ZERO = new Vec(0, 0);

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  /** Returns the product of the two as complex numbers, which turns and scales this vector. */
  public Vec times(Vec other) {
    return new Vec(x * other.x - y * other.y, x * other.y + y * other.x);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  public double cross(Vec other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Vec other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  public Vec unit() {
    return times(1 / length());
  }

  /** Returns this vector turned 90° anticlockwise. */
  public Vec left() {
    return new Vec(-y, x);
  }

  /** Returns this vector turned 90° clockwise. */
  public Vec right() {
    return new Vec(y, -x);
  }

  /** Returns the reflection in the x axis. */
  public Vec mirrored() {
    return new Vec(x, -y);
  }

  /** Returns the anticlockwise angle from this vector to the other, in (−π, π]. */
  public double angleTo(Vec other) {
    return Math.atan2(cross(other), dot(other));
  }

  /** Returns x for 0, y for 1, and zero out of the plane. */
  public double get(int component) {
    return component == 0 ? x : component == 1 ? y : 0;
  }

  /** Tests exact equality, with −0 equal to 0: panels that meet share their end's very bits. */
  public boolean coincides(Vec other) {
    return x == other.x && y == other.y;
  }
}
