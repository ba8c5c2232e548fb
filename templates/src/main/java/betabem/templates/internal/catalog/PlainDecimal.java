package betabem.templates.internal.catalog;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints the ratios of a geometry in messages, which unlike other numbers have no exponent. */
public final class PlainDecimal {
  private PlainDecimal() {}

  /** Rounds to a number of significant digits, and drops trailing zeros. */
  public static String of(double value, int digits) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }
}
