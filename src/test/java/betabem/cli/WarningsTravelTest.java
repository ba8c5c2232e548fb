package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarningsTravelTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void whatSolveSaysOfAPinReachesEveryCommand() throws IOException {
    Path model = file("lug.toml", Run.of("template lug").out());
    String warning =
        Run.of("solve --tolerance 1e-3 --json", model).json().at("/warnings/0").asText();
    assertHas(warning, "Poisson");
    assertHas(Run.of("sweep lug --json").json().at("/rows/0/note").asText(), warning);
    assertHas(Run.of("beta --d-w 1 --r-w 0.2 --cl-r 0 --cr-r 0 --load pin").err(), warning);
    Path list = file("cases.csv", "d_w,r_w,cl_r,cr_r,load\n1,0.2,1,1,tension\n1,0.2,1,1,pin\n");
    Run cases = Run.of("beta --json --cases", list);
    assertEquals("", cases.json().at("/rows/0/note").asText());
    assertEquals(warning, cases.json().at("/rows/1/note").asText());
    Run tables = Run.of("tables --load pin --d-w 1 --r-w 0.2 --cl-r 1,2 --cr-r 1 --json");
    assertEquals(1, tables.err().lines().filter(line -> line.contains(warning)).count());
    assertFalse(tables.out().contains(warning));
  }

  @Test
  void commonNoteOfACaseListDoesNotHideARareOne() throws IOException {
    Path list = file("cases.csv", "d_w,r_w,cl_r,cr_r,load\n1,0.2,1,1,pin\n1,0.2,1,1,bending\n");
    assertHas(Run.of("beta --cases", list).err(), "the right crack is closed");
  }

  @Test
  void missedToleranceNamesTheTip() {
    String missed =
        "the tolerance 1e-12 was not reached: the estimated error of K at the left tip is ";
    assertHas(Run.of("beta --infinite --cl-r 1e-7 --cr-r 1 --tolerance 1e-12").err(), missed);
    assertHas(Run.of("sweep infinite-hole cl-r=1e-7 --tolerance 1e-12").out(), missed);
  }

  @Test
  void missedToleranceNamesThePeakAndTheProbeWithTheirLines() throws IOException {
    // Round-off in the stretch of a panel is above this tolerance.
    Path model =
        file(
            "hole.toml",
            """
            format = 1
            remote = { syy = 1 }
            boundary = [{ center = [0, 0], radius = 1 }]
            probe = [{ at = [1, 0] }]
            """);
    Run run = Run.of("solve --tolerance 1e-12", model);
    assertEquals(3, run.status());
    String missed = ": the tolerance 1e-12 was not reached: the estimated error of ";
    assertHas(run.err(), "line 3" + missed + "the peak stress on boundary 1 is ");
    assertHas(run.err(), "line 4" + missed + "the stress at probe 1 is ");
  }
}
