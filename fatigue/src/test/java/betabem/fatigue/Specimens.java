package betabem.fatigue;

import betabem.fatigue.internal.spectrum.SpectrumGrowth;
import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Load;
import betabem.solver.Model;

/** Models and closed forms that the tests of growth share. */
final class Specimens {
  static final double C = 1e-6;
  static final GrowthLaw PARIS = GrowthLaw.paris(C, 3);
  static final Loading STEADY = Loading.constantAmplitude(0);

  private Specimens() {}

  static Crack crack(double from, double to) {
    return Crack.from(from, 0).lineTo(to, 0);
  }

  /** A crack of half-length 1 in an infinite plate under unit tension. */
  static Model centreCrack() {
    return Model.builder().remote(0, 1, 0).crack(crack(-1, 1)).build();
  }

  /** The cycles in which that crack reaches a half-length under {@link #PARIS}. */
  static double centreLife(double halfLength) {
    return 2 * (1 - 1 / Math.sqrt(halfLength)) / (C * Math.pow(Math.PI, 1.5));
  }

  /** A plate from x = −10 to 10 under unit tension along y. */
  static Model.Builder plate() {
    return Model.builder()
        .boundary(
            Boundary.from(-10, -20)
                .lineTo(10, -20, Load.traction(0, -1))
                .lineTo(10, 20)
                .lineTo(-10, 20, Load.traction(0, 1))
                .close());
  }

  /** The mean growth per cycle from one cycle to another, at a fixed K. */
  static double meanRate(Loading loading, GrowthLaw law, double k, double from, double to) {
    return SpectrumGrowth.of(law.rateLaw(), loading.spectrum()).meanRate(k, from, to - from);
  }

  static History grow(Model model, Stop stop) {
    return Growth.of(model, PARIS, STEADY, stop).run();
  }

  static History.TipState last(History history, int tip) {
    return history.steps().get(history.steps().size() - 1).tips().get(tip);
  }
}
