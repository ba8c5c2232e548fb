package betabem.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import betabem.solver.Plane;
import betabem.solver.Tolerance;
import betabem.templates.internal.catalog.BrazilianDisk;
import betabem.templates.internal.catalog.NormalisedResults;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialTemplatesTest {
  private static TemplateResult solve(String name, double tolerance, Map<String, ?> values) {
    TemplateResult result = Template.named(name).solve(values, Tolerance.of(tolerance));
    assertTrue(result.converged(), name + values + " has the error " + result.error());
    return result;
  }

  private static TemplateResult strip(double alpha, double beta, double a, double tolerance) {
    return solve("interface-edge-crack", tolerance, Map.of("alpha", alpha, "beta", beta, "a-w", a));
  }

  /** The values are from a series in Lekhnitskii's potentials, to six decimals. */
  @ParameterizedTest
  @CsvSource({
    "isotropic,15,0.6,0.3,0.153456,-0.715509,0,0.305471,-0.528003,0",
    "111/110,8,0.7,0.4,0.356420,-0.751848,0.024639,0.440976,-0.471998,-0.092623",
    "111/112,-12,0.5,0.2,0.269650,0.470485,0,0.301663,0.404592,0"
  })
  void diskHasItsSeriesValuesAloneAndInASweep(ArgumentsAccessor row) {
    String material = row.getString(0);
    double theta = row.getDouble(1);
    double[] a = {row.getDouble(2), row.getDouble(3)};
    Map<String, ?> values =
        Map.of("material", material, "theta", theta, "a1-r", a[0], "a2-r", a[1]);
    TemplateResult alone = solve("brazilian-disk", 1e-6, values);
    NormalisedResults swept =
        BrazilianDisk.sweep(material, theta, List.of(new double[] {0.2, 0.8}, a), Tolerance.DEFAULT)
            .get(1);
    for (int i = 0; i < 6; i++) {
      // The tolerance, and the reference's rounding.
      assertEquals(row.getDouble(4 + i), alone.values().get(i), 1.5e-6);
      assertEquals(row.getDouble(4 + i), swept.values().get(i), 1.5e-6);
    }
  }

  @Test
  void interfaceCrackConvergesFromTheShortLimitToNineTenthsOfTheWidth() {
    for (double a : new double[] {1e-6, 1e-4}) {
      TemplateResult result = strip(0.7, 0.3, a, 1e-6);
      // Finite elements give three digits; this is within 0.5% of either part.
      assertEquals(0.910, result.value("c1"), 0.004);
      assertEquals(-0.218, result.value("c2"), 0.001);
    }
    // A thin ligament is mostly bent, and the edge's own singularity no longer matters.
    double plain = solve("single-edge-crack", 1e-3, Map.of("a-w", 0.9)).value("f");
    TemplateResult deep = strip(0.7, 0.3, 0.9, 1e-6);
    assertEquals(plain, Math.hypot(deep.value("c1"), deep.value("c2")), 0.1 * plain);
  }

  @Test
  void equalMaterialsGiveTheSingleEdgeCrack() {
    double plain = solve("single-edge-crack", 1e-6, Map.of("a-w", 0.3)).value("f");
    // Each is within its tolerance of a value under 2.
    assertEquals(plain, strip(0, 0, 0.3, 1e-5).value("c1"), 2.2e-5);
  }

  @Test
  void jointOfTwoMaterialsIsTheStripOfTheirDundursPairUpsideDown() {
    TemplateResult joint =
        solve(
            "butt-joint",
            1e-4,
            Map.of(
                "e-a", 1000, "nu-a", 0.002, "e-b", 176.471, "nu-b", 0.118, "e-c", 176.471, "nu-c",
                0.118, "a-w", 1e-3));
    Dundurs pair = Dundurs.ofMaterials(1000, 0.002, 176.471, 0.118, Plane.STRESS);
    TemplateResult strip = strip(pair.alpha(), pair.beta(), 1e-3, 1e-4);
    double scale = Math.pow(1e3, 1 - strip.value("lambda"));
    // Each is within the tolerance of a value under 1.5.
    assertEquals(scale * strip.value("c1"), joint.value("f1"), 3e-4);
    assertEquals(-scale * strip.value("c2"), joint.value("f2"), 3e-4);
    // The paper's table is good to about 1% here; a wrong sign would move k2 by 0.13 or more.
    ShortInterfaceCrack estimate =
        ShortInterfaceCrack.fromLocalStress(
            Dundurs.of(0.7, 0.3), joint.value("local_stress"), 1 / Math.PI);
    assertEquals(joint.value("f1"), estimate.k1(), 0.02);
    assertEquals(-joint.value("f2"), estimate.k2(), 0.02);
  }

  @ParameterizedTest
  @CsvSource({
    "brazilian-disk, a2-r, 1, tip 2 reaches the rim",
    "interface-edge-crack, beta, -0.1, admissible region",
    "interface-edge-crack, alpha, 1, rigid",
    "butt-joint, a-w, 1, the far edge"
  })
  void impossibleCaseNamesItsCause(String name, String parameter, double value, String cause) {
    Exception error =
        assertThrows(InvalidInputException.class, () -> solve(name, 0.1, Map.of(parameter, value)));
    assertTrue(String.valueOf(error.getMessage()).contains(cause), error.getMessage());
  }
}
