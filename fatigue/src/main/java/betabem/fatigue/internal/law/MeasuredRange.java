package betabem.fatigue.internal.law;

/** The cycles for which a law has data. Beyond them its rate is extrapolated. */
public interface MeasuredRange {
  /** Returns the lowest ΔK that was measured at a stress ratio. */
  double leastDeltaK(double ratio);

  /** Returns the highest ΔK that was measured at a stress ratio. */
  double greatestDeltaK(double ratio);

  /** Returns the highest stress ratio that was measured, or 1 if one curve serves every ratio. */
  double highestRatio();
}
