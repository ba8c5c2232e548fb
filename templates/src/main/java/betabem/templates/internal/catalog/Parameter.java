package betabem.templates.internal.catalog;

import betabem.solver.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/**
 * A template's parameter: a number from {@code low} to {@code high}, or one of some words.
 *
 * @param defaultValue the default
 */
public record Parameter(
    String name, String meaning, Object defaultValue, double low, double high, List<String> words) {
  /** Shows a number as it was typed, and hides the round-off of one that was computed. */
  private static final int DIGITS = 14;

  static Parameter number(
      String name, String defaultValue, double low, double high, String meaning) {
    return new Parameter(name, meaning, new BigDecimal(defaultValue), low, high, List.of());
  }

  /** The first word is the default. */
  static Parameter word(String name, String... words) {
    return new Parameter(
        name, "one of " + String.join(", ", words), words[0], 0, 0, List.of(words));
  }

  /** Returns a number in the range as a double, or a word as this parameter spells it. */
  Object check(Object value) {
    if (words.isEmpty()) {
      if (value instanceof Number n && n.doubleValue() >= low && n.doubleValue() <= high) {
        return n.doubleValue();
      }
      throw new InvalidInputException(
          name + " is " + value + "; it must be a number from " + text(low) + " to " + text(high));
    }
    String word = value.toString().strip().toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw new InvalidInputException(
          name + " is '" + value + "'; it must be one of " + String.join(", ", words));
    }
    return word;
  }

  static String text(double value) {
    return PlainDecimal.of(value, DIGITS);
  }
}
