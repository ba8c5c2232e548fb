package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.EdgePoint;
import betabem.solver.internal.body.End;
import betabem.solver.internal.body.PressureKink;
import betabem.solver.internal.body.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The results that are stresses. Their errors are relative to at least the applied stress. */
public final class StressQuantities {
  private static final int PEAK_SAMPLES = 12;

  /** Peaks this near the highest might prove higher once resolved, so they are resolved too. */
  private static final double RIVAL = 0.995;

  private static final int MAX_RIVALS = 4;
  private static final double BLUR = OutputFunctional.blur(Vec.ZERO, 1);

  private final CaseSolution state;
  private final Body body;
  private final Estimator estimator;
  private final List<Field> fields;
  private final List<PressureKink> kinks = new ArrayList<>();
  private final Map<PressureKink, Optional<HoopFit>> fits = new HashMap<>();

  /** The stress along a boundary where its magnitude is greatest. */
  public record Peak(EdgePoint place, Estimate stress) {}

  private record Summit(Element element, double s, double height) {}

  public StressQuantities(CaseSolution state, Estimator estimator) {
    this.state = state;
    this.estimator = estimator;
    body = state.body();
    fields = Field.byRegion(state, estimator.accuracy());
    for (Vertex vertex : body.vertices()) {
      PressureKink.at(body, vertex).ifPresent(kinks::add);
    }
  }

  /** Returns (σxx, σyy, σxy) inside the material. */
  public Estimate inside(Vec point) {
    return estimate(stress(point), 3, body.stressScale(), false);
  }

  /** Returns (σxx, σyy, σxy) inside the material, with no estimate. */
  public double[] roughInside(Vec point) {
    return stress(point).evaluate(state.primal, 3);
  }

  /** Returns (σxx, σyy, σxy) on a boundary. */
  public Estimate onBoundary(EdgePoint place) {
    Optional<HoopFit> fit = fit(place);
    return fit.isPresent()
        ? estimate(fit.get(), fit.get().stress(place), 3, 0)
        : estimate(boundaryStress(place), 3, body.stressScale(), true);
  }

  private Optional<HoopFit> fit(EdgePoint place) {
    for (PressureKink kink : kinks) {
      if (HoopFit.serves(kink, place)) {
        return fits.computeIfAbsent(kink, key -> HoopFit.of(key, state, fields));
      }
    }
    return Optional.empty();
  }

  /** Returns (σxx, σyy, σxy) on a boundary, with no estimate. */
  public double[] roughOnBoundary(EdgePoint place) {
    return boundaryStress(place).evaluate(state.primal, 3);
  }

  private LinearForm stress(Vec point) {
    return fields.get(EdgePoint.region(body.edges(), fields.size(), point)).stress(point);
  }

  private LinearForm boundaryStress(EdgePoint place) {
    return fields
        .get(place.edge().left())
        .boundaryStress(state.equations.space.at(place.edge(), place.s()), place.s());
  }

  /** Returns the constant term of the stress along the crack at a tip with the given |K|. */
  public Estimate tStress(End tip, double intensity) {
    Discretisation space = state.equations.space;
    Vec along = tip.edge().curve().tangent(tip.parameter());
    Field field = fields.get(tip.edge().left());
    LinearForm stress =
        field.tipStress(
            space.at(tip.edge(), tip.parameter()), body.vertices().get(tip.vertex()).at());
    LinearForm terms = Field.normalStress(stress, along);
    double[] shares = field.singularShares(along);
    Vec across = along.left();
    terms.addAll(0, stress, 0, -shares[0] * across.x());
    terms.addAll(0, stress, 1, -shares[1] * across.y());
    terms.addAll(0, stress, 2, -shares[0] * across.y() - shares[1] * across.x());
    terms.addAll(0, stress, 3, -shares[2] * across.x());
    terms.addAll(0, stress, 4, -shares[2] * across.y());
    // The constant term of that traction is the one on the faces, whose left has the other normal.
    Vec face = tip.edge().condition().traction(tip.parameter());
    terms.add(0, 0, space.unknowns.constant(), -face.dot(new Vec(shares[0], shares[1])));
    terms.add(
        0, 0, space.unknowns.constant(), tip.edge().condition().parallelStress(tip.parameter()));
    double length = body.crackLengths().get(tip.edge().owner());
    return estimate(
        terms, 1, Math.max(body.stressScale(), intensity / Math.sqrt(Math.PI * length)), false);
  }

