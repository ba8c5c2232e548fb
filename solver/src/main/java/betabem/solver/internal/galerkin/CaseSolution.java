package betabem.solver.internal.galerkin;

import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.linear.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The solution of one case on one mesh: the body with a choice of its optional cracks. */
public final class CaseSolution {
  private static final int[] NONE = {};

  final Equations equations;
  final List<Element> elements;

  /** The solution from {@link #first} on, with each test function's residual in its place. */
  final double[] primal;

  /** The first unknown that is found. A sweep needs only the body's highest modes. */
  final int first;

  /** The case's unknowns beyond the body's, then its test functions, and last the constant. */
  final int[] own;

  /** How many of {@link #own} are true unknowns. */
  private final int count;

  /** The positions in {@link #own} of the test functions and the constant. */
  private final int[] trailing;

  private final int[] cracks;
  private final SymmetricMatrix complement;

  CaseSolution(Equations equations, int[] cracks) {
    this.equations = equations;
    this.cracks = cracks;
    Unknowns unknowns = equations.space.unknowns;
    elements = new ArrayList<>(equations.bodyElements);
    int[] found = new int[unknowns.constant() + 1 - equations.bodySize()];
    int next = 0;
    for (int crack : cracks) {
      elements.addAll(equations.crackElements.get(crack));
      int rank = Unknowns.FIRST_CRACK + crack;
      for (int i = unknowns.start(rank); i < unknowns.start(rank + 1); i++) {
        found[next++] = i;
      }
    }
    count = next;
    for (Element element : elements) {
      for (int t = 0; t < element.tests.count; t++) {
        found[next++] = element.tests.unknown[t];
      }
    }
    found[next++] = unknowns.constant();
    own = Arrays.copyOf(found, next);
    trailing = new int[own.length - count];
    double[] reference = new double[count];
    for (int i = 0; i < own.length; i++) {
      if (i < count) {
        reference[i] = equations.energies[own[i]];
      } else {
        trailing[i - count] = i;
      }
    }
    boolean brief = count > 0 && unknowns.start(Unknowns.LOW) == 0;
    first = brief ? unknowns.start(Unknowns.HIGH) : 0;
    complement = equations.matrix.select(own);
    complement.eliminate(count, 0, reference);
    double[] part = new double[own.length];
    part[own.length - 1] = 1;
    primal = new double[unknowns.constant() + 1];
    findOwn(primal, part);
    equations.matrix.backward(primal, own, first);
    for (int i = count; i < own.length - 1; i++) {
      primal[own[i]] = complement.get(own.length - 1, i);
    }
  }

  public Body body() {
    return equations.space.body;
  }

  /** Returns the size of the case's linear system. */
  public int unknowns() {
    return equations.bodySize() + count;
  }

  /** Returns the optional cracks that this case has, in increasing order. */
  public List<Integer> optionalCracks() {
    List<Integer> list = new ArrayList<>(cracks.length);
    for (int crack : cracks) {
      list.add(crack);
    }
    return list;
  }

  /** Tests whether an edge is part of this case. */
  public boolean has(Edge edge) {
    return !edge.optional() || Arrays.binarySearch(cracks, edge.owner()) >= 0;
  }

  /**
   * Returns the solutions whose loads are a quantity's components: its influence functions. They
   * are written into the scratch arrays, and one that would be zero is left out.
   */
  List<double[]> duals(OutputFunctional quantity, double[][] scratch) {
    List<double[]> duals = new ArrayList<>(scratch.length);
    for (int component = 0; component < quantity.components(); component++) {
      if (involves(quantity.terms(), component)) {
        startDual(quantity, component, scratch[component]);
        duals.add(scratch[component]);
      }
    }
    equations.matrix.backward(duals, own, first);
    return duals;
  }

  private static boolean involves(LinearForm terms, int component) {
    for (int t = 0; t < terms.count; t++) {
      if (terms.component[t] == component) {
        return true;
      }
    }
    return false;
  }

  private void startDual(OutputFunctional quantity, int component, double[] z) {
    Arrays.fill(z, 0, equations.bodySize(), 0);
    for (int i : own) {
      z[i] = 0;
    }
    LinearForm terms = quantity.terms();
    for (int t = 0; t < terms.count; t++) {
      if (terms.component[t] == component) {
        z[terms.unknown[t]] += terms.factor[t];
      }
    }
    // A residual's weight is a load of that multiple of its column, so it moves to the other side.
    double[] part = new double[own.length];
    for (int i = count; i < own.length - 1; i++) {
      part[i] = -z[own[i]];
    }
    equations.matrix.forward(z, own);
    for (int i = 0; i < count; i++) {
      part[i] = z[own[i]];
    }
    complement.forward(part, NONE);
    findOwn(z, part);
  }

  private void findOwn(double[] x, double[] part) {
    complement.backward(part, trailing, 0);
    for (int i = 0; i < own.length; i++) {
      x[own[i]] = part[i];
    }
  }
}
