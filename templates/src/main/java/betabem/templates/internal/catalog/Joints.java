package betabem.templates.internal.catalog;

import betabem.solver.Boundary;
import betabem.solver.Model;
import betabem.solver.Probe;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import betabem.templates.PlateLoad;
import betabem.templates.internal.catalog.Findings.Estimated;
import java.util.ArrayList;
import java.util.List;

/** What the bonded strips share: they span 0 ≤ x ≤ 1, and are cracked from the origin along x. */
final class Joints {
  /** End effects fall as exp(−4.2·y/W) each way, so a longer part changes K by under 1e-6. */
  static final double LENGTH = 2;

  private Joints() {}

  /** Returns the strip under a unit tension, with no materials yet. */
  static Model.Builder strip(double halfHeight, double a) {
    return Plates.loaded(0, 1, halfHeight, PlateLoad.TENSION, 1).crack(Plates.breaking(0, a));
  }

  /** Returns the outline of the strip's part between two heights. */
  static Boundary layer(double bottom, double top) {
    return Boundary.from(0, bottom).lineTo(1, bottom).lineTo(1, top).lineTo(0, top).close();
  }

  /**
   * Returns the layer above y = 0 with a vertex beyond x = a. The solver tells a probe from an edge
   * by a share of that edge's length, so this lets probes come near however small a is.
   */
  static Boundary probedLayer(double top, double a) {
    return Boundary.from(0, 0)
        .lineTo(Math.min(2 * a, (1 + a) / 2), 0)
        .lineTo(1, 0)
        .lineTo(1, top)
        .lineTo(0, top)
        .close();
  }

  /** Returns a solver for a share of a tolerance. */
  static Solver solver(Tolerance tolerance, double share) {
    return new Solver(Tolerance.of(Math.max(1e-12, share * tolerance.value())));
  }

  /** Returns the parts of f = K/√(πa). */
  static Findings factors(Model model, double a, Solver solver) {
    List<Tip> tips = solver.tips(model);
    Tip tip = tips.get(0);
    return Findings.of(tips, Plates.factor(tip, a), tip.k2() / Math.sqrt(Math.PI * a));
  }

  /**
   * Returns the stress σyy at (a, 0) without the crack, and its relative error.
   *
   * <p>A probe may not lie on an interface. But σyy and its slope along y are continuous there, so
   * the mean of two probes at ±δ is wrong only by the order of (δ/distance to other features)².
   *
   * @param probed a model with a {@link #probedLayer} of the given thickness
   */
  static Findings localStress(Model probed, double a, double thickness, Tolerance tolerance) {
    double room = Math.min(thickness, Math.min(a, 1 - a));
    double offset = Math.max(0.1 * Math.sqrt(tolerance.value()) * room, 4e-7 * a);
    Model whole =
        probed.withCracks(List.of()).toBuilder().probe(a, offset).probe(a, -offset).build();
    double gap = Math.pow(offset / room, 2);
    Findings first = mean(solver(tolerance, 0.45).solve(whole).probes(), gap);
    double size = Math.abs(first.values().get(0));
    return first.error() <= tolerance.value() / 2 || size >= 1
        ? first
        : mean(solver(tolerance, 0.4 * size).solve(whole).probes(), gap);
  }

  /** A probe's error is relative to at least the applied stress, which may be the larger. */
  private static Findings mean(List<Probe> probes, double gap) {
    double stress = (probes.get(0).stress().yy() + probes.get(1).stress().yy()) / 2;
    double error = (probes.get(0).stressError() + probes.get(1).stressError()) / 2;
    Estimated local =
        new Estimated("the local stress", gap + error / Math.min(1, Math.abs(stress)));
    return new Findings(List.of(stress), List.of(local), List.of());
  }

  /** Returns the parts of f, the local stress σ, and the parts of f/(σ·(1 + 2iε)). */
  static Findings byLocalStress(Findings factors, Findings local, double epsilon) {
    double f1 = factors.values().get(0);
    double f2 = factors.values().get(1);
    double stress = local.values().get(0);
    double twice = 2 * epsilon;
    double scale = stress * (1 + twice * twice);
    List<Estimated> errors = new ArrayList<>(factors.errors());
    errors.addAll(local.errors());
    errors.add(new Estimated("K over the local stress", factors.error() + local.error()));
    return new Findings(
        List.of(f1, f2, stress, (f1 + twice * f2) / scale, (f2 - twice * f1) / scale),
        errors,
        factors.warnings());
  }
}
