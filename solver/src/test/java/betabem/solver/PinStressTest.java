package betabem.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stress at the ends of a pin's contact, held to closed forms within its own estimate. */
class PinStressTest {
  private static final double RADIUS = 2;
  private static final double FORCE = 100;
  private static final double POISSON = 0.3;

  /** The pin's greatest pressure, which is the applied stress that errors are relative to. */
  private static final double BEARING = 2 * FORCE / (Math.PI * RADIUS);

  private static Model.Builder plate(double angle, double pressure) {
    return Model.builder()
        .material(Material.isotropic(70000, POISSON))
        .boundary(
            Boundary.circle(0, 0, RADIUS)
                .with(Load.pin(FORCE * Math.cos(angle), FORCE * Math.sin(angle)))
                .with(Load.pressure(pressure)));
  }

  /** Returns the hoop stress in an infinite plate, at an angle from the pin's direction. */
  private static double hoop(double angle) {
    double cos = Math.cos(angle);
    return BEARING * (2 / Math.PI + (3 - POISSON) / 4 * cos - Math.max(0, cos));
  }

  @ParameterizedTest
  @CsvSource({"90, 0, 1e-6", "90, 0, 1e-8", "90, 0, 1e-10", "37, 0, 1e-9", "200, 5, 1e-9"})
  void peakConvergesAtAnyDirection(double degrees, double pressure, double tolerance) {
    Model model = plate(Math.toRadians(degrees), pressure).remote(0, 0, 0).build();
    Solution solution = new Solver(Tolerance.of(tolerance)).solve(model);
    assertTrue(solution.converged(), solution.warnings().toString());
    Peak peak = solution.peaks().get(0);
    double allowed = (BEARING + pressure) * peak.error().orElseThrow();
    assertEquals(hoop(Math.PI / 2) + pressure, peak.stress().orElseThrow(), allowed);
  }

  @ParameterizedTest
  @CsvSource({"0", "1e-4", "-0.1"})
  void probeNearTheEndOfContactAddsKirschsStress(double offset) {
    double at = 1 + Math.PI / 2 + offset;
    double cos = Math.cos(at);
    double sin = Math.sin(at);
    Model model = plate(1, 0).remote(0, 4, 0).probe(RADIUS * cos, RADIUS * sin).build();
    Probe probe = Expect.FINE.solve(model).probes().get(0);
    Stress stress = probe.stress();
    double found = stress.xx() * sin * sin + stress.yy() * cos * cos - 2 * stress.xy() * sin * cos;
    assertTrue(probe.stressError() <= 1e-9);
    assertEquals(
        hoop(at - 1) + 4 * (1 + 2 * Math.cos(2 * at)), found, BEARING * probe.stressError());
  }

  @Test
  void probeAtAKinkOfAStraightEdgesPressureConverges() {
    Load ridge = Load.pressureProfile(new double[] {0, 1, 2}, new double[] {0, 1, 0});
    Model model =
        Model.builder()
            .boundary(
                Boundary.from(-1, -1)
                    .lineTo(1, -1, ridge)
                    .lineTo(1, 1)
                    .lineTo(-1, 1, ridge)
                    .close())
            .probe(0, 1)
            .probe(0, 1 - 1e-3)
            .probe(0, 1 - 2e-3)
            .build();
    Solution solution = new Solver(Tolerance.of(1e-8)).solve(model);
    Probe edge = solution.probes().get(0);
    assertTrue(edge.stressError() <= 1e-8);
    // Inner stresses come by another route. At a depth y they hold −(4/π)·y·ln y, which is taken
    // out of their extrapolation; the terms in y² that remain are of the order 1e-5.
    double inner =
        2 * solution.probes().get(1).stress().xx() - solution.probes().get(2).stress().xx();
    assertEquals(inner - 8e-3 * Math.log(2) / Math.PI, edge.stress().xx(), 2e-5);
  }
}
