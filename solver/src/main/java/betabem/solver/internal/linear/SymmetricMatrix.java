package betabem.solver.internal.linear;

/**
 * A dense symmetric matrix that is factored in place as L·D·Lᵀ, wholly or in its leading part.
 *
 * <p>There is no pivoting, so the matrix must be quasi-definite: a negative definite block first,
 * then one whose Schur complement is positive definite. After {@link #eliminate}, the trailing
 * block holds its Schur complement. Library factorisations offer neither this nor a test of the
 * pivots that is free of units.
 */
public final class SymmetricMatrix {
  /** A pivot this much smaller than its diagonal entry was has lost nearly all of its digits. */
  private static final double SMALLEST_PIVOT = 1e-13;

  private static final int BLOCK = 32;
  private static final int TILE = 1024;

  /** Row i holds columns 0 to i. */
  private final double[][] rows;

  private int eliminated;

  public SymmetricMatrix(int size) {
    rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[i + 1];
    }
  }

  public int size() {
    return rows.length;
  }

  public double get(int i, int j) {
    return i >= j ? rows[i][j] : rows[j][i];
  }

  /** Adds a value at (i, j) and again at (j, i), so twice if that is on the diagonal. */
  public void addPair(int i, int j, double value) {
    if (i > j) {
      rows[i][j] += value;
    } else {
      rows[j][i] += i == j ? 2 * value : value;
    }
  }

  /** Returns the magnitudes of the diagonal entries. */
  public double[] diagonal() {
    double[] diagonal = new double[rows.length];
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = Math.abs(rows[i][i]);
    }
    return diagonal;
  }

  /** Returns a copy of the rows and columns with the given increasing indices. */
  public SymmetricMatrix select(int[] indices) {
    SymmetricMatrix part = new SymmetricMatrix(indices.length);
    for (int i = 0; i < indices.length; i++) {
      double[] from = rows[indices[i]];
      double[] to = part.rows[i];
      for (int j = 0; j <= i; j++) {
        to[j] = from[indices[j]];
      }
    }
    return part;
  }

  /**
   * Eliminates the first {@code count} unknowns, of which the first {@code negative} must have
   * negative pivots. Each pivot is compared with its entry in {@code reference}.
   *
   * @throws ArithmeticException if the matrix is singular or too ill-conditioned
   */
  public void eliminate(int count, int negative, double[] reference) {
    int size = rows.length;
    double[][] columns = new double[Math.min(BLOCK, count)][size];
    double[] factors = new double[BLOCK];
    double[] inverses = new double[BLOCK];
    for (int first = 0; first < count; first += BLOCK) {
      int width = Math.min(BLOCK, count - first);
      for (int i = first; i < size; i++) {
        double[] row = rows[i];
        for (int k = Math.min(width - 1, i - first); k >= 0; k--) {
          columns[k][i] = row[first + k];
        }
      }
      for (int k = 0; k < width; k++) {
        int at = first + k;
        for (int m = 0; m < k; m++) {
          factors[m] = columns[m][at] * inverses[m];
        }
        Rows.subtract(columns[k], columns, factors, 0, k, at, size);
        double pivot = columns[k][at];
        if (!((at < negative ? -pivot : pivot) > SMALLEST_PIVOT * reference[at])) {
          throw new ArithmeticException("the linear system is singular or too ill-conditioned");
        }
        rows[at][at] = pivot;
        inverses[k] = 1 / pivot;
      }
      for (int i = first + 1; i < size; i++) {
        double[] row = rows[i];
        for (int k = Math.min(width, i - first) - 1; k >= 0; k--) {
          row[first + k] = columns[k][i] * inverses[k];
        }
      }
      updateTrailing(columns, first, width);
    }
    eliminated = count;
  }

  private void updateTrailing(double[][] columns, int first, int width) {
    for (int from = first + width; from < rows.length; from += TILE) {
      for (int i = from; i < rows.length; i++) {
        Rows.subtract(rows[i], columns, rows[i], first, width, from, Math.min(from + TILE, i + 1));
      }
    }
  }

  /**
   * Replaces the eliminated entries of x by D⁻¹·L⁻¹·x, and reduces the listed later entries to
   * match the Schur complement.
   */
  public void forward(double[] x, int[] later) {
    int first = 0;
    while (first < eliminated && x[first] == 0) {
      first++;
    }
    for (int i = first + 1; i < eliminated; i++) {
      x[i] -= Rows.dot(rows[i], x, first, i);
    }
    for (int i : later) {
      x[i] -= Rows.dot(rows[i], x, first, eliminated);
    }
    for (int i = first; i < eliminated; i++) {
      x[i] /= rows[i][i];
    }
  }

  /**
   * Completes a solution whose listed later entries are known, and whose others are zero. Only the
   * eliminated entries from {@code first} on are found, which costs less the fewer they are.
   */
  public void backward(double[] x, int[] later, int first) {
    for (int i : later) {
      Rows.subtract(x, rows[i], x[i], first, eliminated);
    }
    for (int i = eliminated - 1; i > first; i--) {
      Rows.subtract(x, rows[i], x[i], first, i);
    }
  }
}
