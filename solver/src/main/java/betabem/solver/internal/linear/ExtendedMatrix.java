package betabem.solver.internal.linear;

/**
 * A matrix whose eliminated block, and that block's part of the last row, are those of an earlier
 * one. Entries that belong there are ignored, and only the other rows are eliminated.
 */
public final class ExtendedMatrix implements Elimination {
  private final SymmetricMatrix earlier;
  private final SymmetricMatrix matrix;
  private final double[] earlierDiagonal;
  private final int shared;
  private final int last;

  /** Creates a matrix of the given size; the earlier one's diagonal is that before elimination. */
  public ExtendedMatrix(int size, SymmetricMatrix earlier, double[] earlierDiagonal) {
    this.earlier = earlier;
    this.earlierDiagonal = earlierDiagonal;
    matrix = new SymmetricMatrix(size, earlier);
    shared = earlier.eliminated();
    last = size - 1;
  }

  @Override
  public void addPair(int i, int j, double value) {
    int row = Math.max(i, j);
    if (row >= shared && (row < last || Math.min(i, j) >= shared)) {
      matrix.addPair(i, j, value);
    }
  }

  @Override
  public double[] diagonal() {
    double[] diagonal = matrix.diagonal();
    System.arraycopy(earlierDiagonal, 0, diagonal, 0, shared);
    return diagonal;
  }

  @Override
  public void eliminate(int count, int negative, double[] reference) {
    matrix.eliminateAfter(earlier);
  }

  @Override
  public SymmetricMatrix select(int[] indices) {
    return matrix.select(indices);
  }

  @Override
  public void forward(double[] x, int[] later) {
    matrix.forward(x, later);
  }

  @Override
  public void backward(double[] x, int[] later, int first) {
    matrix.backward(x, later, first);
  }
}
