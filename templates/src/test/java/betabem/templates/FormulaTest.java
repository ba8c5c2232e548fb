package betabem.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  /** The report's Sections 4, 6.4 and 7 print these to three decimals or more. */
  @ParameterizedTest
  @CsvSource({"0.2, 6.890", "0.8, 7.991", "0.95, 13.425"})
  void ligamentCorrectionGivesTheReportsWorkedValues(double use, double fc) {
    double cR = use * 0.3 / 0.7;
    FormulaResult result = Formula.WALDMAN.evaluate(OffsetHole.of(8, 1, 0.7, cR, cR));
    assertEquals(List.of("fa_l", "fa_r", "fc_l", "fc_r"), List.copyOf(result.fields().keySet()));
    assertEquals(fc, result.fields().get("fc_l"), 5e-4);
  }

  /** Half a unit of the last digit that the report prints. */
  @Test
  void petersonAndFeddersenTadaGiveTheReportsWorkedValues() {
    OffsetHole hole = OffsetHole.of(4, 1, 0.5, 0, 0);
    assertEquals(4.314, Formula.PETERSON.evaluate(hole).fields().get("kt"), 5e-4);
    assertEquals(4.1022, ClosedForms.feddersenTada(0.96), 5e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "newman, 4, 1, 0.6, 0.1, 0.1, r/W is 0.6",
    "newman, 4, 1, 0.5, 0.81, 0.81, c/(W-r) is 0.81",
    "waldman, 4, 1, 0.71, 0.1, 0.1, r/W is 0.71",
    "waldman, 4, 1, 0.5, 0.96, 0.96, c/(W-r) is 0.96",
    "waldman, 4, 0.9, 0.2, 1, 1, d/W is 0.9",
    "waldman, 1, 1, 0.2, 1, 1, H/W is 1",
    "waldman, 4, 1, 0.2, 1, 2, cL/r is 1 and cR/r is 2",
    "waldman, 4, 1, 0.5, 2, 2, the left tip reaches",
    "feddersen-tada, 4, 1, 0.1, 1, 1, c/r is 1",
    "feddersen-tada, 4, 1, 0.1, 8.6, 8.6, a/W is 0.96",
    "peterson, 4, 1, 0.95, 0, 0, r/W is 0.95",
    "peterson, 4, 1, 0.2, 0, 1, cR/r is 1",
    "peterson-offset, 4, 1.8, 0.12, 0, 0, is 0.6",
    "tada, 4, 1, 0.2, 1, 1, must be infinite"
  })
  void stripOutsideTheRangeIsRefused(
      String name, double hW, double dW, double rW, double clR, double crR, String cause) {
    Formula formula = Formula.named(name);
    assertRefused(() -> formula.evaluate(OffsetHole.of(hW, dW, rW, clR, crR)), cause, formula);
  }

  @ParameterizedTest
  @CsvSource({
    "Murakami, 1, 1.1, cR/r is 1.1",
    "waldman_unequal, 11, 1, cL/r is 11",
    "schijve, 0, 1, cL/r is 0 and cR/r is 1",
    "newman, 1, 1, must have a width"
  })
  void infinitePlateOutsideTheRangeIsRefused(String name, double clR, double crR, String cause) {
    Formula formula = Formula.named(name);
    assertRefused(() -> formula.evaluate(InfiniteHole.of(clR, crR)), cause, formula);
  }

  @Test
  void unknownNameGetsTheListOfNames() {
    String message =
        assertThrows(InvalidInputException.class, () -> Formula.named("bowie")).getMessage();
    for (Formula formula : Formula.values()) {
      assertTrue(message.contains(formula.id()), message);
    }
  }

  private static void assertRefused(Executable call, String cause, Formula formula) {
    String message = assertThrows(InvalidInputException.class, call).getMessage();
    assertTrue(message.contains(cause) && message.contains(formula.range()), message);
  }
}
