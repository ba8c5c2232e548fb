package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the lists, a tilde stands for a line break. */
class FisheyeColumnsTest {
  private static final String LAW = "fisheye --json --paris-c 2.99e-8 --paris-m 3 ";

  @TempDir Path folder;

  private Run run(@Nullable String options, String list) throws IOException {
    Path file = Files.writeString(folder.resolve("pores.csv"), list.replace('~', '\n'));
    return Run.of(LAW + (options == null ? "" : options) + " --cases", file);
  }

  /**
   * Each list is a circle of radius 0.1 at a depth of 2, in a bar of radius 3, with a tensile range
   * of 200. Its reference life has four digits, and a list is integrated to 1e-3.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --radius 3 --stress-range 200 | Depth d [mm],Defect diameter [mm]~2,0.2 |
          --radius 3 --stress-range 200 | depth,pore radius~2,0.1 |
          --radius 3 --stress-range 200 | depth,√area (mm)~2,0.177245 |
          --radius 3 --stress-range 200 | depth,sqrt(area)~2,0.177245 |
          --radius 3 --stress-range 200 | depth,2a,2c~2,0.2,0.2 |
          --radius 3 --stress-range 200 | depth,area,equivalent diameter~2,0.0314159,9 |
          --radius 3 --stress-range 200 | depth,diameter~2,0.2 | diameter of the defect
          --radius 3 --stress-range 200 | id,depth,area~1,2,0.0314159~Total,2,0.0314159 | is a total
          --radius 3 --stress-range 400 | depth,a,c,stress ratio~2,0.1,0.1,-1 |
          --radius 3 --stress-range 400 | depth,a,c,R~2,0.1,0.1,-1 | read as the stress ratio
          --radius 3 --stress-range 200 | depth,a,c,amplitude~2,0.1,0.1,200 | disagrees
          --stress-range 200 | depth,a,c,diameter~2,0.1,0.1,6 | diameter of the bar
          | Specimen diameter,Stress amplitude σa (MPa),depth,a,c~6,100,2,0.1,0.1 |
          | radius,Stress range Δσ [MPa],depth,Area A (mm²)~3,200,2,0.0314159 |
          | radius,Smax,Smin,depth,a,c~3,200,-100,2,0.1,0.1 |
          """)
  void everyFormOfADefectGivesItsLife(
      @Nullable String options, String list, @Nullable String warning) throws IOException {
    Run run = run(options, list);
    assertEquals(0, run.status(), run.err());
    JsonNode rows = run.json().path("rows");
    assertEquals(1, rows.size());
    assertEquals(420_300, rows.get(0).path("cycles").asDouble(), 500);
    assertTrue(
        warning == null ? !run.err().contains("the column '") : run.err().contains(warning),
        run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                           | depth,radius~2,0.1                 | name the column 'defect radius'
                           | depth,√area (µm)~2,177             | no unit is converted
          --stress-ratio 0 | depth,a,c,stress_ratio~2,1,1,0.5   | line 2: the column 'stress_ratio'
          """)
  void whatCannotBeReadIsRefusedWithItsCause(@Nullable String option, String list, String cause)
      throws IOException {
    Run run = run("--radius 3 --stress-range 200 " + (option == null ? "" : option), list);
    assertTrue(run.status() == 2 && run.err().contains(cause), run.toString());
  }

  @Test
  void rowsThatSumUpTheDefectsGetNoLife() throws IOException {
    Run run =
        run(
            "--radius 3 --stress-range 200",
            "id,depth,diameter~p,2,0.1~q,1,0.3~Mean,1.5,0.2~Max,2,0.3");
    assertEquals(2, run.json().path("rows").size(), run.toString());
    assertTrue(run.err().contains("'Mean'"), run.err());
  }
}
