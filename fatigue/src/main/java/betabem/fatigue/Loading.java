package betabem.fatigue;

import betabem.solver.InvalidInputException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The load cycles, as multiples of the model's loads. One pass repeats until the growth stops. Each
 * cycle acts by itself: load interaction, such as retardation after an overload, is not modelled. A
 * loading is immutable, and threads may share it.
 */
public final class Loading {
  private static final double LONG_BLOCK = 1000;
  private static final double LARGEST_COUNT = 1e15;

  private final double[] max;
  private final double[] min;

  /** The cycle at which each block starts, and last of all the length of a pass. */
  private final double[] starts;

  /** The ends of the long blocks, rising. */
  private final double[] changes;

  private final double peak;
  private final double trough;
  private volatile @Nullable Sums latest;

  private record Sums(GrowthLaw law, BlockSums blocks) {}

  private Loading(double[] max, double[] min, double[] starts) {
    this.max = max;
    this.min = min;
    this.starts = starts;
    double highest = max[0];
    double lowest = min[0];
    double[] ends = new double[2];
    int size = 0;
    for (int i = 0; i < max.length; i++) {
      highest = max[i] > highest ? max[i] : highest;
      lowest = min[i] < lowest ? min[i] : lowest;
      if (max.length > 1 && starts[i + 1] - starts[i] >= LONG_BLOCK) {
        ends = size < ends.length ? ends : Arrays.copyOf(ends, 2 * size);
        ends[size++] = starts[i];
        ends[size++] = starts[i + 1];
      }
    }
    peak = highest;
    trough = lowest;
    changes = Arrays.copyOf(ends, size);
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
    if (!(factor > 0 && Double.isFinite(factor * (peak - trough)))) {
      throw new InvalidInputException("scale must be positive, but is " + factor);
    }
    double[] highs = new double[max.length];
    double[] lows = new double[max.length];
    for (int i = 0; i < max.length; i++) {
      highs[i] = factor * max[i];
      lows[i] = factor * min[i];
    }
    return new Loading(highs, lows, starts);
  }

  /** Returns the highest load. */
  public double peak() {
    return peak;
  }

  /** Returns the lowest load. */
  public double trough() {
    return trough;
  }

  /** Returns the number of cycles after which the loading repeats. */
  public double cyclesPerPass() {
    return starts[max.length];
  }

  /**
   * Returns the first cycle after this one at which a block of 1000 cycles or more starts or ends,
   * or infinity if there is none. The rate jumps there.
   */
  double nextChange(double cycle) {
    if (changes.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double pass = cyclesPerPass();
    double passes = Math.floor(cycle / pass);
    for (int ahead = 0; ahead < 3; ahead++) {
      double base = (passes + ahead) * pass;
      for (int i = RateTable.segment(changes, cycle - base); i < changes.length; i++) {
        if (base + changes[i] > cycle) {
          return base + changes[i];
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the mean growth per cycle over a window of cycles, counted from 0, at a tip that has K
   * = {@code k} under the model's loads. An empty window gives the rate at its start, and an
   * endless one the mean of a pass. A tip with k ≤ 0 is closed and does not grow.
   *
   * <p>The mean is exact for Paris's and Walker's laws with no threshold, and for any law with up
   * to 2000 blocks or counted cycles. Otherwise like cycles are taken together, in classes at most
   * 3% wide in ΔK and 6% in Kmax, which moves the mean by about 0.1% or less for slopes up to 4.
   */
  double meanRate(GrowthLaw law, double k, double fromCycle, double toCycle) {
    if (k <= 0) {
      return 0;
    }
    double pass = cyclesPerPass();
    double width = toCycle - fromCycle;
    double from = fromCycle - pass * Math.floor(fromCycle / pass);
    int first = RateTable.segment(starts, from);
    if (max.length == 1 || from + width <= starts[first + 1]) {
      return rate(law, k, first);
    }
    BlockSums sums = sums(law);
    if (Double.isInfinite(width)) {
      return sums.growth(k, 1, 0, 0) / pass;
    }
    // The window is the rest of its first block, whole passes, whole blocks and part of a last.
    double passes = Math.floor((from + width) / pass);
    double to = from + width - passes * pass;
    int last = RateTable.segment(starts, to);
    double head = starts[first + 1] - from;
    double tail = to - starts[last];
    double growth = sums.growth(k, passes, first + 1, last);
    growth += head > 0 ? head * rate(law, k, first) : 0;
    growth += tail > 0 ? tail * rate(law, k, last) : 0;
    return growth / width;
  }

  private double rate(GrowthLaw law, double k, int block) {
    return law.rateByRange(k * law.range(max[block], min[block]), k * max[block]);
  }

  private BlockSums sums(GrowthLaw law) {
    Sums sums = latest;
    if (sums == null || !sums.law.equals(law)) {
      sums =
          new Sums(
              law,
              Double.isNaN(law.exponent())
                  ? new CycleClasses(law, max, min, starts)
                  : new PowerSums(law, max, min, starts));
      latest = sums;
    }
    return sums.blocks;
  }
}
