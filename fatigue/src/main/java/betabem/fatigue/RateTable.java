package betabem.fatigue;

import betabem.solver.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Measured growth rates, interpolated as {@link GrowthLaw#table} describes. */
final class RateTable {
  private final double[] ratios;
  private final double[][] logRanges;
  private final double[][] logRates;

  RateTable(double[] deltaK, double[] ratio, double[] rate, RowError error) {
    if (deltaK.length == 0 || ratio.length != deltaK.length || rate.length != deltaK.length) {
      throw new InvalidInputException("a rate table needs three columns of one length, not empty");
    }
    Map<Double, List<Integer>> curves = new TreeMap<>();
    for (int i = 0; i < deltaK.length; i++) {
      if (!(deltaK[i] > 0 && Double.isFinite(deltaK[i]))) {
        throw error.at(i, "delta_k must be positive, but is " + deltaK[i]);
      }
      if (!(rate[i] > 0 && Double.isFinite(rate[i]))) {
        throw error.at(
            i, "rate must be positive, but is " + rate[i] + "; for no growth, set a threshold");
      }
      if (!(ratio[i] < 1 && Double.isFinite(ratio[i]))) {
        throw error.at(i, "the stress ratio must be less than 1, but is " + ratio[i]);
      }
      // Adding zero makes -0.0 and 0.0 one key.
      curves.computeIfAbsent(ratio[i] + 0.0, r -> new ArrayList<>()).add(i);
    }
    ratios = curves.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    logRanges = new double[ratios.length][];
    logRates = new double[ratios.length][];
    int curve = 0;
    for (List<Integer> rows : curves.values()) {
      rows.sort(Comparator.comparingDouble(i -> deltaK[i]));
      if (rows.size() < 2) {
        throw error.at(
            rows.get(0), "this is the only point at R = " + ratios[curve] + "; a curve needs two");
      }
      for (int j = 1; j < rows.size(); j++) {
        int low = rows.get(j - 1);
        int high = rows.get(j);
        if (!(Math.log(deltaK[high]) > Math.log(deltaK[low]) && rate[high] > rate[low])) {
          throw error.at(
              high,
              "the table is not monotonic: the rate must rise with delta_k, but is %s at %s and %s at %s"
                  .formatted(rate[low], deltaK[low], rate[high], deltaK[high]));
        }
      }
      logRanges[curve] = rows.stream().mapToDouble(i -> Math.log(deltaK[i])).toArray();
      logRates[curve++] = rows.stream().mapToDouble(i -> Math.log(rate[i])).toArray();
    }
  }

  double lowestRatio() {
    return ratios[0];
  }

  double rate(double range, double kMax) {
    double x = Math.log(range);
    if (ratios.length == 1) {
      return Math.exp(logRate(0, x));
    }
    double r = 1 - range / kMax;
    int i = segment(ratios, r);
    double share = Math.max(0, Math.min(1, (r - ratios[i]) / (ratios[i + 1] - ratios[i])));
    return Math.exp((1 - share) * logRate(i, x) + share * logRate(i + 1, x));
  }

  private double logRate(int curve, double x) {
    double[] xs = logRanges[curve];
    double[] ys = logRates[curve];
    int i = segment(xs, x);
    return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i]);
  }

  /** Returns the interval of rising values that holds x, or else the nearest. */
  static int segment(double[] values, double x) {
    int found = Arrays.binarySearch(values, x);
    return Math.max(0, Math.min(values.length - 2, found >= 0 ? found : -found - 2));
  }
}
