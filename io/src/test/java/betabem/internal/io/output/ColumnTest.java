package betabem.internal.io.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.NumericalException;
import betabem.solver.Tolerance;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ColumnTest {
  @Test
  void printedErrorCoversTheRoundingOfThePrintedValue() {
    Random random = new Random(3);
    for (int exponent = 1; exponent <= 12; exponent++) {
      Tolerance tolerance = Tolerance.of(Double.parseDouble("1e-" + exponent));
      double bound = Double.parseDouble(Column.error("error", tolerance).text(0.0));
      assertTrue(bound <= tolerance.value() / 100);
      for (int i = 0; i < 500; i++) {
        double x = random.nextDouble(0.1, 20);
        double printed = Double.parseDouble(Column.result("k", tolerance).text(x));
        // Scaling the value and reading it back each cost up to one unit of round-off.
        assertTrue(Math.abs(printed - x) <= bound * x + 2 * Math.ulp(x), x + " " + printed);
      }
    }
  }

  @Test
  void printedErrorIsOnTheSameSideOfTheToleranceAsTheEstimate() {
    Column error = Column.error("error", Tolerance.of(1.25e-6));
    assertEquals("1.25e-6", error.text(1.21e-6));
    assertEquals("1.3e-6", error.text(1.26e-6));
  }

  @Test
  void valueThatIsNotFiniteIsNeverPrinted() {
    assertThrows(NumericalException.class, () -> Column.of("k").text(Double.NaN));
  }
}
