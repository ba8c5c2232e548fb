package betabem.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.Tolerance;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PassRuleTest {
  private static List<Comparison> points(double rounding, double... ratios) {
    return Arrays.stream(ratios)
        .mapToObj(ratio -> new Comparison(Map.of(), "k", 2 * ratio, 2, rounding))
        .toList();
  }

  /** Worked by hand; the tolerances allow for round-off. */
  @Test
  void statisticsAreThoseOfASample() {
    Statistics s = Statistics.of(points(0, 1.03, 0.99, 1, 0.98), Comparison::ratio);
    assertEquals(1, s.mean(), 1e-14);
    assertEquals(0.995, s.median(), 1e-14);
    assertEquals(Math.sqrt(14e-4 / 3), s.deviation(), 1e-14);
    assertEquals(List.of(0.25, 0.5, 0.75), List.of(s.within05(), s.within15(), s.within25()));
  }

  @Test
  void roundingOfTheSourceIsNotHeldAgainstTheSolver() {
    assertTrue(PassRule.allWithin(0.001).check(points(0.005, 1.003)).passed());
    assertFalse(PassRule.allWithin(0.001).check(points(0.0005, 1.003)).passed());
  }

  @Test
  void aValueThatIsNotANumberFails() {
    assertFalse(PassRule.allWithin(0.1).check(points(0, 1, Double.NaN)).passed());
    assertFalse(PassRule.shareOutside(0.1, 0.4).check(points(0, 1, Double.NaN)).passed());
  }

  @Test
  void aRuleThatFindsNoValueFails() {
    PassRule mistyped = PassRule.allWithin(0.1).where("K", point -> point.quantity().equals("K"));
    assertFalse(mistyped.check(points(0, 1, 1)).passed());
  }

  @Test
  void aMissingConvergedValueFails() {
    assertFalse(PassRule.convergedWithin(0.1).check(points(0, 1)).passed());
  }

  private record Ruled(String name, String source, PassRule rule, VerificationCase solved)
      implements Suite {
    @Override
    public List<VerificationCase> solve(Tolerance tolerance) {
      return List.of(solved);
    }

    @Override
    public List<PassRule> rules(Tolerance tolerance) {
      return List.of(rule);
    }
  }

  private static Verdict verdict(PassRule rule, double error) {
    VerificationCase exact =
        VerificationCase.of(Map.of(), error).compare("k1", 1, 1, 0).compare("k2", 1, 1, 0);
    return new Ruled("", "", rule, exact).run(Tolerance.DEFAULT).verdict();
  }

  @Test
  void aSuiteFailsIfAValueHasNoLimitOfItsOwn() {
    PassRule all = PassRule.allWithin(0.1);
    assertEquals(Verdict.PASS, verdict(all, 0));
    assertEquals(Verdict.FAIL, verdict(all.where("k1", p -> p.quantity().equals("k1")), 0));
    assertEquals(Verdict.FAIL, verdict(PassRule.medianWithin(0.1), 0));
  }

  @Test
  void aSuiteFailsIfAnErrorEstimateIsNotANumber() {
    assertEquals(Verdict.FAIL, verdict(PassRule.allWithin(0.1), Double.NaN));
  }
}
