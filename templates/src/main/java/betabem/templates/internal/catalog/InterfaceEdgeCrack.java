package betabem.templates.internal.catalog;

import betabem.solver.Boundary;
import betabem.solver.InvalidInputException;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Plane;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import betabem.templates.Dundurs;
import java.util.List;

/** A crack from one edge along the interface of a bonded strip in tension. */
public final class InterfaceEdgeCrack extends Definition {
  /** The largest |α| that is solved: a ratio of moduli of 20,000. */
  public static final double STIFFEST = 0.9999;

  private static final Boundary UPPER = Joints.layer(0, Joints.LENGTH);

  InterfaceEdgeCrack() {
    super(
        "interface-edge-crack",
        "a crack from one edge along the interface of a bonded strip in tension",
        List.of(
            Parameter.number("alpha", "0.7", -1, 1, "Dundurs' alpha, with material A above"),
            Parameter.number("beta", "0.3", -0.5, 0.5, "Dundurs' beta, within 0.25 of alpha/4"),
            Parameter.number("a-w", "0.1", 1e-7, 1000, "crack's length a over the full width W")),
        List.of("lambda", "c1", "c2"),
        """
        W = 1, each half is 2 long, and the remote stress S is 1. lambda is the edge index.
        K = K1 + i*K2 = (c1 + i*c2)*S*sqrt(pi*a)*(W/a)^(1 - lambda), for the reference length 2a.
        Any two materials with this alpha and beta give the same K.
        """);
  }

  @Override
  public Model describe(Values values) {
    values.requireBelow("a-w", 1, "the tip reaches the far edge");
    return strip(pair(values), values.number("a-w"), UPPER);
  }

  @Override
  Findings evaluate(Values values, Model model, Solver solver) {
    List<Tip> tips = solver.tips(model);
    double a = values.number("a-w");
    double lambda = pair(values).lambda();
    double scale = Math.sqrt(Math.PI * a) * Math.pow(a, lambda - 1);
    return Findings.of(tips, lambda, tips.get(0).k1() / scale, tips.get(0).k2() / scale);
  }

  /** Returns the results of {@code butt-joint} for this strip with A <em>below</em>. */
  public static Findings byLocalStress(Dundurs pair, double a, Tolerance tolerance) {
    Dundurs swapped = Dundurs.of(-pair.alpha(), -pair.beta());
    Model model = strip(swapped, a, UPPER);
    Model probed = strip(swapped, a, Joints.probedLayer(Joints.LENGTH, a));
    Findings factors = Joints.factors(model, a, Joints.solver(tolerance, 0.5));
    Findings local = Joints.localStress(probed, a, Joints.LENGTH, tolerance);
    return Joints.byLocalStress(factors, local, swapped.epsilon());
  }

  private static Dundurs pair(Values values) {
    return Dundurs.of(values.number("alpha"), values.number("beta"));
  }

  /**
   * In plane strain, E/(1 − ν²) = 1 ± α gives α. With m = (κ − 1)/(κ + 1), m = 1/4 ∓ (β − α/4) then
   * gives β, and keeps both Poisson's ratios from 0 to 0.5 in the whole admissible region.
   */
  private static Model strip(Dundurs pair, double a, Boundary upper) {
    double alpha = pair.alpha();
    if (Math.abs(alpha) > STIFFEST) {
      throw new InvalidInputException(
          "alpha is "
              + alpha
              + ", which makes one material all but rigid; it must be from -0.9999 to 0.9999");
    }
    double shift = pair.beta() - alpha / 4;
    return Joints.strip(Joints.LENGTH, a)
        .plane(Plane.STRAIN)
        .material(material(1 - alpha, 0.25 + shift))
        .region(upper, material(1 + alpha, 0.25 - shift))
        .build();
  }

  private static Material material(double modulus, double m) {
    double poisson = Math.max(0, Math.min(0.5, (1 - 2 * m) / (2 - 2 * m)));
    return Material.isotropic(modulus * (1 - poisson * poisson), poisson);
  }
}
