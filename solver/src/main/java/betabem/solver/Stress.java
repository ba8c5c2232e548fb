package betabem.solver;

import betabem.internal.solver.Require;
import betabem.solver.internal.kernel.UniformStress;

/** The stress in the plane, with tension positive. */
public record Stress(double xx, double yy, double xy) {
  /** Rejects components that are not finite. */
  public Stress {
    Require.number("sxx", xx);
    Require.number("syy", yy);
    Require.number("sxy", xy);
  }

  UniformStress uniform() {
    return new UniformStress(xx, yy, xy);
  }
}
