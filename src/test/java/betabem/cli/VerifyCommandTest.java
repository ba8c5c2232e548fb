package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.Tolerance;
import betabem.tables.internal.verify.Case;
import betabem.tables.internal.verify.Comparison;
import betabem.tables.internal.verify.ExactSuite;
import betabem.tables.internal.verify.InfinitePlateSuite;
import betabem.tables.internal.verify.Rule;
import betabem.tables.internal.verify.Suite;
import betabem.tables.internal.verify.Verification;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  /** A suite whose solver is off by a factor, under the real suite's rules. */
  private record Biased(Suite real, List<Case> cases, double factor) implements Suite {
    @Override
    public String name() {
      return real.name();
    }

    @Override
    public String source() {
      return real.source();
    }

    @Override
    public List<Case> solve(Tolerance tolerance) {
      return cases.stream().map(this::biased).toList();
    }

    private Case biased(Case solved) {
      List<Comparison> points = new ArrayList<>();
      for (var p : solved.comparisons()) {
        points.add(
            new Comparison(
                p.inputs(),
                p.quantity(),
                factor * p.ours(),
                p.published(),
                p.rounding(),
                p.scale()));
      }
      return new Case(solved.inputs(), solved.error(), points);
    }

    @Override
    public Tolerance tolerance(Tolerance asked) {
      return real.tolerance(asked);
    }

    @Override
    public List<Rule> rules(Tolerance tolerance) {
      return real.rules(tolerance);
    }
  }

  private static int status(Suite suite, List<Case> cases, double factor) {
    Suite biased = new Biased(suite, cases, factor);
    return VerifyCommand.status(new Verification(List.of(biased), Tolerance.DEFAULT, false));
  }

  @Test
  void everySuitePassesAndFailsOnceTheSolverIsBiasedByOnePercent() {
    for (Suite suite : VerifyCommand.suites()) {
      List<Case> cases = suite.solve(Tolerance.DEFAULT);
      // These values are good to a few percent only, so they can show no smaller bias.
      List<String> rough = List.of("murakami", "interface-edge-crack", "interface-butt-joint");
      double bias = rough.contains(suite.name()) ? 0.05 : 0.01;
      assertEquals(0, status(suite, cases, 1), suite.name());
      assertEquals(1, status(suite, cases, 1 + bias), suite.name());
      assertEquals(1, status(suite, cases, 1 - bias), suite.name());
    }
  }

  @Test
  void oneFailedSuiteFailsTheRunAndIsNamed() throws IOException {
    Suite exact = new ExactSuite();
    Suite biased = new Biased(exact, exact.solve(Tolerance.DEFAULT), 1.01);
    Verification run =
        new Verification(List.of(InfinitePlateSuite.MURAKAMI, biased), Tolerance.DEFAULT, false);
    StringWriter text = new StringWriter();
    run.writeText(text);
    assertEquals(1, VerifyCommand.status(run));
    assertTrue(text.toString().contains("FAIL (exact): 1 of 2 suites passed"), text.toString());
  }

  @Test
  void aMissedToleranceHasItsOwnStatus() {
    Case rough = Case.of(Map.of("problem", "rough"), 1e-3).compare("k1", 1, 1, 0);
    assertEquals(3, status(new ExactSuite(), List.of(rough), 1));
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
}
