package betabem.fatigue.internal.spectrum;

import betabem.fatigue.internal.law.RateLaw;

/**
 * The growth that one law gives under one spectrum, as a function of the K of the model's own
 * loads. Threads may share it.
 */
public sealed interface SpectrumGrowth permits PowerLawGrowth, GeneralLawGrowth {
  /** Returns the form that suits the law. */
  static SpectrumGrowth of(RateLaw law, Spectrum spectrum) {
    return law.isPowerLaw()
        ? new PowerLawGrowth(law, spectrum)
        : new GeneralLawGrowth(law, spectrum);
  }

  /** Returns the spectrum. */
  Spectrum spectrum();

  /** Returns the law. */
  RateLaw law();

  /**
   * Returns the mean growth per cycle in a run of cycles at a fixed K. An endless run gives the
   * mean of a pass. A tip with k ≤ 0 is closed and does not grow.
   */
  double meanRate(double k, double start, double cycles);

  /** Returns the fewest cycles from a start that give a growth at a fixed K. */
  double cyclesFor(double k, double start, double growth);
}
