package betabem.internal.io;

import betabem.solver.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads numbers and LISTs as exact decimals, the same in every locale. */
public final class Decimals {
  /** The most values that a LIST may hold. */
  public static final int MAX_LIST = 100_000;

  private static final int MAX_DIGITS = 40;
  private static final int MAX_EXPONENT = 100;

  private Decimals() {}

  /** Reads one finite number, such as {@code 0.25} or {@code 1e-6}. */
  public static BigDecimal parse(String text) {
    String number = text.strip();
    try {
      return normalise(new BigDecimal(number));
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "'"
              + number
              + "' is not a finite number; write it as 0.25 or 1e-3"
              + (number.contains(",") ? ", with a decimal point and no comma" : ""));
    }
  }

  /** Drops trailing zeros, and refuses sizes at which exact arithmetic would be slow. */
  public static BigDecimal normalise(BigDecimal value) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    long exponent = (long) value.precision() - value.scale() - 1;
    if (Math.abs(exponent) > MAX_EXPONENT || value.precision() > MAX_DIGITS + MAX_EXPONENT) {
      throw outOfRange(value);
    }
    BigDecimal stripped = value.stripTrailingZeros();
    if (stripped.precision() > MAX_DIGITS) {
      throw outOfRange(value);
    }
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /** Reads numbers and ranges {@code from:step:to}, separated by commas, in their order. */
  public static List<BigDecimal> parseList(String text) {
    List<BigDecimal> values = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      String[] parts = item.split(":", -1);
      if (item.isBlank() || (parts.length != 1 && parts.length != 3)) {
        throw new InvalidInputException(
            "'" + text + "' is not a list; write it as 0.1,0.2,0.5 or from:step:to");
      }
      if (parts.length == 1) {
        requireRoom(text, values, BigDecimal.ONE);
        values.add(parse(item));
      } else {
        addRange(item, parse(parts[0]), parse(parts[1]), parse(parts[2]), values);
      }
    }
    return List.copyOf(values);
  }

  private static void addRange(
      String text, BigDecimal from, BigDecimal step, BigDecimal to, List<BigDecimal> values) {
    BigDecimal span = to.subtract(from);
    if (step.signum() == 0 || span.signum() * step.signum() < 0) {
      throw new InvalidInputException(
          "'" + text + "' never reaches its end; the step of from:step:to must lead towards it");
    }
    BigDecimal count = span.divideToIntegralValue(step).add(BigDecimal.ONE);
    requireRoom(text, values, count);
    for (int i = 0; i < count.intValue(); i++) {
      values.add(normalise(from.add(step.multiply(BigDecimal.valueOf(i)))));
    }
  }

  private static void requireRoom(String text, List<BigDecimal> values, BigDecimal more) {
    BigDecimal size = more.add(BigDecimal.valueOf(values.size()));
    if (size.compareTo(BigDecimal.valueOf(MAX_LIST)) > 0) {
      throw new InvalidInputException(
          "'" + text + "' makes " + size.toBigInteger() + " values; the limit is " + MAX_LIST);
    }
  }

  private static InvalidInputException outOfRange(BigDecimal value) {
    return new InvalidInputException(
        value
            + " is out of range; a number is 0 or of a size from 1e-100 to 1e100, with at most "
            + MAX_DIGITS
            + " digits");
  }
}
