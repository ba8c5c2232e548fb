package betabem.solver;

import betabem.solver.internal.galerkin.Estimate;
import betabem.solver.internal.results.ModelResults;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The stress along a hole's edge where its magnitude is greatest. Over the nominal, it is Kt. */
public final class Peak {
  private final int boundary;
  private final Point position;
  private final @Nullable Estimate stress;

  Peak(ModelResults.PeakResult result) {
    boundary = result.boundary();
    position = result.position();
    stress = result.stress();
  }

  /** Returns the index of the hole among the model's boundaries, from 0. */
  public int boundary() {
    return boundary;
  }

  /** Returns where the peak is. */
  public Point position() {
    return position;
  }

  /**
   * Returns the stress with its sign. It is empty where elasticity may give no finite one: at a
   * sharp notch, a point force, a step in the load on a straight or blunt edge, or an end or corner
   * of a prescribed displacement.
   */
  public OptionalDouble stress() {
    return stress == null ? OptionalDouble.empty() : OptionalDouble.of(stress.get(0));
  }

  /**
   * Returns the estimated error, relative to the stress or at least the applied stress. On a hole
   * with a crack it is held to 1e-3, and on any other to the tolerance.
   */
  public OptionalDouble error() {
    return stress == null ? OptionalDouble.empty() : OptionalDouble.of(stress.error());
  }
}
