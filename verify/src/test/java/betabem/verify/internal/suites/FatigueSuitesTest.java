package betabem.verify.internal.suites;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.verify.Comparison;
import betabem.internal.verify.SuiteResult;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import java.util.List;
import org.junit.jupiter.api.Test;

class FatigueSuitesTest {
  @Test
  void theFisheyeSuitePassesAndFailsLivesThatAreBiasedByThreeInAThousand() {
    SuiteResult result = new FisheyeSuite().run(Tolerance.DEFAULT);
    assertTrue(result.passed() && result.converged(), result.checks().toString());
    List<VerificationCase> biased =
        result.points().stream()
            .filter(p -> p.quantity().equals("cycles"))
            .map(
                p ->
                    VerificationCase.of(p.inputs(), 0)
                        .compare("cycles", 1.003 * p.ours(), p.published(), p.rounding()))
            .toList();
    assertFalse(new SuiteResult(result.suite(), Tolerance.DEFAULT, biased).passed());
  }

  @Test
  void theSnSuitePassesAndEachBiasedQuantityFailsIt() {
    SnSuite suite = new SnSuite();
    SuiteResult result = suite.run(Tolerance.DEFAULT);
    assertTrue(result.passed(), result.checks().toString());
    assertFails(result, "b_axial", 1.001);
    assertFails(result, "cycles", 1.001);
    assertFails(result, "shape", 1.2);
    assertFails(result, "a", 1.06);
    assertFails(result, "d", 0);
  }

  private static void assertFails(SuiteResult result, String quantity, double factor) {
    List<VerificationCase> biased =
        result.points().stream().map(point -> biased(point, quantity, factor)).toList();
    assertFalse(new SuiteResult(result.suite(), Tolerance.DEFAULT, biased).passed(), quantity);
  }

  private static VerificationCase biased(Comparison p, String quantity, double factor) {
    double ours = p.quantity().equals(quantity) ? factor * p.ours() : p.ours();
    return VerificationCase.of(p.inputs(), 0)
        .compare(p.quantity(), ours, p.published(), p.rounding());
  }
}
