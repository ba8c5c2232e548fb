package betabem.bench;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The solver's blocked elimination, with its update in the Vector API and held in registers.
 *
 * <p>The upper triangle is factored. Rows are padded so that no loop has a remainder.
 */
final class VectorMatrix {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();
  private static final int STEP = 2 * LANES;
  private static final int BLOCK = 32;

  private final int size;
  private final double[][] rows;
  private final double[] factors = new double[4 * BLOCK];

  VectorMatrix(double[] entries, int size) {
    this.size = size;
    int padded = (size + BLOCK - 1) / BLOCK * BLOCK;
    rows = new double[padded][padded];
    for (int i = 0; i < size; i++) {
      System.arraycopy(entries, i * size, rows[i], 0, size);
    }
  }

  /** Returns the last pivot. */
  double factor() {
    double[] inverses = new double[size];
    for (int first = 0; first < size; first += BLOCK) {
      int last = Math.min(size, first + BLOCK);
      for (int i = first; i < size; i += 4) {
        int count = Math.min(i, last) - first;
        for (int k = 0; k < count; k++) {
          for (int m = 0; m < 4; m++) {
            factors[4 * k + m] = -rows[first + k][i + m] * inverses[first + k];
          }
        }
        for (int j = i / STEP * STEP; j < size; j += STEP) {
          updateTile(i, j, first, count);
        }
        for (int k = i; k < Math.min(i + 4, last); k++) {
          inverses[k] = 1 / rows[k][k];
          for (int m = k + 1; m < i + 4; m++) {
            subtract(rows[m], rows[k], rows[k][m] * inverses[k], m);
          }
        }
      }
    }
    return rows[size - 1][size - 1];
  }

  private static void subtract(double[] target, double[] source, double factor, int from) {
    for (int j = from; j < target.length; j++) {
      target[j] -= factor * source[j];
    }
  }

  /** Adds multiples of {@code count} rows to a tile of four rows by two vectors. */
  private void updateTile(int i, int j, int first, int count) {
    DoubleVector a0 = DoubleVector.fromArray(SPECIES, rows[i], j);
    DoubleVector a1 = DoubleVector.fromArray(SPECIES, rows[i], j + LANES);
    DoubleVector b0 = DoubleVector.fromArray(SPECIES, rows[i + 1], j);
    DoubleVector b1 = DoubleVector.fromArray(SPECIES, rows[i + 1], j + LANES);
    DoubleVector c0 = DoubleVector.fromArray(SPECIES, rows[i + 2], j);
    DoubleVector c1 = DoubleVector.fromArray(SPECIES, rows[i + 2], j + LANES);
    DoubleVector d0 = DoubleVector.fromArray(SPECIES, rows[i + 3], j);
    DoubleVector d1 = DoubleVector.fromArray(SPECIES, rows[i + 3], j + LANES);
    for (int k = 0; k < count; k++) {
      DoubleVector s0 = DoubleVector.fromArray(SPECIES, rows[first + k], j);
      DoubleVector s1 = DoubleVector.fromArray(SPECIES, rows[first + k], j + LANES);
      DoubleVector a = DoubleVector.broadcast(SPECIES, factors[4 * k]);
      DoubleVector b = DoubleVector.broadcast(SPECIES, factors[4 * k + 1]);
      DoubleVector c = DoubleVector.broadcast(SPECIES, factors[4 * k + 2]);
      DoubleVector d = DoubleVector.broadcast(SPECIES, factors[4 * k + 3]);
      a0 = s0.fma(a, a0);
      a1 = s1.fma(a, a1);
      b0 = s0.fma(b, b0);
      b1 = s1.fma(b, b1);
      c0 = s0.fma(c, c0);
      c1 = s1.fma(c, c1);
      d0 = s0.fma(d, d0);
      d1 = s1.fma(d, d1);
    }
    a0.intoArray(rows[i], j);
    a1.intoArray(rows[i], j + LANES);
    b0.intoArray(rows[i + 1], j);
    b1.intoArray(rows[i + 1], j + LANES);
    c0.intoArray(rows[i + 2], j);
    c1.intoArray(rows[i + 2], j + LANES);
    d0.intoArray(rows[i + 3], j);
    d1.intoArray(rows[i + 3], j + LANES);
  }
}
