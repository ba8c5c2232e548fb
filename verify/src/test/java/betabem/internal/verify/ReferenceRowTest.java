package betabem.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.io.DataRow;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ReferenceRowTest {
  private static final VerificationCase EMPTY = VerificationCase.of(Map.of(), 0);
  private static final DataRow ROW = DataRow.parse("t.csv", "x,blank,nan\n1.50,,NaN").get(0);

  private static void refused(Executable action, String cause) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.startsWith("t.csv, line 2: ") && message.contains(cause), message);
  }

  @Test
  void aMistypedColumnIsAnErrorEvenWhereBlanksAreAllowed() {
    refused(() -> EMPTY.compare("X", 1, ROW), "no column X");
    refused(() -> EMPTY.compareIfListed("X", 1, ROW), "no column X");
  }

  @Test
  void aBlankIsPassedOverOnlyWhereTheSuiteAllowsIt() {
    assertEquals(List.of(), EMPTY.compareIfListed("blank", 1, ROW).comparisons());
    refused(() -> EMPTY.compare("blank", 1, ROW), "not a number");
  }

  @Test
  void aDamagedRowIsAnError() {
    refused(() -> EMPTY.compareIfListed("nan", 1, ROW), "'NaN'");
    refused(() -> DataRow.parse("t.csv", "x,y\n1,5,2"), "3 cells for 2 columns");
  }

  @Test
  void convergedValuesMustBeOfTheSameCase() {
    List<String> x = List.of("x");
    assertEquals(7, ROW.counterpart(DataRow.parse("u.csv", "x,k\n1.50,7"), x).number("k"));
    refused(() -> ROW.counterpart(DataRow.parse("u.csv", "x,k\n2.50,7"), x), "same [x]");
  }
}
