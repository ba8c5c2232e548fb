package betabem.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.Tolerance;
import betabem.templates.Betas;
import betabem.templates.OffsetHole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlateTablesTest {
  @TempDir private Path folder;

  /** Fa is the converged value for this case, 1.824251634 and 1.439447669, to five decimals. */
  @Test
  void legacyFileHasTheReportsLayout() throws IOException {
    String header =
        """
        N:d/w=       1
        d/w[]=  0.500
        N:r/w=       1
        r/w[]=  0.200
        N:c_L/r=      2
        c_L/r[]=  1.000  1.500
        N:c_R/r=      2
        c_R/r[]=  1.000  6.450

        """;
    String rows =
        """
                 h/w         d/w         r/w       c_L/r       c_R/r        Fa_L        Fa_R   ierror_bp
            4.000000    0.500000    0.200000    1.000000    1.000000    1.82425_    1.43944_           0
            4.000000    0.500000    0.200000    1.000000    6.450000          NA          NA     0000000
            4.000000    0.500000    0.200000    1.500000    1.000000          NA          NA     0000101
            4.000000    0.500000    0.200000    1.500000    6.450000          NA          NA     0000101

        """;
    String blocks =
        """
        h/w=    4.000000
        d/w=    0.500000
        r/w=    0.200000

        Fa_L

         c_L/r\\c_R/r       1.000       6.450
         1.000          1.82425_          NA
         1.500                NA          NA

        Fa_R

         c_L/r\\c_R/r       1.000       6.450
         1.000          1.43944_          NA
         1.500                NA          NA
        """;
    String text = written(Grids.of("0.5", "0.2", "1,1.5", "1,6.45"), "a.out");
    assertEquals(header + rows + header + blocks, text.replaceAll("(1.82425|1.43944)\\d", "$1_"));
  }

  @Test
  void legacyFileKeepsLongValuesWholeAndApart() throws IOException {
    String text = written(Grids.of("0.123456789012", "0.2", "0.0001,123456.5", "1000"), "a.out");
    List<String> lines = text.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    for (String expected :
        List.of(
            "d/w[]= 0.123456789012",
            "c_L/r[]= 0.0001 123456.500",
            "c_R/r[]= 1000.000",
            "4.000000 0.123456789012 0.200000 123456.500000 1000.000000 NA NA 0010111",
            "d/w= 0.123456789012",
            "0.0001 NA",
            "123456.500 NA")) {
      assertTrue(lines.contains(expected), expected + " in\n" + text);
    }
  }

  @Test
  void csvHasTheFlagsAsANumber() throws IOException {
    assertEquals(
        """
        h_w,d_w,r_w,cl_r,cr_r,fa_l,fa_r,fc_l,fc_r,error,ierror
        4,0.1,0.05,0.8,1,NA,NA,NA,NA,NA,64
        """,
        written(Grids.of("0.1", "0.05", "0.8", "1"), "a.csv"));
  }

  /** Both paths are within 1e-6 of the truth, so within 2e-6 of each other. */
  @Test
  void resultsStayWithTheirPointsInUnsortedListsWithGaps() {
    TableGrid grid = Grids.of("0.5", "0.2", "1,9,0.1,1", "0,2,30,0.5");
    PlateTables tables = PlateTables.solve(grid, Tolerance.DEFAULT);
    assertEquals(6, tables.feasibleCount());
    for (TableRow row : tables.rows()) {
      assertEquals(row.ierror() == 0, row.betas().isPresent());
      if (row.ierror() == 0) {
        Betas general =
            OffsetHole.of(4, 0.5, 0.2, row.clR().doubleValue(), row.crR().doubleValue())
                .solve(Tolerance.DEFAULT);
        assertEquals(1, row.betas().orElseThrow().faL() / general.faL(), 2e-6);
        assertEquals(1, row.betas().orElseThrow().faR() / general.faR(), 2e-6);
      }
    }
  }

  @Test
  void filesAreByteIdenticalForAnyThreadCount() throws IOException {
    TableGrid grid = Grids.of("0.2,0.6,1", "0.1,0.2", "0.1,0.5", "0.1,2");
    List<Integer> progress = new ArrayList<>();
    PlateTables one = PlateTables.solve(grid, Tolerance.DEFAULT, 1, (done, total) -> {});
    PlateTables five =
        PlateTables.solve(grid, Tolerance.DEFAULT, 5, (done, total) -> progress.add(total - done));
    assertEquals(List.of(16, 16, 12, 8, 4, 0), progress);
    for (String extension : List.of("out", "csv", "json", "xlsx")) {
      Path first = folder.resolve("one." + extension);
      Path second = folder.resolve("five." + extension);
      one.write(first);
      five.write(second);
      assertEquals(-1, Files.mismatch(first, second), extension);
    }
  }

  private String written(TableGrid grid, String name) throws IOException {
    PlateTables.solve(grid, Tolerance.DEFAULT).write(folder.resolve(name));
    return Files.readString(folder.resolve(name));
  }
}
