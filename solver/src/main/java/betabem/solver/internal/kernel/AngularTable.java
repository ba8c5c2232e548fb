package betabem.solver.internal.kernel;

import betabem.internal.solver.Vec;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The angular part of an anisotropic material's fundamental solutions, after Barnett and Lothe.
 *
 * <p>With N(θ) Stroh's matrix for the direction θ and ⟨N⟩ its mean, that part is F(θ) = ∫(N − ⟨N⟩)
 * dθ. F is a function of one matrix, so it is a sum of at most six fixed matrices, each times a
 * scalar function of θ. Those functions are tabulated as polynomials in the direction's slope. No
 * eigenvalue is needed, so isotropy and other repeated roots are no special case.
 */
public final class AngularTable {

  /** The Chebyshev points on each interval of the table. */
  private static final int NODES = 9;

  /** The fewest directions over which N is averaged. */
  private static final int MEAN_SAMPLES = 64;

  /** The directions in the mean grow as 1/distortion, which keeps its error the same. */
  private static final int SAMPLES_PER_DISTORTION = 24;

  /** The intervals shrink with the distortion, as N's poles come nearer to the real directions. */
  private static final int INTERVALS_PER_DISTORTION = 10;

  /** The 128th root of the norm of N¹²⁸ gives the largest eigenvalue to a few per cent. */
  private static final int SQUARINGS = 8;

  /** What the fixed matrices leave of N, whose entries are near 1, is round-off below this. */
  private static final double NEGLIGIBLE = 1e-14;

  final Elasticity elasticity;
  final DMatrixRMaj mean;

  /** The fixed matrices, which are orthonormal. */
  final List<DMatrixRMaj> basis = new ArrayList<>();

  private final double distortion;

  /** How many intervals each of the two ranges of slope, y/x and −x/y from −1 to 1, has. */
  private final int intervals;

  /** The coefficients by interval, function and falling power of the position in the interval. */
  private final double[] coefficients;

  /** Builds the table of a material whose {@link #distortion(Elasticity)} is given. */
  public AngularTable(Elasticity elasticity, double distortion) {
    this.elasticity = elasticity;
    this.distortion = distortion;
    // The mean is a periodic integral, on which equal steps converge as e^(−distortion·steps).
    int samples = Math.max(MEAN_SAMPLES, (int) (SAMPLES_PER_DISTORTION / distortion));
    List<DMatrixRMaj> values = new ArrayList<>();
    mean = new DMatrixRMaj(2 * elasticity.components, 2 * elasticity.components);
    for (int i = 0; i < samples; i++) {
      values.add(elasticity.stroh(direction(Math.PI * i / samples)));
      CommonOps_DDRM.addEquals(mean, 1.0 / samples, values.get(i));
    }
    findBasis(values);
    intervals = 2 * (int) Math.ceil(INTERVALS_PER_DISTORTION / distortion);
    coefficients = new double[2 * intervals * basis.size() * (NODES + 1)];
    tabulate();
  }

  private static Vec direction(double angle) {
    return new Vec(Math.cos(angle), Math.sin(angle));
  }

  /**
   * Returns the least factor by which the material shortens a distance: 1 if it is isotropic. This
   * is the inverse of the largest eigenvalue of N(θ), which repeated squaring brings out.
   */
  public static double distortion(Elasticity elasticity) {
    double largest = 1;
    for (int i = 0; i < 2 * MEAN_SAMPLES; i++) {
      DMatrixRMaj power = elasticity.stroh(direction(Math.PI * i / (2 * MEAN_SAMPLES)));
      double log = 0;
      for (int k = 0; k < SQUARINGS; k++) {
        double norm = NormOps_DDRM.normF(power);
        log += Math.log(norm) / (1 << k);
        power = CommonOps_DDRM.mult(1 / (norm * norm), power, power, null);
      }
      largest = Math.max(largest, Math.exp(log));
    }
    return 1 / largest;
  }

  double distortion() {
    return distortion;
  }

