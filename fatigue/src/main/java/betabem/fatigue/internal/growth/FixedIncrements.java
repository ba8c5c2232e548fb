package betabem.fatigue.internal.growth;

import betabem.fatigue.StopReason;
import java.util.Arrays;
import java.util.Optional;

/** Growth in steps of a fixed length, shared among the tips as K^m at the start of each. */
public final class FixedIncrements {
  /** A tip joins what lies ahead once the gap is under this share of the increment. */
  private static final double TOUCHING = 0.02;

  private static final int MAX_PARTS = 200;

  private final HistoryRecorder log;
  private final GrowingCracks front;
  private final double increment;
  private final double exponent;

  /** Prepares to grow the log's front. */
  public FixedIncrements(HistoryRecorder log, double increment, double exponent) {
    this.log = log;
    front = log.front();
    this.increment = increment;
    this.exponent = exponent;
  }

  /** Makes the steps, and returns why they ended. */
  public StopReason run(int steps) {
    for (int step = 0; step < steps; step++) {
      Optional<StopReason> end = step();
      if (end.isPresent()) {
        return end.get();
      }
    }
    return StopReason.STEPS;
  }

  /** Makes one step, in parts if a tip comes near something. A link-up ends the step. */
  private Optional<StopReason> step() {
    double[] drives = front.drives(front.tips());
    double greatest = Arrays.stream(drives).max().orElse(0);
    if (greatest == 0) {
      return Optional.of(StopReason.ARREST);
    }
    double[] advances =
        Arrays.stream(drives)
            .map(k -> k == 0 ? 0 : increment * Math.pow(k / greatest, exponent))
            .toArray();
    double left = 1;
    for (int part = 0; left > 0 && part < MAX_PARTS; part++) {
      double share = left;
      for (int i = 0; i < advances.length; i++) {
        int other = front.facing(i);
        double closing = advances[i] + (other < 0 ? 0 : advances[other]);
        double near = TOUCHING * Math.min(increment, front.ownLengths()[i]);
        if (advances[i] > 0 && front.gap(i) <= Math.min(near, closing * left / 0.9)) {
          if (!log.holdIfCurled(i)) {
            return log.link(i, advances);
          }
          advances[i] = 0;
          continue;
        }
        share = Math.min(share, 0.9 * front.gap(i) / closing);
      }
      double taken = share;
      double[] extra = Arrays.stream(advances).map(advance -> advance * taken).toArray();
      front.aim();
      front.correct(extra);
      front.advance(extra);
      left -= share;
    }
    log.step(0);
    return Optional.empty();
  }
}
