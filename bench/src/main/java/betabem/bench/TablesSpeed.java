package betabem.bench;

import betabem.solver.Tolerance;
import betabem.tables.PlateTables;
import betabem.tables.TableGrid;
import betabem.tables.TableRow;
import betabem.templates.OffsetHole;
import java.io.IOException;
import java.util.List;

/** The whole {@code tables} process against its cases solved one at a time. */
final class TablesSpeed {
  /** A stride with no factor in common with the grid's sizes samples it evenly. */
  private static final int STRIDE = 17;

  private TablesSpeed() {}

  static void run() throws IOException, InterruptedException {
    double tables = Processes.betabem("-Xmx512m", "tables");
    Bench.print("whole process, 512 MB heap: %.2f s", tables);
    List<TableRow> rows =
        PlateTables.solve(TableGrid.report(), Tolerance.DEFAULT).rows().stream()
            .filter(row -> row.ierror() == 0)
            .toList();
    oneAtATime(rows);
    double each = oneAtATime(rows);
    double all = each * rows.size();
    Bench.print(
        "one at a time, warm, one thread: %.1f ms a case, so %.0f s for %d cases, %.0f times as long",
        1e3 * each, all, rows.size(), all / tables);
  }

  private static double oneAtATime(List<TableRow> rows) {
    long start = System.nanoTime();
    int count = 0;
    for (int i = 0; i < rows.size(); i += STRIDE, count++) {
      TableRow row = rows.get(i);
      OffsetHole.of(
              4,
              row.dW().doubleValue(),
              row.rW().doubleValue(),
              row.clR().doubleValue(),
              row.crR().doubleValue())
          .solve(Tolerance.DEFAULT);
    }
    return (System.nanoTime() - start) / 1e9 / count;
  }
}
