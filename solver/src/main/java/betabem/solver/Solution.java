package betabem.solver;

import java.util.List;

/** Every result of one model. */
public final class Solution {
  private final ResultExtractor.Results results;
  private final List<Warning> warnings;
  private final Scene scene;

  Solution(ResultExtractor.Results results, List<Warning> warnings, Scene scene) {
    this.results = results;
    this.warnings = List.copyOf(warnings);
    this.scene = scene;
  }

  /** Returns the tips by crack, and the start before the end. */
  public List<Tip> tips() {
    return List.copyOf(results.tips());
  }

  /** Returns the openings at the ends and quarters of each crack, but for tips and point forces. */
  public List<Opening> openings() {
    return List.copyOf(results.openings());
  }

  /** Returns the results at the model's probes, in their order. */
  public List<Probe> probes() {
    return List.copyOf(results.probes());
  }

  /** Returns the peak stress on each hole. */
  public List<Peak> peaks() {
    return List.copyOf(results.peaks());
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
