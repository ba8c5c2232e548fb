package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.End;
import betabem.solver.internal.body.InterfaceTipConstants;
import betabem.solver.internal.quadrature.Gauss;
import java.util.ArrayList;
import java.util.List;

/**
 * The complex K of a tip on an interface, as a weighted integral of the opening behind it.
 *
 * <p>The opening over r^(1/2 + iε) is a power series in r, whose constant term gives K. The weights
 * pick out that term: they are orthogonal to the next powers, and to 1/r, which is what a graded
 * mesh's last cell adds. A curved interface brings the powers r^(k − 2iε) as well. The terms left
 * out are measured by doing the same over a stretch twice as long.
 */
final class InterfaceIntensity {
  private static final int POINTS = 16;

  private final Discretisation space;
  private final End tip;
  private final InterfaceTipConstants bond;
  private final boolean curved;

  /** A point of the stretch: its element, its parameter, x = r over the stretch, and its weight. */
  private record Station(Element element, double s, double x, double weight) {}

  private InterfaceIntensity(Discretisation space, End tip) {
    this.space = space;
    this.tip = tip;
    bond = InterfaceTipConstants.at(space.body, tip);
    curved =
        space.body.vertices().get(tip.vertex()).ends().stream()
            .anyMatch(end -> end.edge().curve().sweep() > 0);
  }

  static OutputFunctional of(CaseSolution state, End tip, double floor) {
    InterfaceIntensity intensity = new InterfaceIntensity(state.equations.space, tip);
    double stretch = intensity.clearance() / (intensity.curved ? 64 : 16);
    LinearForm terms = intensity.terms(stretch);
    double[] near = terms.evaluate(state.primal, 2);
    double[] far = intensity.terms(2 * stretch).evaluate(state.primal, 2);
    // A load that varies on the faces leaves the slowest term, r^1.5, which doubling makes 2.8
    // times.
    double bias = Math.hypot(near[0] - far[0], near[1] - far[1]) / 1.8;
    double scale = Math.max(floor, Math.hypot(near[0], near[1]));
    double blur = OutputFunctional.blur(state.body().vertices().get(tip.vertex()).at(), stretch);
    return new OutputFunctional(terms, 2, floor, blur + (bias == 0 ? 0 : bias / scale), false);
  }

  /** Returns how far it is from the tip to anything that would end the series. */
  private double clearance() {
    Body body = space.body;
    Vec at = body.vertices().get(tip.vertex()).at();
    double nearest = Double.POSITIVE_INFINITY;
    for (Edge edge : body.edges()) {
      double distance =
          edge.touches(tip.vertex())
              ? edge.curve().chord(0, 1).length()
              : edge.curve().distance(at);
      nearest = Math.min(nearest, distance);
    }
    for (Body.Force force : body.forces()) {
      nearest = Math.min(nearest, force.at().distance(at));
    }
    return nearest;
  }

  private LinearForm terms(double stretch) {
    List<Station> stations = stations(stretch / tip.edge().curve().length());
    Vec[] weights = constantTermWeights(stations);
    double epsilon = bond.epsilon();
    double size = bond.modulus() * Math.cosh(Math.PI * epsilon) * Math.sqrt(2 * Math.PI) / 8;
    Vec ahead = tip.direction().times(-1);
    LinearForm terms = new LinearForm();
    for (int i = 0; i < weights.length; i++) {
      Station station = stations.get(i);
      double r = station.x * stretch;
      Vec factor =
          weights[i]
              .times(new Vec(1, 2 * epsilon))
              .times(phase(-epsilon * Math.log(r / bond.length())))
              .times(size / Math.sqrt(r));
      Element element = station.element;
      double[] values =
          element.panel().basis().values(element.coordinate(station.s), element.panel().modes());
      LinearForm jump = element.opening;
      for (int t = 0; t < jump.count; t++) {
        // The edge's left is the tip's left only at its end.
        double value = -tip.sign() * jump.factor[t] * values[jump.function[t]];
        Vec share =
            factor.times(
                new Vec(ahead.left().get(jump.component[t]), ahead.get(jump.component[t])));
        terms.add(0, 0, jump.unknown[t], value * share.x());
        terms.add(0, 1, jump.unknown[t], value * share.y());
      }
    }
    return terms;
  }

  private List<Station> stations(double range) {
    List<Station> stations = new ArrayList<>();
    Gauss gauss = Gauss.of(POINTS);
    for (Element element : space.on(tip.edge())) {
      double from = tip.atEnd() ? 1 - element.cell.to() : element.cell.from();
      double to = Math.min(range, tip.atEnd() ? 1 - element.cell.from() : element.cell.to());
      for (int i = 0; i < POINTS && from < to; i++) {
        double distance = from + gauss.node(i) * (to - from);
        double x = distance / range;
        double weight = gauss.weight(i) * (to - from) * x * x * (1 - x) * (1 - x);
        stations.add(new Station(element, tip.atEnd() ? 1 - distance : distance, x, weight));
      }
    }
    return stations;
  }

  /** Returns complex weights that give 1 for a constant, and 0 for each of the other terms. */
  private Vec[] constantTermWeights(List<Station> stations) {
    List<Vec[]> others = new ArrayList<>();
    for (int power = -1; power <= (curved ? 4 : 5); power += power == -1 ? 2 : 1) {
      others.add(orthogonal(term(stations, power, false), others, stations));
      if (curved && power >= 1 && power <= 2 && bond.epsilon() != 0) {
        others.add(orthogonal(term(stations, power, true), others, stations));
      }
    }
    Vec[] rest = orthogonal(term(stations, 0, false), others, stations);
    double norm = product(rest, rest, stations).x();
    for (int i = 0; i < rest.length; i++) {
      rest[i] = rest[i].mirrored().times(stations.get(i).weight / norm);
    }
    return rest;
  }

  /** Returns x^power, or that times (x^(−2iε) − 1)/(−2iε), which stays apart as ε vanishes. */
  private Vec[] term(List<Station> stations, int power, boolean oscillating) {
    Vec[] values = new Vec[stations.size()];
    for (int i = 0; i < values.length; i++) {
      double x = stations.get(i).x;
      double angle = bond.epsilon() * Math.log(x);
      Vec factor =
          oscillating ? phase(-angle).times(Math.sin(angle) / bond.epsilon()) : new Vec(1, 0);
      values[i] = factor.times(Math.pow(x, power));
    }
    return values;
  }

  private static Vec[] orthogonal(Vec[] values, List<Vec[]> others, List<Station> stations) {
    // The second pass removes what round-off left of the first.
    for (int pass = 0; pass < 2; pass++) {
      for (Vec[] other : others) {
        Vec share = product(values, other, stations).times(1 / product(other, other, stations).x());
        for (int i = 0; i < values.length; i++) {
          values[i] = values[i].minus(other[i].times(share));
        }
      }
    }
    return values;
  }

  private static Vec product(Vec[] a, Vec[] b, List<Station> stations) {
    Vec sum = Vec.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.plus(a[i].times(b[i].mirrored()).times(stations.get(i).weight));
    }
    return sum;
  }

  private static Vec phase(double angle) {
    return new Vec(Math.cos(angle), Math.sin(angle));
  }
}
