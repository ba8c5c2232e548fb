package betabem.fatigue;

import static betabem.fatigue.DataFiles.assertSameCycles;
import static betabem.fatigue.DataFiles.assertWarning;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sample is a file, with a tilde for a line break, and then the message that it must give. */
class SpectrumFileTest {
  private static final String BLOCKS = "[[2, 1, 50], [1.6, 0.4, 400]]";
  private static final String SEQUENCE = "[10, 90, 30, 70, 20, 80, 40, 60]";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          range,mean,count~1,1.5,50~1.2,1,400 |
          count_cycle,mean_stress,stress_range~50,1.5,1~400,1,1.2 |
          max,R,count~2,0.5,50~1.6,0.25,400 |
          stress_amplitude,stress_mean,stress_ratio,n_cycles~0.5,1.5,0.5,50~0.6,1,0.25,400 |
          Stress range Δσ [MPa];Mean stress σm [MPa];Number of cycles n [-]~1;1,5;50~1,2;1;400 |
          Stress (min),Stress (max),Cycles~1,2,50~0.4,1.6,400 |
          Min load (kN)  Max load (kN)  No. of cycles~1 2 50~0.4 1.6 400 |
          Load Range Mean Load Count~1 1.5 50~1.2 1 400 |
          '# Columns: range mean count~1 1.5 50~1.2 1 400' |
          '# range, mean, count~1 1.5 50~1.2 1 400' |
          Sa,Sm,n~MPa,MPa,cycles~0.5,1.5,50~0.6,1,400 |
          from,to,cycles~1,2,50~1,1,0~1.6,0.4,400 |
          max,min,half cycles~2,1,100~1.6,0.4,800 |
          ,range,mean,count,i_start,i_end~0,1,1.5,50,0,7~1,1.2,1,400,8,9 |
          phase,max,min,count~#1,2,1,50~cruise,1.6,0.4,400 |
          1 2~2 1 50~1.6 0.4 400 |
          1 1~2 1 50~2 1~1.6 0.4 400 |
          2~2 1 50~1.6 0.4 400 |
          Wing root spectrum~2,1,50~1.6,0.4,400 |
          2 1 50 # taxi~1.6 0.4 400 |
          phase,max,min,count~a,2,1,50~b,1.6,0.4,400~Total,3.6,1.4,450 | line 4: the row 'Total' is a total
          max min count~2 1 50~1.6 0.4 400~Total 450 | is a total
          Ober,Unter,Anzahl~2,1,50~1.6,0.4,400 | Ober,Unter,Anzahl' is not understood, so the columns were read as 'max, min, count'
          obere Last untere Last Anzahl~2 1 50~1.6 0.4 400 | is not understood
          range,mean,Anzahl~1,1.5,50~1.2,1,400 | read as 'range, mean, count'
          max,unten,count~2,1,50~1.6,0.4,400 | not fully understood
          max,min,range,count~2,1,0.5,50~1.6,0.4,0.6,400 | line 2: the columns disagree
          max (MPa),min (ksi),count~2,1,50~1.6,0.4,400 | mixed units
          max,min,count (x1000)~2,1,50~1.6,0.4,400 | the counts are in 'x1000'
          range,mean,count~1,1.5,50~0,1,7~1.2,1,400 | 7 cycles have a range of 0
          Range (half),Mean,Cycles~0.5,1.5,50~0.6,1,400 |
          Range (±),Mean,Cycles~0.5,1.5,50~0.6,1,400 |
          Range +/- [MPa],Mean [MPa],Cycles~0.5,1.5,50~0.6,1,400 |
          Stress (±MPa),Mean (MPa),Cycles (N)~0.5,1.5,50~0.6,1,400 |
          Half range,Mean,Cycles~0.5,1.5,50~0.6,1,400 |
          Range,Mean,Cycles~(half),(MPa),(-)~0.5,1.5,50~0.6,1,400 |
          Amplitude (0-pk),Mean (Sm),Cycles~0.5,1.5,50~0.6,1,400 |
          Amplitude (pk-pk),Mean,Cycles~1,1.5,50~1.2,1,400 |
          Amplitude p-p,Mean,Cycles~1,1.5,50~1.2,1,400 |
          Amplitude [MPa p-p],Mean [MPa],Cycles~1,1.5,50~1.2,1,400 |
          Peak-to-peak amplitude,Mean,Cycles~1,1.5,50~1.2,1,400 |
          Range (p-p),Mean,Cycles (reversals)~1,1.5,100~1.2,1,800 |
          max (kNm),min (kNm),count~2,1,50~1.6,0.4,400 |
          Amplitude (rms),Mean,Cycles~0.5,1.5,50~0.6,1,400 | rms' in the heading 'Amplitude (rms)' is not understood
          max (log),min,count~2,1,50~1.6,0.4,400 | log' in the heading
          max (k),min (k),count~2,1,50~1.6,0.4,400 | k' in the heading
          max (p-p),min,count~2,1,50~1.6,0.4,400 | p-p' in the heading
          max (10^3 N),min (10^3 N),count~2,1,50~1.6,0.4,400 | 10^3 N' in the heading
          max (%),min (%),count~2,1,50~1.6,0.4,400 | is in per cent
          max,min,Cycles (log)~2,1,50~1.6,0.4,400 | the counts are in 'log'
          max,min,Cycles (k)~2,1,50~1.6,0.4,400 | the counts are in 'k'
          max,min,Cycles (M)~2,1,50~1.6,0.4,400 | the counts are in 'M'
          max,min,reversals (x1000)~2,1,100~1.6,0.4,800 | the counts are in 'x1000'
          2.000 1.000 50.000~1.600 0.400 400.000 |
          2 1 50.000~1.6 0.4 400 | line 1: count is '50.000'
          '# max min count~2 1 50~# Smax Smin N~1.6 0.4 400' |
          2 1 50~# max min count~# Gust amplitude spectrum~1.6 0.4 400~# range mean count |
          2 1 50~# max load cycles~1.6 0.4 400 | line 2: '# max load cycles' is a second header
          2 1 50~# range mean count~# 1 1 1~1.6 0.4 400 | line 2: '# range mean count' is a second header
          '# max(MPa) min(MPa) n~2 1 50~# max(ksi) min(ksi) n~1.6 0.4 400' | is a second header
          '# Stress range spectrum~2 1 50~1.6 0.4 400' |
          '# Load range test~2 1 50~1.6 0.4 400' |
          '# Wing root spectrum, mean flight~2 1 50~1.6 0.4 400' |
          '# Variable amplitude loading~2 1 50~1.6 0.4 400' |
          '# Constant amplitude blocks~2 1 50~1.6 0.4 400' |
          '# Lower wing skin~2 1 50~1.6 0.4 400' |
          '# Max load 100 kN, min load 10 kN~2 1 50~1.6 0.4 400' |
          '# Schwingbreite Mittelwert Anzahl~2 1 50~1.6 0.4 400' | is not understood
          '# Column 1: the range~# Column 2: the mean~2 1 50~1.6 0.4 400' | is not understood
          '# Converted from: range mean count~2 1 50~1.6 0.4 400' | read as 'max, min, count'
          Gust amplitude spectrum~2 1 50~1.6 0.4 400 | Gust amplitude spectrum' is not understood
          Mean range survey~2 1 50~1.6 0.4 400 | read as 'max, min, count'
          Mean range count~1.5 1 50~1 1.2 400 |
          '# Low cycle fatigue~2 1 50~1.6 0.4 400' |
          Mean amplitude spectrum~2 1 50~1.6 0.4 400 | read as 'max, min, count'
          High amplitude cycles~2 1 50~1.6 0.4 400 | read as 'max, min, count'
          Stress range survey~Wing root~2 1 50~1.6 0.4 400 | read as 'max, min, count'
          Stress range, mean load~2,1,50~1.6,0.4,400 | read as 'max, min, count'
          Gust, amplitude, rig A~2,1,50~1.6,0.4,400 | read as 'max, min, count'
          Peak,Trough,N~stress,stress,applied~2,1,50~1.6,0.4,400 | read as 'max, min, count'
          cycle,max,min,n~1,2,1,50~2,1.6,0.4,400 |
          flight,max,min,count~average,2,1,50~light,1.6,0.4,400 |
          flight,max,min,count~a,2,1,50~b,1.6,0.4,400~Average,1.8,0.7,225 | the row 'Average' is a statistic
          ,0,1,2~0,2,1,50~1,1.6,0.4,400 |
          """)
  void blocksMeanWhatTheirHeaderSays(String data, @Nullable String warning) throws IOException {
    GrowthFile file = DataFiles.read(folder, "blocks", data);
    assertSameCycles(DataFiles.model(folder, "blocks", BLOCKS), file, data);
    assertWarning(warning, file.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,strain~0,10~1,90~2,30~3,70~4,20~5,80~6,40~7,60 |
          Force_N;Time (s)~10;0~90;0,5~30;1~70;1,5~20;2~80;2,5~40;3~60;3,5 |
          Load history~10~90~30~70~20~80~40~60 |
          Load, kN~10,0~90,0~30,0~70,0~20,0~80,0~40,0~60,0 |
          10 90 30 70~20 80 40 60 |
          10 90 30 # one~70~20 80 40 60 |
          valley,peak~10,90~30,70~20,80~40,60 |
          0,10~1,90~2,30~3,70~4,20~5,80~6,40~7,60 | column 1 only rises
          10 0~90 1~30 2~70 3~20 4~80 5~40 6~60 7 | column 2 only rises
          Uhr,Kraft~0,10~1,90~2,30~3,70~4,20~5,80~6,40~7,60 | read as 'time, load'
          date,ch7~a,10~b,90~c,30~d,70~e,20~f,80~g,40~h,60 | so 'ch7' was read as 'load'
          Stress history~0 10~1 90~2 30~3 70~4 20~5 80~6 40~7 60 | column 1 only rises
          Dehnung~10~90~30~70~20~80~40~60 | names no load
          8~10 90 30 70~20 80 40 60 | counts the points that follow
          10,0~90,0~30,0~70,0~20,0~80,0~40,0~60,0 | line 1: '10,0' is ambiguous
          10 50 90~30 70 20~80 40 60 | not all turning points
          t,load~0,10~1,90~2,30~3,70~0,20~1,80~2,40~3,60 | line 6: 't' falls here
          ,0~0,10~1,90~2,30~3,70~4,20~5,80~6,40~7,60 |
          ,0~0,10.0~1,90.0~2,30.0~3,70.0~4,20.0~5,80.0~6,40.0~7,60.0 |
          10~90~# flight~30~70~# peak~20~80~40~60 |
          Load (rms)~10~90~30~70~20~80~40~60 | rms' in the heading
          t,Stress (max)~0,10~1,90~2,30~3,70~4,20~5,80~6,40~7,60 | was read as 'load'
          """)
  void aSequenceIsFoundInEveryLayout(String data, @Nullable String warning) throws IOException {
    GrowthFile file = DataFiles.read(folder, "sequence", data);
    assertSameCycles(DataFiles.model(folder, "sequence", SEQUENCE), file, data);
    assertWarning(warning, file.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sequence | 4~0~1~0.2~0.8 | 1 | counts the points that follow
          sequence | 4~0~100~20~80 | 100 | may be a count
          sequence | 3~0~1~0.2~0.8~0.1~0.9 | 3 | may be a count
          sequence | 100 -200~150 -300~120 -250 | 150 |
          sequence | 100 200~150 300~120 250 | 300 | was read as columns
          sequence | 1 250~-300~12 000~40 | 12000 |
          sequence | 0,05~1~0,2~0,8 | 1 |
          sequence | load~0,10~1,90~2,30~3,70 | 3.7 | the loads never fall
          blocks | 50 1 0.1~400 0.8 0.2 | 400 | looks more like a count
          blocks | max,min~2,1~3,0 | 3 | one whole cycle
          blocks | 100 0 2.000~30 0 500 | 100 | if that is a thousands point, write 2000
          blocks | Smax\tSmin\tCycles~100\t0\t2.000~30\t0\t40.500 | 100 | line 2: count is '2.000'
          blocks | id,max,min,n~a,100,0,2.000~b,30,0,500 | 100 | line 2: count is '2.000'
          blocks | 1.200 0 5~800 0 500 | 800 | line 1: max is '1.200'
          blocks | 100.000 20.000 2.000~30.000 10.000 500.000 | 100 |
          blocks | 100 0 0.500~30 0 2.000 | 100 |
          blocks | 1.5 0 2.125~1 0 500 | 1.5 |
          sequence | 0~1.200~-300~800 | 800 | line 2: load is '1.200'
          sequence | 0~1.125~0~1 | 1.125 |
          sequence | 0 4 0 0~5 2 0 0~0 3 1 0 | 5 | if they are a rainflow matrix
          """)
  void whatCouldBeReadTwoWaysIsSaid(String key, String data, double peak, @Nullable String warning)
      throws IOException {
    GrowthFile file = DataFiles.read(folder, key, data);
    assertEquals(peak, file.loading().peak());
    assertWarning(warning, file.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blocks | range,count~1,50 | line 1: the header 'range, count' does not determine
          blocks | range,amplitude,count~1,0.5,50 | does not determine a cycle
          blocks | Schwingbreite,mean,count~1,0.5,50 | does not determine a cycle
          blocks | mean,R,count~1,0.5,50~0,-1,50 | line 3: 'mean' and 'R' are 0 and -1
          blocks | range,mean,R,count~1,1.5,0.5,50~1,1.5,0.2,50 | line 3: the columns disagree
          blocks | max,min,exceedances~2,1,50~1.6,0.4,450 | is cumulative
          blocks | Anzahl,max,min~50,2,1~400,1.6,0.4 | if 'Anzahl' holds it
          blocks | 1 3~2 1 50~1.6 0.4 400 | line 1: the row is neither a block
          blocks | 2,0,1,5,50~1,6,0,4,400 | the row has 5 cells
          blocks | max,min,count | line 1
          sequence | max,min,count~2,1,50 | name the file by blocks
          sequence | 0 10 5~1 90 6~2 30 4 | column 1 rises like a time
          sequence | time,load~0,~1,~2, | line 2: load is empty
          sequence | time~0~1~2 | but none of loads
          sequence | a,b,c~5,10,5~1,90,6~2,30,4 | does not say which column
          sequence | time,stress,force~0,1,2~1,3,4 | the column load is repeated
          sequence | 0,5~1~0,2~1,5,0~0,8~1~0,1 | line 4: load is '1,5,0'
          blocks | max,min,Cycles (cum.)~2,1,50~1.6,0.4,450 | is cumulative
          blocks | # max min count~2 1 50~# range mean count~1.2 1 400 | line 3: '# range mean count' is a second header
          blocks | 2;1;50~#range;mean;count~1,2;1;400 | is a second header
          sequence | time,load~0,1~1,0~# load,time~5,2~0,3 | is a second header
          blocks | ,0.2,0.4,0.6~0.5,10,3,0~1,4,1,0~1.5,0,1,0 | rainflow matrix
          blocks | Mittel;Amplitude;Anzahl~1,5;0,5;50 | does not determine a cycle
          blocks | ,0.2,0.4~0.5,10,3~1,4,1 | rainflow matrix
          blocks | range,0.2,0.4~0.5,10,3~1,4,1 | rainflow matrix
          blocks | Range/Mean,0.2,0.4,0.6~0.5,10,3,0~1,4,1,0 | rainflow matrix
          sequence | From/To,1,2,3~1,0,3,0~2,4,0,1~3,0,1,0 | rainflow matrix
          sequence | 0.2 0.4 0.6~1.5 0 3 0~1 4 1 5~0.5 2 9 0 | rainflow matrix
          sequence | 0 0.2 0.4 0.6~1.5 0 3 0~1 4 1 5~0.5 2 9 0 | rainflow matrix
          sequence | range,mean=0,mean=1~0.5,10,3~1,4,7 | rainflow matrix
          """)
  void whatCannotBeReadIsRefusedWithItsCause(String key, String data, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> DataFiles.read(folder, key, data))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void halfCyclesCountAsHalves() throws IOException {
    for (String data :
        List.of("range,mean,count~1,1,0.5~2,1,1", "range,mean,type~1,1,Half~2,1,Full")) {
      assertEquals(1.5, DataFiles.read(folder, "blocks", data).loading().cyclesPerPass());
    }
  }

  @Test
  void aFormulaWithNoResultAsksForRecalculation() throws IOException {
    // The formulas fill the first row or both, with a header or without.
    for (int variant = 0; variant < 4; variant++) {
      try (OutputStream out = Files.newOutputStream(folder.resolve("book.xlsx"));
          Workbook book = new Workbook(out, "test", null)) {
        Worksheet sheet = book.newWorksheet("data");
        for (int j = 0; j < 3; j++) {
          sheet.value(0, j, variant < 2 ? List.of("max", "min", "n").get(j) : "");
          sheet.formula(1, j, "2*H1");
          if (variant % 2 == 0) {
            sheet.formula(2, j, "3*H1");
          } else {
            sheet.value(2, j, 3 - j);
          }
        }
      }
      String message =
          assertThrows(
                  InvalidInputException.class,
                  () -> DataFiles.model(folder, "blocks", "'book.xlsx'"))
              .getMessage();
      assertTrue(message.matches(".*line 2: .*recalculate and save the workbook"), message);
    }
  }

  @Test
  void aWorkbookMayHoldItsBlocksAnywhereOnASheet() throws IOException {
    for (List<String> header : List.of(List.of("max", "min", "n"), List.<String>of())) {
      try (OutputStream out = Files.newOutputStream(folder.resolve("book.xlsx"));
          Workbook book = new Workbook(out, "test", null)) {
        book.newWorksheet("cover").value(0, 0, "Wing");
        Worksheet sheet = book.newWorksheet("data");
        double[][] rows = {{2, 1, 50}, {1.6, 0.4, 400}};
        for (int j = 0; j < 3; j++) {
          sheet.value(2, j + 1, header.isEmpty() ? "" : header.get(j));
          sheet.value(3, j + 1, rows[0][j]);
          sheet.value(4, j + 1, rows[1][j]);
        }
      }
      GrowthFile file = DataFiles.model(folder, "blocks", "'book.xlsx'");
      assertSameCycles(DataFiles.model(folder, "blocks", BLOCKS), file, header.toString());
      assertEquals(List.of(), file.warnings());
    }
  }
}
