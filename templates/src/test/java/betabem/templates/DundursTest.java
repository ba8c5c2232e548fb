package betabem.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import betabem.solver.Plane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DundursTest {
  private static final Dundurs PAIR = Dundurs.of(0.7, 0.3);

  @Test
  void odasMaterialsHaveTheirParametersInPlaneStress() {
    Dundurs pair = Dundurs.ofMaterials(1000, 0.002, 176.471, 0.118, Plane.STRESS);
    // The materials are given to six digits.
    assertEquals(0.7, pair.alpha(), 2e-6);
    assertEquals(0.3, pair.beta(), 2e-6);
    assertEquals(-0.098523, pair.epsilon(), 2e-6);
  }

  @Test
  void incompressibleMaterialsHaveNoBetaInPlaneStrain() {
    Dundurs pair = Dundurs.ofMaterials(3, 0.5, 1, 0.5, Plane.STRAIN);
    assertEquals(0.5, pair.alpha(), 1e-15); // Round-off
    assertEquals(0, pair.beta(), 0);
  }

  /** Roots computed independently, to five decimals. */
  @ParameterizedTest
  @CsvSource({"0.7,0.3,0.06523", "0.5,0.3,-0.05584", "0.5,0,0.14680", "-0.8,-0.2,0.20837"})
  void edgeIndexHasItsKnownValues(double alpha, double beta, double order) {
    assertEquals(order, 1 - Dundurs.of(alpha, beta).lambda(), 5e-6);
  }

  @Test
  void edgeIndexSolvesBogysEquationOnTheRightSideOfOneEverywhere() {
    for (int i = -20; i <= 20; i++) {
      for (int j = -10; j <= 10; j++) {
        double a = i / 20.0;
        double b = (a + j / 10.0) / 4;
        double x = Dundurs.of(a, b).lambda();
        double s = Math.pow(Math.sin(Math.PI * x / 2), 2) - x * x;
        double rest = x * x * (x * x - 1) * a * a + Math.pow(Math.sin(Math.PI * x), 2) / 4;
        // Part of the region's edge has complex roots. Elsewhere the residual is round-off.
        if (i * j < 100 || Math.abs(j) < 10) {
          assertEquals(0, s * s * b * b + 2 * x * x * s * a * b + rest, 1e-14);
        }
        assertEquals(Math.signum(i * (i - 2 * j)), Math.signum(Math.rint(1e12 * (1 - x))), 0.5);
      }
    }
  }

  @Test
  void complexEdgeIndexGivesItsRealPart() {
    // The undivided equation has the roots 1.228102 ± 0.109844i.
    assertEquals(1.228102, Dundurs.of(0.7, 0.425).lambda(), 1e-6);
  }

  @Test
  void remoteEstimateFollowsTheTableAndIsConjugateForSwappedMaterials() {
    double stress = 1 / Math.sqrt(Math.PI * 2e-4);
    ShortInterfaceCrack above = ShortInterfaceCrack.fromRemoteStress(PAIR, stress, 2e-4, 2);
    // (0.912 − 0.218i)·10^(4·0.06523), to four decimals.
    assertEquals(1.6632, above.k1(), 1e-4);
    assertEquals(-0.3976, above.k2(), 1e-4);
    Dundurs swapped = Dundurs.of(-0.7, -0.3);
    assertEquals(
        -above.k2(), ShortInterfaceCrack.fromRemoteStress(swapped, stress, 2e-4, 2).k2(), 1e-14);
  }

  @Test
  void localEstimateIsLinearBetweenItsCells() {
    // ε is 0, and the cells at α = 0.4 and 0.5 are 1.194 + 0.196i and 1.228 + 0.240i.
    ShortInterfaceCrack k =
        ShortInterfaceCrack.fromLocalStress(Dundurs.of(0.425, 0), 1, 1 / Math.PI);
    assertEquals(1.2025, k.k1(), 1e-12); // Round-off
    assertEquals(-0.207, k.k2(), 1e-12);
  }

  @Test
  void impossibleOrUncoveredInputNamesItsCause() {
    refused(() -> Dundurs.of(1.1, 0.3), "from -1 to 1");
    refused(() -> Dundurs.of(0.2, 0.31), "from -0.2 to 0.3");
    refused(() -> Dundurs.of(0.2, Double.NaN), "admissible");
    refused(() -> Dundurs.ofMaterials(-1, 0.3, 1, 0.3, Plane.STRESS), "Young's modulus");
    refused(() -> ShortInterfaceCrack.fromRemoteStress(PAIR, 1, 0.02, 1), "100 times");
    refused(() -> ShortInterfaceCrack.fromLocalStress(PAIR, 1, 0), "positive");
    refused(() -> ShortInterfaceCrack.fromLocalStress(Dundurs.of(0.65, 0.35), 1, 1), "not cover");
  }

  private static void refused(Executable call, String cause) {
    String message = String.valueOf(assertThrows(InvalidInputException.class, call).getMessage());
    assertTrue(message.contains(cause), message);
  }
}
