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

  private final GrowingCracks front;
  private final StopLimits limits;
  private final double peak;
  private final List<Guard> all = new ArrayList<>();
  private final boolean breaks;
  private double netSection;
  private double travelled = Double.POSITIVE_INFINITY;

  /** A rule's excess over its limit, relative to it, by the trial advance of the tips. */
  record Guard(StopReason reason, double accuracy, ToDoubleFunction<double[]> excess) {}

  StopCriteria(GrowingCracks front, SpectrumGrowth loads, StopLimits limits, double tolerance) {
    this.front = front;
    this.limits = limits;
    peak = Math.max(0, loads.spectrum().peak());
    double toughness = Math.min(limits.kMax(), loads.law().toughness());
    breaks = Double.isFinite(Math.min(toughness, limits.yieldStress()));
    if (Double.isFinite(limits.length())) {
      all.add(new Guard(StopReason.LENGTH, EXACT, extra -> longest(extra) / limits.length() - 1));
    }
    if (Double.isFinite(toughness)) {
      all.add(
          new Guard(
              StopReason.K_MAX,
              tolerance / 3,
              extra -> peak * GrowingCracks.greatestDrive(front.solve(extra)) / toughness - 1));
    }
    if (Double.isFinite(limits.yieldStress())) {
      all.add(new Guard(StopReason.NET_SECTION_YIELD, Math.max(tolerance, ROUGH), this::yielding));
    }
  }

  List<Guard> all() {
    return all;
  }

  /** Tells whether a rule may be met while a ligament ahead of a tip is cut through. */
  boolean mayStopWithin(int tip) {
    return breaks || front.length(tip, new double[front.size()]) + front.gap(tip) > limits.length();
  }

  double longest(double[] extra) {
    return IntStream.range(0, front.size())
        .mapToDouble(i -> front.length(i, extra))
        .max()
        .orElse(0);
  }

  /** Notes that the cracks are about to move by this much in s, which is infinite for a link-up. */
  void travel(double size) {
    travelled += size;
  }

  /** The net section costs a full solve, so its last value serves while yield is out of reach. */
  private double yielding(double[] extra) {
    if (!(netSection * Math.exp(STEEPEST * travelled) < 0.9 * limits.yieldStress())) {
      netSection = peak * NetSection.greatest(front.solver().solve(front.model(extra)));
      // A value near the limit is never reused, since the stop is then being located.
      travelled = netSection < 0.3 * limits.yieldStress() ? 0 : Double.POSITIVE_INFINITY;
    }
    return netSection / limits.yieldStress() - 1;
  }

  /** Returns the rule that the cracks meet as they stand, if any. */
  Optional<StopReason> met() {
    double[] none = new double[front.size()];
    return all.stream()
        .filter(guard -> guard.excess().applyAsDouble(none) >= -guard.accuracy())
        .map(Guard::reason)
        .findFirst();
  }
}
