package betabem.solver;

import betabem.solver.internal.kernel.IsotropicKernel;
import betabem.solver.internal.kernel.Kernel;

/** A linear elastic material. */
public final class Material {
  private final double young;
  private final double poisson;

  private Material(double young, double poisson) {
    this.young = young;
    this.poisson = poisson;
  }

  /** Returns the material with Young's modulus and a Poisson's ratio above −1 and up to 0.5. */
  public static Material isotropic(double young, double poisson) {
    Require.positive("Young's modulus", young);
    if (!(poisson > -1 && poisson <= 0.5)) {
      throw new InvalidInputException(
          "Poisson's ratio is " + poisson + "; it must be above -1 and at most 0.5");
    }
    return new Material(young, poisson);
  }

  /** Returns E′, with which the energy release rate is |K|²/E′. */
  double modulus(Plane plane) {
    return plane == Plane.STRESS ? young : young / (1 - poisson * poisson);
  }

  Kernel kernel(Plane plane, double bodySize) {
    double kolosov = plane == Plane.STRESS ? (3 - poisson) / (1 + poisson) : 3 - 4 * poisson;
    return new IsotropicKernel(young / (2 + 2 * poisson), kolosov, 4 * bodySize);
  }
}
