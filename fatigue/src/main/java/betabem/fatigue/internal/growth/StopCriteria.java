package betabem.fatigue.internal.growth;

import betabem.fatigue.StopReason;
import betabem.fatigue.internal.spectrum.SpectrumGrowth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The stop rules that depend on the cracks, each as a function that is negative until it is met.
 */
final class StopCriteria {
  /** How closely a rule is met when that costs no solve. */
  private static final double EXACT = 1e-10;

  /** The net section is no more accurate than this, as its stresses are rough close to tips. */
  private static final double ROUGH = 1e-4;

  /** In a unit of s a ligament shrinks by e² at most; the rest is a margin. */
  private static final double STEEPEST = 2.5;

  /** The net section is solved again once its stress may be over this share of the yield. */
  private static final double NEAR_YIELD = 0.9;

  /** A stress over this share of the yield is never reused, since the stop is being located. */
  private static final double REUSABLE = 0.3;

  /** K is solved to a tenth of the step tolerance, so its stop is met to a third of it. */
  private static final int K_STOP_DIVISOR = 3;

  private final GrowingCracks cracks;
  private final StopLimits limits;
  private final double peak;
  private final List<Criterion> all = new ArrayList<>();
  private final boolean breaks;
  private double netSection;
  private double advanced = Double.POSITIVE_INFINITY;

  /** A rule's excess over its limit, relative to it, by the trial advance of the tips. */
  record Criterion(StopReason reason, double accuracy, ToDoubleFunction<double[]> excess) {}

  StopCriteria(GrowingCracks cracks, SpectrumGrowth loads, StopLimits limits, double tolerance) {
    this.cracks = cracks;
    this.limits = limits;
    peak = Math.max(0, loads.spectrum().peak());
    double toughness = Math.min(limits.kMax(), loads.law().toughness());
    breaks = Double.isFinite(Math.min(toughness, limits.yieldStress()));
    if (Double.isFinite(limits.length())) {
      all.add(
          new Criterion(StopReason.LENGTH, EXACT, extra -> longest(extra) / limits.length() - 1));
    }
    if (Double.isFinite(toughness)) {
      all.add(
          new Criterion(
              StopReason.K_MAX,
              tolerance / K_STOP_DIVISOR,
              extra -> peak * GrowingCracks.greatestDrivingK(cracks.solve(extra)) / toughness - 1));
    }
    if (Double.isFinite(limits.yieldStress())) {
      all.add(
          new Criterion(StopReason.NET_SECTION_YIELD, Math.max(tolerance, ROUGH), this::yielding));
    }
  }

  List<Criterion> all() {
    return all;
  }

  /** Tells whether a rule may be met while a ligament ahead of a tip is cut through. */
  boolean mayStopWithin(int tip) {
    return breaks
        || cracks.length(tip, new double[cracks.size()]) + cracks.gap(tip) > limits.length();
  }

  double longest(double[] extra) {
    return IntStream.range(0, cracks.size())
        .mapToDouble(i -> cracks.length(i, extra))
        .max()
        .orElse(0);
  }

  /** Notes that the cracks are about to move by this much in s, which is infinite for a link-up. */
  void advanceBy(double size) {
    advanced += size;
  }

  /** The net section costs a full solve, so its last value serves while yield is out of reach. */
  private double yielding(double[] extra) {
    if (!(netSection * Math.exp(STEEPEST * advanced) < NEAR_YIELD * limits.yieldStress())) {
      netSection = peak * NetSection.greatest(cracks.solver().solve(cracks.model(extra)));
      advanced = netSection < REUSABLE * limits.yieldStress() ? 0 : Double.POSITIVE_INFINITY;
    }
    return netSection / limits.yieldStress() - 1;
  }

  /** Returns the rule that the cracks meet as they stand, if any. */
  Optional<StopReason> met() {
    double[] none = new double[cracks.size()];
    return all.stream()
        .filter(criterion -> criterion.excess().applyAsDouble(none) >= -criterion.accuracy())
        .map(Criterion::reason)
        .findFirst();
  }
}
