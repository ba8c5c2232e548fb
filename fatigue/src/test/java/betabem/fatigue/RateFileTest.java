package betabem.fatigue;

import static betabem.fatigue.DataFiles.assertWarning;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sample is a file, with a tilde for a line break, and then the message that it must give. */
class RateFileTest {
  @TempDir Path folder;

  /** Interpolation in logarithms leaves only round-off. */
  private static void assertRate(double rate, GrowthFile file, double deltaK, double ratio) {
    assertEquals(rate, file.law().rate(deltaK / (1 - ratio), ratio), 1e-12 * rate);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          da/dN,ΔK~1e-9,10~1e-3,1000 |
          Stress intensity factor range ΔK [MPa√m];Crack growth rate da/dN [m/cycle]~10;1e-9~1000;1e-3 |
          da/dN (m/cycle) dK (MPa sqrt(m))~1e-9 10~1e-3 1000 |
          dadN_mm_per_cycle,dK_MPa_sqrt_mm~1e-9,10~1e-3,1000 |
          dK (N/mm^1.5),da/dN (mm/cycle)~10,1e-9~1000,1e-3 |
          log(dK),log10 da/dN~1,-9~3,-3 |
          dK,log dK,rate,log rate~10,1,1e-9,-9~1000,3,1e-3,-3 |
          0~1e-9 10~1e-3 1000 |
          1e-9 10~1e-3 1000 | read as 'rate, delta_k'
          y,x~1e-9,10~1e-3,1000 | y,x' is not understood, so the columns were read as 'rate, delta_k'
          da/dN,x~1e-9,10~1e-3,1000 | not fully understood
          Kmax,rate~10,1e-9~1000,1e-3 | one for R = 0
          ?K,rate~10,1e-9~1000,1e-3 | was read as delta_k
          dKeff,rate~10,1e-9~1000,1e-3 | no crack closure
          dK (MPa m^0.5),da/dN (mm/cycle)~10,1e-9~1000,1e-3 | mixed units of length
          dK,da/dN~ksi√in,m/cycle~10,1e-9~1000,1e-3 | has inches
          dK da/dN~MPa m^0.5 mm/cycle~10 1e-9~1000 1e-3 | mixed units of length
          dK (MPa√m),da/dN (10^-6 m/cycle)~10,1e-9~1000,1e-3 | holds a factor
          dK (ln),da/dN (log10 m/cycle)~2.302585092994046,-9~6.907755278982137,-3 |
          dK (half),da/dN~10,1e-9~1000,1e-3 | half' in the heading
          dK,da/dN (mm/block)~10,1e-9~1000,1e-3 | mm/block' in the heading
          '# Paris fit, rate in mm~10 1e-9~1000 1e-3' |
          R=0.1, lab air~10,1e-9~1000,1e-3 | read as 'delta_k, rate'
          dK,rate,Kmax,R2~10,1e-9,,0.99~1000,1e-3,1000,0.98 | the one curve serves every R
          """)
  void oneCurveIsFoundInEveryLayout(String data, @Nullable String warning) throws IOException {
    GrowthFile file = DataFiles.read(folder, "rate_table", data);
    assertRate(1e-6, file, 100, 0);
    assertWarning(warning, file.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10 0 1e-9~1000 0 1e-3~5 0.5 1e-9~500 0.5 1e-3 |
          R,Kmax,da/dN~0,10,1e-9~0,1000,1e-3~0.5,10,1e-9~0.5,1000,1e-3 |
          Kmin,Kmax,rate~0,10,1e-9~0,1000,1e-3~5,10,1e-9~500,1000,1e-3 |
          dK,Kmax,rate~10,10,1e-9~1000,1000,1e-3~5,10,1e-9~500,1000,1e-3 |
          '# my table, in m and MPa~0.0 0.5~1e-9 10 5~1e-3 1000 500' |
          ;0;0,5~1e-9;10;5~1e-3;1000;500 |
          da/dN,0,0.5~1e-9,10,5~1e-3,1000,500 |
          da/dN,R=0,R=0.5~1e-9,10,5~1e-6,,50~1e-3,1000,500 |
          dK  R = 0  R = 0.5~10 1e-9 8e-9~1000 1e-3 8e-3 |
          dK;da/dN (R=0,5);da/dN (R=0)~10;8e-9;1e-9~1000;8e-3;1e-3 |
          dK R0,rate R0,dK R0.5,rate R0.5~10,1e-9,5,1e-9~1000,1e-3,500,1e-3 |
          0 0.5~10 1e-9 8e-9~1000 1e-3 8e-3 |
          R=0 R=0.5~1e-9 10 5~1e-3 1000 500 | read as 'rate, delta_k at R = 0,
          R 0 0.5~1e-9 10 5~1e-3 1000 500 | read as 'rate, delta_k at R = 0, delta_k at R = 0.5'
          0 1e-9 10~0 1e-3 1000~0.5 1e-9 5~0.5 1e-3 500 | read as 'stress_ratio, rate, delta_k'
          10 1e-9 0~1000 1e-3 0~5 1e-9 0.5~500 1e-3 0.5 | read as 'delta_k, rate, stress_ratio'
          dK,Kmax,R,rate~10,10,0,1e-9~1000,1000,0,1e-3~5,5,0.5,1e-9~500,500,0.5,1e-3 | disagree
          R=0,,R=0.5,~dK,da/dN,dK,da/dN~10,1e-9,5,1e-9~1000,1e-3,500,1e-3 |
          ;R = 0;;R = 0,5~dK (MPa√m);da/dN;dK (MPa√m);da/dN~10;1e-9;5;1e-9~1000;1e-3;500;1e-3 |
          R=0 R=0.5~dK rate dK rate~10 1e-9 5 1e-9~1000 1e-3 500 1e-3 |
          ,R=0,R=0.5~rate,dK,dK~1e-9,10,5~1e-3,1000,500 |
          Constant Kmax test~10 0 1e-9~1000 0 1e-3~5 0.5 1e-9~500 0.5 1e-3 | read as 'delta_k, stress_ratio, rate'
          '# R=0 R=0.5~10 0 1e-9~1000 0 1e-3~5 0.5 1e-9~500 0.5 1e-3' | read as 'delta_k, stress_ratio, rate'
          """)
  void eachRatioKeepsItsCurve(String data, @Nullable String warning) throws IOException {
    GrowthFile file = DataFiles.read(folder, "rate_table", data);
    assertRate(1e-6, file, 100, 0);
    assertRate(1e-6, file, 50, 0.5);
    assertEquals(List.of(0.0, 0.5), file.rateTable().orElseThrow().stressRatios());
    assertWarning(warning, file.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -1 0~1e-9 8 10~1e-3 800 1000 | read as Kmax
          rate,dK R=-1,dK R=0~1e-9,16,10~1e-3,1600,1000 |
          rate,R=-1,R=0~1e-9,16,10~1e-3,1600,1000 | read as the full range
          Kmax,R,rate~8,-1,1e-9~800,-1,1e-3 |
          dK,Kmax,R,rate~8,8,-1,1e-9~800,800,-1,1e-3 | delta_k equals k_max
          """)
  void aNegativeRatioGetsItsFullRange(String data, @Nullable String warning) throws IOException {
    GrowthFile file = DataFiles.read(folder, "rate_table", data);
    assertRate(1e-6, file, 160, -1);
    assertWarning(warning, file.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2 3 4~5 6 7 8 | 4 columns, and no header names them
          dK,R,rate~,0,1e-9~20,0,1e-8 | line 2: delta_k is empty
          dK,R,rate~10,0,~20,0, | line 2: rate is empty
          R=0,R=0.5~1,2~3,4 | does not say whether
          dK,rate R=0,dK R=0.5~10,1e-9,5~20,1e-8,9 | is repeated
          0 0.5~1e-9 10 5~1e-3 1000 | line 3: the row has 2 cells
          0 0.5~1e-9 10 5~1e-3 1000 4 | line 2: the table is not monotonic
          0,,0.5,~dK,rate,dK,rate~10,1e-9,5,1e-9~20,1e-8,9,1e-8 | if each pair is a curve
          '# dK rate~10 1e-9~20 1e-8~# Kmax rate~40 1e-7' | is a second header
          """)
  void whatCannotBeReadIsRefusedWithItsCause(String data, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> DataFiles.read(folder, "rate_table", data))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void numbersThatContradictTheirPlaceAreDoubted() throws IOException {
    String doubt = "check the order of the columns";
    assertWarning(
        doubt, DataFiles.read(folder, "rate_table", "dK,rate~1e-9,10~1e-3,99").warnings());
    assertWarning(
        doubt, DataFiles.model(folder, "rate_table", "[[1e-9, 0, 10], [1e-3, 0, 99]]").warnings());
  }

  @Test
  void aFisheyeLawWantsMillimetresPerCycleFromRootMetres() throws IOException {
    Path law = Files.writeString(folder.resolve("law.toml"), "[growth]\nrate_table = 'a.csv'");
    String table = "dK (MPa m^0.5),da/dN (mm/cycle)\n10,1e-9\n1000,1e-3";
    Files.writeString(folder.resolve("a.csv"), table);
    assertEquals(List.of(), LawFile.read(law).warnings());
    Files.writeString(folder.resolve("a.csv"), table.replace("mm/", "m/"));
    assertWarning("rates in mm per cycle", LawFile.read(law).warnings());
  }
}
