package betabem.solver.internal.kernel;

import betabem.internal.solver.Vec;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The stiffness of a material in which nothing varies along z, in the model's axes. It has two
 * components of displacement if the plane is one of symmetry, and otherwise three.
 */
public final class Elasticity {
  /** Voigt's index of each pair of axes: 11, 22, 33, 23, 13, 12. */
  private static final int[][] VOIGT = {{0, 5, 4}, {5, 1, 3}, {4, 3, 2}};

  private static final int[] IN_PLANE = {0, 1, 5};

  /** The stiffness over {@link #unit}. */
  private final double[][] stiffness = new double[6][6];

  final double unit;
  final int components;

  /** Takes a Voigt matrix, whose row and column for 33 are not used. */
  private Elasticity(double[][] voigt, int components) {
    this.components = components;
    unit = Math.sqrt(Math.sqrt(voigt[0][0] * voigt[1][1]) * voigt[5][5]);
    for (int i = 0; i < 36; i++) {
      stiffness[i / 6][i % 6] = voigt[i / 6][i % 6] / unit;
    }
  }

  /** Returns generalized plane strain: no strain along z, and the displacement along it free. */
  public static Elasticity planeStrain(double[][] voigt) {
    return new Elasticity(voigt, symmetricAboutPlane(voigt) ? 2 : 3);
  }

  /** Returns plane stress, for a material that is symmetric about the plane. */
  public static Elasticity planeStress(double[][] voigt) {
    double[][] reduced = new double[6][6];
    for (int i : IN_PLANE) {
      for (int j : IN_PLANE) {
        reduced[i][j] = voigt[i][j] - voigt[i][2] * voigt[2][j] / voigt[2][2];
      }
    }
    return new Elasticity(reduced, 2);
  }

  /** Tests whether strains in the plane cause no shear stress out of it. */
  public static boolean symmetricAboutPlane(double[][] voigt) {
    double coupling = 0;
    for (int i : new int[] {0, 1, 2, 5}) {
      coupling += Math.abs(voigt[i][3]) + Math.abs(voigt[i][4]);
    }
    return coupling <= 1e-13 * (voigt[0][0] + voigt[1][1]);
  }

  /** Returns a Voigt matrix in other axes, which are the rows of {@code axes}. */
  public static double[][] turned(double[][] voigt, double[][] axes) {
    DMatrixRMaj bond = new DMatrixRMaj(6, 6);
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        for (int k = 0; k < 9; k++) {
          bond.add(VOIGT[i][j], VOIGT[k / 3][k % 3], axes[i][k / 3] * axes[j][k % 3]);
        }
      }
    }
    DMatrixRMaj half = CommonOps_DDRM.mult(bond, new DMatrixRMaj(voigt), null);
    return CommonOps_DDRM.multTransB(half, bond, null).get2DData();
  }

  /** Returns the matrix C_ijkl·a_j·b_l, over the unit. */
  DMatrixRMaj contracted(Vec a, Vec b) {
    DMatrixRMaj matrix = new DMatrixRMaj(components, components);
    for (int i = 0; i < components; i++) {
      for (int k = 0; k < components; k++) {
        for (int jl = 0; jl < 4; jl++) {
          matrix.add(
              i, k, stiffness[VOIGT[i][jl / 2]][VOIGT[k][jl % 2]] * a.get(jl / 2) * b.get(jl % 2));
        }
      }
    }
    return matrix;
  }

  /**
   * Returns Stroh's matrix N for a direction, with the stress function over the unit. It turns the
   * derivative of (u, Φ) along the direction into that across it, to the left.
   */
  DMatrixRMaj stroh(Vec along) {
    DMatrixRMaj inverse = contracted(along.left(), along.left());
    CommonOps_DDRM.invert(inverse);
    DMatrixRMaj mixed = contracted(along, along.left());
    DMatrixRMaj first = CommonOps_DDRM.multTransB(-1, inverse, mixed, null);
    DMatrixRMaj third = CommonOps_DDRM.mult(-1, mixed, first, null);
    CommonOps_DDRM.subtractEquals(third, contracted(along, along));
    DMatrixRMaj matrix = new DMatrixRMaj(2 * components, 2 * components);
    CommonOps_DDRM.insert(first, matrix, 0, 0);
    CommonOps_DDRM.insert(inverse, matrix, 0, components);
    CommonOps_DDRM.insert(third, matrix, components, 0);
    CommonOps_DDRM.insert(CommonOps_DDRM.transpose(first, null), matrix, components, components);
    return matrix;
  }

  /** Returns the engineering strains, by Voigt index, under a stress in the plane. */
  double[] strain(UniformStress stress) {
    int[] used = components == 2 ? IN_PLANE : new int[] {0, 1, 5, 3, 4};
    DMatrixRMaj matrix = new DMatrixRMaj(used.length, used.length);
    for (int i = 0; i < used.length * used.length; i++) {
      matrix.set(i, unit * stiffness[used[i / used.length]][used[i % used.length]]);
    }
    CommonOps_DDRM.invert(matrix);
    double[] strain = new double[6];
    for (int i = 0; i < used.length; i++) {
      strain[used[i]] =
          matrix.get(i, 0) * stress.xx()
              + matrix.get(i, 1) * stress.yy()
              + matrix.get(i, 2) * stress.xy();
    }
    return strain;
  }
}
