package betabem.solver;

import betabem.internal.solver.Require;

/** The stress in the plane, with tension positive. */
public record Stress(double xx, double yy, double xy) {
  /** Rejects components that are not finite. */
  public Stress {
    Require.number("sxx", xx);
    Require.number("syy", yy);
    Require.number("sxy", xy);
  }
}
