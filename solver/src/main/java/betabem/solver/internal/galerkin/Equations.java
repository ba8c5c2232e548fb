package betabem.solver.internal.galerkin;

import betabem.solver.internal.body.End;
import betabem.solver.internal.linear.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The equations of one mesh with the body factored once. What remains is the Schur complement on
 * the optional cracks, from which each case picks its own.
 */
final class Equations {
  final Space space;
  final SymmetricMatrix matrix;

  /** The diagonal before elimination: the energy of each unknown's shape function. */
  final double[] energies;

  /** The energy norm of the body's solution with no optional crack. */
  final double bodyNorm;

  final List<Element> bodyElements = new ArrayList<>();
  final List<List<Element>> crackElements = new ArrayList<>();

  /** The stress intensity factors of each of the body's tips. */
  final List<Quantity> intensities = new ArrayList<>();

  Equations(Space space, double accuracy) {
    this.space = space;
    matrix = Assembly.of(space, accuracy);
    energies = matrix.diagonal();
    int constant = space.unknowns.constant();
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

  /** Returns how many unknowns every case shares. */
  int bodySize() {
    return space.unknowns.start(Unknowns.FIRST_CRACK);
  }
}
