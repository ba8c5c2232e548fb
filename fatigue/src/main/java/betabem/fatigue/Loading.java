package betabem.fatigue;

import betabem.fatigue.internal.spectrum.Rainflow;
import betabem.fatigue.internal.spectrum.Spectrum;
import betabem.internal.io.RowError;
import betabem.solver.InvalidInputException;
import java.util.Arrays;

/**
 * The load cycles, as multiples of the model's loads. One pass repeats until the growth stops. Each
 * cycle acts by itself: load interaction, such as retardation after an overload, is not modelled. A
 * loading is immutable, and threads may share it.
 */
public final class Loading {
  private static final double LARGEST_COUNT = 1e15;

  private final Spectrum spectrum;

  private Loading(double[] max, double[] min, double[] starts) {
    this(new Spectrum(max, min, starts));
  }

  private Loading(Spectrum spectrum) {
    this.spectrum = spectrum;
  }

  /** Returns cycles from the model's loads down to {@code ratio} times them. */
  public static Loading constantAmplitude(double ratio) {
    if (!(ratio < 1 && Double.isFinite(ratio))) {
      throw new InvalidInputException("the stress ratio must be less than 1, but is " + ratio);
    }
    return new Loading(new double[] {1}, new double[] {ratio}, new double[] {0, 1});
  }

  /**
   * Returns blocks of equal cycles, applied in order. A count may have a fraction, and a block with
   * a count of 0 is left out.
   */
  public static Loading blocks(double[] max, double[] min, double[] count) {
    return blocks(max, min, count, RowError.numbered("block"));
  }

  static Loading blocks(double[] max, double[] min, double[] count, RowError error) {
    if (max.length == 0 || min.length != max.length || count.length != max.length) {
      throw new InvalidInputException("blocks need three columns of one length, not empty");
    }
    double[] highs = new double[max.length];
    double[] lows = new double[max.length];
    double[] starts = new double[max.length + 1];
    int size = 0;
    for (int i = 0; i < max.length; i++) {
      if (!(max[i] > min[i] && Double.isFinite(max[i] - min[i]))) {
        throw error.at(i, "max must be above min, but max is " + max[i] + " and min " + min[i]);
      }
      if (!(count[i] >= 0 && count[i] <= LARGEST_COUNT)) {
        throw error.at(i, "count must be from 0 to 1e15, but is " + count[i]);
      }
      if (starts[size] + count[i] > starts[size]) {
        highs[size] = max[i];
        lows[size] = min[i];
        starts[size + 1] = starts[size] + count[i];
        size++;
      }
    }
    if (size == 0) {
      throw error.at(0, "there are no cycles, since every count is 0");
    }
    return new Loading(
        Arrays.copyOf(highs, size), Arrays.copyOf(lows, size), Arrays.copyOf(starts, size + 1));
  }

  /**
   * Returns the rainflow cycles of a repeating sequence of loads, after ASTM E1049, in the order of
   * their peaks. The last point leads back to the first, so every half cycle finds its other half.
   * Points that are no reversals are passed over.
   */
  public static Loading turningPoints(double... loads) {
    return turningPoints(loads, RowError.numbered("point"));
  }

  static Loading turningPoints(double[] loads, RowError error) {
    for (int i = 0; i < loads.length; i++) {
      if (!Double.isFinite(loads[i])) {
        throw error.at(i, "a load must be a finite number, but is " + loads[i]);
      }
    }
    Rainflow cycles = new Rainflow(loads);
    if (cycles.max.length == 0) {
      throw error.at(0, "there are no cycles; a sequence needs at least two different loads");
    }
    double[] starts = new double[cycles.max.length + 1];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = i;
    }
    return new Loading(cycles.max, cycles.min, starts);
  }

  /** Returns these cycles with every load multiplied by a positive factor. */
  public Loading scaled(double factor) {
    if (!(factor > 0 && Double.isFinite(factor * (peak() - trough())))) {
      throw new InvalidInputException("scale must be positive, but is " + factor);
    }
    return new Loading(spectrum.scaled(factor));
  }

  /** Returns the highest load. */
  public double peak() {
    return spectrum.peak();
  }

  /** Returns the lowest load. */
  public double trough() {
    return spectrum.trough();
  }

  /** Returns the number of cycles after which the loading repeats. */
  public double cyclesPerPass() {
    return spectrum.cyclesPerPass();
  }

  Spectrum spectrum() {
    return spectrum;
  }
}
