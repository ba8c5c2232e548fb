package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.End;
import betabem.solver.internal.body.Vertex;
import betabem.solver.internal.quadrature.Basis;
import betabem.solver.internal.quadrature.Samples;

/** The results that are read from the jump in displacement across a crack. */
public final class CrackQuantities {
  /** The floor of |K|, as a share of the applied stress times √(π·crack length). */
  private static final double INTENSITY_FLOOR = 1e-3;

  /** An overlap counts when it exceeds this share of the crack's largest jump, plus its error. */
  private static final double OVERLAP = 1e-4;

  private static final double CONTACT_ZONE = 0.01;
  private static final int OVERLAP_POINTS = 8;

  private CrackQuantities() {}

  /**
   * Returns (K_I, K_II), and K_III if the material has it, at the body's tip with the given index.
   */
  public static Estimate intensity(CaseSolution state, Estimator estimator, int tip) {
    End end = state.body().tips().get(tip);
    OutputFunctional quantity = state.equations.intensities.get(end.vertex());
    return estimator.estimate(
        state,
        quantity == null ? InterfaceIntensity.of(state, end, floor(state.body(), end)) : quantity);
  }

  private static double floor(Body body, End tip) {
    double length = body.crackLengths().get(tip.edge().owner());
    return INTENSITY_FLOOR * body.stressScale() * Math.sqrt(Math.PI * length);
  }

  /**
   * With the distance from the tip r = speed·u², the opening is −v′(0)·u, and the traction ahead is
   * k/√(2πr) with k = π·√(2π/speed)·C·(−v′(0)), where −2C is the stiffness's logarithmic factor.
   *
   * <p>Read so, k would be only as good as the solution is at one point. The traction that the
   * solution leaves unbalanced on the tip's panel is therefore added, through the weight function
   * √(2/πr). The error that remains is the product of two small ones.
   */
  static OutputFunctional intensity(Discretisation space, End tip) {
    Body body = space.body;
    Element element = space.at(tip.edge(), tip.parameter());
    double speed = element.panel().curve().derivative(0).length();
    double factor = 0.5 * Math.PI * Math.sqrt(2 * Math.PI / speed);
    double[] slopes = Basis.TIP.slopes(0, element.panel().modes());
    double[][][] stiffness = body.kernels().get(tip.edge().left()).stiffness();
    Vec ahead = tip.direction().times(-1);
    LinearForm slope = element.layer.slope();
    LinearForm terms = new LinearForm();
    for (int t = 0; t < slope.count; t++) {
      double size = factor * slope.factor[t] * slopes[slope.function[t]];
      for (int to = 0; to < stiffness.length; to++) {
        addInFrame(ahead, to, slope.unknown[t], size * stiffness[to][slope.component[t]][0], terms);
      }
    }
    LinearForm tests = element.tests;
    double weight = Math.sqrt(2 / (Math.PI * speed));
    for (int t = 0; t < tests.count; t++) {
      addInFrame(ahead, tests.component[t], tests.unknown[t], weight, terms);
    }
    double blur = OutputFunctional.blur(element.panel().curve().start(), speed);
    return new OutputFunctional(terms, body.components(), floor(body, tip), blur, false);
  }

  /** Adds a weight on one component of a vector to those across, along and out of the plane. */
  private static void addInFrame(
      Vec along, int component, int unknown, double weight, LinearForm out) {
    out.add(0, 0, unknown, weight * along.left().get(component));
    out.add(0, 1, unknown, weight * along.get(component));
    out.add(0, 2, unknown, component == 2 ? weight : 0);
  }

  /** Returns the (opening, sliding) at a parameter of a crack's edge; it drives no refinement. */
  public static Estimate opening(CaseSolution state, Estimator estimator, Edge edge, double s) {
    return estimator.estimate(state, opening(state, edge, s), Double.MAX_VALUE);
  }

  /** Returns the (opening, sliding) with no estimate. */
  public static Vec roughOpening(CaseSolution state, Edge edge, double s) {
    double[] values = opening(state, edge, s).evaluate(state.primal);
    return new Vec(values[0], values[1]);
  }

  private static OutputFunctional opening(CaseSolution state, Edge edge, double s) {
    Body body = state.body();
    Element element = state.equations.space.at(edge, s);
    double u = element.coordinate(s);
    double[] values = element.panel().basis().values(u, element.panel().modes());
    Vec tangent = edge.curve().tangent(s).times(element.reversed ? -1 : 1);
    LinearForm jump = element.opening;
    LinearForm terms = new LinearForm();
    for (int t = 0; t < jump.count; t++) {
      double value = jump.factor[t] * values[jump.function[t]];
      terms.add(0, 0, jump.unknown[t], value * tangent.left().get(jump.component[t]));
      terms.add(0, 1, jump.unknown[t], value * tangent.get(jump.component[t]));
    }
    double blur =
        OutputFunctional.blur(edge.curve().start(), body.crackLengths().get(edge.owner()));
    return new OutputFunctional(terms, 2, jumpFloor(body, edge.owner()), blur, true);
  }

  private static double jumpFloor(Body body, int crack) {
    return INTENSITY_FLOOR * body.stressScale() * body.crackLengths().get(crack) / body.modulus();
  }

  /** Tests whether the faces of a crack pass through each other anywhere. */
  public static boolean overlaps(CaseSolution state, int crack, double error) {
    double largest = jumpFloor(state.body(), crack);
    double least = 0;
    for (Element element : state.equations.crackElements.get(crack)) {
      Samples samples = element.panel().samples(OVERLAP_POINTS);
      LinearForm jump = element.opening;
      for (int i = 0; i < OVERLAP_POINTS; i++) {
        double x = 0;
        double y = 0;
        for (int t = 0; t < jump.count; t++) {
          double value =
              jump.factor[t] * state.primal[jump.unknown[t]] * samples.value(i, jump.function[t]);
          x += jump.component[t] == 0 ? value : 0;
          y += jump.component[t] == 1 ? value : 0;
        }
        // Slope 0 is the constant 1, so it gives the weight that the values carry.
        Vec value = new Vec(x, y).times(1 / samples.slope(i, 0));
        largest = Math.max(largest, value.length());
        if (!nearInterfaceTip(state.body(), element.edge(), samples, i)) {
          least = Math.min(least, samples.derivative(i).unit().cross(value));
        }
      }
    }
    return least < -(OVERLAP + error) * largest;
  }

  /** The faces always overlap at an interface tip, and K holds while that zone is small (Rice). */
  private static boolean nearInterfaceTip(Body body, Edge edge, Samples samples, int point) {
    for (int end = 0; end < 2 && edge.onInterface(); end++) {
      Vertex vertex = body.vertex(edge, end == 1);
      if (vertex.interfaceTip()
          && vertex.at().distance(samples.position(point))
              < CONTACT_ZONE * body.crackLengths().get(edge.owner())) {
        return true;
      }
    }
    return false;
  }
}
