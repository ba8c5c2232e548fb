package betabem.fatigue;

import betabem.fatigue.internal.growth.StopLimits;
import betabem.internal.solver.Require;

/**
 * The rules that end growth, whichever is met first. Growth also ends when every tip has arrested
 * or the body has come apart. Each method returns a new value.
 */
public final class Stop {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final StopLimits limits;

  private Stop(StopLimits limits) {
    this.limits = limits;
  }

  /** Returns no rule but arrest and separation, to which the others are added. */
  public static Stop atFailure() {
    return new Stop(new StopLimits(NEVER, NEVER, NEVER, NEVER));
  }

  /** Also stops after this many cycles. */
  public Stop cycles(double count) {
    Require.positiveFinite("the cycles to stop at", count);
    return new Stop(new StopLimits(count, limits.length(), limits.kMax(), limits.yieldStress()));
  }

  /** Also stops when a crack is this long from end to end; cracks that have joined count as one. */
  public Stop length(double length) {
    Require.positiveFinite("the length to stop at", length);
    return new Stop(new StopLimits(limits.cycles(), length, limits.kMax(), limits.yieldStress()));
  }

  /** Also stops when K at a tip, at the peak of the load, reaches this toughness. */
  public Stop kMax(double toughness) {
    Require.positiveFinite("the toughness to stop at", toughness);
    return new Stop(
        new StopLimits(limits.cycles(), limits.length(), toughness, limits.yieldStress()));
  }

  /**
   * Also stops when the mean normal stress over the material on a tip's line, at the peak of the
   * load, reaches this value. The body must be finite.
   */
  public Stop netSectionYield(double stress) {
    Require.positiveFinite("the yield stress to stop at", stress);
    return new Stop(new StopLimits(limits.cycles(), limits.length(), limits.kMax(), stress));
  }

  StopLimits limits() {
    return limits;
  }
}
