package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are converged ones, to ten digits; each allowance is the run's tolerance. */
class BetaCommandTest {
  private static final String RATIOS = "beta --d-w 0.5 --r-w 0.2 --cl-r 1 --cr-r 1";
  private static final String DIMENSIONS =
      "beta --width 40 --offset 10 --diameter 8 --c-left 4 --c-right 4 --json --stress";
  private static final double FA_L = 1.824251634;
  private static final double FA_R = 1.439447669;

  @Test
  void ratiosGiveBothFactorsAtBothTips() {
    Run run = Run.of(RATIOS + " --json --tolerance 1e-8");
    assertEquals(new Run(0, run.out(), ""), run);
    assertEquals(1, run.number("fa_l") / FA_L, 1e-8);
    assertEquals(1, run.number("fa_r") / FA_R, 1e-8);
    // Here a = 2c.
    assertEquals(Math.sqrt(2), run.number("fc_l") / FA_L, 1.5e-8);
    assertEquals(Math.sqrt(2), run.number("fc_r") / FA_R, 1.5e-8);
    assertTrue(run.number("error") > 0 && run.number("error") <= 1e-8);
    assertTrue(run.json().get("converged").booleanValue());
    assertFalse(run.json().has("k_l"));
  }

  @Test
  void infinitePlateHasItsKnownFactor() {
    Run run = Run.of("beta --infinite --cl-r 1 --cr-r 1 --json");
    assertEquals(1, run.number("fa_l") / 1.0409496553, 1e-6);
  }

  @Test
  void dimensionsGiveKInTheUsersUnits() {
    Run run = Run.of(DIMENSIONS, 100);
    assertEquals(160, run.number("height"));
    assertEquals(1, run.number("k_l") / (FA_L * 100 * Math.sqrt(Math.PI * 8)), 1e-6);
    assertEquals(1, run.number("k_r") / (FA_R * 100 * Math.sqrt(Math.PI * 8)), 1e-6);
  }

  @Test
  void heightMeansTheSameInBothFiniteForms() {
    double ratios = Run.of(RATIOS + " --h-w 0.75 --json").number("fa_l");
    assertEquals(1, Run.of(DIMENSIONS + " 1 --height 30").number("fa_l") / ratios, 2e-6);
    assertTrue(ratios > 1.01 * FA_L, "a short plate raises K");
  }

  @Test
  void missingCrackHasNoKButAShortCrackLimit() {
    Run run = Run.of("beta --infinite --cl-r 0 --cr-r 1 --json");
    assertEquals(0, run.number("fa_l"));
    assertTrue(run.number("fc_l") > 3 * 1.1215, "the other crack raises the hole's Kt of 3");
  }

  @Test
  void compressionIsWarnedOfInBothStreams() {
    Run run = Run.of(DIMENSIONS, -100);
    assertTrue(run.number("k_l") < 0);
    String warning = run.json().get("warnings").get(0).textValue();
    assertEquals("betabem: warning: " + warning, run.err().strip());
  }

  @Test
  void toleranceOutOfReachGivesStatusThreeWithResultsAndAWarning() {
    Run run = Run.of("beta --d-w 0.5 --r-w 0.001 --cl-r 1e-4 --cr-r 1 --json --tolerance 1e-12");
    assertEquals(3, run.status(), run::toString);
    assertTrue(run.number("error") > 1e-12 && run.number("fc_l") > 3);
    assertFalse(run.json().get("converged").booleanValue());
    assertFalse(run.json().get("warnings").isEmpty());
    assertTrue(run.err().startsWith("betabem: warning: "));
  }

  @Test
  void textAndFileHoldTheSameNumbers(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("one case.csv");
    List<String[]> text =
        Run.of(RATIOS, "--out", file).out().lines().map(l -> l.split(" +")).toList();
    List<String> csv = Files.readAllLines(file);
    assertEquals("h_w,d_w,r_w,cl_r,cr_r,fa_l,fa_r,fc_l,fc_r,error", csv.get(0));
    for (int line = 0; line < 2; line++) {
      int field = line;
      assertEquals(csv.get(line), String.join(",", text.stream().map(t -> t[field]).toList()));
    }
  }
}
