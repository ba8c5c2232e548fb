package betabem.internal.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import betabem.internal.io.input.Field;
import betabem.internal.io.output.Column;
import betabem.internal.io.output.Results;
import betabem.solver.InvalidInputException;
import betabem.solver.NumericalException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseListTest {
  private static final Field X = Field.of("x");
  private static final List<Column> COLUMNS = List.of(Column.of("twice"));

  @TempDir Path folder;

  private CaseList read(String text) throws IOException {
    return CaseList.read(Files.writeString(folder.resolve("list.csv"), text), List.of(X), "cases");
  }

  private static SolvedCases solve(CaseList list, IntFunction<CaseResult> solver) {
    return list.solve(COLUMNS, solver, 2, 2, (done, total) -> {});
  }

  @Test
  void eachCaseKeepsItsOwnResultOrReasonAndATotalIsNoCase() throws IOException {
    CaseList list = read("id,x\na,1\nb,-2\nSubtotal,-1\nc,0\nd,4\n");
    double[] x = list.table().numbersOrNaN(X);
    assertEquals(1, list.leaveOutSummaries(List.of(x)).size());
    SolvedCases solved =
        solve(
            list,
            row -> {
              if (x[row] <= 0) {
                throw x[row] < 0
                    ? new InvalidInputException("impossible")
                    : new NumericalException("singular");
              }
              return new CaseResult(List.of((int) (2 * x[row])), List.of(), Set.of(), true);
            });
    StringWriter csv = new StringWriter();
    Results.table("rows", list.sheet(Map.of(), solved), List.of()).writeCsv(csv);
    assertEquals(
        List.of("id,x,twice,note", "a,1,2,", "b,-2,NA,impossible", "c,0,NA,singular", "d,4,8,"),
        csv.toString().lines().toList());
    assertEquals(
        List.of(
            "no result for 2 of 4 cases, first at line 3; see the column note",
            "the tolerance was not reached for 1 of 4 cases, first at line 5; see the column note"),
        list.countRemarks(solved, List.of()));
  }

  @Test
  void notesThatAllDifferAreCountedInAFewWarnings() throws IOException {
    CaseList list = read("id,x\n" + "a,1\n".repeat(1000));
    List<String> warnings =
        list.countNotes(
            solve(list, row -> new CaseResult(List.of(2), List.of("note " + row), Set.of(), true)));
    assertEquals(11, warnings.size());
    assertEquals(
        "a warning (note 0) for 1 of 1000 cases, first at line 2; see the column note",
        warnings.get(0));
    assertEquals(
        "another warning for 990 of 1000 cases, first at line 12; see the column note",
        warnings.get(10));
  }
}
