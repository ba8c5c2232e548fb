package betabem.verify.internal.suites;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.verify.Statistics;
import betabem.verify.internal.suites.Erratum.Cell;
import betabem.verify.internal.suites.Erratum.Region;
import betabem.verify.internal.suites.Erratum.Step;
import betabem.verify.internal.suites.Erratum.Study;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** The figures of the manual's erratum, and the README's summary of it, are the program's. */
class ErratumPageTest {
  private static final String PAGE = "docs/method/erratum.md";
  private static final Erratum ERRATUM = Erratum.of(SolvedSuites.of(new WaldmanSuite()).cases());

  @Test
  void theLargestErrorsOnEachSide() throws IOException {
    Statistics all = ERRATUM.overall().statistics();
    try (PageFigures page = PageFigures.of(PAGE);
        PageFigures readme = PageFigures.of("README.md")) {
      page.shows("up to #% too low", percentLow(all.lowest()));
      page.shows("the largest is #%", -percentLow(all.highest()));
      readme.shows("up to #% too low", percentLow(all.lowest()));
    }
  }

  @Test
  void theTableByReach() throws IOException {
    try (PageFigures page = PageFigures.of(PAGE)) {
      ERRATUM.byReach().forEach(band -> showsBand(page, band.name().replace("reach ", ""), band));
      showsBand(page, "All", ERRATUM.overall());
    }
  }

  private static void showsBand(PageFigures page, String name, Region band) {
    Statistics s = band.statistics();
    String row = "| " + name + " | # | # | #% | # |";
    page.shows(row, s.count(), s.mean(), 100 * band.shareLow(), s.lowest());
  }

  @Test
  void theFourWorstTables() throws IOException {
    List<Region> tables =
        ERRATUM.byTable().stream()
            .sorted(Comparator.comparingDouble(table -> table.statistics().lowest()))
            .toList();
    try (PageFigures page = PageFigures.of(PAGE)) {
      for (Region table : tables.subList(0, 4)) {
        Cell cell = table.worst();
        Statistics s = table.statistics();
        String row = "| " + cell.table() + " | # | # | # | #% | # |";
        page.shows(row, cell.dW(), cell.rW(), s.mean(), 100 * table.shareLow(), s.lowest());
        assertTrue(cell.rW() / cell.dW() >= 0.5);
      }
      page.shows("together, the lowest ratio is #", tables.get(4).statistics().lowest());
    }
  }

  @Test
  void theShortestCracks() throws IOException {
    List<Statistics> lengths = ERRATUM.byLength().stream().map(Region::statistics).toList();
    Statistics shortest = lengths.get(0);
    try (PageFigures page = PageFigures.of(PAGE)) {
      page.shows(
          "all # of them are between #% and #% too low, and #% on average",
          shortest.count(),
          percentLow(shortest.highest()),
          percentLow(shortest.lowest()),
          percentLow(shortest.mean()));
      page.shows(
          "any other length there is #",
          lengths.stream().skip(1).mapToDouble(Statistics::mean).min().orElseThrow());
    }
  }

  @Test
  void theConvergenceOfTheWorstCellAndTheDisputedCase() throws IOException {
    Study worst = ERRATUM.worstCellStudy();
    Study disputed = Erratum.disputedCaseStudy();
    Cell cell = ERRATUM.overall().worst();
    assertEquals("fa_l", cell.quantity());
    double waldman = Objects.requireNonNull(disputed.published().get("Waldman"));
    double harter = Objects.requireNonNull(disputed.published().get("Harter and Taluk"));
    try (PageFigures page = PageFigures.of(PAGE)) {
      for (int i = 0; i < worst.steps().size(); i++) {
        Step left = worst.steps().get(i);
        Step right = disputed.steps().get(i);
        String row = "| 1e" + Math.round(Math.log10(left.tolerance())) + " | # | # | # | # |";
        page.shows(row, left.fa(), left.error(), right.fa(), right.error());
      }
      page.shows("| Waldman | # | | # | |", cell.published(), waldman);
      page.shows("| Harter and Taluk | | | # | |", harter);
      page.shows(
          "Table #, at (d/W, r/W, cL/r, cR/r) = (#, #, #, #)",
          cell.table(),
          cell.dW(),
          cell.rW(),
          cell.clR(),
          cell.crR());
      page.shows(
          "theirs is #% too high, and the report's is #% too low",
          -percentLow(harter / disputed.converged()), percentLow(waldman / disputed.converged()));
      page.shows("a/W = 0.96, which gives #", feddersenTada(0.96));
      page.shows("a/W = 0.9625, where that formula gives #", feddersenTada(0.9625));
    }
  }

  /** The program's own form refuses an a/W above 0.95, where its error has not been measured. */
  private static double feddersenTada(double aW) {
    return (1 - 0.025 * aW * aW + 0.06 * Math.pow(aW, 4)) / Math.sqrt(Math.cos(Math.PI * aW / 2));
  }

  private static double percentLow(double ratio) {
    return 100 * (1 - ratio);
  }
}
