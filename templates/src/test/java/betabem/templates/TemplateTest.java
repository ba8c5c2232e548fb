package betabem.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  private static final Tolerance COARSE = Tolerance.of(1e-5);

  private static TemplateResult solve(String line) {
    String[] words = line.split(" +", -1);
    Map<String, Object> values = new HashMap<>();
    for (int i = 1; i < words.length; i++) {
      String[] pair = words[i].split("=", -1);
      values.put(pair[0], pair[0].equals("load") ? pair[1] : (Object) Double.valueOf(pair[1]));
    }
    TemplateResult result = Template.named(words[0]).solve(values, COARSE);
    assertTrue(result.converged(), line);
    return result;
  }

  /** The handbooks' values for a long strip, to about their last digit. */
  @ParameterizedTest
  @CsvSource({
    "centre-crack a-w=0.5, 1.1867, 1e-4",
    "single-edge-crack a-w=0.5, 2.825, 1e-3",
    "single-edge-crack a-w=0.5 load=bending, 1.497, 1e-3"
  })
  void stripsMatchHandbookValues(String line, double expected, double delta) {
    assertEquals(expected, solve(line).value("f"), delta);
  }

  @Test
  void doubleEdgeCracksFollowTadasFormula() {
    double x = Math.PI * 0.4 / 2;
    double tada = (1 + 0.122 * Math.pow(Math.cos(x), 4)) * Math.sqrt(Math.tan(x) / x);
    // This correction of the periodic array's factor claims 0.5%.
    assertEquals(tada, solve("double-edge-crack a-w=0.4").value("f"), 0.005 * tada);
  }

  @Test
  void aSmallCrackUnderBendingFeelsTheStressHalfWayToEachTip() {
    // Exact in an infinite plate; the edge adds a share of (a/d)²/4 = 1e-4.
    TemplateResult result = solve("eccentric-crack d-w=0.5 a-w=0.01 load=bending");
    assertEquals(0.505, result.value("f_l"), 1e-4);
    assertEquals(0.495, result.value("f_r"), 1e-4);
  }

  @Test
  void aSmallSlantedCrackFeelsTheResolvedStresses() {
    // The edges add a share of about (a/W)² = 1e-6, so the tolerance dominates.
    TemplateResult result = solve("slanted-crack a-w=0.001 angle=30");
    assertEquals(0.75, result.value("f1"), 2e-5);
    assertEquals(Math.sqrt(3) / 4, result.value("f2"), 2e-5);
  }

  @Test
  void aVanishingCrackFeelsKirschsStress() {
    // The edge crack's factor is written to five digits.
    assertEquals(
        1.1215 * (3 - 0.5), solve("infinite-hole cl-r=0 cr-r=0 biaxial=0.5").value("fc_r"), 1e-4);
  }

  /** Table 1 of Oda, Takahata, Kasamura and Noda, Eng. Fract. Mech. 219 (2019) 106612. */
  @ParameterizedTest
  @CsvFileSource(resources = "elliptical-hole-crack.csv", numLinesToSkip = 1)
  void oneCrackAtAnEllipticalHoleMatchesOda(double bC, double aRho, double f, double stress) {
    double a = aRho / (bC * bC);
    Template template = Template.named("elliptical-hole");
    Model uncracked =
        template.model(Map.of("b-c", bC, "cl-b", 0, "cr-b", 0)).toBuilder().probe(1 + a, 0).build();
    double atTip = new Solver(COARSE).solve(uncracked).probes().get(2).stress().yy();
    double fc = template.solve(Map.of("b-c", bC, "cl-b", 0, "cr-b", a), COARSE).value("fc_r");
    // The table prints four digits, so allow one unit of the last in the stress and two in f.
    assertEquals(stress, atTip, stress < 10 ? 0.001 : 0.01);
    assertEquals(f, fc / atTip, 0.002);
  }

  @Test
  void theMiddleOfThreeLongCracksIsRaisedByItsNeighbours() {
    // Each neighbour adds (a/pitch)²/2. The next term and the holes add shares of order 1e-4.
    TemplateResult result = solve("hole-row holes=3 pitch-r=1000 c-r=99");
    assertEquals(1.01, result.value("fc_middle") * Math.sqrt(0.99), 3e-4);
    assertEquals(result.value("fc_middle"), result.value("fc_max"), 2e-5);
    assertTrue(result.value("fc_end") < result.value("fc_middle") - 0.003);
  }

  @Test
  void aPinBetweenLongCracksActsAsAPointForce() {
    // K_I = P/(2√(πa)), plus half the gross stress; |K_II| is (1 − ν)/2 of the first part.
    TemplateResult result = solve("offset-hole r-w=1e-6 cl-r=999 cr-r=999 load=pin");
    double point = 1 / (1000 * Math.PI);
    // The bore's size changes these by a share of order r/a = 1e-3.
    assertEquals(point + 0.5e-6, result.value("fa_r"), 1e-3 * point);
    assertEquals(0.35 * point, Math.abs(result.value("fa2_r")), 3e-3 * point);
  }

  @Test
  void aWideLugActsAsAPointForce() {
    // The rest of the lug adds the order of its gross stress 1/1000, which is 3% of this.
    double point = 1 / (10 * Math.PI);
    assertEquals(point, solve("lug w-r=1000 cl-r=9 cr-r=9").value("fa_r"), 0.05 * point);
  }

  @Test
  void bendingOfMirroredPlatesCancels() {
    TemplateResult left = solve("offset-hole d-w=0.6 cl-r=1 cr-r=0.5 load=bending");
    TemplateResult right = solve("offset-hole d-w=1.4 cl-r=0.5 cr-r=1 load=bending");
    assertEquals(left.value("fa_l"), -right.value("fa_r"), 2e-5);
    assertEquals(List.of(), left.warnings());
    assertEquals(2, right.warnings().size());
  }

  @Test
  void aSmallHoleUnderBendingFeelsTheLocalStress() {
    // The gradient over the cracks adds a share of 2e-4.
    double local = 0.5 * solve("infinite-hole").value("fa_l");
    assertEquals(local, solve("offset-hole d-w=0.5 r-w=1e-4 load=bending").value("fa_l"), 3e-4);
  }

  @Test
  void theFastPathAgreesWithTheGeneralOneUnderEveryLoad() {
    for (PlateLoad load : PlateLoad.values()) {
      Betas fast =
          OffsetHoleSweep.solve(2, 0.9, 0.2, new double[] {1, 2}, new double[] {1.5}, load, COARSE)
              .get(1)
              .get(0);
      Betas general = OffsetHole.of(2, 0.9, 0.2, 2, 1.5).solve(load, 1, COARSE);
      // Each is within the tolerance of the truth, and Fa is under 2.
      assertEquals(general.faR(), fast.faR(), 4e-5);
      assertEquals(general.fa2L(), fast.fa2L(), 4e-5);
      assertEquals(general.warnings(), fast.warnings());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "centre-crack a-w=1, the tips reach the edges",
    "eccentric-crack d-w=1.9, the right tip",
    "slanted-crack h-w=0.3, the tips reach the edges",
    "double-edge-crack a-w=1, the tips meet",
    "single-edge-crack load=pin, 'one of tension, bending'",
    "lug cr-r=2, the right tip",
    "lug h-w=0.2, the shank",
    "hole-row holes=2.5, whole number",
    "hole-row c-r=3, neighbouring holes meet",
    "elliptical-hole b-c=0, from 0.01 to 100",
    "lug r-w=1, no parameter 'r-w'"
  })
  void anImpossibleCaseNamesItsCause(String line, String cause) {
    String message =
        String.valueOf(assertThrows(InvalidInputException.class, () -> solve(line)).getMessage());
    assertTrue(message.contains(cause), message);
  }
}
