package betabem.solver.internal.results;

import betabem.internal.solver.Require;
import betabem.internal.solver.Vec;
import betabem.internal.solver.Vectors;
import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import betabem.solver.Part;
import betabem.solver.Point;
import betabem.solver.Tolerance;
import betabem.solver.internal.body.Body;
import betabem.solver.internal.body.Edge;
import betabem.solver.internal.body.EdgeEnd;
import betabem.solver.internal.body.EdgePoint;
import betabem.solver.internal.body.OnEdge;
import betabem.solver.internal.body.Vertex;
import betabem.solver.internal.build.Diagnostic;
import betabem.solver.internal.galerkin.ConfigurationSolution;
import betabem.solver.internal.galerkin.CrackQuantities;
import betabem.solver.internal.galerkin.DisplacementQuantities;
import betabem.solver.internal.galerkin.ErrorEstimator;
import betabem.solver.internal.galerkin.Estimate;
import betabem.solver.internal.galerkin.Refinement;
import betabem.solver.internal.galerkin.StressQuantities;
import betabem.solver.internal.results.ModelResults.OpeningResult;
import betabem.solver.internal.results.ModelResults.PeakResult;
import betabem.solver.internal.results.ModelResults.ProbeResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Extracts every result of a model from its solution on one mesh. */
public final class ResultExtractor implements Refinement.Extractor<ModelResults> {

  /** Each probe costs several solves for its error estimate. */
  private static final int MAX_PROBES = 1000;

  /** Openings are given at every quarter of a crack's length. */
  private static final int OPENING_STEPS = 4;

  /** A cracked hole's peak governs nothing, and the full tolerance would double its unknowns. */
  private static final double CRACKED_PEAK = 1e-3;

  private final Body body;
  private final Tolerance tolerance;
  private final List<Diagnostic> modelWarnings;
  private final List<Point> probes;

  /** For each probe, its place on a boundary, if it has one. */
  private final List<Optional<EdgePoint>> edgePoints = new ArrayList<>();

  public ResultExtractor(Model model, Body body, Tolerance tolerance, List<Diagnostic> warnings) {
    this.body = body;
    this.tolerance = tolerance;
    modelWarnings = warnings;
    probes = model.probes();
    if (probes.size() > MAX_PROBES) {
      throw new InvalidInputException(
          "the model has " + probes.size() + " probes; the limit is " + MAX_PROBES);
    }
    for (Point probe : probes) {
      edgePoints.add(locate(probe, new Part(Part.Kind.PROBE, edgePoints.size(), -1)));
    }
  }

  private Optional<EdgePoint> locate(Point probe, Part part) {
    Vec at = Vectors.vec(probe).minus(body.origin());
    String subject = Require.text(Vectors.vec(probe));
    EdgePoint edgePoint = EdgePoint.nearest(body.edges(), at);
    double reach = OnEdge.RESULT * edgePoint.edge().curve().length();
    boolean singular = body.forces().stream().anyMatch(force -> force.at().distance(at) <= reach);
    for (Vertex vertex : body.vertices()) {
      singular |= vertex.unbounded() && vertex.at().distance(at) <= reach;
    }
    if (singular) {
      throw new InvalidInputException(part, subject + " is a point of unbounded stress");
    }
    if (edgePoint.at().distance(at) > reach) {
      if (!EdgePoint.inMaterial(body.edges(), body.infinite(), at)) {
        throw new InvalidInputException(
            part,
            subject
                + " lies outside the material; the nearest point of it is "
                + Require.text(edgePoint.at().plus(body.origin())));
      }
      return Optional.empty();
    }
    if (body.edges().stream()
        .anyMatch(edge -> edge.bonded() && edge.curve().distance(at) <= reach)) {
      throw new InvalidInputException(
          part, subject + " lies on an interface, where the stress jumps; move it to one side");
    }
    if (body.edges().stream()
        .anyMatch(edge -> edge.crack() && edge.curve().distance(at) <= reach)) {
      throw new InvalidInputException(
          part, subject + " lies on a crack, which has two faces; move it to one side");
    }
    return Optional.of(edgePoint);
  }

