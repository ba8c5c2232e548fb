package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Condition;
import betabem.solver.internal.kernel.Kernel;
import betabem.solver.internal.kernel.UniformStress;
import betabem.solver.internal.quadrature.Panel;
import betabem.solver.internal.quadrature.PointRules;
import betabem.solver.internal.quadrature.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Stress and displacement at a point, as weights on the unknowns, by the formulas in {@link
 * Kernel}. A field is that of one region. Stresses have the components (xx, yy, xy).
 */
final class Field {
  private final Discretisation space;
  private final Kernel kernel;
  private final int region;
  private final double accuracy;
  private final int channels;
  private final List<PanelDensities> layers = new ArrayList<>();

  private Field(CaseSolution state, double accuracy, int region) {
    this.region = region;
    space = state.equations.space;
    kernel = space.body.kernels().get(region);
    this.accuracy = accuracy;
    channels = kernel.channels();
    for (Element element : state.elements) {
      layers.addAll(element.layers);
      if (element.image != null) {
        layers.add(element.image);
      }
    }
    layers.addAll(space.pointForces);
    layers.removeIf(layer -> layer.region() != region);
  }

  /** Returns the field of each region. */
  static List<Field> byRegion(CaseSolution state, double accuracy) {
    List<Field> fields = new ArrayList<>();
    for (int region = 0; region < state.body().kernels().size(); region++) {
      fields.add(new Field(state, accuracy, region));
    }
    return fields;
  }

  /** Returns the stress at a point inside the material. */
  LinearForm stress(Vec point) {
    LinearForm out = remoteStress();
    for (PanelDensities layer : layers) {
      addStress(layer, point, PointRules.towards(layer.panel(), point, accuracy), false, out);
    }
    return out;
  }

  /**
   * Returns the stress at a tip without the singular terms. It has (xz, yz) as well. Only the sum
   * that {@link #singularShares} leaves has meaning: on the tip's own panel, that kernel alone is
   * bounded.
   */
  @SuppressWarnings("ReferenceEquality") // The tip's own layer is one of the list.
  LinearForm tipStress(Element tip, Vec point) {
    LinearForm out = remoteStress();
    for (PanelDensities layer : layers) {
      if (layer != tip.layer) {
        addStress(layer, point, PointRules.towards(layer.panel(), point, accuracy), true, out);
      }
    }
    Panel panel = tip.panel();
    if (panel.curve().sweep() > 0) {
      // Moved to the origin, the points nearest the tip keep their directions from it exactly.
      Panel moved =
          new Panel(
              panel.curve().from(Vec.ZERO),
              Vec.ZERO,
              panel.curve().chord(0, 1),
              panel.basis(),
              panel.modes(),
              panel.distortion());
      List<Samples> rule = List.of(moved.samples(panel.modes() + Projection.EXTRA_POINTS));
      addStress(tip.layer, Vec.ZERO, rule, true, out);
    }
    return out;
  }

  private UniformStress remote() {
    return region == 0 ? space.body.remote() : new UniformStress(0, 0, 0);
  }

  private LinearForm remoteStress() {
    UniformStress remote = remote();
    LinearForm out = new LinearForm();
    out.add(0, 0, space.unknowns.constant(), remote.xx());
    out.add(0, 1, space.unknowns.constant(), remote.yy());
    out.add(0, 2, space.unknowns.constant(), remote.xy());
    return out;
  }

