package betabem.solver;

import betabem.internal.solver.Require;
import betabem.solver.internal.kernel.AngularTable;
import betabem.solver.internal.kernel.AnisotropicKernel;
import betabem.solver.internal.kernel.Elasticity;
import betabem.solver.internal.kernel.IsotropicKernel;
import betabem.solver.internal.kernel.Kernel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * A linear elastic material. An anisotropic one has its axes 1, 2 and 3 along the model's x, y and
 * z until it is oriented. {@link Plane#STRAIN} is then generalized plane strain, and {@link
 * Plane#STRESS} needs the material to be symmetric about the model's plane.
 */
public final class Material {
  /** The strongest anisotropy allowed; a carbon-fibre ply has about 0.2. */
  private static final double LEAST_DISTORTION = 0.04;

  /** Directions count as orthogonal if the cosine between them is this small. */
  private static final double ORTHOGONAL = 1e-4;

  /**
   * The kernel's length R over the body's size. Several times that size keeps compliance definite.
   */
  private static final int KERNEL_RADIUS = 4;

  /**
   * Mirrored entries of a stiffness may differ by this share of its diagonal, as computed ones do.
   */
  private static final double SYMMETRIC = 1e-9;

  /**
   * A stiffness must stay definite with this share off its diagonal, or it is singular but for
   * round-off.
   */
  private static final double DEFINITE_MARGIN = 1e-10;

  /** A turn whose axis has a cosine this near 1 with z is in the plane but for round-off. */
  private static final double IN_PLANE = 1e-12;

  /** Regions are isotropic, so only the body's own material can be unfit for its plane. */
  private static final Part OF_THE_BODY = new Part(Part.Kind.MATERIAL, 0, -1);

  /** The ways to give a material, and what their constants are. Later releases may add kinds. */
  public enum Kind {
    /** Young's modulus and Poisson's ratio. */
    ISOTROPIC,
    /** Young's modulus, Poisson's ratio and the shear modulus, along the crystal's axes. */
    CUBIC,
    /** E1, E2, ν12 and G12. */
    LAMINATE,
    /** E1, E2, E3, ν12, ν13, ν23, G12, G13 and G23. */
    ORTHOTROPIC,
    /** The 36 numbers of the stiffness, row by row. */
    ANISOTROPIC
  }

  private final Kind kind;
  private final List<Double> constants;
  private final List<Double> orientation;

  /** The model's axes in the material's coordinates, as rows, or null until it is oriented. */
  private final double @Nullable [][] axes;

  /** The Voigt matrix in the model's axes, or null if the material is isotropic. */
  private final double @Nullable [][] stiffness;

  private final Map<Plane, AngularTable> tables = new ConcurrentHashMap<>();

  private Material(Kind kind, List<Double> constants, double @Nullable [][] stiffness) {
    this.kind = kind;
    this.constants = constants;
    this.stiffness = stiffness;
    orientation = List.of();
    axes = null;
  }

  private Material(
      Material given, List<Double> orientation, double[][] axes, double[][] stiffness) {
    kind = given.kind;
    constants = given.constants;
    this.orientation = orientation;
    this.axes = axes;
    this.stiffness = stiffness;
  }

  /** Returns the material with Young's modulus and a Poisson's ratio above −1 and up to 0.5. */
  public static Material isotropic(double young, double poisson) {
    Require.positive("Young's modulus", young);
    if (!(poisson > -1 && poisson <= 0.5)) {
      throw new InvalidInputException(
          "Poisson's ratio is " + poisson + "; it must be above -1 and at most 0.5");
    }
    return new Material(Kind.ISOTROPIC, List.of(young, poisson), null);
  }

  /** Returns the cubic crystal with S11 = 1/young, S12 = −poisson/young and S44 = 1/shear. */
  public static Material cubic(double young, double poisson, double shear) {
    double[][] stiffness =
        fromConstants(
            new double[] {young, young, young},
            new double[] {poisson, poisson, poisson},
            new double[] {shear, shear, shear});
    return new Material(Kind.CUBIC, List.of(young, poisson, shear), stiffness);
  }

  /**
   * Returns the orthotropic material with (E1, E2, E3), (ν12, ν13, ν23) and (G12, G13, G23), where
   * νij is the contraction along j under a stress along i.
   */
  public static Material orthotropic(double[] young, double[] poisson, double[] shear) {
    return new Material(
        Kind.ORTHOTROPIC, joined(young, poisson, shear), fromConstants(young, poisson, shear));
  }

  /** Returns an orthotropic sheet or laminate, for plane stress, by its constants in the plane. */
  public static Material laminate(double young1, double young2, double poisson12, double shear12) {
    double[][] stiffness =
        fromConstants(
            new double[] {young1, young2, young2},
            new double[] {poisson12, 0, 0},
            new double[] {shear12, shear12, shear12});
    return new Material(Kind.LAMINATE, List.of(young1, young2, poisson12, shear12), stiffness);
  }

  /**
   * Returns the material with a symmetric, positive definite 6×6 stiffness, in Voigt's order 11,
   * 22, 33, 23, 13, 12 and for engineering shear strains.
   */
  public static Material anisotropic(double[][] stiffness) {
    double[][] copy = new double[6][6];
    for (int k = 0; k < 36; k++) {
      int i = k / 6;
      int j = k % 6;
      if (stiffness.length != 6 || stiffness[i].length != 6 || stiffness[j].length != 6) {
        throw new InvalidInputException("a stiffness needs six rows of six numbers");
      }
      String name = "C" + (i + 1) + (j + 1);
      Require.number(name, stiffness[i][j]);
      double size = Math.abs(stiffness[i][i]) + Math.abs(stiffness[j][j]);
      if (Math.abs(stiffness[i][j] - stiffness[j][i]) > SYMMETRIC * size) {
        throw new InvalidInputException(
            "the stiffness is not symmetric: "
                + name
                + " is "
                + stiffness[i][j]
                + " and C"
                + (j + 1)
                + (i + 1)
                + " is "
                + stiffness[j][i]);
      }
      copy[i][j] = 0.5 * (stiffness[i][j] + stiffness[j][i]);
    }
    requireDefinite(new DMatrixRMaj(copy), "some strain would store no energy, or less");
    return new Material(Kind.ANISOTROPIC, joined(stiffness), copy);
  }

  private static List<Double> joined(double[]... rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).boxed().toList();
  }

  private static double[][] fromConstants(double[] young, double[] poisson, double[] shear) {
    if (young.length != 3 || poisson.length != 3 || shear.length != 3) {
      throw new InvalidInputException(
          "an orthotropic material needs three Young's moduli, Poisson's ratios and shear moduli");
    }
    DMatrixRMaj compliance = new DMatrixRMaj(6, 6);
    for (int k = 0; k < 3; k++) {
      compliance.set(k, k, 1 / Require.positive("Young's modulus", young[k]));
      compliance.set(5 - k, 5 - k, 1 / Require.positive("the shear modulus", shear[k]));
      int i = k / 2;
      int j = Math.min(k + 1, 2);
      compliance.set(i, j, -Require.number("Poisson's ratio", poisson[k]) / young[i]);
      compliance.set(j, i, compliance.get(i, j));
    }
    requireDefinite(compliance, "the Poisson's ratios are too large for the moduli");
    CommonOps_DDRM.invert(compliance);
    return compliance.get2DData();
  }

  private static void requireDefinite(DMatrixRMaj matrix, String cause) {

    DMatrixRMaj weakened = matrix.copy();
    for (int i = 0; i < 6; i++) {
      weakened.set(i, i, matrix.get(i, i) * (1 - DEFINITE_MARGIN));
    }
    if (!DecompositionFactory_DDRM.chol(6, true).decompose(weakened)) {
      throw new InvalidInputException("the stiffness is not positive definite: " + cause);
    }
  }

  /**
   * Returns this material oriented by Euler angles in degrees. The rows of Rz·Rx·Ry, a product of
   * right-handed active rotations, are the model's x, y and z axes in the material's coordinates.
   * So a positive {@code aboutZ} alone turns axis 1 anticlockwise from x.
   */
  public Material orientedByAngles(double aboutZ, double aboutX, double aboutY) {
    DMatrixRMaj first = CommonOps_DDRM.mult(rotation(2, aboutZ), rotation(0, aboutX), null);
    return turned(
        CommonOps_DDRM.mult(first, rotation(1, aboutY), null).get2DData(),
        List.of(aboutZ, aboutX, aboutY));
  }

  private static DMatrixRMaj rotation(int axis, double degrees) {
    double angle = Math.toRadians(Require.number("an Euler angle", degrees));
    int i = (axis + 1) % 3;
    int j = (axis + 2) % 3;
    DMatrixRMaj matrix = CommonOps_DDRM.identity(3);
    matrix.set(i, i, Math.cos(angle));
    matrix.set(j, j, Math.cos(angle));
    matrix.set(i, j, -Math.sin(angle));
    matrix.set(j, i, Math.sin(angle));
    return matrix;
  }

  /**
   * Returns this material oriented by the directions of the model's x and y axes in the material's
   * coordinates, such as Miller indices. They need not be unit vectors.
   */
  public Material orientedByDirections(double[] x, double[] y) {
    double[] first = unit(x);
    double[] second = unit(y);
    double cosine = first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
    if (Math.abs(cosine) > ORTHOGONAL) {
      throw new InvalidInputException(
          "the directions of x and y are not orthogonal: they meet at "
              + Require.text(Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine)))), 6)
              + " degrees");
    }
    double[] third = unit(cross(first, second));
    return turned(new double[][] {first, cross(third, first), third}, joined(x, y));
  }

  private static double[] unit(double[] direction) {
    double length =
        direction.length == 3
            ? Math.hypot(Math.hypot(direction[0], direction[1]), direction[2])
            : 0;
    if (!(length > 0 && length <= Require.LARGEST)) {
      throw new InvalidInputException("a direction needs three finite numbers, not all zero");
    }
    return new double[] {direction[0] / length, direction[1] / length, direction[2] / length};
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private Material turned(double[][] turn, List<Double> asGiven) {
    if (kind == Kind.LAMINATE && Math.abs(turn[2][2]) < 1 - IN_PLANE) {
      throw new InvalidInputException("a laminate can only be turned in its plane");
    }
    if (stiffness == null) {
      return this;
    }
    double[][] turned = Elasticity.turned(stiffness, turn);
    if (axes == null) {
      return new Material(this, asGiven, turn, turned);
    }
    double[][] both =
        CommonOps_DDRM.mult(new DMatrixRMaj(turn), new DMatrixRMaj(axes), null).get2DData();
    return new Material(this, joined(both[0], both[1]), both, turned);
  }

  /** Returns the way in which the material was given, which says what its constants are. */
  public Kind kind() {
    return kind;
  }

  /** Returns the constants as they were given, in the material's own axes. */
  public List<Double> constants() {
    return constants;
  }

  /**
   * Returns the orientation as it was given: no numbers, the three of {@link #orientedByAngles}, or
   * the six of {@link #orientedByDirections}. A material that was oriented several times has the
   * six that do the same in one step, and an isotropic one has none.
   */
  public List<Double> orientation() {
    return orientation;
  }

  /** Tells whether the material was given as isotropic. */
  public boolean isIsotropic() {
    return stiffness == null;
  }

  Kernel kernel(Plane plane, double bodySize) {
    if (stiffness == null) {
      double young = constants.get(0);
      double poisson = constants.get(1);
      double kolosov = plane == Plane.STRESS ? (3 - poisson) / (1 + poisson) : 3 - 4 * poisson;
      return new IsotropicKernel(young / (2 + 2 * poisson), kolosov, KERNEL_RADIUS * bodySize);
    }
    double[][] voigt = stiffness;
    return new AnisotropicKernel(
        tables.computeIfAbsent(plane, key -> table(voigt, key)), KERNEL_RADIUS * bodySize);
  }

  private AngularTable table(double[][] voigt, Plane plane) {
    if (plane == Plane.STRAIN && kind == Kind.LAMINATE) {
      throw new InvalidInputException(
          OF_THE_BODY, "a laminate has no constants for plane strain; use plane stress");
    }
    if (plane == Plane.STRESS && !Elasticity.symmetricAboutPlane(voigt)) {
      throw new InvalidInputException(
          OF_THE_BODY,
          "plane stress needs a material that is symmetric about the plane, and this one is not as oriented; use plane strain");
    }
    Elasticity elasticity =
        plane == Plane.STRESS ? Elasticity.planeStress(voigt) : Elasticity.planeStrain(voigt);
    double distortion = AngularTable.distortion(elasticity);
    if (!(distortion >= LEAST_DISTORTION)) {
      throw new InvalidInputException(
          OF_THE_BODY,
          "the material is too anisotropic: it stretches distances "
              + Require.brief(1 / distortion)
              + " times, and the limit is 25");
    }
    return new AngularTable(elasticity, distortion);
  }
}
