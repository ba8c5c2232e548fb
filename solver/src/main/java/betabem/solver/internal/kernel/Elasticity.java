package betabem.solver.internal.kernel;

import betabem.internal.solver.Vec;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The stiffness of a material in which nothing varies along z, in the model's axes. It has two
 * components of displacement if the plane is one of symmetry, and otherwise three.
 */
public final class Elasticity {

  /** Coupling terms this small beside the stiffness are the round-off of a rotation. */
  private static final double UNCOUPLED = 1e-13;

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
    return coupling <= UNCOUPLED * (voigt[0][0] + voigt[1][1]);
  }

  /**
   * Returns a Voigt matrix C in other axes, which are the rows of {@code axes}. It is M·C·Mᵀ, where
   * M transforms the stresses.
   */
  public static double[][] turned(double[][] voigt, double[][] axes) {
    DMatrixRMaj m = new DMatrixRMaj(6, 6);
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        for (int k = 0; k < 9; k++) {
          m.add(VOIGT[i][j], VOIGT[k / 3][k % 3], axes[i][k / 3] * axes[j][k % 3]);
        }
      }
    }
    DMatrixRMaj half = CommonOps_DDRM.mult(m, new DMatrixRMaj(voigt), null);
    return CommonOps_DDRM.multTransB(half, m, null).get2DData();
  }

  /** Returns the matrix (ab) = C_ijkl·a_j·b_l, over the unit. */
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
   * Returns Stroh's matrix N for a direction m, with the stress function over the unit. It turns
   * the derivative of (u, Φ) along m into that along n, which is to its left. With Q = (mm), R =
   * (mn) and T = (nn) as in {@link #contracted} (Ting, Anisotropic Elasticity, 1996):
   *
   * <pre>
   *   N = [[N1, N2], [N3, N1ᵀ]],  N1 = −T⁻¹·Rᵀ,  N2 = T⁻¹,  N3 = R·T⁻¹·Rᵀ − Q
   * </pre>
   */
  DMatrixRMaj stroh(Vec along) {
    DMatrixRMaj n2 = contracted(along.left(), along.left());
    CommonOps_DDRM.invert(n2);
    DMatrixRMaj r = contracted(along, along.left());
    DMatrixRMaj n1 = CommonOps_DDRM.multTransB(-1, n2, r, null);
    DMatrixRMaj n3 = CommonOps_DDRM.mult(-1, r, n1, null);
    CommonOps_DDRM.subtractEquals(n3, contracted(along, along));
    DMatrixRMaj matrix = new DMatrixRMaj(2 * components, 2 * components);
    CommonOps_DDRM.insert(n1, matrix, 0, 0);
    CommonOps_DDRM.insert(n2, matrix, 0, components);
    CommonOps_DDRM.insert(n3, matrix, components, 0);
    CommonOps_DDRM.insert(CommonOps_DDRM.transpose(n1, null), matrix, components, components);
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
