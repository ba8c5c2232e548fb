package betabem.solver.internal.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import betabem.solver.internal.failure.NumericalFailure;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetricMatrixTest {
  private static final int[] NONE = {};

  @ParameterizedTest
  @CsvSource({"1,0", "7,3", "32,0", "101,40", "333,0"})
  void quasiDefiniteSolveEqualsEjmlsLu(int size, int negative) {
    Random random = new Random(size);
    SymmetricMatrix matrix = new SymmetricMatrix(size);
    DMatrixRMaj plain = new DMatrixRMaj(size, size);
    double[] x = new double[size];
    for (int i = 0; i < size; i++) {
      x[i] = random.nextGaussian();
      for (int j = 0; j <= i; j++) {
        double value = i == j ? (i < negative ? -size : size) : random.nextDouble() - 0.5;
        matrix.addPair(i, j, value);
        plain.add(i, j, value);
        plain.add(j, i, value);
      }
    }
    DMatrixRMaj expected = new DMatrixRMaj(size, 1);
    CommonOps_DDRM.solve(plain, new DMatrixRMaj(x), expected);
    matrix.eliminate(size, negative, matrix.diagonal());
    matrix.forward(x, NONE);
    matrix.backward(x, NONE, 0);
    // The matrix is diagonally dominant, so only round-off separates the two.
    assertArrayEquals(expected.getData(), x, 1e-14);
  }

  @ParameterizedTest
  @CsvSource({"1e-30", "1", "1e30"})
  void singularMatrixIsDetectedInAnyUnits(double unit) {
    SymmetricMatrix matrix = new SymmetricMatrix(2);
    matrix.addPair(0, 0, 0.5 * 0.1 * unit);
    matrix.addPair(0, 1, 0.3 * unit);
    matrix.addPair(1, 1, 0.5 * (0.9 + 1e-15) * unit);
    assertEquals(
        NumericalFailure.Reason.SINGULAR,
        assertThrows(NumericalFailure.class, () -> matrix.eliminate(2, 0, matrix.diagonal()))
            .reason());
  }

  @Test
  void notANumberIsDetected() {
    SymmetricMatrix matrix = new SymmetricMatrix(1);
    matrix.addPair(0, 0, Double.NaN);
    assertEquals(
        NumericalFailure.Reason.NOT_FINITE,
        assertThrows(NumericalFailure.class, () -> matrix.eliminate(1, 0, matrix.diagonal()))
            .reason());
  }
}
