package betabem.internal.io.output;

import betabem.internal.solver.Numbers;
import betabem.solver.NumericalException;
import betabem.solver.Tolerance;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A column of a {@link Sheet}: its name, and how its doubles are rounded in every format. */
public final class Column {
  private final String name;
  private final DoubleFunction<String> rounding;

  private Column(String name, DoubleFunction<String> rounding) {
    this.name = name;
    this.rounding = rounding;
  }

  /** A column of input, counts, flags or text, printed as given. */
  public static Column of(String name) {
    return new Column(name, Numbers::plain);
  }

  /** A column of computed values, with this many significant digits, from 2 to 15. */
  public static Column rounded(String name, int digits) {
    return new Column(name, x -> Numbers.significant(x, digits));
  }

  /** A column of computed values, with three digits to spare beyond the tolerance. */
  public static Column result(String name, Tolerance tolerance) {
    return rounded(name, digits(tolerance));
  }

  /**
   * A column of relative error bounds for the {@link #result} columns beside it. The printed bound
   * takes in their rounding and is itself rounded up, but rounding never carries it past a
   * tolerance that it met.
   */
  public static Column error(String name, Tolerance tolerance) {
    double rounding = 0.5 * Math.pow(10, 1 - digits(tolerance));
    double limit = tolerance.value();
    return new Column(
        name,
        error -> {
          String text = Numbers.roundedUp(error + rounding);
          return error <= limit && Double.parseDouble(text) > limit ? Numbers.plain(limit) : text;
        });
  }

  /** Returns the header, which is also the JSON key. */
  public String name() {
    return name;
  }

  /** Returns a cell as it is printed, before any quoting; a missing value is {@code NA}. */
  public String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      if (!Double.isFinite(number)) {
        throw new NumericalException(name + " came out as " + number);
      }
      return rounding.apply(number);
    }
    return cell == null ? "NA" : cell.toString();
  }

  private static int digits(Tolerance tolerance) {
    return Math.min(Numbers.MAX_DIGITS, 4 - (int) Math.floor(Math.log10(tolerance.value())));
  }
}
