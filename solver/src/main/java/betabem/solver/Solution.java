package betabem.solver;

import java.util.ArrayList;
import java.util.List;

/** Every result of one model. */
public final class Solution {
  private final FullStudy.Results results;
  private final List<String> warnings;
  private final boolean converged;
  private final Scene scene;

  Solution(FullStudy.Results results, List<String> warnings, Tolerance tolerance, Scene scene) {
    this.results = results;
    this.scene = scene;
    double intensity = 0;
    double other = 0;
    for (Tip tip : results.tips()) {
      intensity = Math.max(intensity, tip.error());
      other = Math.max(other, tip.tStressError().orElse(0));
    }
    for (Probe probe : results.probes()) {
      other = Math.max(other, Math.max(probe.stressError(), probe.displacementError()));
    }
    for (Peak peak : results.peaks()) {
      other = Math.max(other, peak.converged() ? 0 : peak.error().orElse(0));
    }
    converged = Math.max(intensity, other) <= tolerance.value();
    List<String> all = new ArrayList<>(warnings);
    if (!converged) {
      all.add(
          "the tolerance "
              + Require.brief(tolerance.value())
              + " was not reached: the estimated error is up to "
              + Require.brief(intensity)
              + " in K and "
              + Require.brief(other)
              + " in stresses and displacements");
    }
    this.warnings = List.copyOf(all);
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
    return converged;
  }

  /** Returns what a user must know before relying on the results. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the body and its fields for drawing. */
  public Scene scene() {
    return scene;
  }
}
