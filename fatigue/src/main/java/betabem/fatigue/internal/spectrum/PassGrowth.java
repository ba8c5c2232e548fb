package betabem.fatigue.internal.spectrum;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The growth that each cycle of a spectrum gives while K stands still. It sums the growth over any
 * run of cycles in their real order, and finds the run that gives a certain growth.
 *
 * <p>Runs are given by their start and their length, so that a short one keeps its digits late in a
 * long life.
 */
public final class PassGrowth {
  /** A run within so many blocks is summed directly, free of cancellation between running sums. */
  private static final int NEAR_BLOCKS = 32;

  private final Spectrum spectrum;

  /** The classes that {@link #rates} is indexed by, or null if it is indexed by block. */
  private final @Nullable CycleClasses classes;

  private final double[] rates;
  private final int stride;

  /** The growth before every stride-th block, and last that of a pass. NaN until it is needed. */
  private final double[] sums;

  PassGrowth(Spectrum spectrum, @Nullable CycleClasses classes, double[] rates) {
    this.spectrum = spectrum;
    this.classes = classes;
    this.rates = rates;
    stride = classes == null ? 1 : classes.stride();
    sums = new double[(spectrum.blocks() - 1) / stride + 2];
    if (classes == null) {
      for (int i = 0; i < rates.length; i++) {
        sums[i + 1] = sums[i] + spectrum.count(i) * rates[i];
      }
    } else {
      Arrays.fill(sums, Double.NaN);
    }
  }

  /** Returns the weighted sum of several tips' growths under one spectrum and law. */
  public static PassGrowth weightedSum(PassGrowth[] tips, double[] weights) {
    double[] sum = new double[tips[0].rates.length];
    for (int tip = 0; tip < tips.length; tip++) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weights[tip] * tips[tip].rates[i];
      }
    }
    return tips[0].with(sum);
  }

  /** Returns each cycle's growth times the change in it from {@code from} to {@code to}. */
  public PassGrowth timesChange(PassGrowth from, PassGrowth to) {
    double[] products = new double[rates.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = rates[i] * Math.abs(to.rates[i] - from.rates[i]);
    }
    return with(products);
  }

  /** Returns the square of each cycle's growth. */
  PassGrowth squared() {
    return timesChange(with(new double[rates.length]), this);
  }

  private PassGrowth with(double[] others) {
    return new PassGrowth(spectrum, classes, others);
  }

  /** Returns the growth in a whole pass. */
  public double perPass() {
    return sum(sums.length - 1);
  }

  /** Returns the mean growth per cycle in a run, which for an endless one is that of a pass. */
  public double meanRate(double start, double cycles) {
    return Double.isInfinite(cycles)
        ? perPass() / spectrum.cyclesPerPass()
        : growth(start, cycles) / cycles;
  }

  /** Returns the growth in a finite run of cycles. */
  public double growth(double start, double cycles) {
    double phase = spectrum.phase(start);
    int block = spectrum.blockAt(phase);
    double left = cycles;
    double growth = 0;
    double inBlock = spectrum.start(block + 1) - phase;
    for (int i = 0; i < NEAR_BLOCKS; i++) {
      if (left <= inBlock) {
        return growth + left * rate(block);
      }
      growth += inBlock * rate(block);
      left -= inBlock;
      block = (block + 1) % spectrum.blocks();
      inBlock = spectrum.count(block);
    }
    double end = spectrum.start(block) + left;
    double endPhase = spectrum.phase(end);
    double passes = Math.rint((end - endPhase) / spectrum.cyclesPerPass());
    int last = spectrum.blockAt(endPhase);
    double toEnd = before(last) + (endPhase - spectrum.start(last)) * rate(last);
    return growth + Math.max(0, passes * perPass() + toEnd - before(block));
  }

  /** Returns the fewest cycles that give a growth, which are infinite if no cycle grows. */
  public double cyclesFor(double start, double growth) {
    if (!(growth > 0)) {
      return 0;
    }
    double phase = spectrum.phase(start);
    int block = spectrum.blockAt(phase);
    double left = growth;
    double cycles = 0;
    double inBlock = spectrum.start(block + 1) - phase;
    for (int i = 0; i < NEAR_BLOCKS; i++) {
      if (left <= inBlock * rate(block)) {
        return cycles + left / rate(block);
      }
      left -= inBlock * rate(block);
      cycles += inBlock;
      block = (block + 1) % spectrum.blocks();
      inBlock = spectrum.count(block);
    }
    return cycles + Math.max(0, cycleWith(before(block) + left) - spectrum.start(block));
  }

  /** Returns the first cycle by which there is so much growth since cycle 0. */
  private double cycleWith(double growth) {
    if (!(growth > 0)) {
      return 0;
    }
    double passes = Math.ceil(growth / perPass()) - 1;
    if (Double.isInfinite(passes)) {
      return passes;
    }
    double rest = Math.min(perPass(), growth - passes * perPass());
    int low = 0;
    int high = sums.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (sum(middle) < rest) {
        low = middle;
      } else {
        high = middle;
      }
    }
    rest -= sum(low);
    double cycle = spectrum.start(low * stride);
    for (int i = low * stride; rest > 0 && i < Math.min(spectrum.blocks(), high * stride); i++) {
      if (rate(i) > 0) {
        cycle = spectrum.start(i) + Math.min(spectrum.count(i), rest / rate(i));
        rest -= spectrum.count(i) * rate(i);
      }
    }
    return passes * spectrum.cyclesPerPass() + cycle;
  }

  double rate(int block) {
    return rates[classes == null ? block : classes.classOf(block)];
  }

  private double before(int block) {
    double growth = sum(block / stride);
    for (int i = block - block % stride; i < block; i++) {
      growth += spectrum.count(i) * rate(i);
    }
    return growth;
  }

  private double sum(int row) {
    if (classes != null && Double.isNaN(sums[row])) {
      sums[row] = classes.sumBefore(row, rates);
    }
    return sums[row];
  }
}
