package betabem.internal.verify.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.SuiteResult;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import betabem.tables.PlateTables;
import betabem.tables.TableGrid;
import betabem.templates.OffsetHole;
import betabem.verify.internal.suites.HarterTalukSuite;
import betabem.verify.internal.suites.InfinitePlateSuite;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String MARKUP = "</script><b>{{data}} & $1";
  private static final Tolerance TOLERANCE = Tolerance.of(1e-5);
  private static final PlateTables TABLES = PlateTables.solve(TableGrid.report(), TOLERANCE);
  private static final SuiteResult HARTER_TALUK = new HarterTalukSuite().run(TOLERANCE);

  @TempDir Path folder;

  /** One value that is 10% off, with too large an error, under a name that looks like HTML. */
  private record Failing(String name, String source) implements Suite {
    @Override
    public List<VerificationCase> solve(Tolerance tolerance) {
      return List.of(VerificationCase.of(Map.of("x", 1), 0.01).compare("k", 1.1, 1, 0));
    }

    @Override
    public List<PassRule> rules(Tolerance tolerance) {
      return List.of(PassRule.allWithin(0.01));
    }
  }

  @Test
  void everyChartDrawsAndTheTableBrowserFollowsItsControls() throws Exception {
    Chromium browser = Chromium.require();
    String html = html(new Report(TOLERANCE, TABLES, List.of(HARTER_TALUK)));
    Map<String, String> seen = browser.probe(html, folder);

    assertEquals("", seen.get("faults"));
    assertEquals("true", seen.get("drawn"));
    assertEquals("", seen.get("unformatted"));
    assertEquals("0", seen.get("links"));
    assertEquals("betabem 9.8.7", seen.get("version"));
    assertEquals("1e-5", seen.get("tolerance"));
    assertTrue(seen.get("verdict").startsWith("Passed: 1 of 1"), seen.get("verdict"));

    List<String> charts = seen.keySet().stream().filter(key -> key.startsWith("marks.")).toList();
    assertEquals(10, charts.size());
    for (String chart : charts) {
      assertTrue(Integer.parseInt(seen.get(chart)) >= 10, chart + " = " + seen.get(chart));
    }
    for (String key : List.of("marks.scatter", "marks.ligament", "binned")) {
      assertEquals("896", seen.get(key), key + " must have both tips of 448 cases");
    }
    assertEquals("36", seen.get("marks.erratum-map"));
    assertEquals("36", seen.get("tables"));

    // Finite elements give 0.632343 for the worst entry, where 0.574 is printed.
    assertTrue(seen.get("erratum-summary").contains("0.574 is printed for 0.6323"));
    assertEquals("0.6323", seen.get("fa"));
    assertEquals("0.574", seen.get("published"));
    assertEquals("low", seen.get("shading"));
    assertEquals("NA", seen.get("infeasible"));
    // The page rounds to four decimals, and the tolerance adds 1e-5.
    double central = OffsetHole.of(4, 1, 0.05, 1, 1).solve(Tolerance.DEFAULT).faL();
    assertEquals(central, Double.parseDouble(seen.get("central")), 7e-5);
    assertEquals("true", seen.get("redrawn"));
  }

  @Test
  void failureHeadsThePageAndMarkupStaysText() throws Exception {
    SuiteResult failing = new Failing(MARKUP, MARKUP).run(TOLERANCE);
    Report report = new Report(TOLERANCE, TABLES, List.of(HARTER_TALUK, failing));
    assertEquals(List.of(MARKUP), report.failed());
    assertFalse(report.converged());
    String html = html(report);
    assertFalse(html.contains(MARKUP));

    Map<String, String> seen = Chromium.require().probe(html, folder);
    assertEquals("", seen.get("faults"));
    assertEquals(
        "FAILED: 1 of 2 suites (" + MARKUP + "). Some results did NOT reach the tolerance.",
        seen.get("verdict"));
  }

  @Test
  void aComparisonIsNeverGreenAndANumberThatIsNotFiniteIsShownAsAFailure() throws Exception {
    SuiteResult coarse = InfinitePlateSuite.MURAKAMI.run(TOLERANCE);
    VerificationCase broken = VerificationCase.of(Map.of("x", 1), 0).compare("k", Double.NaN, 1, 0);
    SuiteResult failing = new SuiteResult(new Failing("broken", ""), TOLERANCE, List.of(broken));
    Report report = new Report(TOLERANCE, TABLES, List.of(HARTER_TALUK, coarse, failing));
    assertEquals(List.of("murakami"), report.comparisons());

    Map<String, String> seen = Chromium.require().probe(html(report), folder);
    assertEquals("", seen.get("faults"));
    assertEquals("", seen.get("unformatted"));
    assertEquals("FAILED: 1 of 3 suites (broken).", seen.get("verdict"));
    assertTrue(seen.get("compared").endsWith(": murakami."), seen.get("compared"));
    assertEquals("pass:Pass comparison:Comparison fail:FAIL", seen.get("outcomes"));
  }

  private static String html(Report report) throws IOException {
    StringWriter out = new StringWriter();
    report.write("betabem 9.8.7", out);
    return out.toString();
  }
}
