package betabem.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values as they are printed. No format holds a number that is not finite, and a suite that fails
 * for one must still be shown, so it is printed as missing.
 */
public final class FiniteCells {
  private FiniteCells() {}

  /** Returns a value, or null for a number that is not finite. */
  public static @Nullable Object of(@Nullable Object value) {
    return value instanceof Double number && !Double.isFinite(number) ? null : value;
  }

  /** Returns a row of such values, to which more can be added. */
  public static List<@Nullable Object> row(@Nullable Object... values) {
    List<@Nullable Object> row = new ArrayList<>();
    for (Object value : values) {
      row.add(of(value));
    }
    return row;
  }
}
