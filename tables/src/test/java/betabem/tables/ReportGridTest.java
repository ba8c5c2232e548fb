package betabem.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import betabem.templates.Betas;
import betabem.templates.OffsetHole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole grid of the report, solved once. */
class ReportGridTest {
  private static final int TABLE_SIZE = 16 * 16;
  private static final int FIRST_ROW = 10;

  private static PlateTables tables;
  private static List<String> lines;

  @BeforeAll
  static void solve(@TempDir Path folder) throws IOException {
    tables = PlateTables.solve(TableGrid.report(), Tolerance.DEFAULT);
    tables.write(folder.resolve("PlateTables.out"));
    lines = Files.readAllLines(folder.resolve("PlateTables.out"));
  }

  @Test
  void everyFeasiblePointConvergesWithNoWarning() {
    assertEquals(10_240, tables.rows().size());
    assertEquals(8416, tables.feasibleCount());
    assertTrue(tables.converged() && tables.error() <= 1e-6);
    assertEquals(List.of(), tables.warnings());
  }

  @Test
  void fileHasThePublishedPatternOfRowsAndBlocks() {
    List<String> rows = lines.stream().filter(line -> line.startsWith("    4.000000")).toList();
    assertEquals(10_240, rows.size());
    assertEquals(8416, rows.stream().filter(row -> row.endsWith(" 0")).count());
    assertEquals(8416, rows.stream().filter(row -> !row.contains("NA")).count());
    assertTrue(rows.stream().allMatch(row -> row.length() == 8 * 12));
    assertEquals(40, Collections.frequency(lines, "Fa_L"));
    assertEquals(40, Collections.frequency(lines, "Fa_R"));
  }

  @Test
  void blocksRepeatTheRows() {
    int table = 0;
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).equals("Fa_L")) {
        for (int k = 0; k < TABLE_SIZE; k++) {
          String[] row = fields(FIRST_ROW + table * TABLE_SIZE + k);
          assertEquals(row[5], fields(i + 3 + k / 16)[1 + k % 16]);
          assertEquals(row[6], fields(i + 23 + k / 16)[1 + k % 16]);
        }
        table++;
      }
    }
    assertEquals(40, table);
  }

  /** The last feasible point of a table has its longest cracks and its thinnest ligament. */
  @Test
  void fastPathEqualsTheGeneralPathOnASampleFromEveryTable() {
    Random random = new Random(1);
    int sampled = 0;
    for (int start = 0; start < tables.rows().size(); start += TABLE_SIZE) {
      List<TableRow> feasible =
          tables.rows().subList(start, start + TABLE_SIZE).stream()
              .filter(row -> row.ierror() == 0)
              .toList();
      if (!feasible.isEmpty()) {
        assertEqualsGeneralPath(feasible.get(random.nextInt(feasible.size())));
        assertEqualsGeneralPath(feasible.get(feasible.size() - 1));
        sampled++;
      }
    }
    assertEquals(36, sampled);
  }

  /** The general path is solved ten times finer, so the allowance is the fast path's tolerance. */
  private static void assertEqualsGeneralPath(TableRow row) {
    Betas fast = row.betas().orElseThrow();
    OffsetHole hole =
        OffsetHole.of(
            4,
            row.dW().doubleValue(),
            row.rW().doubleValue(),
            row.clR().doubleValue(),
            row.crR().doubleValue());
    List<Tip> general = new Solver(Tolerance.of(1e-7)).tips(hole.model());
    double left = general.get(0).k1() / Math.sqrt(Math.PI * hole.rW());
    double right = general.get(1).k1() / Math.sqrt(Math.PI * hole.rW());
    double a = 1 + (hole.clR() + hole.crR()) / 2;
    assertEquals(1, fast.faL() * Math.sqrt(a) / left, 1e-6, row::toString);
    assertEquals(1, fast.faR() * Math.sqrt(a) / right, 1e-6, row::toString);
    assertEquals(1, fast.fcL() * Math.sqrt(hole.clR()) / left, 1e-6, row::toString);
    assertEquals(1, fast.fcR() * Math.sqrt(hole.crR()) / right, 1e-6, row::toString);
  }

  private static String[] fields(int line) {
    return lines.get(line).strip().split(" +");
  }
}
