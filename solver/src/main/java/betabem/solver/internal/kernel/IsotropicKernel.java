package betabem.solver.internal.kernel;

import betabem.internal.solver.Vec;

/**
 * The kernel of an isotropic material, from Muskhelishvili's potentials for a dislocation and a
 * point force. Its channels are L = ln(|d|/R), cos 2θ and sin 2θ.
 *
 * <p>With μ the shear modulus, κ Kolosov's constant, J the quarter turn and M the reflection [[cos
 * 2θ, sin 2θ], [sin 2θ, −cos 2θ]]:
 *
 * <pre>
 *   stiffness  = μ/(π(κ+1)) · (M − 2L)
 *   coupling   = J/(2π(κ+1)) · (M + (κ−1)L)
 *   compliance = 1/(4πμ(κ+1)) · (M − 2κL)
 * </pre>
 */
public final class IsotropicKernel implements Kernel {
  private final double shearModulus;
  private final double kolosov;
  private final double inverseRadiusSquared;
  private final double[][][] stiffness;
  private final double[][][] coupling;
  private final double[][][] compliance;

  /** Creates a kernel; R must be several times the body's size to keep compliance definite. */
  public IsotropicKernel(double shearModulus, double kolosov, double radius) {
    this.shearModulus = shearModulus;
    this.kolosov = kolosov;
    inverseRadiusSquared = 1 / (radius * radius);
    double base = 1 / (Math.PI * (kolosov + 1));
    stiffness = matrix(shearModulus * base, -2);
    compliance = matrix(base / (4 * shearModulus), -2 * kolosov);
    coupling =
        new double[][][] {matrix(-base / 2, kolosov - 1)[1], matrix(base / 2, kolosov - 1)[0]};
  }

  /** Returns factor·(M + log·L). */
  private static double[][][] matrix(double factor, double log) {
    return new double[][][] {
      {{factor * log, factor, 0}, {0, 0, factor}}, {{0, 0, factor}, {factor * log, -factor, 0}}
    };
  }

  @Override
  public int components() {
    return 2;
  }

  @Override
  public double distortion() {
    return 1;
  }

  @Override
  public int channels() {
    return 3;
  }

  @Override
  public void evaluate(double[] dx, double[] dy, int count, double[][] out) {
    double[] log = out[0];
    double[] cos = out[1];
    double[] sin = out[2];
    for (int i = 0; i < count; i++) {
      double x = dx[i];
      double y = dy[i];
      double square = x * x + y * y;
      double inverse = 1 / square;
      log[i] = 0.5 * Math.log(square * inverseRadiusSquared);
      cos[i] = (x * x - y * y) * inverse;
      sin[i] = 2 * x * y * inverse;
    }
  }

  @Override
  public void gradient(double dx, double dy, double[] byX, double[] byY) {
    double inverse = 1 / (dx * dx + dy * dy);
    double x = dx * inverse;
    double y = dy * inverse;
    double twiceCos = 2 * (dx * x - dy * y);
    double twiceSin = 4 * dx * y;
    byX[0] = x;
    byY[0] = y;
    byX[1] = twiceSin * y;
    byY[1] = -twiceSin * x;
    byX[2] = -twiceCos * y;
    byY[2] = twiceCos * x;
  }

  @Override
  public double[][][] stiffness() {
    return stiffness;
  }

  @Override
  public double[][][] coupling() {
    return coupling;
  }

  @Override
  public double[][][] compliance() {
    return compliance;
  }

  @Override
  public double[] hoopFactors(Vec tangent) {
    Vec byStretch = tangent.times(8 * shearModulus / (kolosov + 1));
    Vec byTraction = tangent.right().times((3 - kolosov) / (kolosov + 1));
    return new double[] {byStretch.x(), byStretch.y(), byTraction.x(), byTraction.y()};
  }

  @Override
  public double displacement(UniformStress stress, Vec position, int component) {
    double mean = (3 - kolosov) / 4 * (stress.xx() + stress.yy());
    return stress.traction(position).minus(position.times(mean)).get(component)
        / (2 * shearModulus);
  }

  /** Returns the oscillation index ε of an interface that has this material above the other. */
  public double oscillation(IsotropicKernel below) {
    double ratio =
        (kolosov / shearModulus + 1 / below.shearModulus)
            / (below.kolosov / below.shearModulus + 1 / shearModulus);
    return Math.log(ratio) / (2 * Math.PI);
  }
}
