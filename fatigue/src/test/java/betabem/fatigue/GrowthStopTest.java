package betabem.fatigue;

import static betabem.fatigue.Specimens.C;
import static betabem.fatigue.Specimens.PARIS;
import static betabem.fatigue.Specimens.STEADY;
import static betabem.fatigue.Specimens.centreCrack;
import static betabem.fatigue.Specimens.centreLife;
import static betabem.fatigue.Specimens.crack;
import static betabem.fatigue.Specimens.grow;
import static betabem.fatigue.Specimens.last;
import static betabem.fatigue.Specimens.plate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.InvalidInputException;
import betabem.solver.Load;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Point;
import betabem.solver.Stress;
import betabem.solver.Vector2;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Stops are located to the default step tolerance, 1e-4, which sizes the tolerances here. */
class GrowthStopTest {
  @Test
  void toughnessIsMetAtThePeakLoad() {
    Stop stop = Stop.atFailure().kMax(8).cycles(1e9);
    History history = Growth.of(centreCrack(), PARIS, STEADY.scaled(2), stop).run();
    assertEquals("k_max", history.stoppedBy());
    assertEquals(4, last(history, 0).k1(), 4e-4);
    assertEquals(centreLife(16 / Math.PI) / 8, history.cycles(), 2e-4 * history.cycles());
  }

  @Test
  void theToughnessOfALawStopsGrowthToo() {
    GrowthLaw law = GrowthLaw.nasgro(C, 3, 0.5, 0.5, 4, 2, 0.3);
    History history = Growth.of(centreCrack(), law, STEADY, Stop.atFailure()).run();
    assertEquals("k_max", history.stoppedBy());
    assertEquals(4, last(history, 0).k1(), 4e-4);
  }

  @Test
  void aRuleThatIsMetAtTheStartGivesNoLife() {
    History history = grow(centreCrack(), Stop.atFailure().kMax(1));
    assertEquals("k_max", history.stoppedBy());
    assertEquals(0, history.cycles());
  }

  @Test
  void theNetSectionYieldsWhereStaticsSays() {
    Model model = plate().boundary(Boundary.circle(2, 0, 1)).crack(crack(3, 4)).build();
    History history = grow(model, Stop.atFailure().netSectionYield(1.25));
    assertEquals("net_section_yield", history.stoppedBy());
    // The force of 20 needs a section of 16; the stresses by a tip are rough, hence 3e-4.
    assertEquals(16, 18 - last(history, 0).crackLength(), 16 * 3e-4);
  }

  @Test
  void aWedgedCrackArrestsAtTheThreshold() {
    // K = P/√(πa) falls to 0.4 at a = 1/(0.16π).
    Crack wedged = crack(-1, 1).withFaceForces(new Point(0, 0), new Vector2(0, 1));
    Model model = Model.builder().crack(wedged).build();
    History history = Growth.of(model, PARIS.withThreshold(0.4), STEADY, Stop.atFailure()).run();
    assertEquals("arrest", history.stoppedBy());
    assertEquals(0.4, last(history, 0).k1(), 0.4e-4);
    // dN = da/(C·K³), with K = 1/√(πa).
    double life = Math.pow(Math.PI, 1.5) * (Math.pow(0.16 * Math.PI, -2.5) - 1) / (2.5 * C);
    assertEquals(life, history.cycles(), history.lifeError() * life);
  }

  @Test
  void theErrorOfAnArrestHoldsInsideALongBlockToo() {
    Crack wedged = crack(-1, 1).withFaceForces(new Point(0, 0), new Vector2(0, 1));
    Loading blocks = Loading.blocks(new double[] {1, 1}, new double[2], new double[] {1e9, 1e9});
    History history =
        Growth.of(
                Model.builder().crack(wedged).build(),
                PARIS.withThreshold(0.4),
                blocks,
                Stop.atFailure())
            .withTolerance(1e-3)
            .run();
    double life = Math.pow(Math.PI, 1.5) * (Math.pow(0.16 * Math.PI, -2.5) - 1) / (2.5 * C);
    assertEquals("arrest", history.stoppedBy());
    assertEquals(life, history.cycles(), history.lifeError() * history.cycles());
  }

  @Test
  void aWaitForTheNextBlockIsNoErrorOfAGivenCount() {
    Loading blocks =
        Loading.blocks(new double[] {1, -0.1}, new double[] {0, -1}, new double[] {1e5, 1e6});
    for (GrowthLaw law : List.of(PARIS, PARIS.withThreshold(0.6))) {
      History history = Growth.of(centreCrack(), law, blocks, Stop.atFailure().cycles(5e5)).run();
      assertEquals(5e5, history.cycles());
      assertTrue(history.lifeError() < 1e-3, "the estimate is " + history.lifeError());
    }
  }

