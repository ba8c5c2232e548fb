package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.End;
import betabem.solver.internal.linear.Elimination;
import betabem.solver.internal.linear.ExtendedMatrix;
import betabem.solver.internal.linear.FrontalMatrix;
import betabem.solver.internal.linear.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The equations of one mesh with the body factored once. What remains is the Schur complement on
 * the optional cracks, from which each case picks its own.
 */
final class Equations {
  private static final double COMPRESSION = 3e-5;
  private static final double FINEST_COMPRESSION = 1e-14;

  final Discretisation space;
  final Elimination matrix;

  /** The error that compression leaves in an entry, relative to the diagonal. */
  final double compression;

  /** The diagonal before elimination: the energy of each unknown's shape function. */
  final double[] energies;

  /** The energy norm of the body's solution with no optional crack. */
  final double bodyNorm;

  final List<Element> bodyElements = new ArrayList<>();
  final List<List<Element>> crackElements = new ArrayList<>();

  /** The stress intensity factors of each tip that is not on an interface, by vertex. */
  final Map<Integer, OutputFunctional> intensities = new HashMap<>();

  /** Returns the equations, with every entry held. */
  static Equations dense(Discretisation space, double accuracy) {
    SymmetricMatrix matrix = new SymmetricMatrix(space.unknowns.constant() + 1);
    leaveOutAlternatives(space, matrix);
    Assembly.fill(matrix, space, space.elements, accuracy, 0);
    return new Equations(space, matrix, 0);
  }

  /** No case has two cracks of one group, and a group's cracks are numbered one after another. */
  private static void leaveOutAlternatives(Discretisation space, SymmetricMatrix matrix) {
    Unknowns unknowns = space.unknowns;
    int group = -1;
    int groupStart = 0;
    for (Edge edge : space.body.edges()) {
      if (edge.optional()) {
        int rank = Unknowns.FIRST_CRACK + edge.owner();
        groupStart = edge.group() == group ? groupStart : unknowns.start(rank);
        group = edge.group();
        for (int row = unknowns.start(rank); row < unknowns.start(rank + 1); row++) {
          matrix.leaveOut(row, groupStart, unknowns.start(rank));
        }
      }
    }
  }

  /** Returns the equations of a body with no optional crack, compressed as they are assembled. */
  static Equations compressed(Discretisation space, double accuracy) {
    double compression = Math.max(FINEST_COMPRESSION, COMPRESSION * accuracy);
    Unknowns unknowns = space.unknowns;
    Elimination matrix =
        new FrontalMatrix(
            unknowns.constant() + 1,
            unknowns.start(Unknowns.FIRST_CRACK),
            unknowns.start(Unknowns.LOW),
            space.body.modulus(),
            compression);
    // Quadrature's errors have no structure, so they must lie below what is to be compressed.
    Assembly.fill(
        matrix, space, acrossBody(space.elements), Math.min(accuracy, 10 * compression), 0);
    return new Equations(space, matrix, compression);
  }

  /** Returns the equations of other optional cracks in the body of dense, earlier equations. */
  static Equations extending(Equations earlier, Discretisation space, double accuracy) {
    Elimination matrix =
        new ExtendedMatrix(
            space.unknowns.constant() + 1, (SymmetricMatrix) earlier.matrix, earlier.energies);
    Assembly.fill(matrix, space, space.elements, accuracy, earlier.bodySize());
    return new Equations(space, matrix, 0);
  }

  private Equations(Discretisation space, Elimination matrix, double compression) {
    this.space = space;
    this.matrix = matrix;
    this.compression = compression;
    int constant = space.unknowns.constant();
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
      if (!tip.edge().onInterface()) {
        intensities.put(tip.vertex(), CrackQuantities.intensity(space, tip));
      }
    }
  }

  /** Tests whether another space of the same body has the same shared unknowns and their loads. */
  boolean sharesBody(Discretisation other) {
    for (Element element : other.elements) {
      // A mouth on a held boundary would bring a load of its own to the body's rows.
      if (element.edge().crack()
          && element.hasUnknownIn(other.unknowns.constant(), Integer.MAX_VALUE)) {
        return false;
      }
    }
    return bodySize() == other.unknowns.start(Unknowns.FIRST_CRACK)
        && space.mesh.sharesCells(other.mesh);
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
