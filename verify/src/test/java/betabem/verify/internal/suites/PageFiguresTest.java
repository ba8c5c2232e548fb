package betabem.verify.internal.suites;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The check of the manual's figures can fail. */
class PageFiguresTest {
  private static final String ROW = "| All | # | # | # |";

  private static void check(String words, double... values) {
    try (PageFigures page = new PageFigures("page", "| All | 16,656 |\n0.908 | 1.5e-4 |")) {
      page.shows(words, values);
    }
  }

  @Test
  void figuresThatAreRoundedValuesAgree() {
    assertDoesNotThrow(() -> check(ROW, 16_656, 0.9077, 1.54e-4));
  }

  @Test
  void aWrongLastDigitOrMissingWordsFail() {
    assertThrows(AssertionError.class, () -> check(ROW, 16_657, 0.908, 1.5e-4));
    assertThrows(AssertionError.class, () -> check(ROW, 16_656, 0.907, 1.5e-4));
    assertThrows(AssertionError.class, () -> check("| None | # |", 16_656));
  }

  @Test
  void aFailureGivesTheRightText() {
    AssertionError e = assertThrows(AssertionError.class, () -> check(ROW, 16_656, 0.908, 2.14e-4));
    assertTrue(e.toString().contains("| All | 16656 | 0.908 | 2.1e-4 |"), e.toString());
  }
}
