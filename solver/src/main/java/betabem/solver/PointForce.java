package betabem.solver;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A force per unit thickness at a point of a body or of a crack's face. */
public final class PointForce {
  private final Point at;
  private final Vector2 force;

  PointForce(Point at, Vector2 force) {
    this.at = at;
    this.force = force;
  }

  /** Returns where the force acts. */
  public Point at() {
    return at;
  }

  /** Returns the force per unit thickness. */
  public Vector2 force() {
    return force;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PointForce that && at.equals(that.at) && force.equals(that.force);
  }

  @Override
  public int hashCode() {
    return Objects.hash(at, force);
  }
}
