package betabem.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.1,0.2,0.5      | [0.1, 0.2, 0.5]
          0.10 , 2E1,+.5   | [0.1, 20, 0.5]
          0.1:0.1:0.3      | [0.1, 0.2, 0.3]
          0:0.4:1          | [0, 0.4, 0.8]
          1:-0.5:0         | [1, 0.5, 0]
          2:1:2            | [2]
          0.01,0.5:0.5:1.5 | [0.01, 0.5, 1, 1.5]
          """)
  void listsAreReadAsExactDecimals(String text, String expected) {
    assertEquals(expected, Decimals.parseList(text).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''           | not a list
          1,,2         | not a list
          1:2          | not a list
          1:0:2        | never reaches
          2:1:1        | never reaches
          NaN          | not a finite number
          Infinity     | not a finite number
          1d           | not a finite number
          0.1;0.2      | not a finite number
          0:1e-30:1    | the limit is 100000
          1e-999999999 | out of range
          1e999        | out of range
          """)
  void badListIsRefusedWithItsCause(String text, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> Decimals.parseList(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
