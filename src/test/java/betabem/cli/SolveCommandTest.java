package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
  private static final String CRACK =
      """
      format = 1
      [remote]
      syy = 100
      [[crack]]
      start = [-1, 0]
      path = [{ to = [1, 0] }]
      """;
  private static final String NEIGHBOUR =
      "[[crack]]\nstart = [1.000001, 0]\npath = [{ to = [2, 0] }]\nends = ['tip', 'tip']\n";
  private static final String MATERIAL = "[material]\nyoung = 1000\npoisson = 0.3\n";

  @TempDir private Path folder;

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("model.toml"), text);
  }

  @Test
  void resultsThatNeedAMaterialAreGivenOnlyWithOne() throws IOException {
    String probe = "[[probe]]\nat = [0, 2]\n";
    JsonNode without = Run.of("solve --json", model(CRACK + probe)).json();
    for (String field :
        List.of("/tips/0/energy_release_rate", "/openings/1/opening", "/probes/0/uy")) {
      assertTrue(without.at(field).isNull(), field);
    }
    // Griffith's crack has G = πaS²/E and a gap of 4Sa/E; the bounds follow from the tolerance.
    JsonNode with = Run.of("solve --json", model(CRACK + MATERIAL + probe)).json();
    assertEquals(10 * Math.PI, with.at("/tips/0/energy_release_rate").asDouble(), 1e-4);
    assertEquals(0.4, with.at("/openings/1/opening").asDouble(), 1e-6);
    assertTrue(with.at("/probes/0/uy").asDouble() > 0.2);
  }

  @Test
  void textShowsTheTablesAndCsvHoldsTheTips() throws IOException {
    Path csv = folder.resolve("tips.csv");
    Run run = Run.of("solve", model(CRACK + MATERIAL), "--out", csv);
    assertTrue(run.out().contains("177.24538") && run.out().contains("Crack openings"), run.out());
    List<String> lines = Files.readAllLines(csv);
    assertEquals(
        "tip,crack,x,y,k1,k2,t_stress,energy_release_rate,kink_angle,error,closed,t_stress_error"
            + ",k3,epsilon,reference_length,phase_angle",
        lines.get(0));
    assertTrue(lines.get(2).startsWith("2,1,1,0,177.24538"), lines.get(2));
  }

  @Test
  void closedCrackIsMarkedAndItsWarningNamesTheLine() throws IOException {
    Run run = Run.of("solve --json", model(CRACK.replace("100", "-100")));
    assertEquals(0, run.status());
    assertTrue(run.json().at("/tips/0/closed").asBoolean());
    assertTrue(run.err().contains("model.toml, line 4: crack 1 is closed"), run.err());
  }

  @Test
  void missedToleranceGivesStatusThreeWithTheResults() throws IOException {
    // Across so thin a ligament, rounding alone exceeds this tolerance.
    String text = CRACK + "ends = ['tip', 'tip']\n" + NEIGHBOUR;
    Run run = Run.of("solve --json --tolerance 1e-12", model(text));
    assertEquals(3, run.status(), run.toString());
    assertFalse(run.json().get("converged").asBoolean());
    assertEquals(4, run.json().get("tips").size());
  }

  @Test
  void badModelGivesStatusTwoAndLeavesTheOutputAlone() throws IOException {
    Path out = Files.writeString(folder.resolve("old.json"), "old");
    Run run = Run.of("solve", model(CRACK.replace("start", "strat")), "--out", out);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("model.toml, line 5: unknown key 'strat'"), run.err());
    assertEquals("old", Files.readString(out));
  }

  @Test
  void outputNeverReplacesTheModel() throws IOException {
    Path file = Files.writeString(folder.resolve("model.json"), CRACK);
    assertEquals(2, Run.of("solve", file, "--out", file).status());
    assertEquals(CRACK, Files.readString(file));
  }

  @Test
  void deckAndItsConvertedFileGiveTheSameTips() {
    Path deck = Path.of("test/resources/betabem/cli/hole.in");
    Path toml = folder.resolve("hole.toml");
    assertEquals(0, Run.of("solve", deck, "--convert", toml).status());
    JsonNode tips = Run.of("solve --json --tolerance 1e-3", deck).json().get("tips");
    assertTrue(tips.at("/0/k1").asDouble() > 0);
    assertEquals(tips, Run.of("solve --json --tolerance 1e-3", toml).json().get("tips"));
    assertEquals(2, Run.of("solve", toml, "--convert", toml).status());
    assertEquals(2, Run.of("solve --json", deck, "--convert", toml).status());
  }

  @Test
  void plotHasTheTitleAndABadDestinationStopsTheRun() throws IOException {
    Path file = model("title = 'Griffith crack'\n" + CRACK);
    Path svg = folder.resolve("crack.svg");
    assertEquals(0, Run.of("solve", file, "--plot", svg).status());
    assertTrue(Files.readString(svg).contains("Griffith crack"));
    Run refused = Run.of("solve", file, "--plot", folder.resolve("crack.gif"));
    assertEquals(2, refused.status());
    assertEquals("", refused.out());
  }
}
