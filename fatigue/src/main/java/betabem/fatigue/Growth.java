package betabem.fatigue;

import betabem.fatigue.internal.growth.FixedIncrements;
import betabem.fatigue.internal.growth.GrowingCracks;
import betabem.fatigue.internal.growth.HistoryRecorder;
import betabem.fatigue.internal.growth.LifeIntegrator;
import betabem.fatigue.internal.spectrum.SpectrumGrowth;
import betabem.internal.solver.Require;
import betabem.solver.BetabemException;
import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import betabem.solver.Warning;
import java.util.List;
import java.util.function.Consumer;

/**
 * Grows all the tips of a model together, with K from the solver. It is immutable, and each {@code
 * with} method returns a new value.
 */
public final class Growth {
  /** The step tolerance, unless another is set. */
  public static final double DEFAULT_TOLERANCE = 1e-5;

  /** K is solved to the step tolerance over this, so that its error is small beside a step's. */
  private static final int K_MARGIN = 10;

  private static final int MAX_INCREMENTS = 1000;

  private final Model model;
  private final Engine engine;
  private final double tolerance;
  private final Consumer<History.Step> progress;
  private final List<JoinedCracks> joined;

  /** Two cracks, counted from 0, that an earlier run has joined. */
  record JoinedCracks(int crack, int other) {}

  /** Grows the cracks that a recorder follows, and returns why it stopped. */
  private interface Engine {
    StopReason run(HistoryRecorder recorder, double tolerance);
  }

  private Growth(
      Model model,
      Engine engine,
      double tolerance,
      Consumer<History.Step> progress,
      List<JoinedCracks> joined) {
    if (!model.homogeneousAndIsotropic()) {
      throw new InvalidInputException(
          "cracks can be grown only in one isotropic material, but the model has "
              + "an anisotropic material or a bonded region");
    }
    this.model = model;
    this.engine = engine;
    this.tolerance = tolerance;
    this.progress = progress;
    this.joined = joined;
  }

  /** Returns fatigue growth under loads that are multiples of the model's own. */
  public static Growth of(Model model, GrowthLaw law, Loading loading, Stop stop) {
    boolean infinite = model.remote().isPresent();
    if (infinite && Double.isFinite(stop.limits().yieldStress())) {
      throw new InvalidInputException(
          "net-section yield needs a finite body, but the model has a remote stress");
    }
    SpectrumGrowth loads = SpectrumGrowth.of(law.rateLaw(), loading.spectrum());
    return new Growth(
        model,
        (recorder, tolerance) ->
            new LifeIntegrator(recorder, loads, stop.limits(), tolerance).run(),
        DEFAULT_TOLERANCE,
        step -> {},
        List.of());
  }

  /**
   * Returns growth in a set number of steps, with no count of cycles. In each, the fastest tip
   * advances by the increment, and the others in proportion to K raised to the exponent.
   */
  public static Growth byIncrements(Model model, int steps, double increment, double exponent) {
    if (steps < 0 || steps > MAX_INCREMENTS) {
      throw new InvalidInputException(
          "the number of growth steps is " + steps + "; it must be from 0 to " + MAX_INCREMENTS);
    }
    Require.positiveFinite("the growth increment", increment);
    if (!(exponent >= 0 && Double.isFinite(exponent))) {
      throw new InvalidInputException(
          "the growth exponent is " + exponent + "; it must be zero or a positive number");
    }
    return new Growth(
        model,
        (recorder, tolerance) -> new FixedIncrements(recorder, increment, exponent).run(steps),
        DEFAULT_TOLERANCE,
        step -> {},
        List.of());
  }

  /**
   * Sets the relative error allowed in each step, from 1e-8 to 0.01. K is solved to a tenth of it.
   */
  public Growth withTolerance(double value) {
    if (!(value >= 1e-8 && value <= 0.01)) {
      throw new InvalidInputException(
          "the step tolerance is " + value + "; it must be from 1e-8 to 0.01");
    }
    return new Growth(model, engine, value, progress, joined);
  }

  /** Sets what is told of each step as soon as it is made. */
  public Growth withProgress(Consumer<History.Step> listener) {
    return new Growth(model, engine, tolerance, listener, joined);
  }

  /** Sets the cracks that count as one from the start. */
  Growth withJoined(List<JoinedCracks> pairs) {
    return new Growth(model, engine, tolerance, progress, pairs);
  }

  /**
   * Grows the cracks until they stop. A run that fails after its first solve returns its history so
   * far, marked {@linkplain History#partial partial}.
   *
   * @throws BetabemException if the model as given cannot be solved, or has no tip
   */
  public History run() {
    GrowingCracks cracks =
        new GrowingCracks(model, new Solver(Tolerance.of(tolerance / K_MARGIN)), tolerance);
    joined.forEach(pair -> cracks.countAsOne(pair.crack(), pair.other()));
    HistoryRecorder recorder = new HistoryRecorder(cracks, progress);
    recorder.step(0);
    try {
      recorder.stop(engine.run(recorder, tolerance));
    } catch (BetabemException e) {
      recorder.fail(String.valueOf(e.getMessage()));
    }
    History.Outcome outcome =
        new History.Outcome(
            recorder.steps(),
            recorder.events(),
            recorder.lifeError(),
            recorder.stoppedBy(),
            recorder.failure(),
            recorder.warnings(),
            recorder.tips(),
            cracks.trails(),
            cracks.model(),
            recorder.solvedModel(),
            cracks.solves());
    return new History(outcome, Warning::message);
  }
}
