package betabem.fatigue.internal.growth;

import betabem.fatigue.StopReason;
import betabem.fatigue.internal.numerics.Stepper;
import betabem.fatigue.internal.spectrum.SpectrumGrowth;
import betabem.solver.BetabemException;
import betabem.solver.NumericalException;
import betabem.solver.Warning;
import java.util.Arrays;
import java.util.Optional;

/** Fatigue growth under error control, from the first step to a stop. */
public final class LifeIntegrator {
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

  /** A step that cannot be solved is shortened to this, to reach the very end of a load's data. */
  private static final double SHORTEST_STEP = 1e-7;

  /** The real order of loads may move a tip this far off a step, in s, or the step is shortened. */
  private static final double LARGEST_DEVIATION = 0.02;

  /** A step that is off by this many tolerances is made again block by block, if they are few. */
  private static final double BLOCKWISE_DEVIATION = 10;

  private static final int BLOCKWISE_CHANGES = 16;

  private final HistoryRecorder log;
  private final GrowingCracks front;
  private final SpectrumGrowth loads;
  private final StopLimits limits;
  private final double tolerance;
  private final StopCriteria guards;
  private final Stepper stepper;
  private final FaceLoads faceLoads;
  private final LifeWarnings warnings;
  private double cycle;
  private CycleBounds bounds = CycleBounds.START;

  /** Up to this cycle each long block gets steps of its own. */
  private double blockwiseUntil;

  /** A step whose error is small enough, and its cycles. */
  private record Counted(Stepper.Trial trial, CycleCount count) {}

  /** Prepares to grow the log's front. */
  public LifeIntegrator(
      HistoryRecorder log, SpectrumGrowth loads, StopLimits limits, double tolerance) {
    this.log = log;
    front = log.front();
    this.loads = loads;
    this.limits = limits;
    this.tolerance = tolerance;
    guards = new StopCriteria(front, loads, limits, tolerance);
    stepper = new Stepper(FIRST_STEP, tolerance, LARGEST_STEP);
    faceLoads = new FaceLoads(front.model(), front.tips(), limits);
    warnings = new LifeWarnings(log, loads, limits);
  }

  /** Grows the cracks, and returns why they stopped. */
  public StopReason run() {
    faceLoads.warnings().forEach(log::warn);
    StopReason reason = StopReason.ERROR;
    try {
      reason = grow();
      return reason;
    } finally {
      boolean unbounded = bounds.mayArrest() && reason != StopReason.ARREST;
      double error =
          reason == StopReason.CYCLES
              ? bounds.errorAtGiven(log.cycles())
              : Math.max(bounds.errorOf(log.cycles()), unbounded ? log.cycles() : 0);
      log.cyclesError(error);
      warnings.give(reason, unbounded);
    }
  }

  private StopReason grow() {
    double endless = ENDLESS * guards.longest(new double[front.size()]);
    Optional<StopReason> end = guards.met();
    for (int attempt = 0; end.isEmpty(); attempt++) {
      if (attempt == MAX_ATTEMPTS) {
        throw new NumericalException(
            "no stop was reached in " + MAX_ATTEMPTS + " steps; try a wider step tolerance");
      }
      if (Double.isInfinite(limits.length())
          && guards.longest(new double[front.size()]) > endless) {
        log.warn(
            Warning.Kind.DOUBTFUL_LIFE,
            "no stop rule was met before a crack had grown a millionfold");
        return StopReason.UNBOUNDED_GROWTH;
      }
      end = next();
    }
    return end.get();
  }

  private Optional<StopReason> next() {
    GrowthEquations rates =
        new GrowthEquations(front, loads, cycle, LARGEST_STEP, cycle < blockwiseUntil);
    double[] speeds = rates.speeds(front.tips());
    for (int tip = 0; tip < speeds.length; tip++) {
      int other = front.facing(tip);
      double closing = speeds[tip] + (other < 0 ? 0 : speeds[other]);
      double gap = front.gap(tip);
      if (speeds[tip] > 0 && arrived(tip, gap / rates.length(tip), gap / closing)) {
        if (log.holdIfCurled(tip)) {
          return Optional.empty();
        }
        // K rises as the ligament shrinks, so its present value bounds the cycles left out.
        double k = front.drive(front.tips(), tip);
        bounds = bounds.delayedBy(loads.cyclesFor(k, bounds.late(), gap * speeds[tip] / closing));
        guards.travel(Double.POSITIVE_INFINITY);
        return log.link(tip, speeds).or(guards::met);
      }
    }
    try {
      return attempt(rates).flatMap(accepted -> finish(rates, accepted));
    } catch (GrowthEquations.Stalled e) {
      boolean moving = Arrays.stream(speeds).anyMatch(speed -> speed > 0);
      return moving && stepper.shorten(0.3) ? Optional.empty() : idle(rates.window());
    } catch (BetabemException e) {
      // A long trial may have crossed a boundary that the true path only nears.
      if (stepper.shorten(0.2, Math.min(tolerance, SHORTEST_STEP))) {
        return Optional.empty();
      }
      throw faceLoads.profileEnded(front).orElse(e);
    }
  }