  private void findBasis(List<DMatrixRMaj> values) {
    values.forEach(value -> CommonOps_DDRM.subtractEquals(value, mean));
    while (basis.size() < mean.numRows) {
      DMatrixRMaj largest = values.get(0);
      for (DMatrixRMaj value : values) {
        largest = NormOps_DDRM.fastNormF(value) > NormOps_DDRM.fastNormF(largest) ? value : largest;
      }
      if (basis.size() >= 2 && NormOps_DDRM.normF(largest) < NEGLIGIBLE) {
        return;
      }
      DMatrixRMaj next = largest.copy();
      for (DMatrixRMaj earlier : basis) {
        CommonOps_DDRM.addEquals(next, -dot(next, earlier), earlier);
      }
      CommonOps_DDRM.divide(next, NormOps_DDRM.normF(next));
      basis.add(next);
      values.forEach(value -> CommonOps_DDRM.addEquals(value, -dot(value, next), next));
    }
  }

  private static double dot(DMatrixRMaj a, DMatrixRMaj b) {
    double sum = 0;
    for (int i = 0; i < a.getNumElements(); i++) {
      sum += a.get(i) * b.get(i);
    }
    return sum;
  }

  /** Interpolates dF/dt on each interval at Chebyshev's points, and integrates that. */
  private void tabulate() {
    double[] nodes = new double[NODES];
    DMatrixRMaj powers = new DMatrixRMaj(NODES, NODES);
    for (int i = 0; i < NODES; i++) {
      nodes[i] = Math.cos(Math.PI * (i + 0.5) / NODES);
      for (int k = 0; k < NODES; k++) {
        powers.set(i, k, Math.pow(nodes[i], k));
      }
    }
    double[] reached = new double[basis.size()];
    DMatrixRMaj derivatives = new DMatrixRMaj(NODES, basis.size());
    DMatrixRMaj series = new DMatrixRMaj(NODES, basis.size());
    for (int interval = 0; interval < 2 * intervals; interval++) {
      for (int i = 0; i < NODES; i++) {
        double t = (2 * (interval % intervals) + 1 + nodes[i]) / intervals - 1;
        Vec along = new Vec(1, t).unit();
        DMatrixRMaj value = elasticity.stroh(interval < intervals ? along : along.left());
        CommonOps_DDRM.subtractEquals(value, mean);
        for (int c = 0; c < basis.size(); c++) {
          derivatives.set(i, c, dot(value, basis.get(c)) / ((1 + t * t) * intervals));
        }
      }
      CommonOps_DDRM.solve(powers, derivatives, series);
      for (int c = 0; c < basis.size(); c++) {
        int constant = (interval * basis.size() + c) * (NODES + 1) + NODES;
        coefficients[constant] = reached[c];
        for (int k = 1; k <= NODES; k++) {
          double coefficient = series.get(k - 1, c) / k;
          coefficients[constant - k] = coefficient;
          coefficients[constant] += k % 2 == 1 ? coefficient : -coefficient;
          reached[c] += k % 2 == 1 ? 2 * coefficient : 0;
        }
      }
    }
  }

  /** Writes each function at the direction of (x, y) into out[1 + function][point]. */
  void values(double x, double y, double[][] out, int point) {
    double tablePosition = tablePosition(x, y);
    int interval = Math.min((int) tablePosition, 2 * intervals - 1);
    double local = 2 * (tablePosition - interval) - 1;
    int count = basis.size();
    for (int c = 0, at = interval * count * (NODES + 1); c < count; c++) {
      double sum = 0;
      for (int k = 0; k <= NODES; k++) {
        sum = sum * local + coefficients[at++];
      }
      out[1 + c][point] = sum;
    }
  }

  /** Writes each function's derivative by θ into out[1 + function]. */
  void derivatives(double x, double y, double[] out) {
    double tablePosition = tablePosition(x, y);
    int interval = Math.min((int) tablePosition, 2 * intervals - 1);
    double local = 2 * (tablePosition - interval) - 1;
    double rate = intervals * (x * x + y * y) / Math.max(x * x, y * y);
    for (int c = 0; c < basis.size(); c++) {
      int at = (interval * basis.size() + c) * (NODES + 1);
      double sum = 0;
      for (int k = 0; k < NODES; k++) {
        sum = sum * local + (NODES - k) * coefficients[at + k];
      }
      out[1 + c] = sum * rate;
    }
  }

  /** Returns where a direction lies in the table, in intervals from −45° to 135°. */
  private double tablePosition(double x, double y) {
    return 0.5 * intervals * (Math.abs(y) <= Math.abs(x) ? 1 + y / x : 3 - x / y);
  }
}
