package betabem.fatigue;

import betabem.fatigue.internal.fisheye.Bar;
import betabem.fatigue.internal.fisheye.FisheyeIntegrator;
import betabem.solver.InvalidInputException;
import betabem.solver.Tolerance;

/**
 * Fish-eye growth of a {@link Defect} in a round bar under cyclic tension. K comes from a published
 * table, whose authors are unknown, and not from the boundary-element solver.
 *
 * <p>Lengths are in mm and stresses in MPa. The law gives mm per cycle from K in MPa√m. An instance
 * is immutable, and may grow defects on many threads at once.
 */
public final class Fisheye {
  private static final double DEFAULT_STOP = 0.95;

  private final Bar bar;
  private final Tolerance tolerance;

  private Fisheye(Bar bar, Tolerance tolerance) {
    this.bar = bar;
    this.tolerance = tolerance;
  }

  /** Returns a bar with a stress ratio of 0, in which a life ends at a/(a+h) = 0.95. */
  public static Fisheye of(double radius, double stressRange, GrowthLaw law) {
    return new Fisheye(new Bar(radius, stressRange, 0, law, DEFAULT_STOP), Tolerance.DEFAULT);
  }

  /** Sets the least stress over the greatest, below 1. The range stays as it is. */
  public Fisheye withStressRatio(double ratio) {
    return new Fisheye(
        new Bar(bar.radius(), bar.stressRange(), ratio, bar.law(), bar.stop()), tolerance);
  }

  /** Sets the a/(a+h) at which a life ends, up to 0.95. */
  public Fisheye withStop(double stop) {
    return new Fisheye(
        new Bar(bar.radius(), bar.stressRange(), bar.ratio(), bar.law(), stop), tolerance);
  }

  /** Sets the bound that {@link FisheyeLife#error} should meet. */
  public Fisheye withTolerance(Tolerance bound) {
    return new Fisheye(bar, bound);
  }

  /** Returns the bar's radius. */
  public double radius() {
    return bar.radius();
  }

  /**
   * Grows a defect to the end of its life.
   *
   * @throws InvalidInputException if it does not fit in the bar, or starts past the stop rule or
   *     where the table is blank
   */
  public FisheyeLife grow(Defect defect) {
    FisheyeIntegrator course =
        FisheyeIntegrator.of(bar, defect.depth(), defect.a(), defect.c(), tolerance.value());
    return new FisheyeLife(bar, course, course.error() <= tolerance.value());
  }
}
