package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Condition;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.EdgePoint;
import betabem.solver.internal.body.End;
import betabem.solver.internal.body.RigidModes;
import betabem.solver.internal.quadrature.Samples;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Displacements as results. Where prescribed displacements leave a finite body free to move, its
 * point supports fix it, and after them the rule that its outer boundary keeps its mean position
 * and orientation.
 */
public final class Displacements {
  private final CaseSolution state;
  private final Body body;
  private final Estimator estimator;
  private final List<Field> fields;
  private final RigidModes modes;

  /** Three independent measures of a rigid motion, and what each reads from the solution. */
  private final List<double[]> measures = new ArrayList<>();

  private final List<LinearForm> readings = new ArrayList<>();

  public Displacements(CaseSolution state, Estimator estimator) {
    this.state = state;
    this.estimator = estimator;
    body = state.body();
    fields = Field.byRegion(state, estimator.accuracy());
    modes = new RigidModes(outerCentroid(), body.size());
    if (!body.infinite()) {
      measureRestraints();
      measureMeanMotion();
    }
  }

  public Estimate inside(Vec point) {
    return estimate(
        fields.get(EdgePoint.region(body.edges(), fields.size(), point)).displacement(point),
        point,
        false);
  }

  public Estimate onBoundary(EdgePoint place) {
    return estimate(boundary(place), place.at(), true);
  }

  private Estimate estimate(LinearForm displacement, Vec point, boolean onEdge) {
    if (!body.infinite()) {
      DMatrixRMaj inverse = new DMatrixRMaj(measures.toArray(new double[0][]));
      CommonOps_DDRM.invert(inverse);
      for (int component = 0; component < 2; component++) {
        double[] here = modes.restraint(point, component);
        for (int i = 0; i < 3; i++) {
          double share =
              here[0] * inverse.get(0, i)
                  + here[1] * inverse.get(1, i)
                  + here[2] * inverse.get(2, i);
          displacement.addAll(component, readings.get(i), 0, -share);
        }
      }
    }
    double floor = 0.1 * body.stressScale() * body.size() / body.modulus();
    return estimator.estimate(
        state,
        new OutputFunctional(displacement, 2, floor, OutputFunctional.blur(Vec.ZERO, 1), onEdge));
  }

  private void measureRestraints() {
    for (Edge edge : body.edges()) {
      for (double[] restraint : modes.restraints(edge)) {
        measure(restraint, new LinearForm());
      }
    }
    for (Body.Support support : body.supports()) {
      for (End end : body.vertices().get(support.vertex()).ends()) {
        if (end.edge().boundary() && !end.atEnd()) {
          EdgePoint place = new EdgePoint(end.edge(), 0);
          LinearForm reading = new LinearForm();
          reading.addAll(0, boundary(place), support.component(), 1);
          measure(modes.restraint(place.at(), support.component()), reading);
        }
      }
    }
  }

  /** Measures the outer boundary's displacement against each of the three rigid motions. */
  private void measureMeanMotion() {
    for (int motion = 0; motion < 3; motion++) {
      double[] measure = new double[3];
      LinearForm reading = new LinearForm();
      for (Element element : outerElements()) {
        Samples samples = element.panel().samples(element.panel().modes() + 2);
        LinearForm jump = element.layer.jump();
        for (int i = 0; i < samples.count(); i++) {
          double speed = samples.derivative(i).length() / body.size();
          double[][] shapes = {
            modes.restraint(samples.position(i), 0), modes.restraint(samples.position(i), 1)
          };
          for (int k = 0; k < 3; k++) {
            double product = shapes[0][motion] * shapes[0][k] + shapes[1][motion] * shapes[1][k];
            measure[k] += speed * samples.slope(i, 0) * product;
          }
          for (int t = 0; t < jump.count; t++) {
            double value = jump.factor[t] * samples.value(i, jump.function[t]);
            if (jump.component[t] < 2) {
              reading.add(0, 0, jump.unknown[t], speed * value * shapes[jump.component[t]][motion]);
            }
          }
        }
      }
      measure(measure, reading);
    }
  }

  private void measure(double[] measure, LinearForm reading) {
    if (modes.free() > 0 && modes.restrain(measure)) {
      measures.add(measure);
      readings.add(reading);
    }
  }

  private List<Element> outerElements() {
    return state.elements.stream()
        .filter(element -> !element.edge().crack() && element.edge().owner() == body.outer())
        .toList();
  }

  private Vec outerCentroid() {
    Vec moment = Vec.ZERO;
    double length = 0;
    for (Element element : outerElements()) {
      Samples samples = element.panel().samples(element.panel().modes() + 2);
      for (int i = 0; i < samples.count(); i++) {
        double weight = samples.derivative(i).length() * samples.slope(i, 0);
        moment = moment.plus(samples.position(i).times(weight));
        length += weight;
      }
    }
    return length == 0 ? Vec.ZERO : moment.times(1 / length);
  }

  /**
   * Returns the jump plus the displacement on the boundary's empty side. Outside the body that is
   * zero, and inside a hole it is a rigid motion, which two points give.
   */
  private LinearForm boundary(EdgePoint place) {
    Element element = state.equations.space.at(place.edge(), place.s());
    double[] values =
        element.panel().basis().values(element.coordinate(place.s()), element.panel().modes());
    LinearForm jump = element.layer.jump();
    LinearForm out = new LinearForm();
    for (int t = 0; t < jump.count; t++) {
      if (jump.component[t] < 2) {
        out.add(0, jump.component[t], jump.unknown[t], jump.factor[t] * values[jump.function[t]]);
      }
    }
    Condition condition = place.edge().condition();
    if (place.edge().owner() != body.outer()) {
      Vec first = pointInHole(new EdgePoint(place.edge(), 0.25));
      Vec second = pointInHole(new EdgePoint(place.edge(), 0.75));
      Field field = fields.get(place.edge().left());
      LinearForm atFirst = field.displacement(first);
      LinearForm atSecond = field.displacement(second);
      Vec base = second.minus(first);
      Vec arm = place.at().minus(first).left().times(1 / base.dot(base));
      for (int to = 0; to < 2; to++) {
        out.addAll(to, atFirst, to, 1);
        for (int from = 0; from < 2; from++) {
          double share = arm.get(to) * base.left().get(from);
          out.addAll(to, atSecond, from, share);
          out.addAll(to, atFirst, from, -share);
        }
      }
    }
    // What is prescribed is known better than its expansion.
    LinearForm exact = out.scaled(condition.fixedX() ? 0 : 1, condition.fixedY() ? 0 : 1);
    for (int component = 0; component < 2; component++) {
      double known = condition.displacement(place.s()).get(component);
      exact.add(0, component, state.equations.space.unknowns.constant(), known);
    }
    return exact;
  }

  private Vec pointInHole(EdgePoint near) {
    Vec step = near.edge().curve().derivative(near.s()).right().times(0.125);
    while (!EdgePoint.enclosed(body.edges(), near.edge().owner(), near.at().plus(step))
        || clearance(near.at().plus(step)) < 0.5 * step.length()) {
      step = step.times(0.5);
    }
    return near.at().plus(step);
  }

  private double clearance(Vec point) {
    return EdgePoint.nearest(body.edges(), point).at().distance(point);
  }
}
