package betabem.fatigue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import betabem.solver.InvalidInputException;
import org.junit.jupiter.api.Test;

/** These are identities, so the tolerances allow only for round-off. */
class SnCurveTest {
  private static final SnCurve PLAIN = SnCurve.of(2.87, -9.82, 31.24);

  @Test
  void strengthInvertsLife() {
    for (SnCurve curve :
        new SnCurve[] {PLAIN, PLAIN.withLocation(-3, 12), PLAIN.withLocation(0, 3)}) {
      for (double p : new double[] {1e-9, 0.5, 0.999}) {
        assertEquals(400, curve.strength(curve.life(400, p), p), 1e-8);
      }
    }
  }

  @Test
  void axialSpecimenIsTheWeakestOfTenBendingOnesAtARatioOfATenth() {
    SnCurve bending = PLAIN.withLocation(-3, 12);
    double life = bending.life(400, 0.02);
    assertEquals(life, bending.toAxial(0.1).life(400, 1 - Math.pow(0.98, 10)), 1e-11 * life);
  }

  @Test
  void loadFactorIsTheRatioOfStrengths() {
    double ratio = PLAIN.toAxial(0.052).strength(1e6, 0.3) / PLAIN.strength(1e6, 0.3);
    assertEquals(ratio, PLAIN.loadFactor(0.052), 1e-12);
  }

  @Test
  void noStressGivesALifeBelowAConstantLocation() {
    assertThrows(InvalidInputException.class, () -> PLAIN.withLocation(0, 3).strength(999, 0.5));
  }
}
