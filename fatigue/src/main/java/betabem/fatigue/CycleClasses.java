package betabem.fatigue;

import java.util.Arrays;

/**
 * Sorts a long loading into classes of like cycles, so that a law is evaluated once for each class,
 * at its mean ΔK and Kmax. That is accurate to second order in the width of a class. Counts kept at
 * intervals along the pass make the cost independent of the window's length. In a short loading
 * each block is its own class.
 */
final class CycleClasses implements BlockSums {
  private static final int EXACT_BLOCKS = 2000;
  private static final int RANGE_BITS = 5;
  private static final int PEAK_BITS = 4;
  private static final int OCTAVES = 20;
  private static final int INTERVALS = 64;

  private final GrowthLaw law;
  private final double[] starts;
  private final int[] classOf;
  private final double[] range;
  private final double[] leastRange;
  private final double[] mostRange;
  private final double[] peak;
  private final int stride;

  /** Row j holds each class's cycles before block j·stride, and the last row those of a pass. */
  private final double[][] counts;

  CycleClasses(GrowthLaw law, double[] max, double[] min, double[] starts) {
    this.law = law;
    this.starts = starts;
    double[] ranges = new double[max.length];
    for (int i = 0; i < max.length; i++) {
      ranges[i] = law.range(max[i], min[i]);
    }
    classOf = new int[max.length];
    int size = classify(ranges, max, classOf);
    range = new double[size];
    peak = new double[size];
    mostRange = new double[size];
    leastRange = new double[size];
    Arrays.fill(leastRange, Double.POSITIVE_INFINITY);
    stride = max.length / INTERVALS + 1;
    counts = new double[max.length / stride + 2][];
    double[] total = new double[size];
    for (int row = 0; row < counts.length - 1; row++) {
      counts[row] = total.clone();
      for (int i = row * stride; i < Math.min(max.length, (row + 1) * stride); i++) {
        add(i, ranges[i], max[i], total);
      }
    }
    counts[counts.length - 1] = total;
    for (int c = 0; c < size; c++) {
      range[c] /= total[c];
      peak[c] /= total[c];
    }
  }

  private void add(int block, double blockRange, double blockPeak, double[] total) {
    int c = classOf[block];
    double count = starts[block + 1] - starts[block];
    total[c] += count;
    range[c] += count * blockRange;
    peak[c] += count * blockPeak;
    leastRange[c] = Math.min(leastRange[c], blockRange);
    mostRange[c] = Math.max(mostRange[c], blockRange);
  }

  /** Fills in each block's class, and returns the number of classes. */
  private static int classify(double[] ranges, double[] max, int[] classOf) {
    if (max.length <= EXACT_BLOCKS) {
      Arrays.setAll(classOf, i -> i);
      return max.length;
    }
    double top = 0;
    for (int i = 0; i < max.length; i++) {
      top = Math.max(top, Math.max(ranges[i], max[i]));
    }
    int columns = (OCTAVES << PEAK_BITS) + 1;
    int[] numbers = new int[((OCTAVES << RANGE_BITS) + 1) * columns];
    int size = 0;
    for (int i = 0; i < max.length; i++) {
      int cell = level(ranges[i], top, RANGE_BITS) * columns + level(max[i], top, PEAK_BITS);
      if (numbers[cell] == 0) {
        numbers[cell] = ++size;
      }
      classOf[i] = numbers[cell] - 1;
    }
    return size;
  }

  /** Counts steps down from the top, 2^bits to an octave, by the leading bits of the doubles. */
  private static int level(double value, double top, int bits) {
    int shift = 52 - bits;
    long steps =
        (Double.doubleToRawLongBits(top) >> shift)
            - (Double.doubleToRawLongBits(Math.max(0, value)) >> shift);
    return (int) Math.min(steps, OCTAVES << bits);
  }

  @Override
  public double growth(double k, double passes, int from, int to) {
    double[] early = countsBefore(from);
    double[] late = countsBefore(to);
    double[] total = counts[counts.length - 1];
    double growth = 0;
    for (int c = 0; c < total.length; c++) {
      double count = passes * total[c] - early[c] + late[c];
      if (count > 0) {
        growth += count * rate(c, k);
      }
    }
    return growth;
  }

  private double[] countsBefore(int block) {
    double[] before = counts[block / stride].clone();
    for (int i = block - block % stride; i < block; i++) {
      before[classOf[i]] += starts[i + 1] - starts[i];
    }
    return before;
  }

  /** A class that straddles the threshold counts in part, which keeps the sum continuous in K. */
  private double rate(int c, double k) {
    double cut = law.threshold() / k;
    if (cut <= leastRange[c] || cut >= mostRange[c]) {
      return law.rateByRange(k * range[c], k * peak[c]);
    }
    double share = (mostRange[c] - cut) / (mostRange[c] - leastRange[c]);
    double mean = mostRange[c] - share * (mostRange[c] - range[c]);
    return share * law.rateByRange(k * mean, k * peak[c]);
  }
}
