package betabem.fatigue.internal.numerics;

import java.util.Arrays;

/** Searches in arrays of rising values. */
public final class Sorted {
  private Sorted() {}

  /** Returns the index of the interval that holds x, or else of the nearest interval. */
  public static int interval(double[] values, double x) {
    int found = Arrays.binarySearch(values, x);
    return Math.max(0, Math.min(values.length - 2, found >= 0 ? found : -found - 2));
  }
}
