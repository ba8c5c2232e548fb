package betabem.solver;

import static betabem.solver.Expect.SOLVER;
import static betabem.solver.Expect.exact;
import static betabem.solver.Expect.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A crack from −1 to 1 in an infinite body, for which every load has a closed form. */
class FaceLoadTest {
  private static final double ROOT_PI = Math.sqrt(Math.PI);
  private static final Crack CRACK = line(-1, 0, 1, 0);

  private static Solution solve(Crack crack) {
    Solution solution =
        SOLVER.solve(Model.builder().material(Material.isotropic(200, 0.3)).crack(crack).build());
    assertTrue(solution.converged(), solution.warnings().toString());
    return solution;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 0.999})
  void pointForcesOnTheFacesGiveTheWeightFunction(double x) {
    List<Tip> tips = solve(CRACK.withFaceForces(new Point(x, 0), new Vector2(2, 3))).tips();
    double near = Math.sqrt((1 + x) / (1 - x));
    exact(tips.get(0), 3 / near / ROOT_PI, 2 / near / ROOT_PI);
    exact(tips.get(1), 3 * near / ROOT_PI, 2 * near / ROOT_PI);
    assertFalse(tips.get(1).closed());
  }

  @Test
  void releasedStressAddsItsPartAlongTheCrackToT() {
    for (Tip tip : solve(CRACK.with(Load.stress(at -> new Stress(150, 100, 0)))).tips()) {
      assertEquals(50, tip.tStress().orElseThrow(), 100 * tip.tStressError().orElseThrow());
    }
    // A stress along the crack loads no face, so T is that stress at the tip.
    Crack along = Crack.from(-1, 0).lineTo(1, 0, Load.stress(at -> new Stress(7 + at.x(), 0, 0)));
    assertEquals(6, solve(along).tips().get(0).tStress().orElseThrow(), 1e-12);
    assertEquals(8, solve(along).tips().get(1).tStress().orElseThrow(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void releasedStressGivesTheTOfTheSameRemoteStress(boolean anisotropic) {
    Crack bent = Crack.from(3, 1).lineTo(4, 1.5).arcTo(new Point(4.6, 2), new Point(5, 2.7));
    Material material = anisotropic ? Material.laminate(9, 3, 0.3, 2) : Material.isotropic(9, 0.3);
    Model.Builder released =
        Model.builder()
            .material(material)
            .crack(bent.with(Load.stress(at -> new Stress(3, 2, -1))));
    Model.Builder remote = Model.builder().material(material).remote(3, 2, -1).crack(bent);
    List<Tip> expected = SOLVER.solve(remote.build()).tips();
    List<Tip> found = SOLVER.solve(released.build()).tips();
    for (int i = 0; i < 2; i++) {
      // Each is within 1e-6 of the applied stress, 3.
      assertEquals(
          expected.get(i).tStress().orElseThrow(), found.get(i).tStress().orElseThrow(), 6e-6);
    }
  }

  @Test
  void pressureOpensAnEllipse() {
    Solution solution = solve(CRACK.with(Load.pressure(5)).with(Load.shear(2)));
    for (Tip tip : solution.tips()) {
      exact(tip, 5 * ROOT_PI, 2 * ROOT_PI);
      assertEquals(-5, tip.tStress().orElseThrow(), 6 * tip.tStressError().orElseThrow());
      assertEquals(29 * Math.PI / 200, tip.energyReleaseRate(), 1e-6);
    }
    assertEquals(3, solution.openings().size());
    for (Opening opening : solution.openings()) {
      double shape = 4 * Math.sqrt(1 - Math.pow(opening.position().x(), 2)) / 200;
      assertEquals(5 * shape, opening.opening(), 6 * shape * opening.error());
      assertEquals(2 * shape, opening.sliding(), 6 * shape * opening.error());
      // No tolerance binds an opening; this keeps the two checks above from being empty.
      assertTrue(opening.error() < 1e-3);
    }
  }

  @Test
  void profileOverPartOfTheCrackIntegratesTheWeightFunction() {
    // The pressure is x for x > 0, and ∫x·√((1 ± x)/(1 ∓ x)) dx from 0 to 1 is 1 ± π/4.
    Load profile = Load.pressureProfile(new double[] {0, 1, 2}, new double[] {0, 0, 1});
    List<Tip> tips = solve(CRACK.with(profile)).tips();
    exact(tips.get(0), (1 - Math.PI / 4) / ROOT_PI, 0);
    exact(tips.get(1), (1 + Math.PI / 4) / ROOT_PI, 0);
    Expect.refused(Model.builder().crack(line(0, 0, 3, 0).with(profile)), "must cover");
  }

  @Test
  void releasedStressEqualsTheSameStressAppliedFarAway() {
    Crack bent = Crack.from(0, 0).lineTo(1, 0.2).arcTo(new Point(1.5, 0.5), new Point(1.8, 1));
    List<Tip> remote = SOLVER.tips(Model.builder().remote(1, 2, 0.3).crack(bent).build());
    List<Tip> faces = solve(bent.with(Load.stress(point -> new Stress(1, 2, 0.3)))).tips();
    Expect.agree(faces.get(0), remote.get(0));
    Expect.agree(faces.get(1), remote.get(1));
  }

  @Test
  void straightCrackHasTheDifferenceOfNormalStressesAsT() {
    Model model = Model.builder().remote(3, 1, 0.7).crack(line(0, 0, 3, 4)).build();
    // Along (0.6, 0.8) and across it, the normal stresses are 2.392 and 1.608.
    for (Tip tip : SOLVER.solve(model).tips()) {
      assertEquals(0.784, tip.tStress().orElseThrow(), 3 * tip.tStressError().orElseThrow());
    }
  }

  @Test
  void curvedCrackHasTheTThatStressesAheadOfItTendTo() {
    Crack arc = Crack.from(-1, -1).arcTo(new Point(-0.2, -0.4), new Point(0, 0));
    Tip tip = SOLVER.solve(Model.builder().remote(1, 2, 0.4).crack(arc).build()).tips().get(1);
    Vector2 e = tip.direction();
    double[] differences = new double[3];
    for (int i = 0; i < 3; i++) {
      double r = 1e-3 / (1 << 2 * i);
      Model model =
          Model.builder().remote(1, 2, 0.4).crack(arc).probe(r * e.x(), r * e.y()).build();
      Stress s = SOLVER.solve(model).probes().get(0).stress();
      differences[i] =
          (s.xx() - s.yy()) * (e.x() * e.x() - e.y() * e.y()) + 4 * s.xy() * e.x() * e.y();
    }
    // Richardson's rule removes the terms in √r and r, and leaves about r^1.5.
    double limit = (differences[0] - 6 * differences[1] + 8 * differences[2]) / 3;
    assertEquals(limit, tip.tStress().orElseThrow(), 2e-4);
  }

  @Test
  void compressedCrackIsMarkedClosed() {
    Solution solution = solve(CRACK.with(Load.pressure(-1)));
    assertTrue(solution.tips().get(0).closed());
    assertTrue(solution.warnings().get(0).contains("closed"));
  }

  @Test
  void overlapAwayFromAnOpenTipStillMarksIt() {
    Tip open = solve(CRACK.with(Load.pressure(-1, 1))).tips().get(1);
    exact(open, ROOT_PI / 2, 0);
    assertTrue(open.closed());
  }

  @Test
  void pureShearIsNotClosedAndKinksBy70Degrees() {
    Tip tip = solve(CRACK.with(Load.shear(1))).tips().get(1);
    assertFalse(tip.closed());
    assertEquals(-Math.toDegrees(Math.acos(1.0 / 3)), tip.kinkAngle().orElseThrow(), 1e-4);
  }
}
