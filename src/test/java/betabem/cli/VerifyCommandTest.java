package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.jobs.Outcome;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  @Test
  void aCoarseSourceIsAComparisonInEveryFormatAndStillHasStatusZero(@TempDir Path dir)
      throws IOException {
    Path file = dir.resolve("cases.csv");
    Run run = Run.of("verify murakami --out", file);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().startsWith("murakami: COMPARISON"), run.out());
    assertFalse(run.out().contains("PASS"), run.out());
    List<String> lines = Files.readAllLines(file);
    assertEquals("cl_r,cr_r,fc_l,fc_r,fc_l_published,fc_r_published,error,verdict", lines.get(0));
    assertTrue(lines.get(1).endsWith(",comparison"), lines.get(1));

    JsonNode json = Run.of("verify murakami exact --json").json();
    assertTrue(json.at("/suites/0/passed").asBoolean());
    assertEquals("comparison", json.at("/suites/0/verdict").asText());
    assertEquals("comparison", json.at("/rows/0/verdict").asText());
    assertEquals("pass", json.at("/suites/1/verdict").asText());
  }

  @Test
  void harterTalukShowsBothProgramsAndWritesARowForEachCase(@TempDir Path dir) throws IOException {
    Path file = dir.resolve("cases.csv");
    Run run = Run.of("verify harter-taluk --out", file);
    assertEquals(0, run.status(), run.err());
    assertTrue(
        run.out().matches("(?s).*betabem +896 +1\\.001\\d +0\\.009\\d .* 90\\.0%.*"), run.out());
    assertTrue(
        run.out().matches("(?s).*FADD2D.* 0\\.994 +0\\.014 .*78\\.2% +89\\.2%.*"), run.out());
    List<String> lines = Files.readAllLines(file);
    assertEquals("width,offset,diameter,c1,c2,k1,k2,k1_published,k2_published,error", lines.get(0));
    assertEquals(1 + 448, lines.size());
    assertTrue(lines.get(1).matches("40,20,0.25,0.15,3,2\\.3.*,2.304,2.31,.*"), lines.get(1));
  }

  @Test
  void severalSuitesGiveARowForEachValue() {
    JsonNode json = Run.of("verify Murakami nisitani-isida murakami --json").json();
    assertTrue(json.path("passed").asBoolean());
    assertEquals(2, json.path("suites").size());
    assertEquals(16 + 15, json.path("rows").size());
    assertEquals("nisitani-isida", json.at("/rows/16/suite").asText());
  }

  @Test
  void waldmanShowsTheErratum() {
    Run run = Run.of("verify waldman --tolerance 1e-4");
    assertEquals(0, run.status(), run.err());
    for (String part : List.of("reach 0.9 to 1", "c/r 0.01", "table 36", "0.632343", "4.244022")) {
      assertTrue(run.out().contains(part), part);
    }
  }

  @Test
  void anUnknownSuiteOrFormatIsRefusedBeforeAnyOutput() {
    Run run = Run.of("verify exact harter");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("'harter'") && run.err().contains("harter-taluk"), run.err());
    Run format = Run.of("verify exact --out results.txt");
    assertEquals(2, format.status());
    assertEquals("", run.out() + format.out());
  }

  @Test
  void failedVerificationHasStatusOne() {
    assertEquals(1, ExitStatus.of(Outcome.FAILED));
  }
}
