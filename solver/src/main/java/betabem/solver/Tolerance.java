package betabem.solver;

/**
 * The bound on each result's error, relative to that result's size.
 *
 * @param value from 1e-12 to 0.1
 */
public record Tolerance(double value) {
  /** One part in a million. */
  public static final Tolerance DEFAULT = new Tolerance(1e-6);

  /** Rejects a value out of range. */
  public Tolerance {
    if (!(value >= 1e-12 && value <= 0.1)) {
      throw new InvalidInputException("tolerance is " + value + "; it must be from 1e-12 to 0.1");
    }
  }

  /** Returns the tolerance with this relative value. */
  public static Tolerance of(double value) {
    return new Tolerance(value);
  }
}
