package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Condition;
import betabem.solver.internal.kernel.Kernel;
import betabem.solver.internal.kernel.UniformStress;
import betabem.solver.internal.linear.Elimination;
import betabem.solver.internal.quadrature.Moments;
import betabem.solver.internal.quadrature.PairIntegrator;
import betabem.solver.internal.quadrature.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Joins geometry, kernel and quadrature into the symmetric Galerkin equations A·(x, 1) = 0.
 *
 * <p>The layers are the boundary's own displacement v and traction p, so the field that they make
 * outside the body is zero. Its traction, tested with each unknown shape z of v, and its
 * displacement, tested with each unknown shape r of p, give
 *
 * <pre>
 *   a(z, v) − T(p, z) − ½⟨p, z⟩ + ⟨σ∞·n, z⟩ = 0
 *   −U(r, p) − T(r, v) + ½⟨r, v⟩ − ⟨r, u∞⟩ = 0
 * </pre>
 *
 * <p>where a, T and U are the double integrals of the {@link Kernel}'s stiffness, coupling and
 * compliance. On a crack, the whole of the face traction takes the place of ½p. Each bonded region
 * has these equations over its own layers, and they are summed; on a bond the two regions' halves
 * cancel.
 */
final class Assembly {
  private final Discretisation space;
  private final List<PairIntegrator> integrators = new ArrayList<>();
  private final Elimination matrix;
  private final int constant;
  private final boolean[] needed;

  private Assembly(Discretisation space, double accuracy, Elimination matrix) {
    this.space = space;
    this.matrix = matrix;
    for (Kernel kernel : space.body.kernels()) {
      integrators.add(new PairIntegrator(kernel, accuracy));
    }
    constant = space.unknowns.constant();
    needed = new boolean[space.elements.size()];
  }

  /**
   * Fills a matrix, whose last row takes the loads, going through the elements in a given order. It
   * may leave out what concerns only the first {@code known} unknowns.
   */
  static void fill(
      Elimination matrix,
      Discretisation space,
      List<Element> elements,
      double accuracy,
      int known) {
    Assembly assembly = new Assembly(space, accuracy, matrix);
    for (Element element : elements) {
      assembly.needed[element.index] = known == 0 || element.hasUnknownIn(known, assembly.constant);
    }
    int[][] finishing = finishing(elements, assembly.constant + 1);
    boolean[] pinned = new boolean[assembly.constant + 1];
    for (int pin : space.pins) {
      pinned[pin] = true;
    }
    for (int translation : space.translation) {
      matrix.open(translation < 0 ? assembly.constant : translation);
    }
    for (PanelDensities force : space.pointForces) {
      assembly.addTranslation(force);
    }
    for (int i = 0; i < elements.size(); i++) {
      assembly.addElement(elements.get(i), elements.subList(i, elements.size()));
      for (int unknown : finishing[i]) {
        if (pinned[unknown]) {
          matrix.addPair(unknown, unknown, space.body.modulus() / 4);
        }
      }
      matrix.close(finishing[i]);
    }
  }

  /** Returns, for each element, the unknowns that no later element has. */
  private static int[][] finishing(List<Element> elements, int size) {
    int[][] finishing = new int[elements.size()][];
    boolean[] seen = new boolean[size];
    for (int i = finishing.length - 1; i >= 0; i--) {
      int[] unknowns = elements.get(i).unknowns();
      int count = 0;
      for (int unknown : unknowns) {
        if (!seen[unknown]) {
          seen[unknown] = true;
          unknowns[count++] = unknown;
        }
      }
      finishing[i] = Arrays.copyOf(unknowns, count);
    }
    return finishing;
  }

  private void addElement(Element element, List<Element> others) {
    for (int unknown : element.unknowns()) {
      matrix.open(unknown);
    }
    for (Element other : others) {
      if ((needed[element.index] || needed[other.index]) && element.edge().coexists(other.edge())) {
        addElements(element, other);
      }
    }
    if (!needed[element.index]) {
      return;
    }
    for (PanelDensities layer : element.tested) {
      for (PanelDensities force : space.pointForces) {
        addLayers(force, layer, 1);
      }
      addLoads(element, layer);
      addTranslation(layer);
    }
  }

  /** Adds a pair, weighted by how often it and its images occur in the whole body. */
  private void addElements(Element a, Element b) {
    double share = a.index == b.index ? 0.5 : 1;
    for (int i = 0; i < a.tested.size(); i++) {
      for (int j = 0; j < b.tested.size(); j++) {
        addLayers(a.tested.get(i), b.tested.get(j), share * Math.max(a.copies(), b.copies()));
      }
    }
    if (a.image != null && b.image != null) {
      addLayers(a.layer, b.image, 2 * share);
    }
  }