  private void addStress(
      PanelDensities layer, Vec point, List<Samples> rules, boolean outOfPlane, LinearForm out) {
    int modes = layer.panel().modes();
    // By mode, the integrals of each channel's gradient, and last those of θ/2π.
    double[][] byX = new double[modes][channels + 1];
    double[][] byY = new double[modes][channels + 1];
    double[] gradientX = new double[channels + 1];
    double[] gradientY = new double[channels + 1];
    for (Samples samples : rules) {
      for (int i = 0; i < samples.count(); i++) {
        Vec d = point.minus(samples.position(i));
        kernel.gradient(d.x(), d.y(), gradientX, gradientY);
        gradientX[channels] = -gradientY[0] / (2 * Math.PI);
        gradientY[channels] = gradientX[0] / (2 * Math.PI);
        for (int k = 0; k < modes; k++) {
          addScaled(byX[k], gradientX, samples.slope(i, k));
          addScaled(byY[k], gradientY, samples.slope(i, k));
        }
      }
    }
    LinearForm slope = layer.slope();
    for (int t = 0; t < slope.count; t++) {
      double[] first = kernel.stiffness()[0][slope.component[t]];
      double[] second = kernel.stiffness()[1][slope.component[t]];
      int k = slope.function[t];
      out.add(0, 0, slope.unknown[t], -slope.factor[t] * dot(first, byY[k]));
      out.add(0, 1, slope.unknown[t], slope.factor[t] * dot(second, byX[k]));
      out.add(0, 2, slope.unknown[t], slope.factor[t] * dot(first, byX[k]));
      if (outOfPlane && kernel.components() == 3) {
        double[] third = kernel.stiffness()[2][slope.component[t]];
        out.add(0, 3, slope.unknown[t], -slope.factor[t] * dot(third, byY[k]));
        out.add(0, 4, slope.unknown[t], slope.factor[t] * dot(third, byX[k]));
      }
    }
    LinearForm force = layer.force();
    for (int t = 0; t < force.count; t++) {
      int from = force.component[t];
      double[][] coupling = kernel.coupling()[from];
      double[] x = byX[force.function[t]];
      double[] y = byY[force.function[t]];
      double factor = force.factor[t];
      int unknown = force.unknown[t];
      out.add(0, 0, unknown, factor * (dot(coupling[0], y) - (from == 0 ? y[channels] : 0)));
      out.add(0, 1, unknown, factor * ((from == 1 ? x[channels] : 0) - dot(coupling[1], x)));
      out.add(0, 2, unknown, factor * ((from == 0 ? x[channels] : 0) - dot(coupling[0], x)));
      if (outOfPlane && kernel.components() == 3) {
        out.add(0, 3, unknown, factor * (dot(coupling[2], y) - (from == 2 ? y[channels] : 0)));
        out.add(0, 4, unknown, factor * ((from == 2 ? x[channels] : 0) - dot(coupling[2], x)));
      }
    }
  }