  private boolean arrived(int tip, double gap, double cyclesLeft) {
    return gap <= TOUCHING
        || (gap <= NEAR
            && front.approach(tip) > 0.99
            && cyclesLeft <= Math.min(tolerance * cycle, limits.cycles() - cycle)
            && !guards.mayStopWithin(tip));
  }

  /** Waits out a block in which nothing grows, unless nothing has grown for a whole pass. */
  private Optional<StopReason> idle(CycleWindow window) {
    if (window.endless() || cycle - log.cycles() > loads.spectrum().cyclesPerPass()) {
      return Optional.of(StopReason.ARREST);
    }
    cycle = window.end();
    if (cycle < limits.cycles()) {
      return Optional.empty();
    }
    log.step(limits.cycles());
    return Optional.of(StopReason.CYCLES);
  }

  /** Returns a step, unless its error is too large. */
  private Optional<Counted> attempt(GrowthEquations rates) {
    int tips = front.size();
    double[] start = new double[tips + 1];
    double[] slope = rates.at(start);
    double usualSize = stepper.size();
    // A step need go only a little beyond the end of its window.
    double size =
        Math.min(
            usualSize, Math.max(tolerance, 1.03 * (rates.window().end() - cycle) / slope[tips]));
    stepper.resize(size);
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
    double ratio = pathError(trial.at(1));
    for (int i = 0; i < tips; i++) {
      ratio = Math.max(ratio, trial.error(i) / (tolerance * rates.length(i)));
    }
    if (ratio > 1 && size > tolerance) {
      stepper.accept(ratio);
      return Optional.empty();
    }
    CycleCount count = count(rates, trial);
    if (needsBlockwiseSteps(rates, count)) {
      blockwiseUntil = count.cycleAt(count.end());
      return Optional.empty();
    }
    // The errors of the cycles add up from step to step, so each gets half the tolerance.
    double share = Math.abs(trial.at(1)[tips]) / (cycle + FIRST_STEP * slope[tips]);
    ratio = Math.max(ratio, 2 * count.stepError() * share / tolerance);
    ratio = Math.max(ratio, count.deviation() / LARGEST_DEVIATION);
    if (!stepper.accept(ratio)) {
      return Optional.empty();
    }
    if (size < usualSize) {
      stepper.resize(Math.max(usualSize, stepper.size()));
    }
    return Optional.of(new Counted(trial, count));
  }

  private CycleCount count(GrowthEquations rates, Stepper.Trial trial) {
    double until = Math.min(limits.cycles(), rates.window().end());
    return CycleCount.of(front, rates, trial, until, tolerance);
  }

  /** Tells whether the tips' shares differ from block to block, among few enough blocks. */
  private boolean needsBlockwiseSteps(GrowthEquations rates, CycleCount count) {
    if (!rates.window().endless() || count.deviation() <= BLOCKWISE_DEVIATION * tolerance) {
      return false;
    }
    double change = cycle;
    for (int i = 0; i < BLOCKWISE_CHANGES && Double.isFinite(change); i++) {
      change = loads.spectrum().nextChange(change);
    }
    double reached = count.cycleAt(count.end());
    return Double.isFinite(change) && change >= reached && reached > cycle;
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
  private Optional<StopReason> finish(GrowthEquations rates, Counted counted) {
    AcceptedStep step = cut(rates, counted);
    if (step.fraction() > 0.05 && step.fraction() < 0.95) {
      // Interpolation is accurate only near the ends of a step, so aim one just past the stop.
      Stepper.Trial shorter = counted.trial().shortened(rates, 1.01 * step.fraction());
      front.correct(rates.advances(shorter.at(1)));
      step = cut(rates, new Counted(shorter, count(rates, shorter)));
    }
    CycleBounds next = step.bounds(bounds);
    double reached = step.reached();
    front.advance(step.advances());
    bounds = next;
    cycle = reached;
    log.step(cycle);
    return step.stop();
  }

  private AcceptedStep cut(GrowthEquations rates, Counted counted) {
    return new AcceptedStep(
        counted.count(), counted.trial().size(), rates.window(), limits.cycles(), guards);
  }
}