  @Test
  void aToughnessThatKPassesOnlyBetweenTwoStepsStopsTheRun() {
    // A pair of forces above and below the crack makes K rise to a smooth peak, and fall again.
    Model model =
        Model.builder()
            .material(Material.isotropic(1, 0.3))
            .crack(crack(-1, 1))
            .force(new Point(0, 3), new Vector2(0, 1))
            .force(new Point(0, -3), new Vector2(0, -1))
            .build();
    // K = P/√(πa)·(1 + α·s²/(1 + s²))/√(1 + s²), with s = 3/a and α = (1 + ν)/2.
    DoubleUnaryOperator k = a -> (1 + 0.65 * 9 / (a * a + 9)) / Math.sqrt(Math.PI * (a + 9 / a));
    double peak = DoubleStream.iterate(1, a -> a < 6, a -> a + 1e-3).map(k).max().orElseThrow();
    History history = grow(model, Stop.atFailure().kMax(0.9999 * peak).length(12));
    assertEquals("k_max", history.stoppedBy());
    double a = last(history, 0).crackLength() / 2;
    assertEquals(0.9999 * peak, k.applyAsDouble(a), 1e-5 * peak);
    assertTrue(k.applyAsDouble(1.001 * a) > k.applyAsDouble(a), "K is still rising");
  }

  @Test
  void aRunWithNoReachableStopEnds() {
    History history = grow(centreCrack(), Stop.atFailure().cycles(1e9));
    assertEquals("unbounded_growth", history.stoppedBy());
  }

  @Test
  void aCompressedCrackDoesNotGrow() {
    Model model = Model.builder().remote(0, -1, 0).crack(crack(-1, 1)).build();
    History history = grow(model, Stop.atFailure().cycles(1e6));
    assertEquals("arrest", history.stoppedBy());
    assertEquals(0, last(history, 0).grown());
  }

  @Test
  void aClosedTipStaysWhileAnOpenOneGrows() {
    Model model =
        Model.builder()
            .crack(crack(-1, 1).with(Load.pressure(1)))
            .crack(crack(20, 22).with(Load.pressure(-1)))
            .build();
    History history = grow(model, Stop.atFailure().length(3));
    assertEquals(0.5, last(history, 0).grown(), 0.01);
    assertEquals(0, last(history, 2).grown() + last(history, 3).grown());
    assertTrue(history.warnings().get(0).startsWith("crack 2: its faces overlap"));
  }

  @Test
  void twoTipsJoinOnceAndTheOthersGoOnToSeparation() {
    History history =
        grow(plate().crack(crack(-4, -1)).crack(crack(1, 3)).build(), Stop.atFailure());
    assertEquals(
        List.of("joined_crack", "joined_boundary", "joined_boundary"),
        history.events().stream().map(History.Event::kind).toList());
    assertEquals("separation", history.stoppedBy());
    assertTrue(history.events().get(0).cycles() < 0.9 * history.cycles());
    assertEquals(20, history.model().cracks().stream().mapToDouble(Crack::length).sum(), 1e-9);
  }

  @Test
  void aCrackThatRunsIntoAHoleStartsNoneBeyondIt() {
    Model model = plate().boundary(Boundary.circle(-6, 0, 1)).crack(crack(-10, -8)).build();
    History history = grow(model, Stop.atFailure());
    assertEquals("no_tips", history.stoppedBy());
    assertEquals(-7, history.events().get(0).position().x(), 1e-9);
  }

  @Test
  void aFailureMidwayKeepsTheHistory() {
    Load failing =
        Load.stress(
            at -> {
              if (at.x() > 3) {
                throw new InvalidInputException("no stress is known there");
              }
              return new Stress(0, 1, 0);
            });
    History history =
        grow(Model.builder().crack(crack(-1, 1).with(failing)).build(), Stop.atFailure());
    assertTrue(history.partial());
    assertEquals("error", history.stoppedBy());
    assertTrue(history.failure().orElseThrow().contains("no stress is known there"));
    assertTrue(last(history, 1).position().x() > 2);
  }

  @Test
  void whatCannotBeGrownIsRefused() {
    Model cubic = centreCrack().toBuilder().material(Material.cubic(1, 0.3, 1)).build();
    Stop yielding = Stop.atFailure().netSectionYield(2);
    assertThrows(InvalidInputException.class, () -> grow(cubic, Stop.atFailure()));
    assertThrows(InvalidInputException.class, () -> grow(plate().build(), Stop.atFailure()));
    assertThrows(InvalidInputException.class, () -> grow(centreCrack(), yielding));
    assertThrows(InvalidInputException.class, () -> Stop.atFailure().cycles(-1));
  }
}
