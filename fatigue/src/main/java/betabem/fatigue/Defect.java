package betabem.fatigue;

import betabem.internal.fatigue.FisheyeChecks;

/**
 * An elliptical crack inside a round bar, across its axis, in mm. The semi-axis a is radial and c
 * is across it. The centre lies a + h below the nearest surface, where h is the ligament.
 */
public final class Defect {
  private final double depth;
  private final double radial;
  private final double across;

  private Defect(double depth, double a, double c) {
    this.depth = depth;
    radial = a;
    across = c;
  }

  /** Returns the crack with these semi-axes, whose centre is at this depth. */
  public static Defect ofSemiAxes(double depth, double a, double c) {
    FisheyeChecks.checkSize("depth", depth);
    FisheyeChecks.checkSize("a", a);
    FisheyeChecks.checkSize("c", c);
    return new Defect(depth, a, c);
  }

  /** Returns the crack of area πac in mm² and of {@code aspect} a/c, which is 1 for a circle. */
  public static Defect ofArea(double depth, double area, double aspect) {
    FisheyeChecks.checkSize("area", area);
    FisheyeChecks.checkSize("a/c", aspect);
    double a = Math.sqrt(area * aspect / Math.PI);
    return ofSemiAxes(depth, a, a / aspect);
  }

  /** Returns a crack that growth has made, which needs no checks. */
  static Defect grown(double depth, double a, double c) {
    return new Defect(depth, a, c);
  }

  /** Returns the centre's depth, a + h. */
  public double depth() {
    return depth;
  }

  /** Returns the radial semi-axis. */
  public double a() {
    return radial;
  }

  /** Returns the semi-axis across the radius. */
  public double c() {
    return across;
  }

  /** Returns the ligament between the crack and the surface, along the radius. */
  public double h() {
    return depth - radial;
  }
}
