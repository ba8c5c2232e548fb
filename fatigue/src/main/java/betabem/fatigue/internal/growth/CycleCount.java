package betabem.fatigue.internal.growth;

import betabem.fatigue.internal.numerics.Stepper;
import betabem.fatigue.internal.spectrum.GeneralLawGrowth;
import betabem.fatigue.internal.spectrum.PowerLawGrowth;

/**
 * Counts the real cycles, in their order, along a step that was laid out at a mean rate. A place in
 * the step is a fraction of it, from 0 to 1.
 */
interface CycleCount {
  /** The relative change in K that a path's straying is taken to cause, for each unit of it. */
  double K_PER_PATH_ERROR = 3;

  /** Counts a step, but not beyond the cycle {@code until}. */
  static CycleCount of(
      GrowingCracks cracks,
      GrowthEquations equations,
      Stepper.Trial trial,
      double until,
      double tolerance) {
    return equations.window().loads() instanceof PowerLawGrowth power
        ? new PowerLawCount(cracks, equations, trial, power, until)
        : new GeneralLawCount(
            cracks,
            equations,
            trial,
            (GeneralLawGrowth) equations.window().loads(),
            until,
            tolerance);
  }

  /** Returns the fraction at which the count ends, at its last cycle or where no cycle grows. */
  double end();

  /** Returns the cycle at which a fraction is reached. */
  double cycleAt(double fraction);

  /** Returns each tip's advance at a fraction. */
  double[] advancesAt(double fraction);

  /** Returns the relative error of the step's cycles that a shorter step would lessen. */
  double stepError();

  /** Returns how far the real order of loads moves any tip off the step, in units of s. */
  double deviation();

  /**
   * Carries the bounds of the count on to a fraction.
   *
   * @param uncertainty the error of that fraction, where a stop rule has set it
   */
  CycleBounds bounds(CycleBounds before, double fraction, double uncertainty);
}
