package betabem.templates;

import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** A packaged complex factor over α ≥ 0 and β, on a grid with gaps, read bilinearly. */
final class DundursTable {
  /** A value this near to a grid line is on it, so that it needs no cell beyond. */
  private static final double ON_LINE = 1e-9;

  private final NavigableMap<Double, Map<Double, double[]>> rows = new TreeMap<>();
  private final NavigableSet<Double> betas = new TreeSet<>();

  /** Reads a file whose columns are α, β and the factor's two parts. */
  DundursTable(String file) {
    try (InputStream in = DundursTable.class.getResourceAsStream(file)) {
      if (in == null) {
        throw new IllegalStateException(file + " is missing from the program");
      }
      new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).forEach(this::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(String line) {
    double[] row = Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    rows.computeIfAbsent(row[0], alpha -> new TreeMap<>()).put(row[1], row);
    betas.add(row[1]);
  }

  /** Returns the factor's two parts. Swapping the materials conjugates it, which serves α < 0. */
  double[] at(Dundurs pair) {
    double sign = pair.alpha() < 0 ? -1 : 1;
    double[] factor = new double[2];
    for (double[] alpha : weights(rows.navigableKeySet(), sign * pair.alpha(), pair)) {
      for (double[] beta : weights(betas, sign * pair.beta(), pair)) {
        double[] cell = rows.getOrDefault(alpha[0], Map.of()).get(beta[0]);
        if (cell == null) {
          throw uncovered(pair);
        }
        factor[0] += alpha[1] * beta[1] * cell[2];
        factor[1] += alpha[1] * beta[1] * cell[3] * sign;
      }
    }
    return factor;
  }

  /** Returns the one or two grid lines that a value needs, each with its weight. */
  private static double[][] weights(NavigableSet<Double> lines, double value, Dundurs pair) {
    Double below = lines.floor(value + ON_LINE);
    Double above = lines.ceiling(value - ON_LINE);
    if (below == null || above == null) {
      throw uncovered(pair);
    }
    if (below.equals(above)) {
      return new double[][] {{below, 1}};
    }
    double share = (value - below) / (above - below);
    return new double[][] {{below, 1 - share}, {above, share}};
  }

  private static InvalidInputException uncovered(Dundurs pair) {
    return new InvalidInputException(
        "the published table does not cover alpha = "
            + pair.alpha()
            + ", beta = "
            + pair.beta()
            + "; solve the template interface-edge-crack instead");
  }
}
