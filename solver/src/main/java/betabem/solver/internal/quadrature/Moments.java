package betabem.solver.internal.quadrature;

import betabem.solver.internal.kernel.Kernel;
import java.util.Arrays;

/**
 * The double integrals of a target panel's and a source panel's shape functions against a kernel.
 * The storage is reused from pair to pair.
 */
public final class Moments {
  static final int MAX_POINTS = 1024;

  private final Kernel kernel;
  private final int channels;
  private final double[][] sums;
  private final double[] doubleLayer = new double[Basis.MAX_MODES * (Basis.MAX_MODES + 1)];
  private final double[] dx = new double[MAX_POINTS];
  private final double[] dy = new double[MAX_POINTS];
  private final double[] turning = new double[MAX_POINTS];
  private final double[][] kernelValues;
  private final double[] partial = new double[Basis.MAX_MODES + 1];
  private int columns;
  private boolean withDoubleLayer;

  Moments(Kernel kernel) {
    this.kernel = kernel;
    channels = kernel.channels();
    sums = new double[channels][Basis.MAX_MODES * Basis.MAX_MODES];
    kernelValues = new double[channels][MAX_POINTS];
  }

  /** Returns Σ_c factors[c]·∫∫ slope_i·k_c·slope_j, for the target's i and the source's j. */
  public double combine(double[] factors, int i, int j) {
    int at = i * columns + j;
    double sum = 0;
    for (int c = 0; c < channels; c++) {
      sum += factors[c] * sums[c][at];
    }
    return sum;
  }

  /** Returns ∫∫ slope_i·value_j dθ/2π, with θ the direction from the moving source point. */
  public double doubleLayer(int i, int j) {
    return doubleLayer[i * (columns + 1) + j] / (2 * Math.PI);
  }

  void reset(int targetModes, int sourceModes, boolean needDoubleLayer) {
    columns = sourceModes;
    withDoubleLayer = needDoubleLayer;
    for (double[] sum : sums) {
      Arrays.fill(sum, 0, targetModes * columns, 0);
    }
    Arrays.fill(doubleLayer, 0, needDoubleLayer ? targetModes * (columns + 1) : 0, 0);
  }

  boolean withDoubleLayer() {
    return withDoubleLayer;
  }

  void addLog(int i, int j, double value) {
    sums[0][i * columns + j] += value;
  }

  /** Evaluates the kernel from one point to all of a rule, and returns the logarithms to adjust. */
  double[] evaluate(Samples outer, int point, Samples inner) {
    double x = outer.x[point];
    double y = outer.y[point];
    for (int b = 0; b < inner.count; b++) {
      dx[b] = x - inner.x[b];
      dy[b] = y - inner.y[b];
    }
    kernel.evaluate(dx, dy, inner.count, kernelValues);
    return kernelValues[0];
  }

  /** Adds what {@link #evaluate} found; the outer point lies on the source if {@code swapped}. */
  void accumulate(Samples outer, int point, Samples inner, boolean swapped) {
    int at = point * outer.modes;
    for (int c = 0; c < channels; c++) {
      contract(kernelValues[c], inner.count, inner.slopes, inner.modes);
      if (swapped) {
        addOuter(partial, 0, inner.modes, outer.slopes, at, outer.modes, sums[c]);
      } else {
        addOuter(outer.slopes, at, outer.modes, partial, 0, inner.modes, sums[c]);
      }
    }
    if (withDoubleLayer) {
      accumulateDoubleLayer(outer, point, inner, swapped);
    }
  }

  private void accumulateDoubleLayer(Samples outer, int point, Samples inner, boolean swapped) {
    for (int b = 0; b < inner.count; b++) {
      double tx = swapped ? -outer.dxdu[point] : inner.dxdu[b];
      double ty = swapped ? -outer.dydu[point] : inner.dydu[b];
      turning[b] = (dy[b] * tx - dx[b] * ty) / (dx[b] * dx[b] + dy[b] * dy[b]);
    }
    int width = columns + 1;
    if (swapped) {
      contract(turning, inner.count, inner.slopes, inner.modes);
      addOuter(partial, 0, inner.modes, outer.values, point * width, width, doubleLayer);
    } else {
      contract(turning, inner.count, inner.values, width);
      addOuter(outer.slopes, point * outer.modes, outer.modes, partial, 0, width, doubleLayer);
    }
  }

  private void contract(double[] values, int count, double[] table, int width) {
    for (int j = 0; j < width; j++) {
      double sum = 0;
      for (int b = 0, at = j; b < count; b++, at += width) {
        sum += values[b] * table[at];
      }
      partial[j] = sum;
    }
  }

  private static void addOuter(
      double[] left, int leftAt, int rows, double[] right, int rightAt, int width, double[] out) {
    for (int i = 0; i < rows; i++) {
      double factor = left[leftAt + i];
      int at = i * width;
      for (int j = 0; j < width; j++) {
        out[at + j] += factor * right[rightAt + j];
      }
    }
  }
}
