package betabem.fatigue.internal;

import betabem.fatigue.GrowthLaw;
import betabem.fatigue.Loading;
import java.util.function.DoubleUnaryOperator;

/**
 * Turns a loading into rates that are steady over a step, and the step's steady cycles back into
 * real ones. So the count of solves does not grow with the count of load changes.
 */
public final class Clock {
  /** Blocks are stepped through if fewer changes than this fall within one step. */
  private static final int FEW_CHANGES = 4;

  /** Over this many passes, the order within one no longer shows. */
  private static final double MANY_PASSES = 1e8;

  private final GrowthLaw law;
  private final Loading loading;
  private final MeanRate mean;
  private final DoubleUnaryOperator nextChange;

  /** A loading's mean growth per cycle over a window of cycles, at a fixed K. */
  @FunctionalInterface
  public interface MeanRate {
    /** Returns the mean from one cycle to another, where the model's loads give K = k. */
    double over(GrowthLaw law, double k, double from, double to);
  }

  /**
   * Creates the clock of a law and a loading.
   *
   * @param nextChange gives the first cycle after a given one at which the loading's rate jumps
   */
  public Clock(GrowthLaw law, Loading loading, MeanRate mean, DoubleUnaryOperator nextChange) {
    this.law = law;
    this.loading = loading;
    this.mean = mean;
    this.nextChange = nextChange;
  }

  double peak() {
    return Math.max(0, loading.peak());
  }

  double toughness() {
    return law.toughness();
  }

  double pass() {
    return loading.cyclesPerPass();
  }

  /**
   * Returns the mean rate over a window. Past the toughness, where growth stops, it stays finite.
   */
  private double meanRate(double k, double from, double to) {
    return mean.over(law, Math.min(k, (1 - 1e-9) * toughness() / peak()), from, to);
  }

  /** Returns the window for a step in which a tip with K = {@code k} grows by about a length. */
  Window window(double cycle, double k, double length) {
    double end = cycle;
    double growth = 0;
    for (int i = 0; i < FEW_CHANGES && Double.isFinite(nextChange.applyAsDouble(end)); i++) {
      double next = nextChange.applyAsDouble(end);
      growth += (next - end) * meanRate(k, end, next);
      end = next;
    }
    return new Window(
        cycle, growth >= length ? nextChange.applyAsDouble(cycle) : Double.POSITIVE_INFINITY);
  }

  /** Cycles whose mean rate stands for them all. An endless window has the mean of a pass. */
  final class Window {
    private final double from;
    private final double to;

    private Window(double from, double to) {
      this.from = from;
      this.to = to;
    }

    double start() {
      return from;
    }

    double end() {
      return to;
    }

    double rate(double k) {
      return meanRate(k, from, to);
    }

    /**
     * Returns the real cycle that is reached in a part of a step.
     *
     * @param steady the cycles at the window's mean rate, by the fraction of the step
     * @param k the K of the leading tip, by the fraction of the step
     * @param pieces in how many pieces to take it, each at one K
     */
    double cycleAt(double fraction, DoubleUnaryOperator steady, DoubleUnaryOperator k, int pieces) {
      double cycle = from;
      for (int i = 0; i < pieces; i++) {
        double start = fraction * i / pieces;
        double end = fraction * (i + 1) / pieces;
        double cycles = steady.applyAsDouble(end) - steady.applyAsDouble(start);
        cycle += realCycles(cycle, cycles, k.applyAsDouble((start + end) / 2));
      }
      return cycle;
    }

    /** Returns how many real cycles give the same growth as some at the mean rate. */
    private double realCycles(double start, double steady, double k) {
      double growth = steady * rate(k);
      if (!(growth > 0) || start >= to || pass() == 1 || steady > MANY_PASSES * pass()) {
        return steady;
      }
      DoubleUnaryOperator excess = n -> n * meanRate(k, start, start + n) / growth - 1;
      double most = Double.isFinite(to) ? to - start : steady + pass();
      double atMost = excess.applyAsDouble(most);
      return atMost < 0 ? most - atMost * steady : Stepper.locate(excess, -1, most, atMost, 1e-10);
    }
  }
}
