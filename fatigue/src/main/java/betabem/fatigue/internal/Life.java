package betabem.fatigue.internal;

import betabem.solver.BetabemException;
import betabem.solver.NumericalException;
import java.util.Arrays;
import java.util.Optional;

/** Fatigue growth under error control, from the first step to a stop. */
public final class Life {
  private static final double FIRST_STEP = 0.1;
  private static final double LARGEST_STEP = 0.5;
  private static final int MAX_ATTEMPTS = 3000;

  /** A ligament under this share of its crack's length is cut at once. */
  private static final double TOUCHING = 1e-3;

  /** One under this share is cut if the cycles that it has left are within the tolerance. */
  private static final double NEAR = 0.05;

  /** With no length to stop at, a crack that has grown by this factor is taken to be endless. */
  private static final double ENDLESS = 1e6;

  /** A step whose path was corrected by more than this, in units of slack, is made again. */
  private static final double SHARP_TURN = 20;

  private final Log log;
  private final Front front;
  private final Clock clock;
  private final Limits limits;
  private final double tolerance;
  private final Guards guards;
  private final Stepper stepper;
  private double cycle;

  /** Prepares to grow the log's front. */
  public Life(Log log, Clock clock, Limits limits, double tolerance) {
    this.log = log;
    front = log.front();
    this.clock = clock;
    this.limits = limits;
    this.tolerance = tolerance;
    guards = new Guards(front, clock, limits, tolerance);
    stepper = new Stepper(FIRST_STEP, tolerance, LARGEST_STEP);
  }

  /** Grows the cracks, and returns why they stopped. */
  public String run() {
    double endless = ENDLESS * guards.longest(new double[front.size()]);
    Optional<String> end = guards.met();
    for (int attempt = 0; end.isEmpty(); attempt++) {
      if (attempt == MAX_ATTEMPTS) {
        throw new NumericalException(
            "no stop was reached in " + MAX_ATTEMPTS + " steps; try a wider step tolerance");
      }
      if (Double.isInfinite(limits.length())
          && guards.longest(new double[front.size()]) > endless) {
        log.warn("no stop rule was met before a crack had grown a millionfold");
        return "unbounded_growth";
      }
      end = next();
    }
    return end.get();
  }

  private Optional<String> next() {
    Rates rates = new Rates(front, clock, cycle, LARGEST_STEP);
    double[] speeds = rates.speeds(front.tips());
    for (int tip = 0; tip < speeds.length; tip++) {
      int other = front.facing(tip);
      double left = front.gap(tip) / (speeds[tip] + (other < 0 ? 0 : speeds[other]));
      if (speeds[tip] > 0 && arrived(tip, front.gap(tip) / rates.length(tip), left)) {
        log.addError(left);
        guards.travel(Double.POSITIVE_INFINITY);
        return log.link(tip, speeds).or(guards::met);
      }
    }
    Optional<Stepper.Trial> trial;
    try {
      trial = attempt(rates);
    } catch (Rates.Stalled e) {
      boolean moving = Arrays.stream(speeds).anyMatch(speed -> speed > 0);
      return moving && stepper.shorten(0.3) ? Optional.empty() : idle(rates.window());
    } catch (BetabemException e) {
      // A long trial may have crossed a boundary that the true path only nears.
      if (stepper.shorten(0.2)) {
        return Optional.empty();
      }
      throw e;
    }
    return trial.flatMap(accepted -> finish(rates, accepted));
  }

  private boolean arrived(int tip, double gap, double cyclesLeft) {
    return gap <= TOUCHING
        || (gap <= NEAR
            && front.approach(tip) > 0.99
            && cyclesLeft <= Math.min(tolerance * cycle, limits.cycles() - cycle)
            && !guards.mayStopWithin(tip));
  }

  /** Waits out a block in which nothing grows, unless nothing has grown for a whole pass. */
  private Optional<String> idle(Clock.Window window) {
    if (Double.isInfinite(window.end()) || cycle - log.cycles() > clock.pass()) {
      return Optional.of("arrest");
    }
    cycle = window.end();
    if (cycle < limits.cycles()) {
      return Optional.empty();
    }
    log.step(limits.cycles(), 0);
    return Optional.of("cycles");
  }

  /** Returns a step, unless its error is too large. */
  private Optional<Stepper.Trial> attempt(Rates rates) {
    int tips = front.size();
    double[] start = new double[tips + 1];
    double[] slope = rates.at(start);
    double size = stepper.size();
    if (front.aim()) {
      double[] guess = Arrays.stream(slope).map(rate -> rate * size).toArray();
      front.correct(rates.advances(guess));
      if (size > tolerance && pathError(guess) > 1) {
        stepper.accept(pathError(guess));
        return Optional.empty();
      }
    }
    Stepper.Trial trial = stepper.attempt(rates, start);
    if (front.correct(rates.advances(trial.at(1))) > SHARP_TURN) {
      trial = stepper.attempt(rates, start);
      front.correct(rates.advances(trial.at(1)));
    }
    // The errors of the cycles add up from step to step, so each gets half the tolerance.
    double ratio = 2 * trial.error(tips) / (tolerance * (cycle + FIRST_STEP * slope[tips]));
    for (int i = 0; i < tips; i++) {
      ratio = Math.max(ratio, trial.error(i) / (tolerance * rates.length(i)));
    }
    ratio = Math.max(ratio, pathError(trial.at(1)));
    return stepper.accept(ratio) ? Optional.of(trial) : Optional.empty();
  }

  /**
   * Returns the paths' error over that allowed, raised so that it goes as the step's fourth power.
   */
  private double pathError(double[] y) {
    double ratio = 0;
    for (int i = 0; i < front.size(); i++) {
      ratio = Math.max(ratio, front.pathErrorRatio(i, y));
    }
    return Math.pow(ratio, 1.5);
  }

  /** Takes a step as far as its first stop or change of load, and returns the stop. */
  private Optional<String> finish(Rates rates, Stepper.Trial trial) {
    Stride stride = new Stride(front, rates, trial);
    stride.cut(limits.cycles(), guards);
    if (stride.fraction() > 0.05 && stride.fraction() < 0.95) {
      // Interpolation is accurate only near the ends of a step, so aim one just past the stop.
      Stepper.Trial shorter = trial.shortened(rates, 1.01 * stride.fraction());
      front.correct(rates.advances(shorter.at(1)));
      stride = new Stride(front, rates, shorter);
      stride.cut(limits.cycles(), guards);
    }
    front.advance(stride.advances());
    cycle = stride.reached();
    log.step(cycle, stride.cyclesError());
    return stride.stop();
  }
}
