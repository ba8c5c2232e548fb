package betabem.verify.internal.suites;

import static org.junit.jupiter.api.Assertions.assertEquals;

import betabem.internal.io.DataRow;
import betabem.internal.tables.PublishedCases;
import betabem.internal.tables.PublishedCases.HarterTalukCase;
import betabem.solver.Tolerance;
import betabem.templates.Betas;
import betabem.templates.OffsetHole;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HarterTalukTest {
  private final List<HarterTalukCase> entries = PublishedCases.harterTaluk();

  @Test
  void onlyTheFiveRoundedLengthsAreRestored() {
    List<DataRow> rows = PublishedCases.read("harter-taluk-2004.csv");
    List<Double> restored = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (entries.get(i).c1() != rows.get(i).number("c1")) {
        restored.add(entries.get(i).c1());
      }
    }
    assertEquals(List.of(0.125, 0.085, 0.125, 0.125, 0.045), restored);
  }

  /** Each path is within the tolerance of the truth, so they differ by at most twice that. */
  @Test
  void sharedSweepsAgreeWithSingleSolutions() {
    List<HarterTalukCase> some = entries.subList(entries.size() - 15, entries.size());
    List<Betas> swept = HarterTalukSuite.betas(some, Tolerance.DEFAULT);
    for (int i = 0; i < some.size(); i++) {
      HarterTalukCase e = some.get(i);
      Betas single =
          OffsetHole.fromDimensions(
                  e.width(), e.hW() * e.width(), e.offset(), e.diameter(), e.c1(), e.c2())
              .solve(Tolerance.DEFAULT);
      assertEquals(1, swept.get(i).faL() / single.faL(), 2e-6);
      assertEquals(1, swept.get(i).faR() / single.faR(), 2e-6);
    }
  }
}
