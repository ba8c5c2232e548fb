package betabem.internal.io.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the samples, a tilde stands for a line break. */
class InputTableTest {
  private static final Field X = Field.of("cl_r");
  private static final Field Y = Field.of("stress", "sigma");
  private static final List<Field> FIELDS = List.of(X, Y);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cl_r,stress~0.5,1250~2,-3",
        "Sigma (MPa)\tc_L/r~1.25e3\t.5~−3\t+2~",
        "sep=;~CL-R;Stress~0,5;1.250,0~2;-3",
        "\"Ribs\" list,,~,,~cl_r, stress,~-,MPa,~0.5, \"1,250.0\",~~# 9,9~cl_r,stress,~2,-3,",
        "#  cl_r  stress_MPa~ 0,5 \t 1.25D3~# a note~ 2   -3 ",
        "id;cl_r;\"stress~[MPa]\"~#1;0.5;1 250~#2;2;-3",
        "cl_r,stress~-,-~０．５,1250~2,-3",
        "cl_r|stress~0.5|1'250~2|-3",
        "id,cl_r,stress~a,0.5,1250~# stress follows cl_r~b,2,-3"
      })
  void everyWayOfSavingATableGivesItsNumbers(String text) throws IOException {
    assertSample(InputTable.read(file(text), FIELDS));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,1250~2,-3",
        "0,5;1250~2;-3",
        "0,5\t1250~2\t-3",
        "0.5\t\t1250~2\t-3",
        "A title~a b~ 0.5  1250~# c~2 -3 # the last",
        "cl_r,stress~0.5 1250~2 -3",
        ",0.5,1250~,2,-3~Total,2.5,1247"
      })
  void rowsOfNumbersNeedNoHeader(String text) throws IOException {
    NumberRows rows = rows(text);
    assertArrayEquals(new double[] {0.5, 2}, rows.numbers(0, "x"));
    assertArrayEquals(new double[] {1250, -3}, rows.numbers(1, "y"));
  }

  @Test
  void aDamagedFirstRowIsNotTakenForATitle() {
    String message = assertThrows(InvalidInputException.class, () -> rows("1,2x~3,4")).getMessage();
    assertTrue(message.contains("line 1: '1,2x' is not a row of numbers"), message);
  }

  private NumberRows rows(String text) throws IOException {
    return NumberRows.read(file(text), h -> X.matches(h) || Y.matches(h), 2, "two columns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cl_r,stress~1,1.250         | 1.25
          cl_r;stress~0.5;1.250       | 1.25
          cl_r;stress~0,5;1,250       | 1.25
          cl_r;stress~1,000.5;1,250   | 1250
          cl_r;stress~1.000,5;1.250   | 1250
          """)
  void theOtherNumbersSettleWhatAMarkMeans(String text, double value) throws IOException {
    assertEquals(value, InputTable.read(file(text), FIELDS).numbers(Y)[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cl_r;stress~1;1.250              | line 2: stress is '1.250', which is ambiguous
          cl_r;stress~0,5;1.250            | line 2: stress is '1.250', which is ambiguous
          t~~cl_r,stress~0.5,"1,250"       | line 4: stress is '1,250', which is ambiguous
          cl_r,stress~0,5,100              | line 2: the row has 3 cells, not 2
          cl_r stress id~1 2               | line 2: the row has 2 cells, not 3
          a,cl_r,stress~"x~y",1,2~~b,1,NaN | line 5: stress is 'NaN'
          cl_r,stress~#DIV/0!,             | line 2: stress is empty
          cl_r,stress~1,2~"1,2~3,4         | line 3: a quoted cell is not closed
          t~cl_r,stress,Sigma~1,2,3        | line 2: the column stress is repeated
          cl_r,load~1,2                    | line 1: missing column stress
          1,2                              | line 1: found no header
          """)
  void faultsAreNamedWithTheirLine(String text, String cause) throws IOException {
    Path file = file(text);
    String message =
        assertThrows(InvalidInputException.class, () -> InputTable.read(file, FIELDS).numbers(Y))
            .getMessage();
    assertTrue(message.startsWith(file + ", " + cause), message);
  }

  @Test
  void aWorkbookIsSearchedForItsTableAndADateIsNoNumber() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", null)) {
      book.newWorksheet("cover").value(0, 0, "Ribs");
      Worksheet sheet = book.newWorksheet("data");
      sheet.value(2, 1, "c_L/r");
      sheet.value(2, 2, "Stress");
      sheet.value(4, 1, 1.125);
      sheet.value(4, 2, "0,5");
      sheet.value(5, 1, LocalDate.of(2024, 5, 1));
      sheet.style(5, 1).format("d-mmm").set();
      sheet.value(5, 2, 7);
    }
    InputTable table = InputTable.read(file, FIELDS);
    assertArrayEquals(new double[] {1.125, Double.NaN}, table.numbersOrNaN(X));
    assertArrayEquals(new double[] {0.5, 7}, table.numbers(Y));
    assertEquals("2024-05-01", table.text(1, 1));
    assertEquals(6, table.line(1));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("table.txt"), text.replace('~', '\n'));
  }

  private static void assertSample(InputTable table) {
    assertArrayEquals(new double[] {0.5, 2}, table.numbers(X));
    assertArrayEquals(new double[] {1250, -3}, table.numbers(Y));
  }
}
