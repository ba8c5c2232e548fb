package betabem.fatigue.internal.growth;

import betabem.fatigue.StopReason;
import betabem.fatigue.internal.numerics.Stepper;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A step in real cycles, cut short at its first stop or change of load. */
final class AcceptedStep {
  private final CycleCount count;
  private double fraction;
  private double uncertainty;
  private Optional<StopReason> stop = Optional.empty();

  /** Cuts a step of the given size in s, which was counted up to {@code lastCycle} at most. */
  AcceptedStep(
      CycleCount count, double size, CycleWindow window, double lastCycle, StopCriteria criteria) {
    this.count = count;
    fraction = count.end();
    if (reached() >= lastCycle) {
      stop = Optional.of(StopReason.CYCLES);
    } else if (fraction < 1 && reached() < window.end()) {
      stop = Optional.of(StopReason.ARREST);
    }
    criteria.advanceBy(size * fraction);
    for (StopCriteria.Criterion criterion : criteria.all()) {
      DoubleUnaryOperator excess = t -> criterion.excess().applyAsDouble(count.advancesAt(t));
      double over = excess.applyAsDouble(fraction);
      if (over >= -criterion.accuracy()) {
        double under = excess.applyAsDouble(0);
        uncertainty = fraction * Math.min(1, 2 * criterion.accuracy() / Math.abs(over - under));
        // Short of the count's end, so that a wait there for the next block is not counted.
        fraction =
            Math.min(
                Math.nextDown(fraction),
                Stepper.locate(excess, under, fraction, over, criterion.accuracy()));
        stop = Optional.of(criterion.reason());
      }
    }
  }

  double fraction() {
    return fraction;
  }

  double[] advances() {
    return count.advancesAt(fraction);
  }

  double reached() {
    return count.cycleAt(fraction);
  }

  Optional<StopReason> stop() {
    return stop;
  }

  CycleBounds bounds(CycleBounds before) {
    return count.bounds(before, fraction, uncertainty);
  }
}
