package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FisheyeCommandTest {
  private static final String BAR = "fisheye --radius 3 --stress-range 200";
  private static final String PARIS = BAR + " --paris-c 2.99e-8 --paris-m 3";

  /** The reference lives have four digits. */
  private static final double DIGIT = 100;

  @TempDir Path folder;

  @Test
  void anAreaGivesTheLifeOfItsCircleWithHistoryAndPlot() throws IOException {
    Path history = folder.resolve("history.csv");
    Path plot = folder.resolve("fronts.svg");
    Run run = Run.of(PARIS + " --depth 2 --area 0.0314159 --json --out", history, "--plot", plot);
    assertEquals(0, run.status(), run.err());
    assertEquals(420_300, run.number("cycles"), DIGIT);
    assertTrue(run.err().contains("clamped"), run.err());
    assertEquals(run.json().path("history").size() + 1, Files.readAllLines(history).size());
    assertTrue(Files.readString(plot).contains("<svg"));
  }

  @Test
  void lawFileGivesTheLawAndItsThreshold() throws IOException {
    Path law = folder.resolve("law.toml");
    Files.writeString(law, "[growth]\nparis = { c = 2.99e-8, m = 3 }\nthreshold = 2\n");
    String line = BAR + " --json --depth 2 --a %1$s --c %1$s --law";
    assertEquals(420_300, Run.of(line.replace("%1$s", "0.1"), law).number("cycles"), DIGIT);
    JsonNode held = Run.of(line.replace("%1$s", "0.05"), law).json();
    assertTrue(held.path("cycles").isNull());
    assertEquals("arrest", held.path("stopped_by").asText());
  }

  @Test
  void listKeepsItsOrderAndColumnsAndNotesImpossibleRows() throws IOException {
    Path list = folder.resolve("pores.csv");
    Files.writeString(
        list,
        "Scan 4\r\nID;Depth (mm);A;C;Area (mm²)\r\n007;2;0,05;0,05;\r\n\r\nbig;1;2;2;\r\n"
            + "round;2;;;0,0314159\r\nflat;2;0,1;0,5;\r\n",
        StandardCharsets.UTF_16);
    Run run = Run.of(PARIS + " --json --cases", list);
    assertEquals(0, run.status(), run.err());
    JsonNode rows = run.json().path("rows");
    assertEquals("007", rows.get(0).path("ID").asText());
    assertEquals(659_100, rows.get(0).path("cycles").asDouble(), DIGIT);
    assertTrue(rows.get(1).path("cycles").isNull());
    assertTrue(rows.get(1).path("note").asText().contains("does not fit"));
    assertEquals(420_300, rows.get(2).path("cycles").asDouble(), DIGIT);
    assertEquals("blank_cell", rows.get(3).path("stopped_by").asText());
    assertRefused("would replace", Run.of(PARIS + " --cases", list, "--out", list));
    assertRefused("at most 0.95", Run.of(PARIS + " --stop 1 --cases", list));
  }

  @Test
  void listInOtherUnitsIsRefused() throws IOException {
    Path list = Files.writeString(folder.resolve("pores.csv"), "depth,area (µm²)\n2,900\n");
    assertRefused("no unit is converted", Run.of(PARIS + " --cases", list));
  }

  @Test
  void badOptionsGiveTheirCauseAndNoNumber() {
    Map.of(
            PARIS + " --depth 1 --a 1.5 --c 1", "does not fit",
            PARIS + " --depth 2 --a 0.5 --c 2", "table is blank",
            PARIS + " --depth 2 --a 0.1", "missing --c",
            PARIS + " --depth 2 --a=-1 --c 1", "--a must be positive",
            PARIS + " --depth 2 --a 0.1 --area 1", "not both",
            PARIS + " --depth 2 --area 0.1 --stress-ratio 1", "below 1",
            BAR + " --depth 2 --area 0.1", "give a growth law",
            BAR + " --depth 2 --area 0.1 --paris-c 0 --paris-m 3", "--paris-c must be positive")
        .forEach((line, cause) -> assertRefused(cause, Run.of(line)));
  }

  private static void assertRefused(String cause, Run run) {
    assertEquals(2, run.status(), run.toString());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }
}
