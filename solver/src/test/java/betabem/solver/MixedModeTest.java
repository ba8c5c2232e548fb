package betabem.solver;

import static betabem.solver.Expect.SOLVER;
import static betabem.solver.Expect.honest;
import static betabem.solver.Expect.line;
import static betabem.solver.Expect.plate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Awkward geometries meet the default tolerance, with estimates that cover a finer solve. */
class MixedModeTest {
  private static Model.Builder tension() {
    return Model.builder().remote(0, 1, 0);
  }

  @Test
  void tipsThatPassWithinAHundredthOfTheirLength() {
    assertEquals(
        4,
        honest(tension().crack(line(-1, 0, 0, 0)).crack(line(-0.005, 0.008, 1, 0.3)).build())
            .size());
    assertEquals(
        4,
        honest(tension().crack(line(-1, 0, 0, 0)).crack(line(-0.3, 0.01, 0.7, 0.01)).build())
            .size());
  }

  @Test
  void mouthAtFifteenDegrees() {
    double angle = Math.toRadians(15);
    assertEquals(
        1,
        honest(plate(2, 3).crack(line(-2, 0, -2 + Math.sin(angle), Math.cos(angle))).build())
            .size());
    Crack atHole = line(1, 0, 1 + Math.sin(angle), Math.cos(angle));
    assertEquals(
        1, honest(tension().boundary(Boundary.circle(0, 0, 1)).crack(atHole).build()).size());
  }

  @Test
  void vanishingKinkHasTheKnownShareOfItsParent() {
    double step = 2e-4 / Math.sqrt(2);
    // Equal tensions leave no T-stress, whose effect would fall only as the root of the length.
    Model model =
        Model.builder().remote(1, 1, 0).crack(line(-1, 0, 1, 0).lineTo(1 + step, step)).build();
    Tip tip = honest(model).get(1);
    // Four digits, and a kink that is 1e-4 of its crack.
    assertEquals(0.7909, tip.k1() / Math.sqrt(Math.PI), 2e-4);
    assertEquals(0.3233, tip.k2() / Math.sqrt(Math.PI), 2e-4);
  }

  @Test
  void symmetricBranchesMirrorEachOther() {
    Model model =
        tension()
            .crack(line(-1, 0, 1, 0))
            .crack(line(1, 0, 1.5, 0.3))
            .crack(line(1.5, -0.3, 1, 0))
            .build();
    List<Tip> tips = honest(model);
    assertEquals(3, tips.size());
    assertEquals(tips.get(1).k1(), tips.get(2).k1(), 2e-6 * tips.get(1).k1());
    assertEquals(tips.get(1).k2(), -tips.get(2).k2(), 2e-6 * tips.get(1).k1());
  }

  @Test
  void branchMayStartPartWayAlongACrack() {
    Crack branch = line(0.2, 0, 0.9, 0.6);
    List<Tip> joined = honest(tension().crack(line(-1, 0, 1, 0)).crack(branch).build());
    List<Tip> pieces =
        SOLVER.tips(
            tension().crack(line(-1, 0, 0.2, 0)).crack(line(0.2, 0, 1, 0)).crack(branch).build());
    for (int i = 0; i < 3; i++) {
      Expect.agree(joined.get(i), pieces.get(i));
    }
  }

  @Test
  void twoSmallHolesJoinedByACrackActAsOneLongCrack() {
    Model model =
        tension()
            .boundary(Boundary.circle(-1, 0, 0.01))
            .boundary(Boundary.circle(1, 0, 0.01))
            .crack(line(-0.99, 0, 0.99, 0))
            .crack(line(1.01, 0, 2, 0))
            .crack(line(-1.01, 0, -2, 0))
            .build();
    // Each hole changes K by about (r/a)².
    assertEquals(1, honest(model).get(0).k1() / Math.sqrt(2 * Math.PI), 1e-4);
  }

  @Test
  void crackFromASharpNotch() {
    Boundary diamond = Boundary.from(1, 0).lineTo(0, 0.5).lineTo(-1, 0).lineTo(0, -0.5).close();
    assertEquals(
        1, honest(plate(4, 5).boundary(diamond).crack(line(1, 0, 1.3, 0.1)).build()).size());
  }

  @Test
  void edgeCrackInBendingHasItsConvergedValue() {
    Load bending = Load.stress(point -> new Stress(0, -2 * point.x(), 0));
    Boundary strip =
        Boundary.from(-0.5, -4)
            .lineTo(0.5, -4)
            .lineTo(0.5, 4)
            .lineTo(-0.5, 4)
            .close()
            .with(bending);
    Tip tip = honest(Model.builder().boundary(strip).crack(line(-0.5, 0, 0, 0)).build()).get(0);
    // The value has six digits.
    assertEquals(1.49717, tip.k1() / Math.sqrt(Math.PI / 2), 7e-6);
  }

  @Test
  void brazilianDiskUnderPointForcesHasItsSeriesValue() {
    Model model =
        Model.builder()
            .boundary(Boundary.circle(0, 0, 1))
            .force(new Point(1, 0), new Vector2(-1, 0))
            .force(new Point(-1, 0), new Vector2(1, 0))
            .crack(line(-0.3, 0, 0.3, 0))
            .build();
    // Seven digits, and the tolerance.
    assertEquals(1.135551, honest(model).get(0).k1() * Math.sqrt(Math.PI / 0.3), 2e-6);
  }

  private static Tip lug(Load end, Load bore) {
    Boundary lug =
        Boundary.from(-2, -6)
            .lineTo(2, -6, end)
            .lineTo(2, 0)
            .arcTo(new Point(0, 2), new Point(-2, 0))
            .close();
    Model model =
        Model.builder()
            .boundary(lug)
            .boundary(Boundary.circle(0, 0, 1).with(bore))
            .crack(line(0.96, 0.28, 1.5, 0.3))
            .build();
    return honest(model).get(0);
  }

  @Test
  void loadsSuperpose() {
    Tip pin = lug(Load.traction(0, -1), Load.pin(0, 4));
    Tip pressure = lug(Load.traction(0, 0), Load.pressure(2));
    Boundary lug =
        Boundary.from(-2, -6)
            .lineTo(2, -6, Load.traction(0, -1))
            .lineTo(2, 0)
            .arcTo(new Point(0, 2), new Point(-2, 0))
            .close();
    Boundary bore = Boundary.circle(0, 0, 1).with(Load.pin(0, 4)).with(Load.pressure(2));
    Solution both =
        SOLVER.solve(
            Model.builder().boundary(lug).boundary(bore).crack(line(0.96, 0.28, 1.5, 0.3)).build());
    // Three results, each within 1e-6 of a K of the same sign.
    double bound = 2e-6 * both.tips().get(0).k1();
    assertEquals(pin.k1() + pressure.k1(), both.tips().get(0).k1(), bound);
    assertEquals(pin.k2() + pressure.k2(), both.tips().get(0).k2(), bound);
    assertTrue(both.converged());
    assertTrue(both.warnings().get(0).contains("Poisson"));
  }
}
