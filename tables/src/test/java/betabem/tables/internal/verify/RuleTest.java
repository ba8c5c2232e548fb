package betabem.tables.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RuleTest {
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
    assertTrue(Rule.allWithin(0.001).check(points(0.005, 1.003)).passed());
    assertFalse(Rule.allWithin(0.001).check(points(0.0005, 1.003)).passed());
  }

  @Test
  void aValueThatIsNotANumberFails() {
    assertFalse(Rule.allWithin(0.1).check(points(0, 1, Double.NaN)).passed());
  }
}
