package betabem.internal.verify.report;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.Results;
import betabem.internal.verify.OverallVerdict;
import betabem.internal.verify.Suite;
import betabem.internal.verify.SuiteResult;
import betabem.internal.verify.Verdict;
import betabem.solver.Tolerance;
import betabem.tables.PlateTables;
import betabem.tables.TableGrid;
import betabem.verify.internal.suites.Erratum;
import betabem.verify.internal.suites.HarterTalukSuite;
import betabem.verify.internal.suites.WaldmanSuite;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The results of the verification suites and the solved tables, as one HTML page. */
public final class Report {
  private final Tolerance tolerance;
  private final PlateTables tables;
  private final List<SuiteResult> results;

  /**
   * The results must include those of {@link HarterTalukSuite}, and the tables be Waldman's grid.
   */
  Report(Tolerance tolerance, PlateTables tables, List<SuiteResult> results) {
    this.tolerance = tolerance;
    this.tables = tables;
    this.results = List.copyOf(results);
  }

  /** Runs the suites, which must include {@link HarterTalukSuite}, and solves the tables once. */
  public static Report run(List<Suite> suites, Tolerance tolerance) {
    PlateTables tables = PlateTables.solve(TableGrid.report(), tolerance);
    List<SuiteResult> results = new ArrayList<>();
    for (Suite suite : suites) {
      results.add(
          suite instanceof WaldmanSuite
              ? new SuiteResult(suite, tolerance, WaldmanSuite.cases(tables))
              : suite.run(tolerance));
    }
    return new Report(tolerance, tables, results);
  }

  /** Returns the names of the suites that failed. */
  public List<String> failed() {
    return SuiteResult.names(results, Verdict.FAIL);
  }

  /** Returns the names of the suites that found no fault, but are only comparisons. */
  public List<String> comparisons() {
    return SuiteResult.names(results, Verdict.COMPARISON);
  }

  /** Tells whether every result met the tolerance. */
  public boolean converged() {
    return tables.converged() && results.stream().allMatch(SuiteResult::converged);
  }

  /** Returns what the suites and the tables amount to together. */
  public OverallVerdict overall() {
    return OverallVerdict.of(failed().isEmpty(), converged());
  }

  /** Returns the verdicts in one line. */
  public String summary() {
    if (!failed().isEmpty()) {
      return "FAILED in " + String.join(", ", failed());
    }
    int compared = comparisons().size();
    return (results.size() - compared)
        + " suites passed, and "
        + compared
        + " comparisons found no fault";
  }

  /** Returns what the reader must be told beside the numbers. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (SuiteResult result : results) {
      if (!result.converged()) {
        warnings.add(result.suite().name() + ": some cases did not reach the tolerance");
      }
    }
    tables.warnings().forEach(warning -> warnings.add("tables: " + warning));
    return warnings;
  }

  /** Returns the outcome in brief, for scripts. */
  public Results verdict() {
    return Results.single(
            List.of(Column.of("passed"), Column.of("converged"), Column.of("tolerance")),
            Arrays.asList(failed().isEmpty(), converged(), tolerance.value()),
            warnings())
        .with("failed", failed())
        .with("comparisons", comparisons());
  }

  /** Writes the page, which names the program as {@code version}. */
  public void write(String version, Writer out) throws IOException {
    Erratum erratum = Erratum.of(tables);
    SuiteResult harterTaluk =
        results.stream()
            .filter(r -> r.suite() instanceof HarterTalukSuite)
            .findFirst()
            .orElseThrow();
    StringWriter json = new StringWriter();
    Results.table("entries", TableData.entries(tables, erratum, tolerance), warnings())
        .with("version", version)
        .with("tolerance", tolerance.value())
        .with("error", Column.error("error", tolerance).text(tables.error()))
        .with("converged", converged())
        .with("h_w", tables.grid().hW())
        .with("suites", results.stream().map(SuiteData::summary).toList())
        .with("tips", SuiteData.tips(harterTaluk))
        .with("regions", erratum.byReach().stream().map(TableData::region).toList())
        .with(
            "studies",
            List.of(
                TableData.study("the worst entry", erratum.worstCellStudy()),
                TableData.study(
                    "the case that Waldman disputes in Section 6.4", Erratum.disputedCaseStudy())))
        .writeJson(json);
    Page.write(json.toString(), out);
  }
}
