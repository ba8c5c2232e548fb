package betabem.templates.internal.catalog;

import betabem.solver.Model;
import betabem.solver.Probe;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import betabem.templates.PlateLoad;
import betabem.templates.internal.model.BoundarySpec;
import betabem.templates.internal.model.ModelSpec;
import java.util.List;

/** What the bonded strips share: they span 0 ≤ x ≤ 1, and are cracked from the origin along x. */
final class Joints {
  /** End effects fall as exp(−4.2·y/W) each way, so a longer part changes K by under 1e-6. */
  static final double LENGTH = 2;

  private Joints() {}

  /** Returns the strip under a unit tension, with no materials yet. */
  static ModelSpec.Builder strip(double halfHeight, double a) {
    return Plates.loaded(0, 1, halfHeight, PlateLoad.TENSION, 1).crack(Plates.breaking(0, a));
  }

  /** Returns the outline of the strip's part between two heights. */
  static BoundarySpec layer(double bottom, double top) {
    return BoundarySpec.from(0, bottom).lineTo(1, bottom).lineTo(1, top).lineTo(0, top).close();
  }

  /**
   * Returns the layer above y = 0 with a vertex beyond x = a. The solver tells a probe from an edge
   * by a share of that edge's length, so this lets probes come near however small a is.
   */
  static BoundarySpec probedLayer(double top, double a) {
    return BoundarySpec.from(0, 0).lineTo(Math.min(2 * a, (1 + a) / 2), 0).lineTo(1, 0).lineTo(1, top).lineTo(0, top).close();
  }

  /** Returns the tolerance for two solves whose errors add up. */
  static Tolerance forEachOfTwo(Tolerance tolerance) {
    return Tolerance.of(Math.max(1e-12, tolerance.value() / 2));
  }

  /**
   * Returns the parts of f = K/√(πa), the stress σ at the tip's place in the uncracked strip, and
   * the parts of f/(σ·(1 + 2iε)).
   *
   * <p>A probe may not lie on an interface. But σyy and its slope along y are continuous there, so
   * the mean of two probes at ±δ is wrong only by the order of (δ/distance to other features)².
   *
   * @param probed the same model with a {@link #probedLayer}
   * @param thickness that of the layer
   */
  static Findings byLocalStress(Model model, Model probed, double a, double thickness, Solver solver) {
    List<Tip> tips = solver.tips(model);
    Tip tip = tips.get(0);
    double room = Math.min(thickness, Math.min(a, 1 - a));
    double offset = Math.max(1e-5 * room, 4e-7 * a);
    Model whole = probed.withCracks(List.of()).toBuilder().probe(a, offset).probe(a, -offset).build();
    double stress = 0;
    double error = Math.pow(offset / room, 2);
    for (Probe probe : solver.solve(whole).probes()) {
      stress += probe.stress().yy() / 2;
      error += probe.stressError() / 2;
    }
    double f1 = Plates.factor(tip, a);
    double f2 = tip.k2() / Math.sqrt(Math.PI * a);
    double twice = 2 * tip.onInterface().orElseThrow().epsilon();
    double scale = stress * (1 + twice * twice);
    Findings found =
        Findings.of(tips, f1, f2, stress, (f1 + twice * f2) / scale, (f2 - twice * f1) / scale);
    // The probes' errors are relative to at least the applied stress.
    return new Findings(found.values(), tip.error() + error / Math.min(1, Math.abs(stress)), found.warnings());
  }
}
