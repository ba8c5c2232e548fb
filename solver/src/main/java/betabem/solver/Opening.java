package betabem.solver;

import betabem.solver.internal.galerkin.Estimate;
import betabem.solver.internal.results.ModelResults;

/** How far the two faces of a crack have moved apart at one point. */
public final class Opening {
  private final int crack;
  private final double distance;
  private final Point position;
  private final Estimate jump;

  Opening(ModelResults.OpeningResult result) {
    crack = result.crack();
    distance = result.distance();
    position = result.position();
    jump = result.jump();
  }

  /** Returns the index of the crack in the model, from 0. */
  public int crack() {
    return crack;
  }

  /** Returns the distance along the crack from its start. */
  public double distance() {
    return distance;
  }

  /** Returns where the point is. */
  public Point position() {
    return position;
  }

  /** Returns the whole gap between the faces, negative where they overlap. */
  public double opening() {
    return jump.get(0);
  }

  /** Returns how far the faces slide, positive as under a positive K_II. */
  public double sliding() {
    return jump.get(1);
  }

  /** Returns the estimated relative error of the two. The tolerance does not bind it. */
  public double error() {
    return jump.error();
  }
}
