package betabem.fatigue.internal;

import betabem.solver.Tip;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** An accepted step in real cycles, cut short at its first stop or change of load. */
final class Stride {
  private static final int PIECES = 8;

  /** The relative change in K that a path's straying is taken to cause, for each unit of it. */
  private static final double STRAYING = 3;

  private final Rates rates;
  private final Stepper.Trial trial;
  private final Clock.Window window;
  private final int tips;
  private final int leader;
  private final Tip first;
  private final Tip last;
  private final double straying;
  private double fraction = 1;
  private double reached;
  private double locationError;
  private Optional<String> stop = Optional.empty();

  Stride(Front front, Rates rates, Stepper.Trial trial) {
    this.rates = rates;
    this.trial = trial;
    window = rates.window();
    tips = front.size();
    leader = rates.leader();
    first = front.tips().get(leader);
    last = front.solve(rates.advances(trial.at(1))).get(leader);
    straying = front.straying(rates.advances(trial.at(1)));
    reached = cycleAt(1, PIECES);
  }

  private double cycleAt(double part, int pieces) {
    double from = Front.drive(first);
    double rise = Front.drive(last) - from;
    return window.cycleAt(part, t -> trial.at(t)[tips], t -> from + t * rise, pieces);
  }

  /** Ends the step where the first rule is met, or its window of cycles ends. */
  void cut(double lastCycle, Guards guards) {
    double until = Math.min(lastCycle, window.end());
    if (reached >= until) {
      DoubleUnaryOperator late = t -> cycleAt(t, PIECES) / until - 1;
      fraction =
          Stepper.locate(late, window.start() / until - 1, 1, reached / until - 1, Guards.EXACT);
      reached = until;
      stop = until >= lastCycle ? Optional.of("cycles") : stop;
    }
    guards.travel(trial.size() * fraction);
    for (Guards.Guard guard : guards.all()) {
      DoubleUnaryOperator excess = t -> guard.excess().applyAsDouble(rates.advances(trial.at(t)));
      double over = excess.applyAsDouble(fraction);
      if (over >= -guard.accuracy()) {
        double under = excess.applyAsDouble(0);
        locationError =
            (reached - window.start()) * Math.min(1, 2 * guard.accuracy() / Math.abs(over - under));
        fraction = Stepper.locate(excess, under, fraction, over, guard.accuracy());
        reached = Math.min(reached, cycleAt(fraction, PIECES));
        stop = Optional.of(guard.reason());
      }
    }
  }

  double fraction() {
    return fraction;
  }

  double[] advances() {
    return rates.advances(trial.at(fraction));
  }

  double reached() {
    return reached;
  }

  Optional<String> stop() {
    return stop;
  }

  /**
   * Returns the error in cycles: of the integration, K, the path, the stop and the load's order.
   */
  double cyclesError() {
    double[] end = trial.at(1);
    double share = trial.error(tips) / Math.abs(end[tips]);
    share += end[leader] > 0 ? trial.error(leader) / end[leader] : 0;
    double k = Front.drive(first);
    double higher =
        window.rate(k * (1 + Math.max(first.error(), last.error()) + STRAYING * straying));
    share += higher > 0 ? Math.abs(1 - window.rate(k) / higher) : 0;
    double order = Math.abs(cycleAt(fraction, PIECES) - cycleAt(fraction, PIECES / 2));
    return share * (reached - window.start()) + locationError + order;
  }
}