  private void addLayers(PanelDensities a, PanelDensities b, double weight) {
    if (a.region() != b.region()) {
      return;
    }
    if (a.force().count == 0 && b.force().count > 0) {
      addLayers(b, a, weight);
      return;
    }
    Kernel kernel = space.body.kernels().get(a.region());
    PairIntegrator integrator = integrators.get(a.region());
    Moments moments = integrator.integrate(a.panel(), b.panel(), a.force().count > 0);
    addBlock(moments, kernel.stiffness(), a.slope(), b.slope(), weight);
    if (a.force().count > 0) {
      addBlock(moments, kernel.compliance(), a.force(), b.force(), -weight);
      addCoupling(moments, a, b, -weight);
    }
    if (b.force().count > 0 && a.jump().count > 0) {
      addCoupling(integrator.integrate(b.panel(), a.panel(), true), b, a, -weight);
    }
  }

  private void addBlock(
      Moments moments, double[][][] factors, LinearForm rows, LinearForm columns, double weight) {
    for (int r = 0; r < rows.count; r++) {
      double[][] byComponent = factors[rows.component[r]];
      double factor = weight * rows.factor[r];
      int function = rows.function[r];
      int unknown = rows.unknown[r];
      for (int c = 0; c < columns.count && function < moments.rows(); c++) {
        if (columns.function[c] < moments.columns()) {
          double entry =
              moments.combine(byComponent[columns.component[c]], function, columns.function[c]);
          matrix.addPair(unknown, columns.unknown[c], factor * columns.factor[c] * entry);
        }
      }
    }
  }

  private void addCoupling(
      Moments moments, PanelDensities loaded, PanelDensities moving, double weight) {
    LinearForm force = loaded.force();
    LinearForm jump = moving.jump();
    addBlock(
        moments,
        space.body.kernels().get(loaded.region()).coupling(),
        force,
        moving.slope(),
        weight);
    for (int r = 0; r < force.count; r++) {
      for (int c = 0; c < jump.count && force.function[r] < moments.rows(); c++) {
        if (force.component[r] == jump.component[c] && jump.function[c] <= moments.columns()) {
          double entry = moments.doubleLayer(force.function[r], jump.function[c]);
          matrix.addPair(
              force.unknown[r], jump.unknown[c], weight * force.factor[r] * jump.factor[c] * entry);
        }
      }
    }
  }

  /** Adds the single integrals of the prescribed data and the remote stress. */
  private void addLoads(Element element, PanelDensities layer) {
    Condition condition = element.edge().condition();
    boolean remote = space.body.infinite() && layer.region() == 0;
    if (!remote && condition.tractions() == null && !condition.anyFixed()) {
      addPointLoads(element, layer.jump());
      return;
    }
    LinearForm jump = layer.jump();
    LinearForm force = layer.force();
    UniformStress stress = remote ? space.body.remote() : new UniformStress(0, 0, 0);
    Kernel kernel = space.body.kernels().get(layer.region());
    Samples samples = element.panel().samples(element.panel().modes() + Projection.EXTRA_POINTS);
    for (int i = 0; i < samples.count(); i++) {
      double s = element.parameter(samples.fraction(i));
      Vec derivative = samples.derivative(i);
      Vec applied = condition.traction(s).times(share(element) * derivative.length());
      Vec load = stress.traction(derivative.right()).minus(applied);
      for (int t = 0; t < jump.count; t++) {
        double work = load.get(jump.component[t]) * samples.value(i, jump.function[t]);
        matrix.addPair(constant, jump.unknown[t], element.copies() * jump.factor[t] * work);
      }
      if (condition.anyFixed() || element.edge().bond()) {
        double[] motion = new double[kernel.components()];
        for (int c = 0; c < motion.length; c++) {
          motion[c] =
              0.5 * condition.displacement(s).get(c)
                  - (remote ? kernel.displacement(stress, samples.position(i), c) : 0);
        }
        for (int t = 0; t < force.count; t++) {
          double work = motion[force.component[t]] * samples.slope(i, force.function[t]);
          matrix.addPair(constant, force.unknown[t], force.factor[t] * work);
        }
      }
    }
    addPointLoads(element, jump);
  }

  private void addPointLoads(Element element, LinearForm jump) {
    for (int t = 0; t < jump.count; t++) {
      boolean atEnd = (jump.function[t] == 1) != element.reversed;
      if (jump.function[t] < 2 && element.cell.reaches(atEnd)) {
        double force = element.edge().condition().force(atEnd).get(jump.component[t]);
        matrix.addPair(constant, jump.unknown[t], -share(element) * jump.factor[t] * force);
      }
    }
  }

  private static double share(Element element) {
    return element.edge().left() != element.edge().right() ? 0.5 : element.reversed ? -1 : 1;
  }

  /** Lets an infinite body shift until its supports carry the whole load, as they must in 2D. */
  private void addTranslation(PanelDensities layer) {
    LinearForm force = layer.force();
    for (int t = 0; t < force.count; t++) {
      int translation = space.translation[force.component[t]];
      if (translation >= 0 && layer.region() == 0 && force.function[t] == 0) {
        matrix.addPair(translation, force.unknown[t], -force.factor[t]);
      }
    }
  }
}
