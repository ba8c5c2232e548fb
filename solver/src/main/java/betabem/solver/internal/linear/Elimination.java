package betabem.solver.internal.linear;

import java.util.List;

/**
 * A symmetric matrix whose leading unknowns are eliminated once, for many solves. The others are
 * the <em>later</em> ones. Entries come element by element, between {@link #open} and {@link
 * #close}.
 */
public interface Elimination {
  /** Announces that entries in an unknown's row are about to come. */
  default void open(int unknown) {}

  /** Adds a value at (i, j) and again at (j, i), so twice if that is on the diagonal. */
  void addPair(int i, int j, double value);

  /** Announces that the rows of these unknowns are complete. */
  default void close(int[] unknowns) {}

  /** Returns the magnitudes of the diagonal entries, which must be read before eliminating. */
  double[] diagonal();

  /**
   * Eliminates the first {@code count} unknowns, of which the first {@code negative} must have
   * negative pivots. Each pivot is compared with its entry in {@code reference}.
   *
   * @throws ArithmeticException if the matrix is singular or too ill-conditioned
   */
  void eliminate(int count, int negative, double[] reference);

  /** Returns the Schur complement on the later unknowns with the given increasing indices. */
  SymmetricMatrix select(int[] indices);

  /** Starts a solve: x holds the loads, and those of the listed later unknowns are reduced. */
  void forward(double[] x, int[] later);

  /**
   * Completes a solve whose listed later entries are known, and whose others are zero. Only the
   * eliminated entries from {@code first} on are sure to be found.
   */
  void backward(double[] x, int[] later, int first);

  /** Completes several solves, which a factor too large for the cache serves best together. */
  default void backward(List<double[]> xs, int[] later, int first) {
    for (double[] x : xs) {
      backward(x, later, first);
    }
  }
}
