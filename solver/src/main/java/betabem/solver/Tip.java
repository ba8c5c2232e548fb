package betabem.solver;

import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.End;
import betabem.solver.internal.galerkin.Estimate;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The results at one crack tip.
 *
 * <p>The tip's x1 axis points ahead, and x2 lies 90° anticlockwise from it. At a distance r ahead,
 * (K_I, K_II) = √(2πr)·(σ22, σ12).
 */
public final class Tip {
  private final int crack;
  private final Body body;
  private final End end;

  private final Estimate intensity;
  private final @Nullable Estimate tStress;

  private final boolean closed;

  Tip(
      Body body,
      End end,
      int crack,
      Estimate intensity,
      @Nullable Estimate tStress,
      boolean overlapping) {
    this.crack = crack;
    this.intensity = intensity;
    this.tStress = tStress;
    this.body = body;
    this.end = end;

    closed = overlapping || intensity.get(0) < -intensity.error() * intensity.scale();
  }

  /** Returns the index of the tip's crack in the model, from 0. */
  public int crack() {
    return crack;
  }

  /** Tells whether the tip is at the end of its crack's path, and not at the start. */
  public boolean atEnd() {
    return end.atEnd();
  }

  /** Returns where the tip is. */
  public Point position() {
    return Point.of(body.vertices().get(end.vertex()).at().plus(body.origin()));
  }

  /** Returns the unit vector that points ahead. */
  public Vector2 direction() {
    return Vector2.of(end.direction().times(-1));
  }

  /** Returns what lies nearest ahead, if anything does. */
  public Optional<Obstacle> obstacle() {
    return Obstacle.ahead(body, end);
  }

  /** Returns K_I, which is negative where the faces would pass through each other. */
  public double k1() {
    return intensity.get(0);
  }

  /** Returns K_II. */
  public double k2() {
    return intensity.get(1);
  }

  /**
   * Returns the estimated error of (K_I, K_II), relative to |K|. Where |K| is under a thousandth of
   * the applied stress times √(π·crack length), it is relative to that floor.
   */
  public double error() {
    return intensity.error();
  }

  /** Tells whether {@link #error} is within the tolerance. */
  public boolean converged() {
    return intensity.converged();
  }

  /**
   * Tells whether the faces of this tip's crack overlap anywhere. Contact is not modelled, so K is
   * then of use only to be superposed on loads that open the crack.
   */
  public boolean closed() {
    return closed;
  }

  /** Returns the constant term of σ11 at the tip, which {@link Solver#solve} alone computes. */
  public OptionalDouble tStress() {
    return tStress == null ? OptionalDouble.empty() : OptionalDouble.of(tStress.get(0));
  }

  /**
   * Returns the estimated error of the T-stress, relative to the largest of |T|, the applied stress
   * and |K|/√(π·crack length).
   */
  public OptionalDouble tStressError() {
    return tStress == null ? OptionalDouble.empty() : OptionalDouble.of(tStress.error());
  }

  /** Returns the energy release rate |K|²/E′. */
  public double energyReleaseRate() {
    return (k1() * k1() + k2() * k2()) / body.modulus();
  }

  /** Returns the direction of the greatest hoop stress, in degrees anticlockwise from ahead. */
  public double kinkAngle() {
    double noise = error() * intensity.scale();
    if (Math.abs(k2()) <= noise && k1() <= noise) {
      return 0;
    }
    double root = Math.sqrt(k1() * k1() + 8 * k2() * k2());
    return Math.toDegrees(2 * Math.atan2(-2 * k2(), k1() + root));
  }

  @Override
  public String toString() {
    return "Tip[" + position() + ", k1=" + k1() + ", k2=" + k2() + ", error=" + error() + "]";
  }
}