  /**
   * Returns the c with which σ11 − c·(traction on the face across x2) has no singular term on a
   * crack's line, for x1 along it. For an isotropic material c is x2.
   */
  double[] singularShares(Vec along) {
    int count = kernel.components();
    double[] byX = new double[channels];
    double[] byY = new double[channels];
    kernel.gradient(along.x(), along.y(), byX, byY);
    DMatrixRMaj tractions = new DMatrixRMaj(count, count);
    DMatrixRMaj hoops = new DMatrixRMaj(count, 1);
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        Vec gradient =
            new Vec(dot(kernel.stiffness()[to][from], byX), dot(kernel.stiffness()[to][from], byY));
        tractions.set(from, to, gradient.dot(along));
        hoops.add(from, 0, -along.get(to) * gradient.dot(along.left()));
      }
    }
    DMatrixRMaj shares = new DMatrixRMaj(count, 1);
    CommonOps_DDRM.solve(tractions, hoops, shares);
    return Arrays.copyOf(shares.getData(), 3);
  }

  /** Returns the stress on a boundary, from its traction and its stretch. */
  LinearForm boundaryStress(Element element, double s) {
    Panel panel = element.panel();
    double u = element.coordinate(s);
    double[] slopes = panel.basis().slopes(u, panel.modes());
    double speed = panel.curve().derivative(u).length();
    Vec tangent = panel.curve().tangent(u);
    Condition condition = element.edge().condition();
    double[] hoop = kernel.hoopFactors(tangent);
    int half = kernel.components();
    LinearForm out = new LinearForm();
    LinearForm slope = element.layer.slope();
    for (int t = 0; t < slope.count; t++) {
      double stretch = slope.factor[t] * slopes[slope.function[t]] / speed;
      addSurfaceStress(
          tangent, hoop[slope.component[t]] * stretch, Vec.ZERO, slope.unknown[t], out);
    }
    LinearForm force = element.layer.force();
    for (int t = 0; t < force.count; t++) {
      if (condition.fixed(force.component[t])) {
        int component = force.component[t];
        double size = force.factor[t] * slopes[force.function[t]] / speed;
        Vec traction = new Vec(component == 0 ? size : 0, component == 1 ? size : 0);
        addSurfaceStress(tangent, hoop[half + component] * size, traction, force.unknown[t], out);
      }
    }
    Vec applied = condition.traction(s);
    Vec known = new Vec(condition.fixedX() ? 0 : applied.x(), condition.fixedY() ? 0 : applied.y());
    addSurfaceStress(
        tangent,
        known.dot(new Vec(hoop[half], hoop[half + 1])),
        known,
        space.unknowns.constant(),
        out);
    return out;
  }

  /** Returns the normal stress along a boundary. */
  LinearForm hoopStress(Element element, double s) {
    return normalStress(boundaryStress(element, s), element.edge().curve().tangent(s));
  }

  /** Returns the normal component of a stress in a direction. */
  static LinearForm normalStress(LinearForm stress, Vec direction) {
    LinearForm out = new LinearForm();
    out.addAll(0, stress, 0, direction.x() * direction.x());
    out.addAll(0, stress, 1, direction.y() * direction.y());
    out.addAll(0, stress, 2, 2 * direction.x() * direction.y());
    return out;
  }

  /** Adds one unknown's share of the stress on a boundary, from its hoop stress and traction. */
  static void addSurfaceStress(
      Vec tangent, double hoop, Vec traction, int unknown, LinearForm out) {
    Vec normal = tangent.right();
    // σ = σ·t ⊗ t + σ·n ⊗ n, and σ·n is the traction.
    Vec along = tangent.times(hoop).plus(normal.times(traction.dot(tangent)));
    out.add(0, 0, unknown, along.x() * tangent.x() + traction.x() * normal.x());
    out.add(0, 1, unknown, along.y() * tangent.y() + traction.y() * normal.y());
    out.add(0, 2, unknown, along.x() * tangent.y() + traction.x() * normal.y());
  }

  /** Returns the displacement at a point off the edges, but for a free rigid motion. */
  LinearForm displacement(Vec point) {
    Body body = space.body;
    LinearForm out = new LinearForm();

    for (int component = 0; component < 2; component++) {
      out.add(
          0, component, space.unknowns.constant(), kernel.displacement(remote(), point, component));
      if (space.translation[component] >= 0) {
        out.add(0, component, space.translation[component], region == 0 ? 1 : 0);
      } else {
        double shift = body.kernels().get(0).displacement(body.remote(), body.origin(), component);
        out.add(0, component, space.unknowns.constant(), shift);
      }
    }
    for (PanelDensities layer : layers) {
      addDisplacement(layer, point, out);
    }
    return out;
  }

  private void addDisplacement(PanelDensities layer, Vec point, LinearForm out) {
    int modes = layer.panel().modes();
    double[][] moments = new double[modes][channels];
    double[] turning = new double[modes + 1];
    double[][] values = new double[channels][1];
    for (Samples samples : PointRules.towards(layer.panel(), point, accuracy)) {
      for (int i = 0; i < samples.count(); i++) {
        Vec d = point.minus(samples.position(i));
        kernel.evaluate(new double[] {d.x()}, new double[] {d.y()}, 1, values);
        double turn = samples.derivative(i).cross(d) / (2 * Math.PI * d.dot(d));
        for (int k = 0; k <= modes; k++) {
          turning[k] += turn * samples.value(i, k);
          for (int c = 0; c < channels && k < modes; c++) {
            moments[k][c] += values[c][0] * samples.slope(i, k);
          }
        }
      }
    }
    addDisplacement(kernel.coupling(), layer.slope(), moments, out);
    addDisplacement(kernel.compliance(), layer.force(), moments, out);
    LinearForm jump = layer.jump();
    for (int t = 0; t < jump.count; t++) {
      if (jump.component[t] < 2) {
        out.add(0, jump.component[t], jump.unknown[t], jump.factor[t] * turning[jump.function[t]]);
      }
    }
  }

  private void addDisplacement(
      double[][][] factors, LinearForm terms, double[][] moments, LinearForm out) {
    for (int t = 0; t < terms.count; t++) {
      for (int component = 0; component < 2; component++) {
        double sum = dot(factors[component][terms.component[t]], moments[terms.function[t]]);
        out.add(0, component, terms.unknown[t], terms.factor[t] * sum);
      }
    }
  }

  private double dot(double[] factors, double[] integrals) {
    double sum = 0;
    for (int c = 0; c < channels; c++) {
      sum += factors[c] * integrals[c];
    }
    return sum;
  }

  private static void addScaled(double[] target, double[] source, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }
}
