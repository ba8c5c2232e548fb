package betabem.solver.internal.galerkin;

import betabem.internal.solver.Vec;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.EdgeEnd;
import betabem.solver.internal.body.EdgePoint;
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

  /** The steps along an element in the search for a peak, about one for each mode. */
  private static final int PEAK_SAMPLES = 12;

  /** Peaks this near the highest might prove higher once resolved, so they are resolved too. */
  private static final double NEAR_PEAK = 0.995;

  /** The most peaks of one hole that are resolved; a symmetric hole has up to four equal ones. */
  private static final int MAX_NEAR_PEAKS = 4;

  private static final double ROUND_OFF = OutputFunctional.roundOff(Vec.ZERO, 1);

  /** A peak's error is the square of its position's, so this many parabolas are enough. */
  private static final int PEAK_PASSES = 3;

  /** Each parabola is through points this many times nearer than the last. */
  private static final int PEAK_STEP_RATIO = 16;

  private final ConfigurationSolution solution;
  private final Body body;
  private final ErrorEstimator estimator;
  private final List<RegionField> fields;
  private final List<PressureKink> kinks = new ArrayList<>();
  private final Map<PressureKink, Optional<HoopStressFit>> fits = new HashMap<>();

  /** The stress along a boundary where its magnitude is greatest. */
  public record Peak(EdgePoint edgePoint, Estimate stress) {}

  private record LocalPeak(Element element, double s, double magnitude) {}

  public StressQuantities(ConfigurationSolution solution, ErrorEstimator estimator) {
    this.solution = solution;
    this.estimator = estimator;
    body = solution.body();
    fields = RegionField.byRegion(solution, estimator.accuracy());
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
    return stress(point).evaluate(solution.coefficients, 3);
  }

  /** Returns (σxx, σyy, σxy) on a boundary. */
  public Estimate onBoundary(EdgePoint edgePoint) {
    Optional<HoopStressFit> fit = fit(edgePoint);
    return fit.isPresent()
        ? estimate(fit.get(), fit.get().stress(edgePoint), 3, 0)
        : estimate(boundaryStress(edgePoint), 3, body.stressScale(), true);
  }

  private Optional<HoopStressFit> fit(EdgePoint edgePoint) {
    for (PressureKink kink : kinks) {
      if (HoopStressFit.serves(kink, edgePoint)) {
        return fits.computeIfAbsent(kink, key -> HoopStressFit.of(key, solution, fields));
      }
    }
    return Optional.empty();
  }

  /** Returns (σxx, σyy, σxy) on a boundary, with no estimate. */
  public double[] roughOnBoundary(EdgePoint edgePoint) {
    return boundaryStress(edgePoint).evaluate(solution.coefficients, 3);
  }

  private LinearForm stress(Vec point) {
    return fields.get(EdgePoint.region(body.edges(), fields.size(), point)).stress(point);
  }

  private LinearForm boundaryStress(EdgePoint edgePoint) {
    return fields
        .get(edgePoint.edge().left())
        .boundaryStress(
            solution.equations.discretisation.at(edgePoint.edge(), edgePoint.s()), edgePoint.s());
  }

  /**
   * Returns the constant term of the stress along the crack at a tip with the given |K|. With t the
   * traction on the crack's line and c from {@link RegionField#singularShares}, σ11 − c·t has no
   * singular term, so T = (σ11 − c·t) at the tip, plus c·t on the faces (derived).
   */
  public Estimate tStress(EdgeEnd tip, double intensity) {
    Discretisation discretisation = solution.equations.discretisation;
    Vec along = tip.edge().curve().tangent(tip.parameter());
    RegionField field = fields.get(tip.edge().left());
    LinearForm stress =
        field.tipStress(
            discretisation.at(tip.edge(), tip.parameter()), body.vertices().get(tip.vertex()).at());
    LinearForm form = RegionField.normalStress(stress, along);
    double[] shares = field.singularShares(along);
    Vec across = along.left();
    form.addAll(0, stress, RegionField.XX, -shares[0] * across.x());
    form.addAll(0, stress, RegionField.YY, -shares[1] * across.y());
    form.addAll(0, stress, RegionField.XY, -shares[0] * across.y() - shares[1] * across.x());
    form.addAll(0, stress, RegionField.XZ, -shares[2] * across.x());
    form.addAll(0, stress, RegionField.YZ, -shares[2] * across.y());
    // The constant term of that traction is the one on the faces, whose left has the other normal.
    Vec face = tip.edge().condition().traction(tip.parameter());
    form.addWeight(0, discretisation.unknowns.constant(), -face.dot(new Vec(shares[0], shares[1])));
    form.addWeight(
        0,
        discretisation.unknowns.constant(),
        tip.edge().condition().parallelStress(tip.parameter()));
    double length = body.crackLengths().get(tip.edge().owner());
    return estimate(
        form, 1, Math.max(body.stressScale(), intensity / Math.sqrt(Math.PI * length)), false);
  }

  /**
   * Returns the peak on a boundary whose stress is bounded, to the tolerance or {@code allowed}.
   */
  public Peak peak(int boundary, double allowed) {
    List<LocalPeak> localPeaks = new ArrayList<>();
    for (Element element : solution.elements) {
      if (!element.edge().crack() && element.edge().owner() == boundary) {
        localPeaks.add(localPeak(element));
      }
    }
    localPeaks.sort(Comparator.comparingDouble(LocalPeak::magnitude).reversed());
    LocalPeak top = localPeaks.get(0);
    for (LocalPeak other : localPeaks.subList(1, Math.min(localPeaks.size(), MAX_NEAR_PEAKS))) {
      if (other.magnitude >= NEAR_PEAK * top.magnitude) {
        estimate(other, allowed);
      }
    }
    Estimate stress = estimate(top, allowed);
    return new Peak(new EdgePoint(top.element.edge(), top.s), stress);
  }

  /** Finds an element's highest point by sampling, then by parabolas through ever nearer points. */
  private LocalPeak localPeak(Element element) {
    double from = element.interval.from();
    double to = element.interval.to();
    double step = (to - from) / PEAK_SAMPLES;
    LocalPeak best = magnitude(element, from);
    for (int i = 1; i <= PEAK_SAMPLES; i++) {
      best = higher(best, magnitude(element, i == PEAK_SAMPLES ? to : from + i * step));
    }
    for (int pass = 0; pass < PEAK_PASSES; pass++, step /= PEAK_STEP_RATIO) {
      double middle = Math.max(from + step, Math.min(to - step, best.s));
      double left = magnitude(element, middle - step).magnitude;
      double right = magnitude(element, middle + step).magnitude;
      double secondDifference = 2 * magnitude(element, middle).magnitude - left - right;
      if (secondDifference > 0) {
        double s = middle + 0.5 * step * (right - left) / secondDifference;
        best = higher(best, magnitude(element, Math.max(from, Math.min(to, s))));
      }
    }
    return best;
  }

  private static LocalPeak higher(LocalPeak a, LocalPeak b) {
    return b.magnitude > a.magnitude ? b : a;
  }

  private LocalPeak magnitude(Element element, double s) {
    EdgePoint edgePoint = new EdgePoint(element.edge(), s);
    Optional<HoopStressFit> fit = fit(edgePoint);
    double hoop =
        fit.isPresent()
            ? fit.get().hoop(edgePoint)
            : hoop(element, s).evaluate(solution.coefficients, 1)[0];
    return new LocalPeak(element, s, Math.abs(hoop));
  }

  private LinearForm hoop(Element element, double s) {
    return fields.get(element.edge().left()).hoopStress(element, s);
  }

  private Estimate estimate(LinearForm form, int components, double floor, boolean onEdge) {
    return estimator.estimate(
        solution, new OutputFunctional(form, components, floor, ROUND_OFF, onEdge));
  }

  private Estimate estimate(HoopStressFit fit, LinearForm form, int components, double allowed) {
    double size = 0;
    for (double value : form.evaluate(solution.coefficients, components)) {
      size = Math.hypot(size, value);
    }
    size = Math.max(size, body.stressScale());
    double roundOff = ROUND_OFF + (size == 0 ? 0 : fit.remainder() / size);
    return estimator.estimate(
        solution,
        new OutputFunctional(form, components, body.stressScale(), roundOff, true),
        allowed);
  }

  private Estimate estimate(LocalPeak localPeak, double allowed) {
    EdgePoint edgePoint = new EdgePoint(localPeak.element.edge(), localPeak.s);
    Optional<HoopStressFit> fit = fit(edgePoint);
    if (fit.isPresent()) {
      Vec tangent = edgePoint.edge().curve().tangent(edgePoint.s());
      return estimate(
          fit.get(), RegionField.normalStress(fit.get().stress(edgePoint), tangent), 1, allowed);
    }
    LinearForm form = hoop(localPeak.element, localPeak.s);
    return estimator.estimate(
        solution, new OutputFunctional(form, 1, body.stressScale(), ROUND_OFF, true), allowed);
  }
}
