package betabem.solver;

import static betabem.solver.Expect.SOLVER;
import static betabem.solver.Expect.exact;
import static betabem.solver.Expect.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.solver.Vec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Exact fields are imposed on part of a boundary as displacements, and must come back inside. */
class ManufacturedTest {
  private static final double YOUNG = 70;
  private static final double POISSON = 0.33;
  private static final double SHEAR = YOUNG / (2 + 2 * POISSON);
  private static final Material MATERIAL = Material.isotropic(YOUNG, POISSON);

  /** Westergaard's field of the crack from −1 to 1 under equal unit tensions. */
  private record Griffith(Plane plane) {
    private static Vec root(Point p) {
      double size = Math.sqrt(Math.hypot(p.x() - 1, p.y()) * Math.hypot(p.x() + 1, p.y()));
      double angle = (Math.atan2(p.y(), p.x() - 1) + Math.atan2(p.y(), p.x() + 1)) / 2;
      return new Vec(size * Math.cos(angle), size * Math.sin(angle));
    }

    private static Vec inverse(Vec z) {
      return z.mirrored().times(1 / z.dot(z));
    }

    Stress stress(Point p) {
      Vec over = inverse(root(p));
      Vec z = p.vec().times(over);
      Vec slope = over.times(over).times(over).times(-1);
      return new Stress(z.x() - p.y() * slope.y(), z.x() + p.y() * slope.y(), -p.y() * slope.x());
    }

    Vector2 displacement(Point p) {
      double kolosov = plane == Plane.STRAIN ? 3 - 4 * POISSON : (3 - POISSON) / (1 + POISSON);
      Vec root = root(p);
      Vec z = p.vec().times(inverse(root));
      return new Vector2(
          ((kolosov - 1) / 2 * root.x() - p.y() * z.y()) / (2 * SHEAR),
          ((kolosov + 1) / 2 * root.y() - p.y() * z.x()) / (2 * SHEAR));
    }
  }

  private static void reproduces(Griffith field, Model.Builder model) {
    model.material(MATERIAL).plane(field.plane).crack(line(-1, 0, 1, 0));
    Solution solution = SOLVER.solve(model.probe(1.3, 0.4).probe(0.5, 3).probe(0, -1.5).build());
    assertTrue(solution.converged(), solution.warnings().toString());
    exact(solution.tips().get(0), Math.sqrt(Math.PI), 0);
    for (Probe probe : solution.probes()) {
      Stress stress = field.stress(probe.position());
      // Stresses here are under 2, and displacements under 0.05.
      assertEquals(stress.xx(), probe.stress().xx(), 2 * probe.stressError());
      assertEquals(stress.yy(), probe.stress().yy(), 2 * probe.stressError());
      assertEquals(stress.xy(), probe.stress().xy(), 2 * probe.stressError());
      double bound = 0.05 * probe.displacementError() + 1e-15;
      Vector2 displacement = field.displacement(probe.position());
      assertEquals(displacement.x(), probe.displacement().x(), bound);
      assertEquals(displacement.y(), probe.displacement().y(), bound);
    }
  }

  private static Boundary box(Load bottom, Load right, Load top, Load left) {
    return Boundary.from(-3, -3)
        .lineTo(3, -3, bottom)
        .lineTo(3, 3, right)
        .lineTo(-3, 3, top)
        .close(left);
  }

  @ParameterizedTest
  @EnumSource(Plane.class)
  void displacementsAllRound(Plane plane) {
    Griffith field = new Griffith(plane);
    Load held = Load.displacement(field::displacement);
    reproduces(field, Model.builder().boundary(box(held, held, held, held)));
  }

  @Test
  void displacementsMixedWithTractionsByComponent() {
    Griffith field = new Griffith(Plane.STRESS);
    Load held = Load.displacement(field::displacement);
    Load free = Load.traction(0, 0);
    Boundary outline = box(held.onlyY(), free, held, held.onlyX()).with(Load.stress(field::stress));
    Boundary hole = Boundary.circle(0, -2, 0.5).with(Load.stress(field::stress));
    reproduces(field, Model.builder().boundary(outline).boundary(hole));
  }

  @Test
  void heldHoleAloneFixesAFiniteBody() {
    Griffith field = new Griffith(Plane.STRESS);
    Load loaded = Load.stress(field::stress);
    Boundary hole =
        Boundary.ellipse(0, -2, 0.9, 0.5, 0).with(Load.displacement(field::displacement));
    reproduces(field, Model.builder().boundary(box(loaded, loaded, loaded, loaded)).boundary(hole));
  }

  @Test
  void heldHoleFixesAnInfiniteBody() {
    Griffith field = new Griffith(Plane.STRAIN);
    Boundary hole = Boundary.circle(0, -2, 0.5).with(Load.displacement(field::displacement));
    reproduces(field, Model.builder().remote(1, 1, 0).boundary(hole));
  }

  @Test
  void clampedEdgeWithSingularCornersHasAnHonestEstimate() {
    Load free = Load.traction(0, 0);
    Boundary outline = box(Load.displacement(0, 0), free, Load.traction(0.2, 1), free);
    Model model =
        Model.builder().material(MATERIAL).boundary(outline).crack(line(-3, -1, -1, -0.5)).build();
    assertEquals(1, Expect.honest(model).size());
  }

  @Test
  void rollersLeaveTheBodyFreeToSlide() {
    Load free = Load.traction(0, 0);
    Boundary outline = box(Load.displacementY(0, 0), free, Load.displacementY(0.6, 0.6), free);
    Probe probe =
        SOLVER
            .solve(Model.builder().material(MATERIAL).boundary(outline).probe(3, 0).build())
            .probes()
            .get(0);
    assertEquals(0.1 * YOUNG, probe.stress().yy(), 7e-6);
    assertEquals(-0.3 * POISSON, probe.displacement().x(), 3e-7);
    assertEquals(0.3, probe.displacement().y(), 3e-7);
  }

  @Test
  void tornOrMateriallessDisplacementsAreRefused() {
    Load free = Load.traction(0, 0);
    Boundary torn = box(Load.displacement(0, 0), Load.displacement(1, 0), free, free);
    Expect.refused(Model.builder().material(MATERIAL).boundary(torn), "jumps", "(3, -3)");
    Expect.refused(Model.builder().boundary(torn), "needs a material");
  }
}
