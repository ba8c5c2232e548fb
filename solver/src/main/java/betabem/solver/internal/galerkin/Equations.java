package betabem.solver.internal.galerkin;

import betabem.solver.internal.body.End;
import betabem.solver.internal.geometry.Vec;
import betabem.solver.internal.linear.Elimination;
import betabem.solver.internal.linear.FrontalMatrix;
import betabem.solver.internal.linear.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The equations of one mesh with the body factored once. What remains is the Schur complement on
 * the optional cracks, from which each case picks its own.
 */
final class Equations {
  private static final double COMPRESSION = 1e-4;
  private static final double FINEST_COMPRESSION = 1e-14;

  final Space space;
  final Elimination matrix;

  /** The error that compression leaves in an entry, relative to the diagonal. */
  final double compression;

  /** The diagonal before elimination: the energy of each unknown's shape function. */
  final double[] energies;

  /** The energy norm of the body's solution with no optional crack. */
  final double bodyNorm;

  final List<Element> bodyElements = new ArrayList<>();
  final List<List<Element>> crackElements = new ArrayList<>();

  /** The stress intensity factors of each of the body's tips. */
  final List<Quantity> intensities = new ArrayList<>();

  Equations(Space space, double accuracy, boolean compressed) {
    this.space = space;
    int constant = space.unknowns.constant();
    compression = compressed ? Math.max(FINEST_COMPRESSION, COMPRESSION * accuracy) : 0;
    if (compressed) {
      int negative = space.unknowns.start(Unknowns.LOW);
      matrix =
          new FrontalMatrix(constant + 1, bodySize(), negative, space.body.modulus(), compression);
      // Quadrature's errors have no structure, so they must lie below what is to be compressed.
      Assembly.fill(
          matrix, space, acrossBody(space.elements), Math.min(accuracy, 10 * compression));
    } else {
      matrix = new SymmetricMatrix(constant + 1);
      Assembly.fill(matrix, space, space.elements, accuracy);
    }
    energies = matrix.diagonal();
    Arrays.fill(energies, space.unknowns.firstTest(), constant + 1, 0);
    matrix.eliminate(bodySize(), space.unknowns.start(Unknowns.LOW), energies);
    double[] x = new double[constant + 1];
    x[constant] = 1;
    matrix.backward(x, new int[] {constant}, 0);
    double sum = 0;
    for (int i = 0; i < constant; i++) {
      sum += energies[i] * x[i] * x[i];
    }
    bodyNorm = Math.sqrt(sum);
    for (int crack = 0; crack < space.body.crackLengths().size(); crack++) {
      crackElements.add(new ArrayList<>());
    }
    for (Element element : space.elements) {
      if (element.edge().crack()) {
        crackElements.get(element.edge().owner()).add(element);
      }
      if (!element.edge().optional()) {
        bodyElements.add(element);
      }
    }
    for (End tip : space.body.tips()) {
      intensities.add(CrackQuantities.intensity(space, tip));
    }
  }

  /** Returns the elements in their order along the direction in which they spread most. */
  private static List<Element> acrossBody(List<Element> elements) {
    Vec mean = Vec.ZERO;
    Vec square = Vec.ZERO;
    for (Element element : elements) {
      Vec middle = element.panel().at(0.5);
      mean = mean.plus(middle.times(1.0 / elements.size()));
      square = square.plus(middle.times(middle).times(1.0 / elements.size()));
    }
    Vec spread = square.minus(mean.times(mean));
    double angle = 0.5 * Math.atan2(spread.y(), spread.x());
    Vec axis = new Vec(Math.cos(angle), Math.sin(angle));
    return elements.stream()
        .sorted(Comparator.comparingDouble(element -> element.panel().at(0.5).dot(axis)))
        .toList();
  }

  /** Returns how many unknowns every case shares. */
  int bodySize() {
    return space.unknowns.start(Unknowns.FIRST_CRACK);
  }
}
