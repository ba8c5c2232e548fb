package betabem.internal.verify;

import betabem.internal.io.output.Column;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * One computed value beside its reference.
 *
 * @param rounding half a unit in the published value's last digit
 * @param scale the size that a difference is relative to, which is usually the published value's
 * @param converged an independent accurate value, where the published one is coarse
 */
public record Comparison(
    Map<String, Object> inputs,
    String quantity,
    double ours,
    double published,
    double rounding,
    double scale,
    OptionalDouble converged) {
  /** Compares with a reference that is its own scale. */
  public Comparison(
      Map<String, Object> inputs, String quantity, double ours, double published, double rounding) {
    this(inputs, quantity, ours, published, rounding, Math.abs(published), OptionalDouble.empty());
  }

  /**
   * Returns ours over published. With another scale it is 1 plus the difference over that scale,
   * and still exceeds 1 where ours lies further from zero on the same side.
   */
  public double ratio() {
    return 1 + (ours - published) / Math.copySign(scale, published);
  }

  /** Returns the distance of the ratio from 1. */
  public double difference() {
    return Math.abs(ratio() - 1);
  }

  /** Returns the part of the difference that the reference's rounding cannot explain. */
  public double excess() {
    return Math.max(0, difference() - rounding / scale);
  }

  /**
   * Returns the difference from the converged value, over the scale or over that value if it is
   * larger. It is not a number if there is no such value.
   */
  public double fromConverged() {
    double value = converged.orElse(Double.NaN);
    return Math.abs(ours - value) / Math.max(scale, Math.abs(value));
  }

  /** Tells whether all the numbers are finite, the ratio included. */
  public boolean finite() {
    return Double.isFinite(ratio() + rounding + scale + converged.orElse(0));
  }

  /** Returns a numeric input. */
  public double input(String name) {
    if (inputs.get(name) instanceof Number number) {
      return number.doubleValue();
    }
    throw new IllegalArgumentException("no number " + name + " in " + inputs);
  }

  /** Returns the inputs as text, such as {@code cl_r=1 cr_r=0.5}. */
  public String label() {
    return inputs.entrySet().stream()
        .map(
            input ->
                input.getKey()
                    + "="
                    + Column.of(input.getKey()).text(FiniteCells.of(input.getValue())))
        .collect(Collectors.joining(" "));
  }
}
