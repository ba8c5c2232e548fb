package betabem.solver;

import betabem.solver.internal.results.ModelResults;
import java.util.List;

/** Every result of one model. */
public final class Solution {
  private final List<Tip> tips;
  private final List<Opening> openings;
  private final List<Probe> probes;
  private final List<Peak> peaks;
  private final List<Warning> warnings;
  private final Scene scene;

  Solution(ModelResults results) {
    tips = Tip.listOf(results.tips());
    openings = results.openings().stream().map(Opening::new).toList();
    probes = results.probes().stream().map(Probe::new).toList();
    peaks = results.peaks().stream().map(Peak::new).toList();
    warnings = Warning.listOf(results.warnings());
    scene = new Scene(results.solution(), results.stresses());
  }

  /** Returns the tips by crack, and the start before the end. */
  public List<Tip> tips() {
    return tips;
  }

  /** Returns the openings at the ends and quarters of each crack, but for tips and point forces. */
  public List<Opening> openings() {
    return openings;
  }

  /** Returns the results at the model's probes, in their order. */
  public List<Probe> probes() {
    return probes;
  }

  /** Returns the peak stress on each hole. */
  public List<Peak> peaks() {
    return peaks;
  }

  /** Tells whether the tips, probes and peaks are all within the tolerance. */
  public boolean converged() {
    return warnings.stream().noneMatch(warning -> warning.kind() == Warning.Kind.MISSED_TOLERANCE);
  }

  /** Returns what a user must know before relying on the results. */
  public List<String> warnings() {
    return warnings.stream().map(Warning::message).toList();
  }

  /** Returns the same warnings, each with its kind and the part of the model that it concerns. */
  public List<Warning> diagnostics() {
    return warnings;
  }

  /** Returns the body and its fields for drawing. */
  public Scene scene() {
    return scene;
  }
}