  /**
   * Returns the peak on a boundary whose stress is bounded, to the tolerance or {@code allowed}.
   */
  public Peak peak(int boundary, double allowed) {
    List<Summit> summits = new ArrayList<>();
    for (Element element : state.elements) {
      if (!element.edge().crack() && element.edge().owner() == boundary) {
        summits.add(summit(element));
      }
    }
    summits.sort(Comparator.comparingDouble(Summit::height).reversed());
    Summit top = summits.get(0);
    for (Summit rival : summits.subList(1, Math.min(summits.size(), MAX_RIVALS))) {
      if (rival.height >= RIVAL * top.height) {
        estimate(rival, allowed);
      }
    }
    Estimate stress = estimate(top, allowed);
    return new Peak(new EdgePoint(top.element.edge(), top.s), stress);
  }

  /** Finds an element's highest point by sampling, then by parabolas through ever nearer points. */
  private Summit summit(Element element) {
    double from = element.cell.from();
    double to = element.cell.to();
    double step = (to - from) / PEAK_SAMPLES;
    Summit best = height(element, from);
    for (int i = 1; i <= PEAK_SAMPLES; i++) {
      best = higher(best, height(element, i == PEAK_SAMPLES ? to : from + i * step));
    }
    for (int pass = 0; pass < 3; pass++, step /= 16) {
      double middle = Math.max(from + step, Math.min(to - step, best.s));
      double left = height(element, middle - step).height;
      double right = height(element, middle + step).height;
      double bend = 2 * height(element, middle).height - left - right;
      if (bend > 0) {
        double s = middle + 0.5 * step * (right - left) / bend;
        best = higher(best, height(element, Math.max(from, Math.min(to, s))));
      }
    }
    return best;
  }

  private static Summit higher(Summit a, Summit b) {
    return b.height > a.height ? b : a;
  }

  private Summit height(Element element, double s) {
    EdgePoint place = new EdgePoint(element.edge(), s);
    Optional<HoopFit> fit = fit(place);
    double hoop =
        fit.isPresent() ? fit.get().hoop(place) : hoop(element, s).evaluate(state.primal, 1)[0];
    return new Summit(element, s, Math.abs(hoop));
  }

  private LinearForm hoop(Element element, double s) {
    return fields.get(element.edge().left()).hoopStress(element, s);
  }

  private Estimate estimate(LinearForm terms, int components, double floor, boolean onEdge) {
    return estimator.estimate(state, new OutputFunctional(terms, components, floor, BLUR, onEdge));
  }

  private Estimate estimate(HoopFit fit, LinearForm terms, int components, double allowed) {
    double size = 0;
    for (double value : terms.evaluate(state.primal, components)) {
      size = Math.hypot(size, value);
    }
    size = Math.max(size, body.stressScale());
    double blur = BLUR + (size == 0 ? 0 : fit.remainder() / size);
    return estimator.estimate(
        state, new OutputFunctional(terms, components, body.stressScale(), blur, true), allowed);
  }

  private Estimate estimate(Summit summit, double allowed) {
    EdgePoint place = new EdgePoint(summit.element.edge(), summit.s);
    Optional<HoopFit> fit = fit(place);
    if (fit.isPresent()) {
      Vec tangent = place.edge().curve().tangent(place.s());
      return estimate(fit.get(), Field.normalStress(fit.get().stress(place), tangent), 1, allowed);
    }
    LinearForm terms = hoop(summit.element, summit.s);
    return estimator.estimate(
        state, new OutputFunctional(terms, 1, body.stressScale(), BLUR, true), allowed);
  }
}