  @Override
  public ModelResults evaluate(ConfigurationSolution solution, ErrorEstimator estimator) {
    StressQuantities stresses = new StressQuantities(solution, estimator);
    List<Diagnostic> warnings = new ArrayList<>(modelWarnings);
    List<TipResult> tips = new ArrayList<>();
    List<OpeningResult> openings = new ArrayList<>();
    for (int crack = 0; crack < body.crackLengths().size(); crack++) {
      boolean closed = CrackQuantities.overlaps(solution, crack, tolerance.value());
      for (int i = 0; i < body.tips().size(); i++) {
        EdgeEnd end = body.tips().get(i);
        if (end.edge().owner() == crack) {
          Estimate intensity = CrackQuantities.intensity(solution, estimator, i);
          Estimate tStress =
              end.edge().onInterface() ? null : stresses.tStress(end, intensity.scale());
          tips.add(new TipResult(body, end, crack, intensity, tStress, closed));
        }
      }
      int index = crack;
      if (closed || tips.stream().anyMatch(tip -> tip.crack() == index && tip.closed())) {
        warnings.add(ResultWarnings.overlap(crack));
      }
      addOpenings(solution, estimator, crack, openings);
    }
    warnings.addAll(ResultWarnings.missedIntensities(tips, tolerance.value()));
    TipResults tipResults = new TipResults(tips, List.copyOf(warnings));
    List<ProbeResult> probed = probes(solution, estimator, stresses);
    List<PeakResult> peaks = peaks(stresses);
    warnings.addAll(ResultWarnings.missedStresses(tips, probed, peaks, tolerance.value()));
    return new ModelResults(tipResults, openings, probed, peaks, warnings, solution, stresses);
  }

  private void addOpenings(
      ConfigurationSolution solution,
      ErrorEstimator estimator,
      int crack,
      List<OpeningResult> out) {
    List<Edge> edges = body.edges().stream().filter(e -> e.crack() && e.owner() == crack).toList();
    double length = edges.stream().mapToDouble(edge -> edge.curve().length()).sum();
    int index = 0;
    double before = 0;
    for (int step = 0; step <= OPENING_STEPS; step++) {
      double distance = length * step / OPENING_STEPS;
      while (index < edges.size() - 1 && before + edges.get(index).curve().length() < distance) {
        before += edges.get(index++).curve().length();
      }
      Edge edge = edges.get(index);
      double s = Math.min(1, (distance - before) / edge.curve().length());
      Vertex near = body.vertex(edge, s > 0.5);
      boolean atVertex = Math.min(s, 1 - s) < OnEdge.RESULT;
      // The opening is zero at a tip, and unbounded under a point force.
      if (!(atVertex
          && (near.kind() == Vertex.Kind.TIP || near.interfaceTip() || near.hasForce()))) {
        Point position = Vectors.point(edge.curve().at(s).plus(body.origin()));
        out.add(
            new OpeningResult(
                crack, distance, position, CrackQuantities.opening(solution, estimator, edge, s)));
      }
    }
  }

  private List<ProbeResult> probes(
      ConfigurationSolution solution, ErrorEstimator estimator, StressQuantities stresses) {
    if (probes.isEmpty()) {
      return List.of();
    }
    DisplacementQuantities displacements = new DisplacementQuantities(solution, estimator);
    List<ProbeResult> results = new ArrayList<>();
    for (Point probe : probes) {
      Optional<EdgePoint> edgePoint = edgePoints.get(results.size());
      Vec at = Vectors.vec(probe).minus(body.origin());
      results.add(
          edgePoint.isPresent()
              ? new ProbeResult(
                  probe,
                  stresses.onBoundary(edgePoint.get()),
                  displacements.onBoundary(edgePoint.get()))
              : new ProbeResult(probe, stresses.inside(at), displacements.inside(at)));
    }
    return results;
  }

  private List<PeakResult> peaks(StressQuantities stresses) {
    List<PeakResult> peaks = new ArrayList<>();
    for (int boundary = 0; boundary < body.boundaries(); boundary++) {
      if (boundary != body.outer()) {
        peaks.add(peak(stresses, boundary));
      }
    }
    return peaks;
  }

  private PeakResult peak(StressQuantities stresses, int boundary) {
    boolean cracked = false;
    for (Edge edge : body.edges()) {
      if (!edge.crack() && edge.owner() == boundary) {
        Vertex vertex = body.vertex(edge, false);
        cracked |= vertex.onCrackWith(edge);
        if (vertex.unbounded()) {
          return new PeakResult(boundary, Vectors.point(vertex.at().plus(body.origin())), null);
        }
      }
    }
    StressQuantities.Peak peak = stresses.peak(boundary, cracked ? CRACKED_PEAK : 0);
    return new PeakResult(
        boundary, Vectors.point(peak.edgePoint().at().plus(body.origin())), peak.stress());
  }
}
