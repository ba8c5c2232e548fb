package betabem.verify.internal.suites;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.verify.Statistics;
import betabem.solver.Tolerance;
import betabem.tables.PlateTables;
import betabem.tables.TableGrid;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The expected figures are from independent finite elements, to half their last digit. */
class ErratumTest {
  private static final Erratum ERRATUM =
      Erratum.of(PlateTables.solve(TableGrid.report(), Tolerance.DEFAULT));

  @Test
  void thePublishedTablesAreLowOnAverage() {
    Statistics all = ERRATUM.overall().statistics();
    assertEquals(16_656, all.count());
    assertEquals(0.9968, all.mean(), 5e-5);
    assertEquals(0.0083, all.deviation(), 5e-5);
    assertEquals(0.945, all.within15(), 5e-4);
    assertEquals(0.908, all.lowest(), 5e-4);
  }

  @Test
  void bandsAndTablesEachHoldEveryCellOnce() {
    assertEquals(36, ERRATUM.byTable().size());
    for (List<Erratum.Region> regions : List.of(ERRATUM.byReach(), ERRATUM.byTable())) {
      assertEquals(16_656, regions.stream().mapToInt(r -> r.statistics().count()).sum());
    }
  }

  @Test
  void bothStudiesConvergeWithinTheirEstimates() {
    Erratum.Study worst = ERRATUM.worstCellStudy();
    Erratum.Study disputed = Erratum.disputedCaseStudy();
    assertEquals(Map.of("Waldman", 0.574), worst.published());
    assertEquals(0.632343, worst.converged(), 5e-7);
    // This reference is good to 1e-9 of its value.
    assertEquals(4.244022625, disputed.converged(), 5e-9);
    for (Erratum.Study study : List.of(worst, disputed)) {
      for (Erratum.Step step : study.steps()) {
        assertEquals(1, step.fa() / study.converged(), step.error());
        assertTrue(step.error() <= step.tolerance());
      }
    }
  }
}
