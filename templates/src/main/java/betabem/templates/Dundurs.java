package betabem.templates;

import betabem.solver.InvalidInputException;
import betabem.solver.Material;
import betabem.solver.Plane;

/**
 * Dundurs' parameters of two bonded isotropic materials A and B, which alone decide the stresses
 * under tractions.
 *
 * <p>With the shear modulus G, κ = 3 − 4ν in plane strain or (3 − ν)/(1 + ν) in plane stress, and D
 * = G_A(κ_B + 1) + G_B(κ_A + 1):
 *
 * <pre>
 * α = [G_A(κ_B + 1) − G_B(κ_A + 1)]/D      β = [G_A(κ_B − 1) − G_B(κ_A − 1)]/D
 * </pre>
 *
 * <p>Poisson's ratios from 0 to 0.5 give |α| ≤ 1 and |α − 4β| ≤ 1. The factories throw {@link
 * InvalidInputException} outside that parallelogram.
 */
public final class Dundurs {
  /** Lets pairs on the parallelogram's edge pass, whatever their round-off. */
  private static final double ROUND_OFF = 1e-12;

  private final double alpha;
  private final double beta;

  private Dundurs(double alpha, double beta) {
    this.alpha = alpha;
    this.beta = beta;
  }

  /** Returns the pair with these parameters. */
  public static Dundurs of(double alpha, double beta) {
    if (!(Math.abs(alpha) <= 1)) {
      throw new InvalidInputException(
          "alpha is " + alpha + "; its admissible region is from -1 to 1");
    }
    if (!(Math.abs(alpha - 4 * beta) <= 1 + ROUND_OFF)) {
      throw new InvalidInputException(
          "beta is "
              + beta
              + ", outside the admissible region: with alpha = "
              + alpha
              + ", Poisson's ratios from 0 to 0.5 give a beta from "
              + (float) ((alpha - 1) / 4)
              + " to "
              + (float) ((alpha + 1) / 4));
    }
    return new Dundurs(alpha, beta);
  }

  /** Returns the pair of two materials, each given by Young's modulus and Poisson's ratio. */
  public static Dundurs ofMaterials(
      double youngA, double poissonA, double youngB, double poissonB, Plane plane) {
    double shearA = shearModulus(youngA, poissonA);
    double shearB = shearModulus(youngB, poissonB);
    double kappaA = kolosov(poissonA, plane);
    double kappaB = kolosov(poissonB, plane);
    double d = shearA * (kappaB + 1) + shearB * (kappaA + 1);
    return of(
        (shearA * (kappaB + 1) - shearB * (kappaA + 1)) / d,
        (shearA * (kappaB - 1) - shearB * (kappaA - 1)) / d);
  }

  private static double shearModulus(double young, double poisson) {
    Material.isotropic(young, poisson); // Refuses impossible constants.
    return young / (2 + 2 * poisson);
  }

  private static double kolosov(double poisson, Plane plane) {
    return plane == Plane.STRESS ? (3 - poisson) / (1 + poisson) : 3 - 4 * poisson;
  }

  /** Returns α, which is positive where A is the stiffer. */
  public double alpha() {
    return alpha;
  }

  /** Returns β. */
  public double beta() {
    return beta;
  }

  /** Returns the oscillation index ε = ln((1 − β)/(1 + β))/2π, for A on the tip's left. */
  public double epsilon() {
    return Math.log((1 - beta) / (1 + beta)) / (2 * Math.PI);
  }

  /**
   * Returns the edge index λ. Where the interface meets a straight free edge at a right angle, the
   * stress goes as r^(λ − 1), so it is singular if λ is under 1, which is if α(α − 2β) is positive.
   *
   * <p>With s = sin²(πλ/2) − λ², it is the first root above 0.5 of Bogy's equation, once the root λ
   * = 1 that every pair has is divided out. Near β = (α + 1)/4, for |α| from 0.5 to 0.86, the first
   * roots are a complex pair, and this is their real part, which is over 1.
   *
   * <pre>
   * s²β² + 2λ²sαβ + λ²(λ² − 1)α² + sin²(πλ)/4 = 0
   * </pre>
   */
  public double lambda() {
    return new EdgeIndex(alpha, beta).value();
  }

  @Override
  public String toString() {
    return "Dundurs[alpha=" + alpha + ", beta=" + beta + "]";
  }
}
