package betabem.fatigue.internal.growth;

import betabem.fatigue.internal.spectrum.Spectrum;
import betabem.fatigue.internal.spectrum.SpectrumGrowth;

/**
 * The cycles whose mean rate chooses the direction of a step. It is a long block, or the cycles
 * between two, if few of those fit in a step. Otherwise it is endless and has the mean rate of a
 * pass, so that the count of solves does not grow with the count of load changes.
 */
record CycleWindow(SpectrumGrowth loads, double start, double end) {
  /** Blocks get steps of their own if fewer changes of load than this fall within one step. */
  private static final int FEW_CHANGES = 4;

  /** Returns the window for a step in which a tip with K = {@code k} grows by about a length. */
  static CycleWindow forStep(SpectrumGrowth loads, double cycle, double k, double length) {
    Spectrum spectrum = loads.spectrum();
    double end = cycle;
    double growth = 0;
    for (int i = 0; i < FEW_CHANGES && Double.isFinite(spectrum.nextChange(end)); i++) {
      double next = spectrum.nextChange(end);
      growth += (next - end) * loads.meanRate(k, end, next - end);
      end = next;
    }
    return growth >= length
        ? toNextChange(loads, cycle)
        : new CycleWindow(loads, cycle, Double.POSITIVE_INFINITY);
  }

  static CycleWindow toNextChange(SpectrumGrowth loads, double cycle) {
    return new CycleWindow(loads, cycle, loads.spectrum().nextChange(cycle));
  }

  boolean endless() {
    return Double.isInfinite(end);
  }

  /** Returns the mean growth per cycle of a tip with K = {@code k}. */
  double rate(double k) {
    return loads.meanRate(k, start, end - start);
  }
}
