package betabem.internal.fatigue;

import betabem.internal.solver.Require;

/** The check of a bar's and a defect's numbers, for callers that name them in their own way. */
public final class FisheyeChecks {
  /** Within this and its inverse, no power of a size or a stress overflows. */
  private static final double LARGEST = 1e15;

  private FisheyeChecks() {}

  /** Refuses a length or a stress that is not positive, or whose powers would overflow. */
  public static void checkSize(String name, double value) {
    Require.positiveWithin(name, value, 1 / LARGEST, LARGEST);
  }
}
