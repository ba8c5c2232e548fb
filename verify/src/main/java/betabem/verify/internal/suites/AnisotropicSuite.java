package betabem.verify.internal.suites;

import betabem.internal.io.DataRow;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Peak;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import betabem.templates.Template;
import betabem.templates.TemplateResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Orthotropic sheets with exact answers, and crystal disks with converged ones. */
public final class AnisotropicSuite implements Suite {
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  // A ply of carbon fibres, which lie along axis 1.
  private static final double E1 = 140;
  private static final double E2 = 10;
  private static final double NU12 = 0.3;
  private static final double G12 = 5;
  private static final Material PLY = Material.laminate(E1, E2, NU12, G12);

  /** Lekhnitskii's n: the sum of the imaginary parts of the ply's two roots. */
  private static final double ROOT_SUM = Math.sqrt(2 * (Math.sqrt(E1 / E2) - NU12) + E1 / G12);

  /** One in so many of the crystal disks is solved, which takes in both orientations. */
  private static final int DISK_STRIDE = 100;

  @Override
  public String name() {
    return "anisotropic";
  }

  @Override
  public String source() {
    return "Exact solutions for orthotropic sheets (Lekhnitskii; Sih, Paris and Irwin), and this"
        + " project's series for crystal disks";
  }

  @Override
  public List<VerificationCase> solve(Tolerance tolerance) {
    Solver solver = new Solver(tolerance);
    List<VerificationCase> cases = new ArrayList<>();
    cases.add(alongFibres(solver));
    cases.add(offAxis(solver));
    cases.add(edge(solver));
    cases.add(hole(solver, 1));
    cases.add(hole(solver, 0.5));
    List<DataRow> disks =
        DataRow.read(AnisotropicSuite.class, DiskSuite.CONVERGED).stream()
            .filter(row -> !row.text("material").equals("isotropic"))
            .toList();
    for (int i = 0; i < disks.size(); i += DISK_STRIDE) {
      cases.add(disk(disks.get(i), tolerance));
    }
    return cases;
  }

  /** The tolerance is relative to |K|, and the energy release rate goes as its square. */
  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return List.of(PassRule.allWithin(2 * tolerance.value()));
  }

  /** Sih, Paris and Irwin: G = n/2·(K_I²/√(E1·E2) + K_II²/E1). */
  private static VerificationCase alongFibres(Solver solver) {
    Tip tip = loneCrack(solver, PLY);
    double release = Math.PI * ROOT_SUM / 2 * (4 / Math.sqrt(E1 * E2) + 1 / E1);
    return isotropicK("crack-along-fibres", tip)
        .compare("energy_release_rate", tip.energyReleaseRate(), release, 0);
  }

  private static VerificationCase offAxis(Solver solver) {
    return isotropicK("crack-off-axis", loneCrack(solver, PLY.orientedByAngles(30, 0, 0)));
  }

  private static Tip loneCrack(Solver solver, Material material) {
    Crack crack = Crack.from(-1, 0).lineTo(1, 0);
    return solver
        .tips(Model.builder().material(material).remote(0.5, 2, 1).crack(crack).build())
        .get(1);
  }

  /** A lone straight crack has K = √π·(σyy, σxy) in any material. */
  private static VerificationCase isotropicK(String name, Tip tip) {
    double modulus = Math.hypot(2, 1) * ROOT_PI;
    return VerificationCase.of(Map.of("problem", name), tip.error())
        .compare("k1", tip.k1(), 2 * ROOT_PI, 0, modulus)
        .compare("k2", tip.k2(), ROOT_PI, 0, modulus);
  }

  /** With this shear modulus, a stretch along x makes the sheet isotropic and keeps K's factor. */
  private static VerificationCase edge(Solver solver) {
    double shear = Math.sqrt(E1 * E2) / (2 * (1 + NU12 * Math.sqrt(E2 / E1)));
    Model model = ExactSuite.edgeCrack().material(Material.laminate(E1, E2, NU12, shear)).build();
    Tip tip = solver.tips(model).get(0);
    double sizeEffect = ExactSuite.EDGE_SIZE_EFFECT * Math.sqrt(E1 / E2);
    return VerificationCase.of(Map.of("problem", "edge"), tip.error())
        .compare("k1", tip.k1(), ExactSuite.EDGE_K, sizeEffect);
  }

  /**
   * Lekhnitskii: Kt = 1 + n·b at a hole with the semi-axes 1 along fibres and load, and b across.
   */
  private static VerificationCase hole(Solver solver, double b) {
    Boundary hole = Boundary.ellipse(0, 0, 1, b, 0);
    Model model = Model.builder().material(PLY).remote(1, 0, 0).boundary(hole).build();
    Peak peak = solver.solve(model).peaks().get(0);
    return VerificationCase.of(Map.of("problem", "hole-" + b), peak.error().orElse(Double.NaN))
        .compare("kt", peak.stress().orElse(Double.NaN), 1 + ROOT_SUM * b, 0);
  }

  /** Compares the modes that symmetry does not make zero, relative to the largest. */
  private static VerificationCase disk(DataRow row, Tolerance tolerance) {
    Map<String, Object> inputs = DiskSuite.inputs(row);
    TemplateResult ours = Template.named("brazilian-disk").solve(inputs, tolerance);
    double largest =
        DiskSuite.MODES.stream().mapToDouble(k -> Math.abs(row.number(k))).max().orElseThrow();
    VerificationCase solved = VerificationCase.of(inputs, ours.error());
    for (String k : DiskSuite.MODES) {
      if (row.number(k) != 0) {
        solved = solved.compare(k, ours.value(k), row.number(k), DiskSuite.ACCURACY, largest);
      }
    }
    return solved;
  }
}
