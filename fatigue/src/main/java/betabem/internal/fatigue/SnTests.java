package betabem.internal.fatigue;

import betabem.fatigue.SnCurve;
import betabem.solver.InvalidInputException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Fatigue tests that are enough to fit a curve to. */
public final class SnTests {
  private static final int MIN_FAILURES = 5;
  private static final int MAX_TESTS = 20_000;

  /** Stresses closer than this ratio are one level. */
  private static final double DISTINCT = 1.001;

  private final double[] stress;
  private final double[] cycles;
  private final boolean[] runout;

  private SnTests(double[] stress, double[] cycles, boolean[] runout) {
    this.stress = stress.clone();
    this.cycles = cycles.clone();
    this.runout = runout.clone();
  }

  /** Checks and copies the tests. */
  public static SnTests of(double[] stress, double[] cycles, boolean[] runout) {
    if (stress.length != cycles.length || stress.length != runout.length) {
      throw new InvalidInputException("each test needs a stress, its cycles and a run-out flag");
    }
    if (stress.length > MAX_TESTS) {
      throw new InvalidInputException(
          "there are " + stress.length + " tests; the limit is " + MAX_TESTS);
    }
    for (int i = 0; i < stress.length; i++) {
      if (!(stress[i] > 0 && cycles[i] > 0 && Double.isFinite(stress[i] + cycles[i]))) {
        throw new InvalidInputException(
            "test " + (i + 1) + " needs a positive, finite stress and number of cycles");
      }
    }
    SnTests sample = new SnTests(stress, cycles, runout);
    if (sample.failures() < MIN_FAILURES) {
      throw new InvalidInputException(
          "too few failures: "
              + (sample.failures() + " in " + stress.length + " tests")
              + (", and a fit needs at least " + MIN_FAILURES));
    }
    double[] levels = sample.select(stress, false);
    Arrays.sort(levels);
    if (levels[levels.length - 1] < DISTINCT * levels[0]) {
      throw new InvalidInputException(
          "every failure is at the same stress; a slope needs failures at two stresses or more");
    }
    return sample;
  }

  /** Draws seeded tests from a curve, at each level in turn, and stops them at a limit. */
  public static SnTests draw(SnCurve curve, double[] levels, int count, double limit, long seed) {
    Random random = new Random(seed);
    double[] stress = new double[count];
    double[] cycles = new double[count];
    boolean[] runout = new boolean[count];
    for (int i = 0; i < count; i++) {
      stress[i] = levels[i % levels.length];
      double life = curve.life(stress[i], random.nextDouble());
      runout[i] = life > limit;
      cycles[i] = Math.min(life, limit);
    }
    return of(stress, cycles, runout);
  }

  /** Returns each test's stress. */
  public double[] stress() {
    return stress.clone();
  }

  /** Returns each test's cycles. */
  public double[] cycles() {
    return cycles.clone();
  }

  /** Tells of each test whether it was stopped before the specimen failed. */
  public boolean[] runout() {
    return runout.clone();
  }

  /** Returns the number of specimens that failed. */
  public int failures() {
    return select(stress, false).length;
  }

  /** Returns the number of specimens that did not. */
  public int runouts() {
    return stress.length - failures();
  }

  /** Returns the lowest stress that was tested. */
  public double lowestStress() {
    return Arrays.stream(stress).min().orElseThrow();
  }

  /** Returns the highest stress that was tested. */
  public double highestStress() {
    return Arrays.stream(stress).max().orElseThrow();
  }

  /** Returns the values that belong to the run-outs, or to the failures. */
  public double[] select(double[] values, boolean runouts) {
    return IntStream.range(0, values.length)
        .filter(i -> runout[i] == runouts)
        .mapToDouble(i -> values[i])
        .toArray();
  }
}
