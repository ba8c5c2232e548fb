package betabem.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class OffsetHoleTest {
  /** The file's values come from hp finite elements, and are good to 1e-9. */
  @ParameterizedTest
  @CsvFileSource(resources = "converged-offset-hole.csv", numLinesToSkip = 1)
  void convergedValuesAreMetWithinTheEstimate(
      double hW, double dW, double rW, double clR, double crR, double faL, double faR) {
    for (Tolerance tolerance : List.of(Tolerance.DEFAULT, Tolerance.of(1e-8))) {
      Betas single = OffsetHole.of(hW, dW, rW, clR, crR).solve(tolerance);
      Betas swept =
          OffsetHoleSweep.solve(hW, dW, rW, new double[] {clR}, new double[] {crR}, tolerance)
              .get(0)
              .get(0);
      Tip general = new Solver(tolerance).tips(OffsetHole.of(hW, dW, rW, clR, crR).model()).get(0);
      double reference = faL * Math.sqrt(Math.PI * rW * (1 + (clR + crR) / 2));
      assertEquals(
          1, general.k1() / reference, Math.min(tolerance.value(), general.error() + 1e-9));
      for (Betas betas : List.of(single, swept)) {
        assertTrue(betas.converged());
        double bound = Math.min(tolerance.value(), betas.error() + 1e-9);
        assertEquals(1, betas.faL() / faL, bound);
        assertEquals(1, betas.faR() / faR, bound);
      }
    }
  }

  /** Short and long cracks, single ones, and thin ligaments beside the hole and the tips. */
  @ParameterizedTest
  @CsvSource({
    "4,1,0.2,1e-4,1e-4",
    "4,1,0.0009,1000,1000",
    "4,1,0.0009,1e-4,1000",
    "4,0.5,0.2,1.495,6.495",
    "4,0.201,0.2,0.002,3",
    "4,0.5,0.2,0,6.495",
    "0.301,1,0.3,1,0.5"
  })
  void extremeGeometryMeetsTheToleranceHonestly(
      double hW, double dW, double rW, double clR, double crR) {
    OffsetHole hole = OffsetHole.of(hW, dW, rW, clR, crR);
    Betas betas = hole.solve(Tolerance.DEFAULT);
    Betas fine = hole.solve(Tolerance.of(1e-8));
    assertTrue(betas.converged());
    assertEquals(1, betas.fcL() / fine.fcL(), betas.error());
    assertEquals(1, betas.fcR() / fine.fcR(), betas.error());
  }

  @Test
  void equalCracksInAnInfinitePlateMatchTheConvergedValue() {
    // The value has eleven digits.
    assertEquals(1.0409496553, InfiniteHole.of(1, 1).solve(Tolerance.of(1e-9)).faR(), 1.2e-9);
  }

  @Test
  void uncrackedHoleGivesKirschsStressOnAnEdgeCrack() {
    Betas betas = InfiniteHole.of(0, 0).solve(Tolerance.DEFAULT);
    assertEquals(0, betas.faL(), 0);
    assertEquals(1, betas.fcL() / (3 * 1.12152225523), betas.error());
  }

  @Test
  void missingCrackIsTheLimitOfAShortOne() {
    Betas none = OffsetHole.of(4, 0.5, 0.2, 0, 1).solve(Tolerance.DEFAULT);
    Betas tiny = OffsetHole.of(4, 0.5, 0.2, 1e-5, 1).solve(Tolerance.DEFAULT);
    // Fc falls by about 2·c/r, and the other tip feels the short crack as (c/r)².
    assertEquals(1, tiny.fcL() / none.fcL(), 3e-5);
    assertEquals(1, tiny.fcR() / none.fcR(), tiny.error() + none.error());
  }

  @Test
  void mirroredPlateSwapsTheSides() {
    Betas betas = OffsetHole.of(2, 0.6, 0.2, 0.5, 2).solve(Tolerance.DEFAULT);
    Betas mirrored = OffsetHole.of(2, 1.4, 0.2, 2, 0.5).solve(Tolerance.DEFAULT);
    assertEquals(1, betas.faL() / mirrored.faR(), betas.error() + mirrored.error());
    assertEquals(betas.faL() * Math.sqrt(2.25 / 0.5), betas.fcL(), 1e-14);
  }

  @Test
  void dimensionsConvertToRatios() {
    OffsetHole hole = OffsetHole.fromDimensions(40, 160, 12.5, 2.5, 1, 20);
    assertEquals(
        List.of(4.0, 0.625, 0.0625, 0.8, 16.0),
        List.of(hole.hW(), hole.dW(), hole.rW(), hole.clR(), hole.crR()));
  }

  @ParameterizedTest
  @CsvSource({
    "4,0.1,0.2,1,1,hole reaches the left",
    "4,1.9,0.2,1,1,hole reaches the right",
    "0.1,1,0.2,1,1,top and bottom",
    "4,0.3,0.1,2,1,left tip",
    "4,1,0.1,1,9,right tip"
  })
  void infeasibleGeometryGivesItsReason(
      double hW, double dW, double rW, double clR, double crR, String reason) {
    OffsetHole hole = OffsetHole.of(hW, dW, rW, clR, crR);
    assertEquals(1, hole.infeasibilities().size());
    assertTrue(hole.infeasibilities().get(0).contains(reason));
    assertThrows(InvalidInputException.class, () -> hole.solve(Tolerance.DEFAULT));
  }

  @Test
  void sweepLongerThanOneBatchKeepsItsOrder() {
    double[] lengths = new double[18];
    Arrays.setAll(lengths, i -> 0.1 * (i + 1));
    Betas swept =
        OffsetHoleSweep.solve(4, 0.8, 0.2, lengths, lengths, Tolerance.DEFAULT).get(17).get(16);
    Betas single = OffsetHole.of(4, 0.8, 0.2, lengths[17], lengths[16]).solve(Tolerance.DEFAULT);
    assertEquals(1, swept.faL() / single.faL(), swept.error() + single.error());
    assertEquals(1, swept.fcR() / single.fcR(), swept.error() + single.error());
  }
}
