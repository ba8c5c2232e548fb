package betabem.fatigue;

import betabem.fatigue.internal.spectrum.Rainflow;
import betabem.solver.Crack;
import betabem.solver.Load;
import betabem.solver.Model;
import java.util.Arrays;
import java.util.Random;

/**
 * A seeded life of centre cracks in an infinite plate, where K = p·√(πa) under a pressure p, with
 * its sum cycle by cycle. A second crack, if there is one, is shorter and has about the same K, so
 * either may lead. It is too far away to change K by 1e-8.
 */
final class RandomLife {
  private static final double FAR = 3e5;

  private final Random random;
  private final double[] halfLengths;
  private final double[] pressures;
  private final double lastHalfLength;
  private final double kMax;
  private final double tolerance;
  private final String lawName;
  private double[] max = {};
  private double[] min = {};
  private double[] count = {};
  private Loading loading = Loading.constantAmplitude(0);
  private GrowthLaw law;

  RandomLife(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    halfLengths = random.nextInt(4) == 0 ? new double[] {1, between(0.4, 1)} : new double[] {1};
    pressures =
        new double[] {1, between(0.9, 1.05) / Math.sqrt(halfLengths[halfLengths.length - 1])};
    lastHalfLength = logBetween(1.05, 20);
    tolerance = random.nextInt(3) == 0 ? logBetween(1e-7, 1e-3) : Growth.DEFAULT_TOLERANCE;
    double cycles = logBetween(3e3, 1e6);
    drawLoading(cycles);
    double lastPeak = loading.peak() * Math.sqrt(Math.PI * lastHalfLength);
    kMax = random.nextInt(4) == 0 ? 0.99 * lastPeak : Double.POSITIVE_INFINITY;
    int kind = random.nextInt(4);
    lawName = new String[] {"Paris", "Walker", "NASGRO", "table"}[kind];
    long lawSeed = random.nextLong();
    double greatestRange = 0;
    for (int i = 0; i < max.length; i++) {
      greatestRange = Math.max(greatestRange, max[i] - Math.max(0, min[i]));
    }
    double threshold =
        random.nextInt(3) == 0 ? 0 : between(0.2, 0.97) * greatestRange * Math.sqrt(Math.PI);
    law = law(kind, lawSeed, 1, lastPeak).withThreshold(threshold);
    law = law(kind, lawSeed, roughLife() / cycles, lastPeak).withThreshold(threshold);
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private double logBetween(double low, double high) {
    return Math.exp(between(Math.log(low), Math.log(high)));
  }

  private void drawLoading(double cycles) {
    int kind = random.nextInt(10);
    if (kind < 6) {
      int blocks = kind == 0 ? 1 : kind < 5 ? 2 + random.nextInt(5) : 20 + random.nextInt(200);
      double pass = cycles / logBetween(0.5, 3000);
      max = new double[blocks];
      min = new double[blocks];
      count = new double[blocks];
      for (int i = 0; i < blocks; i++) {
        max[i] = between(0.15, 1.2);
        min[i] = max[i] * between(-0.6, 0.7);
        count[i] = Math.ceil(pass / blocks * logBetween(1e-3, 3));
      }
      loading = Loading.blocks(max, min, count);
      return;
    }
    double[] points = new double[(int) (kind < 9 ? logBetween(6, 3000) : logBetween(7e3, 6e4))];
    double levels = random.nextBoolean() ? 40 : 1e9;
    Arrays.setAll(points, i -> Math.rint(levels * (0.4 + 0.2 * random.nextGaussian())) / levels);
    points[random.nextInt(points.length)] = between(0.8, 1.4);
    loading = Loading.turningPoints(points);
    Rainflow counted = new Rainflow(points);
    max = counted.max;
    min = counted.min;
    count = new double[max.length];
    Arrays.fill(count, 1);
  }

  private static GrowthLaw law(int kind, long seed, double c, double lastPeak) {
    Random random = new Random(seed);
    double m = 2 + 2.5 * random.nextDouble();
    double share = random.nextDouble();
    if (kind < 2) {
      return kind == 0 ? GrowthLaw.paris(c, m) : GrowthLaw.walker(c, m, share);
    }
    if (kind == 2) {
      double toughness = lastPeak * (random.nextInt(4) == 0 ? 0.995 : 1.05 + random.nextDouble());
      return GrowthLaw.nasgro(c, m, 0.25 + share, random.nextDouble(), toughness, 2, 0.3);
    }
    double[] deltaK = new double[18];
    double[] ratio = new double[18];
    double[] rate = new double[18];
    for (int i = 0; i < 18; i++) {
      int point = i % 6;
      ratio[i] = 0.5 * (i / 6 - 1);
      deltaK[i] = 0.2 * Math.pow(2.2, point) * (1 - 0.4 * ratio[i]);
      rate[i] = point == 0 ? c : rate[i - 1] * Math.pow(2.2, 2 + 3 * random.nextDouble());
    }
    return GrowthLaw.table(deltaK, ratio, rate);
  }

  private double rate(int block, double k) {
    return max[block] <= 0 ? 0 : law.rate(max[block] * k, min[block] / max[block]);
  }

  private double roughLife() {
    double life = 0;
    double step = Math.log(stopHalfLength()) / 20;
    for (int i = 0; i < 20; i++) {
      double a = Math.exp(step * (i + 0.5));
      double growth = 0;
      for (int block = 0; block < max.length; block++) {
        growth += count[block] * rate(block, Math.sqrt(Math.PI * a));
      }
      life += a * step * loading.cyclesPerPass() / growth;
    }
    return life;
  }

  private double stopHalfLength() {
    double k = Math.min(kMax, law.toughness()) / loading.peak();
    return Math.min(lastHalfLength, k * k / Math.PI);
  }

  History grow() {
    Model.Builder model = Model.builder();
    for (int i = 0; i < halfLengths.length; i++) {
      model.crack(
          Crack.from(-halfLengths[i], i * FAR)
              .lineTo(halfLengths[i], i * FAR)
              .with(Load.pressure(pressures[i])));
    }
    Stop stop = Stop.atFailure().length(2 * lastHalfLength);
    return Growth.of(model.build(), law, loading, Double.isFinite(kMax) ? stop.kMax(kMax) : stop)
        .withTolerance(tolerance)
        .run();
  }

  /** Returns the whole cycles to the stop, each at the K of its start. */
  double cycleByCycle() {
    double[] a = halfLengths.clone();
    double lastK = Math.min(kMax, law.toughness()) / loading.peak();
    double cycles = 0;
    for (int block = 0; ; block = (block + 1) % max.length) {
      for (int i = 0; i < count[block]; i++) {
        boolean idle = true;
        for (int crack = 0; crack < a.length; crack++) {
          if (a[crack] >= lastHalfLength || intensity(crack, a[crack]) >= lastK) {
            return cycles;
          }
        }
        for (int crack = 0; crack < a.length; crack++) {
          double rate = rate(block, intensity(crack, a[crack]));
          a[crack] += rate;
          idle &= rate == 0;
        }
        if (idle) {
          cycles += count[block] - i;
          break;
        }
        cycles++;
      }
    }
  }

  private double intensity(int crack, double halfLength) {
    return pressures[crack] * Math.sqrt(Math.PI * halfLength);
  }

  @Override
  public String toString() {
    return "%s, threshold %s, %s blocks, %s cycles a pass, %s cracks, tolerance %s"
        .formatted(
            lawName,
            law.threshold(),
            max.length,
            loading.cyclesPerPass(),
            halfLengths.length,
            tolerance);
  }
}
