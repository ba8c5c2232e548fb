package betabem.solver;

import betabem.solver.internal.galerkin.Estimate;
import betabem.solver.internal.results.ModelResults;

/** The stress and displacement at a point that the model asked for. */
public final class Probe {
  private final Point position;
  private final Estimate stress;
  private final Estimate displacement;

  Probe(ModelResults.ProbeResult result) {
    position = result.position();
    stress = result.stress();
    displacement = result.displacement();
  }

  /** Returns where the point is. */
  public Point position() {
    return position;
  }

  /** Returns the stress. */
  public Stress stress() {
    return new Stress(stress.get(0), stress.get(1), stress.get(2));
  }

  /** Returns the stress's estimated error, relative to its size or at least the applied stress. */
  public double stressError() {
    return stress.error();
  }

  /**
   * Returns the displacement. A finite body that is free to move is held by its point supports, and
   * after them so that its outline keeps its mean position and orientation. In an infinite body the
   * remote field leaves the origin at rest, unless a displacement is prescribed.
   */
  public Vector2 displacement() {
    return new Vector2(displacement.get(0), displacement.get(1));
  }

  /**
   * Returns the displacement's estimated error, relative to its size or at least the stretch of a
   * tenth of the body under the applied stress.
   */
  public double displacementError() {
    return displacement.error();
  }
}
