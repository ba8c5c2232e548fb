package betabem.internal.verify;

import betabem.internal.io.DataRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One solved geometry and the values compared there.
 *
 * @param inputs numbers or text, by column name and in column order
 * @param error the solver's estimate of its relative error
 */
public record VerificationCase(
    Map<String, Object> inputs, double error, List<Comparison> comparisons) {
  /** Returns a case with nothing compared yet. */
  public static VerificationCase of(Map<String, ?> inputs, double error) {
    return new VerificationCase(
        Collections.unmodifiableMap(new LinkedHashMap<>(inputs)), error, List.of());
  }

  /**
   * Returns this case with one more value.
   *
   * @param published fails the suite if it is 0, since the statistics are of ratios
   * @param rounding half a unit in the published value's last digit
   */
  public VerificationCase compare(String quantity, double ours, double published, double rounding) {
    return compare(quantity, ours, published, rounding, Math.abs(published));
  }

  /** Returns this case with one more value, whose difference is relative to another scale. */
  public VerificationCase compare(
      String quantity, double ours, double published, double rounding, double scale) {
    return with(
        new Comparison(inputs, quantity, ours, published, rounding, scale, OptionalDouble.empty()));
  }

  /** Returns this case with the value in a row's column too, which must hold a number. */
  public VerificationCase compare(String column, double ours, DataRow row) {
    return compare(column, ours, row.number(column), row.rounding(column));
  }

  /** Returns this case with a coarse source's value too, and the converged value beside it. */
  public VerificationCase compare(
      String column, double ours, DataRow row, double scale, double converged) {
    return with(
        new Comparison(
            inputs,
            column,
            ours,
            row.number(column),
            row.rounding(column),
            scale,
            OptionalDouble.of(converged)));
  }

  /** Returns this case with the value in a row's column too, unless the source leaves it out. */
  public VerificationCase compareIfListed(String column, double ours, DataRow row) {
    return row.hasNumber(column) ? compare(column, ours, row) : this;
  }

  private VerificationCase with(Comparison comparison) {
    List<Comparison> more = new ArrayList<>(comparisons);
    more.add(comparison);
    return new VerificationCase(inputs, error, List.copyOf(more));
  }
}
