package betabem.solver;

import static betabem.solver.Expect.SOLVER;
import static betabem.solver.Expect.line;
import static betabem.solver.Expect.plate;
import static betabem.solver.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stresses, displacements and supports. Unless stated, each bound is the tolerance of 1e-6. */
class FieldTest {
  private static final Material MATERIAL = Material.isotropic(10, 0.25);

  private static Solution solve(Model.Builder model) {
    Solution solution = SOLVER.solve(model.material(MATERIAL).build());
    assertTrue(solution.converged(), solution.warnings().toString());
    return solution;
  }

  @ParameterizedTest
  @CsvSource({"1,1,0", "3,1,0", "100,1,0", "2,1,40"})
  void ellipticalHoleHasInglisPeak(double a, double b, double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    Model.Builder model =
        Model.builder()
            .remote(sin * sin, cos * cos, -sin * cos)
            .boundary(Boundary.ellipse(5, 7, a, b, degrees));
    Peak peak = solve(model).peaks().get(0);
    assertEquals(1, peak.stress().orElseThrow() / (1 + 2 * a / b), peak.error().orElseThrow());
    assertEquals(a, Math.hypot(peak.position().x() - 5, peak.position().y() - 7), 1e-5 * a);
  }

  @Test
  void peakBetweenNodesIsFound() {
    // Kirsch: the peak is 3σ1 − σ2, from the principal stresses.
    Peak peak =
        solve(Model.builder().remote(0.3, 1, 0.4).boundary(Boundary.circle(0, 0, 1)))
            .peaks()
            .get(0);
    assertEquals(1.3 + 4 * Math.hypot(0.35, 0.4), peak.stress().orElseThrow(), 3.5e-6);
  }

  @Test
  void sharpNotchHasNoFinitePeak() {
    Boundary square = Boundary.from(1, 0).lineTo(0, 1).lineTo(-1, 0).lineTo(0, -1).close();
    assertTrue(solve(plate(4, 4).boundary(square)).peaks().get(0).stress().isEmpty());
    refused(plate(4, 4).boundary(square).probe(1, 0), "unbounded");
  }

  @Test
  void pressurisedRingHasLamesField() {
    Model.Builder ring =
        Model.builder()
            .boundary(Boundary.circle(3, 1, 2))
            .boundary(Boundary.circle(3, 1, 1).with(Load.pressure(3)));
    List<Double> radii = List.of(1.0, 1.0001, 1.5, 2.0);
    radii.forEach(r -> ring.probe(3, 1 + r));
    Solution solution = solve(ring);
    assertEquals(5, solution.peaks().get(0).stress().orElseThrow(), 5e-6);
    for (int i = 0; i < radii.size(); i++) {
      double r = radii.get(i);
      Probe probe = solution.probes().get(i);
      assertEquals(1 + 4 / (r * r), probe.stress().xx(), 6e-6);
      assertEquals(1 - 4 / (r * r), probe.stress().yy(), 6e-6);
      assertEquals((0.75 * r + 5 / r) / 10, probe.displacement().y(), 1e-6);
      assertEquals(0, probe.displacement().x(), 1e-6);
    }
  }

  @Test
  void forceInsideEqualsAPinInATinyHole() {
    Crack crack = line(-1, 0, 1, 0);
    Tip force =
        solve(Model.builder().crack(crack).force(new Point(0, 1), new Vector2(0, 2))).tips().get(1);
    // Half of the closed form for a pair of forces at ±h, with h = a.
    double exact = 2 / Math.sqrt(2 * Math.PI) * (1 + 1.25 / 4) / 2;
    assertEquals(exact, force.k1(), 1e-6 * exact);
    Boundary hole = Boundary.circle(0, 1, 1e-5).with(Load.pin(0, 2));
    Model.Builder pinned = Model.builder().material(MATERIAL).remote(0, 0, 0).boundary(hole);
    Tip pin = SOLVER.tips(pinned.crack(crack).build()).get(1);
    // The pin acts about a radius from the centre.
    assertEquals(force.k1(), pin.k1(), 1e-5);
    assertEquals(force.k2(), pin.k2(), 1e-5);
  }

  private static Model.Builder beam() {
    return Model.builder()
        .boundary(Boundary.from(-2.2, 0).lineTo(2.2, 0).lineTo(2.2, 1).lineTo(-2.2, 1).close())
        .crack(line(0, 0, 0, 0.5))
        .force(new Point(0, 1), new Vector2(0, -1));
  }

  @Test
  void supportsCarryWhatStaticsGivesThem() {
    Solution supported =
        solve(beam().support(new Point(-2, 0), true, true).support(new Point(2, 0), false, true));
    Vector2 half = new Vector2(0, 0.5);
    Solution balanced = solve(beam().force(new Point(-2, 0), half).force(new Point(2, 0), half));
    Expect.agree(supported.tips().get(0), balanced.tips().get(0));
    assertTrue(
        supported.warnings().get(0).contains("0.5 along y"), supported.warnings().toString());
    // Srawley's fit for the three-point bend specimen is good to 0.5%.
    assertEquals(1, supported.tips().get(0).k1() / (4 * 2.6625), 0.01);
    refused(beam().support(new Point(-2, 0), true, true), "no support stops");
    refused(
        beam().support(new Point(-2, 0), true, true).support(new Point(2, 0), true, true),
        "too many");
  }

  @Test
  void supportsFixTheRigidMotion() {
    Model.Builder model =
        plate(1, 2).support(new Point(-1, -2), true, true).support(new Point(1, -2), false, true);
    Vector2 corner = solve(model.probe(1, 2)).probes().get(0).displacement();
    assertEquals(-0.05, corner.x(), 4e-7);
    assertEquals(0.4, corner.y(), 4e-7);
  }

  @Test
  void probesAndForcesMustLieInTheMaterial() {
    refused(plate(1, 1).probe(2, 0), "probe 1", "outside", "(1, 0)");
    refused(plate(2, 2).crack(line(-1, 0, 1, 0)).probe(0, 0), "two faces");
    refused(plate(1, 1).force(new Point(0, 3), new Vector2(0, 0)), "point load 1", "outside");
  }

  @Test
  void sceneTracesTheBodyAndItsField() {
    Scene scene =
        solve(plate(50, 50).boundary(Boundary.circle(0, 20, 1)).crack(line(-1, 0, 1, 0))).scene();
    List<Scene.Station> hole = scene.boundaries().get(1);
    assertEquals(hole.get(0).position().x(), hole.get(hole.size() - 1).position().x(), 1e-12);
    assertTrue(scene.stressAt(new Point(0, 20)).isEmpty());
    // The plate and the hole change the lone crack's field by about a percent.
    assertEquals(2 / Math.sqrt(3), scene.stressAt(new Point(2, 0)).orElseThrow().yy(), 0.02);
    double widest =
        scene.cracks().get(0).stream().mapToDouble(s -> s.jump().y()).max().orElseThrow();
    assertEquals(0.4, widest, 0.008);
  }
}
