package betabem.verify.internal.suites;

import betabem.internal.solver.Parallel;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Load;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Plane;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import java.util.List;
import java.util.Map;

/**
 * A crack from x = −1 to 1 between two half-planes, after Rice and Sih and after England (J. Appl.
 * Mech. 32, 1965). With the reference length 2, a pressure p and a shear q on its faces give
 *
 * <p>K = cosh(πε)/√π · ∫ (p + iq)·((1 + x)/(1 − x))^(1/2 + iε) dx at x = 1.
 */
public final class InterfaceExactSuite implements Suite {
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  /** The half-width of the square that stands for the half-planes. */
  private static final double SIZE = 1e4;

  /** That square moves K by a few times 1/SIZE², so a finer solve would show nothing more. */
  private static final Tolerance FINEST = Tolerance.of(1e-6);

  private static final Crack CRACK = Crack.from(-1, 0).lineTo(1, 0);

  /** An isotropic half-plane. */
  private record Side(double young, double poisson, Plane plane) {
    double shear() {
      return young / (2 * (1 + poisson));
    }

    double kappa() {
      return plane == Plane.STRAIN ? 3 - 4 * poisson : (3 - poisson) / (1 + poisson);
    }

    /** Returns 1/E′. */
    double compliance() {
      return (kappa() + 1) / (8 * shear());
    }
  }

  private record Pair(Side above, Side below) {
    double epsilon() {
      double upper = above.kappa() / above.shear() + 1 / below.shear();
      double lower = below.kappa() / below.shear() + 1 / above.shear();
      return Math.log(upper / lower) / (2 * Math.PI);
    }

    Model with(Crack crack) {
      return Model.builder()
          .plane(above.plane)
          .material(Material.isotropic(below.young, below.poisson))
          .region(box(0), Material.isotropic(above.young, above.poisson))
          .boundary(box(-SIZE))
          .crack(crack)
          .build();
    }

    private static Boundary box(double bottom) {
      return Boundary.from(-SIZE, bottom)
          .lineTo(SIZE, bottom)
          .lineTo(SIZE, SIZE)
          .lineTo(-SIZE, SIZE)
          .close();
    }
  }

  private record Problem(String name, Pair pair, Crack crack, double k1, double k2) {
    VerificationCase solve(Tolerance tolerance) {
      Tip tip = new Solver(tolerance).tips(pair.with(crack)).get(1);
      double modulus = Math.hypot(k1, k2);
      double compliance = (pair.above.compliance() + pair.below.compliance()) / 2;
      double release = compliance * Math.pow(modulus / Math.cosh(Math.PI * pair.epsilon()), 2);
      return VerificationCase.of(Map.of("problem", name), tip.error())
          .compare("k1", tip.k1(), k1, 0, modulus)
          .compare("k2", tip.k2(), k2, 0, modulus)
          .compare("energy_release_rate", tip.energyReleaseRate(), release, 0);
    }
  }

  @Override
  public String name() {
    return "interface";
  }

  @Override
  public String source() {
    return "Exact solutions for a crack between half-planes: Rice and Sih, and England, 1965"
        + "; tolerance no finer than 1e-6";
  }

  @Override
  public Tolerance tolerance(Tolerance asked) {
    return asked.value() < FINEST.value() ? FINEST : asked;
  }

  @Override
  public List<VerificationCase> solve(Tolerance tolerance) {
    Pair metals = new Pair(new Side(210, 0.3, Plane.STRESS), new Side(70, 0.33, Plane.STRESS));
    Pair glued = new Pair(new Side(3, 0.35, Plane.STRAIN), new Side(210, 0.3, Plane.STRAIN));
    // A rigid body on one with no Poisson's effect has the largest ε, 0.175.
    Pair extreme = new Pair(new Side(1000, 0.3, Plane.STRAIN), new Side(1, 0, Plane.STRAIN));
    List<Problem> problems =
        List.of(
            uniform("pressure", extreme, 1, 0),
            uniform("pressure-and-shear", metals, 2, 0.5),
            rising("rising-pressure", glued),
            uniform("shear", glued, 0, 1));
    return Parallel.map(
        problems, Parallel.allCores(), problem -> problem.solve(tolerance(tolerance)), done -> {});
  }

  /** The tolerance is relative to |K|, and the energy release rate goes as its square. */
  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return List.of(PassRule.allWithin(2 * tolerance(tolerance).value()));
  }

  /** K = √π·(p + iq)·(1 + 2iε). */
  private static Problem uniform(String name, Pair pair, double p, double q) {
    double e = pair.epsilon();
    Crack crack = CRACK.with(Load.pressure(p)).with(Load.shear(q));
    return new Problem(name, pair, crack, ROOT_PI * (p - 2 * e * q), ROOT_PI * (q + 2 * e * p));
  }

  /** The pressure 1 + x: K = √π·(1 + 2iε)·(3/2 + iε). */
  private static Problem rising(String name, Pair pair) {
    double e = pair.epsilon();
    Crack crack = Crack.from(-1, 0).lineTo(1, 0, Load.pressure(0, 2));
    return new Problem(name, pair, crack, ROOT_PI * (1.5 - 2 * e * e), ROOT_PI * 4 * e);
  }
}
