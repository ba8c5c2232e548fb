package betabem.solver.internal.linear;

import betabem.internal.solver.Cancellation;

/**
 * An interpolative decomposition: a few rows of a matrix, of which the others are combinations to a
 * given accuracy. They are chosen by Gram–Schmidt with pivoting. The chosen rows are the skeleton
 * of Cheng, Gimbutas, Martinsson and Rokhlin (SIAM J. Sci. Comput. 26, 2005).
 */
final class InterpolativeDecomposition {
  /** The chosen rows, in the order of their choice. */
  private final int[] chosen;

  /** For each chosen row in turn, its weight in every row. */
  private final double[][] weights;

  private final boolean[] isChosen;
  private int rank;

  /** Decomposes the matrix whose <em>columns</em> are given, and overwrites them. */
  InterpolativeDecomposition(double[][] columns, int rows, double accuracy) {
    chosen = new int[rows];
    weights = new double[rows][];
    isChosen = new boolean[rows];
    double[] squares = new double[rows];
    double[] direction = new double[columns.length];
    for (double[] column : columns) {
      subtractAndSquare(column, column, 0, squares);
    }
    for (int pivot = largest(squares, accuracy); pivot >= 0; pivot = largest(squares, accuracy)) {
      Cancellation.check();
      // Each row's projection on the pivot row, as a multiple of it, with the sign reversed.
      for (int c = 0; c < columns.length; c++) {
        direction[c] = columns[c][pivot] / squares[pivot];
      }
      double[] projection = new double[rows];
      RowOperations.subtract(projection, columns, 0, columns.length, direction, 0, 0, rows);
      squares = new double[rows];
      for (double[] column : columns) {
        subtractAndSquare(column, projection, -column[pivot], squares);
      }
      isChosen[pivot] = true;
      chosen[rank] = pivot;
      weights[rank++] = projection;
    }
    // Back substitution turns the weights of the orthogonalised rows into those of the rows.
    double[] factors = new double[rank];
    for (int k = rank - 1; k >= 0; k--) {
      Cancellation.check();
      double[] row = weights[k];
      for (int later = k + 1; later < rank; later++) {
        factors[later] = row[chosen[later]];
      }
      for (int later = k + 1; later < rank; later++) {
        RowOperations.subtract(row, weights[later], factors[later], 0, rows);
      }
      for (int i = 0; i < rows; i++) {
        row[i] = -row[i];
      }
    }
  }

  private static void subtractAndSquare(
      double[] column, double[] other, double factor, double[] squares) {
    for (int i = 0; i < squares.length; i++) {
      double value = column[i] - factor * other[i];
      column[i] = value;
      squares[i] += value * value;
    }
  }

  private int largest(double[] squares, double accuracy) {
    int best = -1;
    double most = accuracy * accuracy;
    for (int i = 0; i < squares.length; i++) {
      if (!isChosen[i] && squares[i] > most) {
        most = squares[i];
        best = i;
      }
    }
    return best;
  }

  int rank() {
    return rank;
  }

  int chosen(int k) {
    return chosen[k];
  }

  boolean isChosen(int row) {
    return isChosen[row];
  }

  /** Returns the weight of the k-th chosen row in a row. */
  double weight(int k, int row) {
    return weights[k][row];
  }
}
