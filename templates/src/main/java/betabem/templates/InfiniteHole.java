package betabem.templates;

import betabem.solver.Boundary;
import betabem.solver.Model;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import betabem.templates.internal.catalog.CrackedHole;

/**
 * Two collinear cracks at a hole in an infinite plate, under tension across their line: the case
 * UCCHIPUT of Waldman, DST-Group-RR-0437.
 */
public final class InfiniteHole {
  private final CrackedHole hole;

  private InfiniteHole(CrackedHole hole) {
    this.hole = hole;
  }

  /**
   * Returns the geometry with these crack lengths over the hole's radius; 0 means no crack.
   *
   * @throws betabem.solver.InvalidInputException if a length is not 0 or from 1e-7 to 1e6
   */
  public static InfiniteHole of(double clR, double crR) {
    return new InfiniteHole(
        new CrackedHole(
            1, CrackedHole.checkLength("cL/r", clR), CrackedHole.checkLength("cR/r", crR)));
  }

  /** Returns cL/r. */
  public double clR() {
    return hole.clR();
  }

  /** Returns cR/r. */
  public double crR() {
    return hole.crR();
  }

  /** Returns the model, with a unit radius and a unit stress, and the hole at the origin. */
  public Model model() {
    return hole.addTo(body()).build();
  }

  /** Solves for both tips. */
  public Betas solve(Tolerance tolerance) {
    return new Betas(hole.solve(hole.model(body()), new Solver(tolerance)), tolerance.value());
  }

  private static Model.Builder body() {
    return Model.builder().remote(0, 1, 0).boundary(Boundary.circle(0, 0, 1));
  }
}
