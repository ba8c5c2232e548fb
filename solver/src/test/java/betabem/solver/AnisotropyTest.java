package betabem.solver;

import static betabem.solver.Expect.SOLVER;
import static betabem.solver.Expect.exact;
import static betabem.solver.Expect.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnisotropyTest {
  private static final Material CRYSTAL = Material.cubic(0.952, 0.4, 1);
  private static final Material TILTED =
      CRYSTAL.orientedByDirections(new double[] {1, -1, 0}, new double[] {1, 1, 1});
  private static final Material PLY = Material.laminate(140, 10, 0.3, 5);

  private static Model.Builder strained(Material material) {
    return Model.builder().plane(Plane.STRAIN).material(material);
  }

  /** The values are from a series in Lekhnitskii's potentials, to six decimals. */
  @ParameterizedTest
  @CsvSource({
    "50.7685,-24.0948,26.5650,8,0.7,0.4,0.356420,-0.751848,0.024639,0.440976,-0.471998,-0.092623",
    "-35.26438968275465,-45,-90,-12,0.5,0.2,0.269650,0.470485,0,0.301663,0.404592,0"
  })
  void brazilianDiskOfACrystalHasItsSeriesValues(ArgumentsAccessor row) {
    double angle = Math.toRadians(row.getDouble(3));
    Point at = new Point(Math.cos(angle), Math.sin(angle));
    Model model =
        strained(CRYSTAL.orientedByAngles(row.getDouble(0), row.getDouble(1), row.getDouble(2)))
            .boundary(Boundary.circle(0, 0, 1))
            .force(at, new Vector2(-at.x(), -at.y()))
            .force(new Point(-at.x(), -at.y()), new Vector2(at.x(), at.y()))
            .crack(line(row.getDouble(4), 0, -row.getDouble(5), 0))
            .build();
    List<Tip> tips = SOLVER.tips(model);
    for (int i = 0; i < 2; i++) {
      assertTrue(tips.get(i).converged());
      assertEquals(row.getDouble(6 + 3 * i), tips.get(i).k1(), 2e-6);
      assertEquals(row.getDouble(7 + 3 * i), tips.get(i).k2(), 2e-6);
      assertEquals(row.getDouble(8 + 3 * i), tips.get(i).k3(), 2e-6);
    }
  }

  @Test
  void loneCrackHasTheIsotropicK() {
    for (Model.Builder model :
        List.of(strained(TILTED), Model.builder().material(PLY.orientedByAngles(30, 0, 0)))) {
      Tip tip = SOLVER.tips(model.remote(0.5, 2, 1).crack(line(-1, 0, 1, 0)).build()).get(1);
      exact(tip, 2 * Math.sqrt(Math.PI), Math.sqrt(Math.PI));
      assertEquals(0, tip.k3(), 4 * tip.error());
      assertTrue(tip.kinkAngle().isEmpty());
    }
  }

  @Test
  void orthotropicSheetHasItsClosedForms() {
    double root = Math.sqrt(14);
    double sum = Math.sqrt(2 * (root - 0.3) + 28);
    Model crack = Model.builder().material(PLY).remote(0.5, 1, 0).crack(line(-1, 0, 1, 0)).build();
    Tip tip = SOLVER.solve(crack).tips().get(0);
    // Sih, Paris and Irwin; each bound is the tolerance times the value.
    assertEquals(Math.PI * sum / (2 * Math.sqrt(1400)), tip.energyReleaseRate(), 5e-7);
    assertEquals(0.5 - root, tip.tStress().orElseThrow(), 4e-6);
    // Lekhnitskii's Kt for a hole, under a load along the fibres.
    Model hole =
        Model.builder().material(PLY).remote(1, 0, 0).boundary(Boundary.circle(0, 0, 1)).build();
    assertEquals(1 + sum, SOLVER.solve(hole).peaks().get(0).stress().orElseThrow(), 7e-6);
  }

  private static Model.Builder lug(Model.Builder model) {
    Boundary outline =
        Boundary.from(-3, -3)
            .lineTo(3, -3, Load.displacement(0, 0))
            .lineTo(3, 3)
            .lineTo(-3, 3, Load.traction(0.1, 1))
            .close();
    Crack crack = Crack.from(1, 0).arcTo(new Point(1.4, 0.1), new Point(1.8, 0.3));
    return model.boundary(outline).boundary(Boundary.circle(0, 0, 1)).crack(crack);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9})
  void cubicMaterialPassesThroughIsotropy(double change) {
    Solver solver = new Solver(Tolerance.of(1e-5));
    Material nearly = Material.cubic(2.6, 0.3, 1 + change).orientedByAngles(10, 20, 30);
    Solution solution = solver.solve(lug(strained(nearly)).probe(2, 2).build());
    Solution isotropic =
        solver.solve(lug(strained(Material.isotropic(2.6, 0.3))).probe(2, 2).build());
    Expect.agree(solution.tips().get(0), isotropic.tips().get(0));
    // Both are within the tolerance of values under 3.
    assertEquals(
        isotropic.tips().get(0).tStress().orElseThrow(),
        solution.tips().get(0).tStress().orElseThrow(),
        6e-5);
    assertEquals(
        isotropic.probes().get(0).displacement().x(),
        solution.probes().get(0).displacement().x(),
        6e-5);
  }

  @Test
  void uniformStressIsReproducedThroughEveryKernel() {
    Load stress = Load.stress(point -> new Stress(1, 2, 0.5));
    Boundary outline = Boundary.from(-3, -3).lineTo(3, -3).lineTo(2, 3).close().with(stress);
    Model model =
        strained(TILTED)
            .boundary(outline)
            .boundary(Boundary.circle(1, -1, 0.5).with(stress))
            .probe(0, -2)
            .probe(1.5, -1)
            .build();
    for (Probe probe : SOLVER.solve(model).probes()) {
      assertEquals(1, probe.stress().xx(), 3 * probe.stressError());
      assertEquals(2, probe.stress().yy(), 3 * probe.stressError());
    }
  }

  @Test
  void estimatesStayHonestWithThreeModesAndWithStrongAnisotropy() {
    Solver coarse = new Solver(Tolerance.of(1e-4));
    Model ply =
        Expect.plate(2, 3)
            .material(PLY.orientedByAngles(30, 0, 0))
            .crack(line(-2, 0, -1, 0.3))
            .build();
    for (Model model : List.of(lug(strained(TILTED)).build(), ply)) {
      Tip fine = SOLVER.tips(model).get(0);
      assertTrue(fine.converged());
      exact(coarse.tips(model).get(0), fine.k1(), fine.k2());
    }
  }

  @Test
  void impossibleMaterialsAreRefused() {
    assertTrue(
        assertThrows(InvalidInputException.class, () -> Material.cubic(1, 0.5, 1))
            .getMessage()
            .contains("positive definite"));
    assertThrows(InvalidInputException.class, () -> Material.anisotropic(new double[6][6]));
    assertThrows(
        InvalidInputException.class,
        () -> CRYSTAL.orientedByDirections(new double[] {1, 0, 0}, new double[] {1, 1, 0}));
    Expect.refused(Model.builder().material(TILTED).crack(line(0, 0, 1, 0)), "use plane strain");
    Expect.refused(strained(PLY).crack(line(0, 0, 1, 0)), "use plane stress");
  }
}
