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
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Load;
import betabem.solver.Model;
import betabem.solver.Point;
import betabem.solver.Solver;
import betabem.solver.Stress;
import betabem.solver.Vector2;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A life that may be wrong says so, and one that is not stays quiet. */
class GrowthWarningTest {
  private static final Stop SHORT = Stop.atFailure().length(4);

  private static String warning(History history, String words) {
    List<String> found = history.warnings().stream().filter(w -> w.contains(words)).toList();
    assertEquals(1, found.size(), history.warnings().toString());
    return found.get(0);
  }

  private static Model alone(Crack crack) {
    return Model.builder().crack(crack).build();
  }

  private static History centre(GrowthLaw law, double ratio) {
    return Growth.of(centreCrack(), law, Loading.constantAmplitude(ratio), SHORT).run();
  }

  private static GrowthLaw table(double least, double most) {
    return GrowthLaw.table(
        new double[] {least, most, least, most},
        new double[] {0, 0, 0.3, 0.3},
        new double[] {1e-6, 1e-4, 2e-6, 2e-4});
  }

  @Test
  void theSolversWarningsReachTheHistoryOnce() {
    Model model = plate().crack(crack(-9.995, -9)).build();
    List<String> expected = new Solver().solve(model).warnings();
    assertEquals(1, expected.size());
    Growth slow =
        Growth.of(model, GrowthLaw.paris(1e-12, 3), STEADY, Stop.atFailure().length(0.997));
    assertEquals(expected, slow.run().warnings());
  }

  @Test
  void aClosedCrackWithNoTipIsWarnedOfToo() {
    Model model =
        Model.builder()
            .remote(-1, 1, 0)
            .boundary(Boundary.circle(20, -2, 1))
            .boundary(Boundary.circle(20, 2, 1))
            .crack(crack(-1, 1))
            .crack(Crack.from(20, -1).lineTo(20, 1))
            .build();
    Growth growth = Growth.of(model, PARIS, STEADY, Stop.atFailure().cycles(100));
    assertEquals(new Solver().solve(model).warnings(), growth.run().warnings());
    warning(growth.run(), "crack 2");
  }

  @Test
  void aRunBeyondItsRateTableIsWarnedOf() {
    // K runs from 1.772 to 2.507.
    assertEquals(List.of(), centre(table(1, 3), 0).warnings());
    warning(centre(table(1, 2), 0), "delta_k up to 2.507, beyond the end of the rate table");
    warning(centre(table(2, 3), 0), "delta_k down to 1.772, beyond the start");
    warning(centre(table(0.1, 3), 0.6), "R = 0.6, beyond the rate table, whose highest R is 0.3");
  }

  @Test
  void aConstantThresholdIsWarnedOfWhereItActsAwayFromZeroRatio() {
    GrowthLaw nasgro = GrowthLaw.nasgro(C, 2.5, 1, 1, 35, 2, 0.3);
    assertEquals(List.of(), centre(nasgro.withThreshold(0.6), 0).warnings());
    assertEquals(List.of(), centre(PARIS.withThreshold(0.1), 0.7).warnings());
    warning(centre(nasgro.withThreshold(0.3), 0.7), "slows or stops cycles with R = 0.7");
    History arrested = centre(nasgro.withThreshold(0.6), 0.7);
    warning(arrested, "slows or stops cycles with R = 0.7");
    warning(arrested, "no crack grows at all");
  }

  @Test
  void aLifeOfNoOrFewCyclesIsWarnedOf() {
    warning(grow(centreCrack(), Stop.atFailure().kMax(1)), "the life is zero");
    warning(centre(GrowthLaw.paris(0.1, 3), 0), "the life is only 1.052 cycles");
  }

  @Test
  void whatMayStandForAResidualStressIsSaidToCycle() {
    Load profile = Load.pressureProfile(new double[] {-9, 9}, new double[] {1, 1});
    for (Load load : List.of(profile, Load.stress(at -> new Stress(0, 1, 0)))) {
      warning(grow(alone(crack(-1, 1).with(load)), SHORT), "cycles with the other loads");
    }
  }

  @Test
  void aLoadOnTheLastSegmentIsSaidToStayBehind() {
    Crack loaded = Crack.from(-1, 0).lineTo(1, 0, Load.pressure(1));
    warning(grow(alone(loaded), SHORT), "crack 1, segment 1: its load stays behind");
    assertEquals(List.of(), grow(alone(crack(-1, 1).with(Load.pressure(1))), SHORT).warnings());
  }

  @Test
  void aShortProfileSaysHowFarItMustReach() {
    for (double beyond : new double[] {0, 0.5}) {
      Load profile = Load.pressureProfile(new double[] {-beyond, 2 + beyond}, new double[] {1, 1});
      History history = grow(alone(crack(-1, 1).with(profile)), SHORT);
      String cause = history.failure().orElseThrow();
      assertTrue(cause.contains("must cover the distances from -2 to 4"), cause);
    }
  }

  @Test
  void aProfileThatJustCoversTheGrowthIsEnough() {
    Load profile = Load.pressureProfile(new double[] {-1, 3}, new double[] {1, 1});
    History history = grow(alone(crack(-1, 1).with(profile)), SHORT);
    assertEquals("length", history.stoppedBy());
    assertEquals(centreLife(2), history.cycles(), history.lifeError() * history.cycles());
  }

  @Test
  void aBeamIsWarnedOfWhereItsPlasticHingeForms() {
    Model beam =
        Model.builder()
            .boundary(
                Boundary.from(-22.5, 0).lineTo(22.5, 0).lineTo(22.5, 10).lineTo(-22.5, 10).close())
            .crack(Crack.from(0, 0).lineTo(0, 5))
            .force(new Point(0, 10), new Vector2(0, -100))
            .force(new Point(-20, 0), new Vector2(0, 50))
            .force(new Point(20, 0), new Vector2(0, 50))
            .build();
    Stop stop = Stop.atFailure().netSectionYield(400).length(8);
    History history = Growth.of(beam, GrowthLaw.paris(1e-12, 3), STEADY, stop).run();
    Matcher length =
        Pattern.compile("length of about ([0-9.]+)").matcher(warning(history, "hinge"));
    assertTrue(length.find());
    // M = 1000 = 400·b²/4. The stresses under the point force are rough, and three digits are
    // given.
    assertEquals(10 - Math.sqrt(10), Double.parseDouble(length.group(1)), 0.03);
  }

  @Test
  void aSectionInPureTensionHasNoHinge() {
    History history =
        grow(plate().crack(crack(-1, 1)).build(), Stop.atFailure().netSectionYield(1.25));
    assertEquals(List.of(), history.warnings());
  }

  @Test
  void aTipThatHasCurledBackToItsOwnCrackIsHeldWhileTheOtherGrows() {
    Crack hooked =
        crack(-1, 1)
            .lineTo(1, 0.004)
            .lineTo(0.996, 0.004)
            .lineTo(0.996, 0.0015)
            .withEnds(Crack.Ending.TIP, Crack.Ending.TIP);
    Model model = Model.builder().remote(0, 1, 0).crack(hooked.with(Load.pressure(1))).build();
    History history =
        Growth.of(model, PARIS, STEADY, Stop.atFailure().length(2.05)).withTolerance(1e-3).run();
    assertFalse(history.partial(), history.failure().toString());
    assertEquals("length", history.stoppedBy());
    warning(history, "curled back to its own crack");
    assertEquals(0, last(history, 1).grown());
  }
}
