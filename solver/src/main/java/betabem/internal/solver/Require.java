package betabem.internal.solver;

import betabem.solver.InvalidInputException;

/** The checks of single values that every module shares, and numbers as messages show them. */
public final class Require {
  /** Beyond this the squares and products in the solver could overflow. */
  public static final double LARGEST = 1e60;

  private Require() {}

  public static double number(String name, double value) {
    if (!(Math.abs(value) <= LARGEST)) {
      throw new InvalidInputException(
          name + " is " + value + "; it must be a finite number within ±1e60");
    }
    return value;
  }

  public static double positive(String name, double value) {
    if (!(value >= 1 / LARGEST && value <= LARGEST)) {
      throw new InvalidInputException(
          name + " is " + value + "; it must be positive, from 1e-60 to 1e60");
    }
    return value;
  }

  /** Returns a value that is positive and finite, however large or small. */
  public static double positiveFinite(String name, double value) {
    return positiveWithin(name, value, Double.MIN_VALUE, Double.MAX_VALUE);
  }

  /** Returns a value that lies between two positive bounds. */
  public static double positiveWithin(String name, double value, double least, double most) {
    if (value >= least && value <= most) {
      return value;
    }
    boolean finite = Double.isFinite(value);
    throw new InvalidInputException(
        name
            + (value > 0 && most < Double.MAX_VALUE
                ? " must be from " + Numbers.plain(least) + " to " + Numbers.plain(most)
                : " must be positive" + (value > 0 ? " and finite" : ""))
            + ", but is "
            + (finite ? Numbers.plain(value) : String.valueOf(value)));
  }

  /** Returns a number to three digits. */
  public static String brief(double value) {
    return text(value, 3);
  }

  /** Returns a position to twelve digits, enough to type back in. */
  public static String text(Vec position) {
    double noise = 1e-13 * position.length();
    double x = Math.abs(position.x()) < noise ? 0 : position.x();
    double y = Math.abs(position.y()) < noise ? 0 : position.y();
    return "(" + text(x, 12) + ", " + text(y, 12) + ")";
  }

  public static String text(double value, int digits) {
    return Numbers.inMessage(value, digits);
  }
}
