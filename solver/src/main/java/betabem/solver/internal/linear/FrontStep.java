package betabem.solver.internal.linear;

import betabem.internal.solver.Cancellation;

/**
 * One elimination of a {@link FrontalMatrix}. Each dropped unknown's shape function first gives up
 * the combination of kept ones that has the same field ahead, so that it couples to the front
 * alone.
 */
final class FrontStep {
  /** The unknowns of the front: the dropped ones, then the kept ones. */
  private final int[] unknowns;

  private final int dropped;

  /** For each dropped unknown, the weights of the kept ones. */
  private final double[][] combinations;

  private final int[] kept;
  private final SymmetricMatrix factor;

  /**
   * The combinations and the factor again, transposed, since sums along rows are not vectorised.
   */
  private final double[][] byKept;

  private final double[][] columns;

  /** Eliminates from the front's matrix, which is overwritten. */
  FrontStep(
      int[] unknowns, double[][] front, double[][] combinations, int negative, double[] reference) {
    this.unknowns = unknowns;
    this.combinations = combinations;
    dropped = combinations.length;
    int size = unknowns.length;
    kept = new int[size - dropped];
    double[][] keptRows = new double[kept.length][];
    for (int k = 0; k < kept.length; k++) {
      kept[k] = dropped + k;
      keptRows[k] = front[dropped + k];
    }
    for (int d = 0; d < dropped; d++) {
      Cancellation.check();
      RowOperations.subtract(front[d], keptRows, 0, kept.length, combinations[d], 0, 0, size);
    }
    for (int k = 0; k < kept.length; k++) {
      for (int d = 0; d < dropped; d++) {
        keptRows[k][d] = front[d][dropped + k];
      }
    }
    // The dropped block is symmetric once both sides are combined, so its transpose serves.
    factor = new SymmetricMatrix(size);
    double[] row = new double[dropped];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i && i < dropped; j++) {
        row[j] = front[j][i];
      }
      if (i < dropped) {
        Cancellation.check();
        RowOperations.subtract(row, keptRows, 0, kept.length, combinations[i], 0, 0, i + 1);
      }
      factor.setRow(i, i < dropped ? row : front[i]);
    }
    factor.eliminate(dropped, negative, reference);
    byKept = new double[kept.length][dropped];
    columns = new double[dropped][size];
    for (int d = 0; d < dropped; d++) {
      for (int i = d; i < size; i++) {
        columns[d][i] = factor.get(i, d);
      }
      for (int k = 0; k < kept.length; k++) {
        byKept[k][d] = combinations[d][k];
      }
    }
  }

  /** Returns an entry of what remains, by positions among the kept unknowns. */
  double remaining(int i, int j) {
    return factor.get(dropped + i, dropped + j);
  }

  void forward(double[] x) {
    double[] local = new double[unknowns.length];
    boolean loaded = false;
    for (int i = 0; i < local.length; i++) {
      local[i] = x[unknowns[i]];
      loaded |= local[i] != 0;
    }
    if (!loaded) {
      return;
    }
    RowOperations.subtract(local, byKept, 0, kept.length, local, dropped, 0, dropped);
    int d = 0;
    // Four columns at a time: first within their own triangle, then below it.
    for (int end = Math.min(4, dropped); d < dropped; end = Math.min(end + 4, dropped)) {
      int first = d;
      for (; d < end; d++) {
        RowOperations.subtract(local, columns[d], local[d], d + 1, end);
      }
      RowOperations.subtract(local, columns, first, end, local, 0, end, local.length);
    }
    for (int i = 0; i < local.length; i++) {
      x[unknowns[i]] = i < dropped ? local[i] / columns[i][i] : local[i];
    }
  }

  void backward(double[] x) {
    double[] local = new double[unknowns.length];
    for (int i = 0; i < local.length; i++) {
      local[i] = x[unknowns[i]];
    }
    factor.backward(local, kept, 0);
    double[] change = new double[kept.length];
    RowOperations.subtract(change, combinations, 0, dropped, local, 0, 0, kept.length);
    for (int i = 0; i < local.length; i++) {
      x[unknowns[i]] = i < dropped ? local[i] : local[i] + change[i - dropped];
    }
  }
}
