package betabem.solver.internal.galerkin;

import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.linear.SymmetricMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The solution of one case on one mesh: the body with a choice of its optional cracks. */
public final class State {
  private static final int[] NONE = {};

  final Equations equations;
  final List<Element> elements;

  /** The solution, from {@link #first} on. */
  final double[] primal;

  /** The first unknown that is found. A sweep needs only the body's highest modes. */
  final int first;

  /** The case's unknowns beyond the body's, and last the constant. */
  final int[] own;

  private final int[] cracks;
  private final SymmetricMatrix complement;

  State(Equations equations, int[] cracks) {
    this.equations = equations;
    this.cracks = cracks;
    Unknowns unknowns = equations.space.unknowns;
    elements = new ArrayList<>(equations.bodyElements);
    int count = 0;
    for (int crack : cracks) {
      elements.addAll(equations.crackElements.get(crack));
      int rank = Unknowns.FIRST_CRACK + crack;
      count += unknowns.start(rank + 1) - unknowns.start(rank);
    }
    own = new int[count + 1];
    double[] reference = new double[count];
    int next = 0;
    for (int crack : cracks) {
      int rank = Unknowns.FIRST_CRACK + crack;
      for (int i = unknowns.start(rank); i < unknowns.start(rank + 1); i++) {
        reference[next] = equations.energies[i];
        own[next++] = i;
      }
    }
    own[count] = unknowns.constant();
    boolean brief = count > 0 && unknowns.start(Unknowns.LOW) == 0;
    first = brief ? unknowns.start(Unknowns.HIGH) : 0;
    complement = equations.matrix.select(own);
    complement.eliminate(count, 0, reference);
    double[] part = new double[count + 1];
    part[count] = 1;
    complement.backward(part, new int[] {count}, 0);
    primal = new double[unknowns.constant() + 1];
    complete(primal, part);
  }

  public Body body() {
    return equations.space.body;
  }

  /** Returns the size of the case's linear system. */
  public int unknowns() {
    return equations.bodySize() + own.length - 1;
  }

  /** Tests whether an edge is part of this case. */
  public boolean has(Edge edge) {
    return !edge.optional() || Arrays.binarySearch(cracks, edge.owner()) >= 0;
  }

  /** Writes the solution whose load is one component of a quantity: its influence function. */
  void dual(Quantity quantity, int component, double[] z) {
    Arrays.fill(z, 0, equations.bodySize(), 0);
    for (int i : own) {
      z[i] = 0;
    }
    Terms terms = quantity.terms();
    for (int t = 0; t < terms.count; t++) {
      if (terms.component[t] == component) {
        z[terms.unknown[t]] += terms.factor[t];
      }
    }
    equations.matrix.forward(z, own);
    double[] part = new double[own.length];
    for (int i = 0; i < own.length - 1; i++) {
      part[i] = z[own[i]];
    }
    complement.forward(part, NONE);
    complement.backward(part, NONE, 0);
    complete(z, part);
  }

  private void complete(double[] x, double[] part) {
    for (int i = 0; i < own.length; i++) {
      x[own[i]] = part[i];
    }
    equations.matrix.backward(x, own, first);
  }
}
