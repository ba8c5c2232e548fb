package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesCommandTest {
  private static final String SMALL = "tables --d-w 0.1 --r-w 0.05 --cl-r 0.6:0.2:1 --cr-r 2";

  @TempDir private Path folder;

  @Test
  void fileRunPrintsOnlyASummaryOnStandardError() throws IOException {
    Path file = folder.resolve("a.out");
    Run run = Run.of(SMALL, "--out", file);
    assertEquals(new Run(0, "", run.err()), run);
    assertTrue(run.err().startsWith("Wrote " + file + ": 3 rows, 1 feasible"), run.err());
    assertTrue(Files.readString(file).startsWith("N:d/w="));
  }

  @Test
  void jsonIsTheSameOnStandardOutputAndInAFile() throws IOException {
    Run run = Run.of(SMALL, "--json");
    assertEquals(new Run(0, run.out(), ""), run);
    JsonNode rows = run.json().get("rows");
    // A converged value, held to the default tolerance.
    assertEquals(1, rows.get(0).get("fa_l").doubleValue() / 1.670645042, 1e-6);
    assertTrue(rows.get(1).get("fa_l").isNull());
    assertEquals(64, rows.get(1).get("ierror").intValue());
    Run.of(SMALL, "--out", folder.resolve("a.json"));
    assertEquals(run.out(), Files.readString(folder.resolve("a.json")));
  }

  @Test
  void liftingTheEdgeRuleSolvesTipsNearAnEdgeButNotOnIt() {
    JsonNode rows = Run.of(SMALL + " --json --no-edge-rule").json().get("rows");
    assertTrue(rows.get(1).get("fa_l").doubleValue() > rows.get(0).get("fa_l").doubleValue());
    assertEquals(16, rows.get(2).get("ierror").intValue());
  }

  @Test
  void gridWithNoFeasiblePointIsWarnedOf() {
    Run run = Run.of("tables --d-w 0.1 --r-w 0.2 --json");
    assertEquals(0, run.status());
    assertTrue(run.err().contains("warning: no point"), run.err());
    assertEquals(1, run.json().get("warnings").size());
  }

  @Test
  void toleranceOutOfReachGivesStatusThreeAndStillWritesTheFile() throws IOException {
    Path file = folder.resolve("a.csv");
    Run run =
        Run.of(
            "tables --d-w 0.5 --r-w 0.2 --cl-r 1.499999 --cr-r 1e-6 --no-edge-rule --tolerance 1e-12",
            "--out",
            file);
    assertEquals(3, run.status(), run::toString);
    assertTrue(run.err().contains("1 of 1 results did not reach"), run.err());
    assertFalse(Files.readString(file).contains("NA"));
  }

  @Test
  void progressBarShowsOnATerminalAndIsWiped() {
    System.setProperty(TerminalMonitor.PROPERTY, "true");
    try {
      String err = Run.of(SMALL, "--json").err();
      assertTrue(err.contains("Solving 100%") && err.endsWith("  \r"), err);
    } finally {
      System.clearProperty(TerminalMonitor.PROPERTY);
    }
  }
}
