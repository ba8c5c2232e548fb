package betabem.solver.internal.galerkin;

import betabem.internal.solver.Cancellation;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.linear.Elimination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The solution of one <em>configuration</em> on one mesh: the body with a choice of its optional
 * cracks.
 */
public final class ConfigurationSolution {

  final FactoredEquations equations;
  final List<Element> elements;

  /** The solution from {@link #first} on, with each test function's residual in its place. */
  final double[] coefficients;

  /** The first unknown that is found. A sweep needs only the body's highest modes. */
  final int first;

  /**
   * The configuration's unknowns beyond the body's, then its test functions, and last the constant.
   */
  final int[] ownUnknowns;

  /** How many of {@link #ownUnknowns} are true unknowns. */
  private final int count;

  private final int[] cracks;
  private final Elimination.Subsystem system;

  ConfigurationSolution(FactoredEquations equations, int[] cracks) {
    this.equations = equations;
    this.cracks = cracks;
    UnknownNumbering unknowns = equations.discretisation.unknowns;
    elements = new ArrayList<>(equations.bodyElements);
    int[] found = new int[unknowns.constant() + 1 - equations.bodySize()];
    int next = 0;
    for (int crack : cracks) {
      elements.addAll(equations.crackElements.get(crack));
      int rank = UnknownNumbering.FIRST_CRACK + crack;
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
    ownUnknowns = Arrays.copyOf(found, next);
    boolean highModesOnly = count > 0 && unknowns.start(UnknownNumbering.LOW) == 0;
    first = highModesOnly ? unknowns.start(UnknownNumbering.HIGH) : 0;
    system = equations.matrix.select(ownUnknowns);
    coefficients = system.solveLoads(first);
  }

  public Body body() {
    return equations.discretisation.body;
  }

  /** Returns the size of the configuration's linear system. */
  public int unknowns() {
    return equations.bodySize() + count;
  }

  /** Returns the optional cracks that this configuration has, in increasing order. */
  public List<Integer> optionalCracks() {
    List<Integer> list = new ArrayList<>(cracks.length);
    for (int crack : cracks) {
      list.add(crack);
    }
    return list;
  }

  /** Tests whether an edge is part of this configuration. */
  public boolean has(Edge edge) {
    return !edge.optional() || Arrays.binarySearch(cracks, edge.owner()) >= 0;
  }

  /**
   * Returns the solutions whose loads are a result's components: its influence functions. They are
   * written into the scratch arrays, and one that would be zero is left out.
   */
  List<double[]> influenceFunctions(OutputFunctional functional, double[][] scratch) {
    Cancellation.check();
    List<double[]> influenceFunctions = new ArrayList<>(scratch.length);
    for (int component = 0; component < functional.components(); component++) {
      if (involves(functional.form(), component)) {
        setLoads(functional, component, scratch[component]);
        influenceFunctions.add(scratch[component]);
      }
    }
    system.solve(influenceFunctions, first);
    return influenceFunctions;
  }

  private static boolean involves(LinearForm form, int component) {
    for (int t = 0; t < form.count; t++) {
      if (form.component[t] == component) {
        return true;
      }
    }
    return false;
  }

  private void setLoads(OutputFunctional functional, int component, double[] z) {
    Arrays.fill(z, 0, equations.bodySize(), 0);
    for (int i : ownUnknowns) {
      z[i] = 0;
    }
    LinearForm form = functional.form();
    for (int t = 0; t < form.count; t++) {
      if (form.component[t] == component) {
        z[form.unknown[t]] += form.factor[t];
      }
    }
    // A residual's weight is a load of that multiple of its column, so it moves to the other side.
    for (int i = count; i < ownUnknowns.length - 1; i++) {
      z[ownUnknowns[i]] = -z[ownUnknowns[i]];
    }
    // The constant's weight is a known part of the result, on which no error has any influence.
    z[ownUnknowns[ownUnknowns.length - 1]] = 0;
  }
}
