package betabem.verify.internal.suites;

import betabem.internal.solver.Numbers;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Load;
import betabem.solver.Model;
import betabem.solver.Point;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Problems with exact answers, under unit loads. The formulas are the classical ones collected by
 * Tada, Paris and Irwin in The Stress Analysis of Cracks Handbook.
 */
public final class ExactSuite implements Suite {
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  /** The size of the plate that stands for a half-plane. */
  private static final double SIZE = 1e5;

  /** K of an edge crack of length 1 in a half-plane. */
  static final double EDGE_K = 1.12152225523 * ROOT_PI;

  /** The plate's finite size adds a few times 1/SIZE² to that, which is allowed for as rounding. */
  static final double EDGE_SIZE_EFFECT = 20 / (SIZE * SIZE);

  /** A model and the exact K of its last tip; k2 is 0 where symmetry leaves nothing to compare. */
  private record Problem(String name, Model.Builder model, double k1, double k2, double rounding) {
    VerificationCase solve(Tolerance tolerance) {
      List<Tip> tips = new Solver(tolerance).tips(model.build());
      Tip tip = tips.get(tips.size() - 1);
      VerificationCase opening =
          VerificationCase.of(Map.of("problem", name), tip.error())
              .compare("k1", tip.k1(), k1, rounding);
      return k2 == 0 ? opening : opening.compare("k2", tip.k2(), k2, rounding);
    }
  }

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String source() {
    return "Exact solutions for straight, curved, collinear and edge cracks";
  }

  @Override
  public List<VerificationCase> solve(Tolerance tolerance) {
    return Stream.of(
            inclined(0),
            inclined(40),
            inclined(55),
            pressurised(),
            arc(75),
            arc(90),
            collinear(0.5),
            collinear(0.01),
            edge())
        .map(problem -> problem.solve(tolerance))
        .toList();
  }

  /** The tolerance is relative to |K|, and every component here is at least half of that. */
  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return List.of(PassRule.allWithin(2 * tolerance.value()));
  }

  /** A crack of half-length 1 at β to the x axis, under σyy: K = √π·cos β·(cos β, sin β). */
  private static Problem inclined(int degrees) {
    double c = Math.cos(Math.toRadians(degrees));
    double s = Math.sin(Math.toRadians(degrees));
    Model.Builder model = Model.builder().remote(0, 1, 0).crack(Crack.from(-c, -s).lineTo(c, s));
    return new Problem("inclined-" + degrees, model, ROOT_PI * c * c, ROOT_PI * c * s, 0);
  }

  /** A crack of half-length 1 with pressure on its faces: K = √π. */
  private static Problem pressurised() {
    Crack crack = Crack.from(-1, 0).lineTo(1, 0, Load.pressure(1));
    return new Problem("pressurised", Model.builder().remote(0, 0, 0).crack(crack), ROOT_PI, 0, 0);
  }

  /**
   * An arc of radius 1 and half-angle α, under equal biaxial tension: K = √(π·sin α)·(cos(α/2),
   * sin(α/2))/(1 + sin²(α/2)).
   */
  private static Problem arc(int degrees) {
    double angle = Math.toRadians(degrees);
    double x = Math.cos(angle);
    double y = Math.sin(angle);
    Crack crack = Crack.from(x, -y).arcTo(new Point(1, 0), new Point(x, y));
    double s = Math.sin(angle / 2);
    double size = Math.sqrt(Math.PI * y) / (1 + s * s);
    Model.Builder model = Model.builder().remote(1, 1, 0).crack(crack);
    return new Problem("arc-" + degrees, model, size * Math.cos(angle / 2), size * s, 0);
  }

  /**
   * The inner tip of two cracks on b ≤ |x| ≤ 1: K = √(π/b)·(E/K − b²)/√m, with the complete
   * elliptic integrals E and K of the parameter m = 1 − b².
   */
  private static Problem collinear(double b) {
    Model.Builder model =
        Model.builder()
            .remote(0, 1, 0)
            .crack(Crack.from(-1, 0).lineTo(-b, 0))
            .crack(Crack.from(1, 0).lineTo(b, 0));
    double k = Math.sqrt(Math.PI / b) * (ellipticRatio(b) - b * b) / Math.sqrt(1 - b * b);
    return new Problem("collinear-" + Numbers.plain(b), model, k, 0, 0);
  }

  /** Returns E/K for m = 1 − b² by the arithmetic-geometric mean, which doubles its digits. */
  private static double ellipticRatio(double b) {
    double arithmetic = 1;
    double geometric = b;
    double ratio = (1 + b * b) / 2;
    for (int step = 0; step < 8; step++) {
      double gap = (arithmetic - geometric) / 2;
      ratio -= Math.scalb(gap * gap, step);
      geometric = Math.sqrt(arithmetic * geometric);
      arithmetic -= gap;
    }
    return ratio;
  }

  private static Problem edge() {
    return new Problem("edge", edgeCrack(), EDGE_K, 0, EDGE_SIZE_EFFECT);
  }

  /** Returns an edge crack of length 1 in a very large plate. */
  static Model.Builder edgeCrack() {
    Boundary plate =
        Boundary.from(0, -SIZE)
            .lineTo(SIZE, -SIZE, Load.traction(0, -1))
            .lineTo(SIZE, SIZE)
            .lineTo(0, SIZE, Load.traction(0, 1))
            .close();
    return Model.builder().boundary(plate).crack(Crack.from(0, 0).lineTo(1, 0));
  }
}
