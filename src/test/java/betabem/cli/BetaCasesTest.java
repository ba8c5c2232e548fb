package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the samples, a tilde stands for a line break. */
class BetaCasesTest {
  private static final String RATIOS = "d/W,r/W,c_L/r,c_R/r~";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          d/W,r/W,c_L/r,c_R/r~0.5,0.2,1,2 | --h-w 1    | --h-w 1 --d-w 0.5 --r-w 0.2 --cl-r 1 --cr-r 2
          h_w,d_w,r_w,cl_r,cr_r~,1,.2,0,2 | ''         | --d-w 1 --r-w 0.2 --cl-r 0 --cr-r 2
          cr_r,cl_r~1,0.5                 | --infinite | --infinite --cl-r 0.5 --cr-r 1
          cl_r,cr_r~2,2                   | --formula tada | --formula tada --cl-r 2 --cr-r 2
          h_w,width,offset,diameter,c1,c2~0.5,40,12,2,1,9 | --stress 7 | --width 40 --height 20 --offset 12 --diameter 2 --c-left 1 --c-right 9 --stress 7
          """)
  void aRowAgreesWithTheSingleCase(String list, String options, String single) throws IOException {
    JsonNode row = run("--json " + options, list).json().get("rows").get(0);
    Run one = Run.of("beta --json " + single);
    for (String key : List.of("fa_l", "fa_r", "fc_l", "fc_r", "k_l", "k_r")) {
      double expected = one.json().path(key).asDouble();
      // Each is within the default tolerance of the truth.
      assertEquals(expected, row.path(key).asDouble(), 2e-6 * expected, key);
    }
    assertTrue(row.get("fa_r").asDouble() > 0);
  }

  @Test
  void badRowsGetTheirReasonAndLeaveTheOthersAsTheyWere() throws IOException {
    Run run = run("--threads 3", RATIOS + "0.1,0.2,1,1~0.5,0.2,3,x~0.5,0.2,0.1,5~0.5,0.2,1,1");
    List<String> lines = run.out().lines().toList();
    assertEquals(0, run.status());
    assertEquals("d_w,r_w,cl_r,cr_r,fa_l,fa_r,fc_l,fc_r,error,note", lines.get(0));
    assertTrue(lines.get(1).startsWith("0.1,0.2,1,1,NA,NA,NA,NA,NA,the hole reaches the left"));
    assertTrue(lines.get(2).startsWith("0.5,0.2,3,x,NA,NA,NA,NA,NA,\"cr_r is 'x'"));
    assertEquals(run("", RATIOS + "0.5,0.2,1,1").out().lines().toList().get(1), lines.get(4));
    assertTrue(run.err().contains("no result for 2 of 4 cases, first at line 2"), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,4,6",
        "Grand total:,4,6",
        "SUM,,6",
        "Average,2,3",
        ",Total,6",
        "Summe,4,6",
        "Mean,2,3",
        "Max,3,4",
        "Min,1,2",
        "Count,2,2",
        "Std. dev.,1.41,1.41",
        "Ribs total,4,6",
        "Total,4,6~Mean,2,3~Max,3,4"
      })
  void aRowThatSumsUpTheOthersIsNotACase(String summary) throws IOException {
    String list = "part,cl_r,cr_r~1,1,2~2,3,4";
    Run run = run("--formula tada", list + "~" + summary);
    assertEquals(run("--formula tada", list).out(), run.out());
    assertTrue(run.err().contains("at line 4 sums up other rows"), run.err());
  }

  @Test
  void subtotalsLeaveTheCasesBetweenThemAsTheyWere() throws IOException {
    String list = "part,cl_r,cr_r~a,1,1~a,2,2~a Total,3,3~b,4,4~b,5,5~b Total,9,9~c,6,x";
    Run run = run("--formula schijve", list);
    assertEquals(run("--formula schijve", list.replaceAll("~. Total,.,.", "")).out(), run.out());
    assertTrue(run.err().contains("no result for 1 of 5 cases, first at line 8"), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "min,1,1~max,3,3~mean,2,2",
        "a,1,1~b,2,2~max,3,3",
        "a,1,1~b,2,2~total loss,2,2",
        "total,1,1~total,2,2~total,3,3"
      })
  void aCaseMayBeNamedLikeAStatistic(String rows) throws IOException {
    Run run = run("--json --formula schijve", "part,cl_r,cr_r~" + rows);
    assertEquals(3, run.json().get("rows").size());
    assertEquals("", run.err());
  }

  @Test
  void aRowThatMissesTheToleranceSaysSo() throws IOException {
    Run run = run("--infinite --tolerance 1e-12", "cl_r,cr_r~1e-7,1e6");
    assertEquals(3, run.status());
    assertTrue(run.out().contains("the tolerance 1e-12 was not reached"), run.out());
  }

  @Test
  void keptColumnsStayTextAndYieldTheirNamesToResults() throws IOException {
    String list = "id,note,tag,cl_r,cr_r~007,=1+1,<b>x</b>,1,1";
    String csv = run("--formula tada", list).out();
    assertTrue(csv.startsWith("id,input_note,tag,cl_r,cr_r,fa_l"), csv);
    assertTrue(csv.contains("\n007,'=1+1,<b>x</b>,1,1,"), csv);
    Path book = folder.resolve("out.xlsx");
    assertEquals(0, Run.of("beta --infinite --cases", file(list), "--out", book).status());
    JsonNode row = Run.of("beta --infinite --json --cases", book).json().get("rows").get(0);
    assertEquals("=1+1", row.get("input_note").textValue());
    assertEquals("007", row.get("id").textValue());
    assertEquals(row.get("fa_l"), row.get("input_fa_l"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          title~d_w,cl_r,cr_r~1,1,1          | ''         | line 2: missing column r_w
          cl_r,cr_r~1,1                      | ''         | add --infinite
          cl_r,cr_r,c_L/r~1,1,1              | --infinite | line 1: the column cl_r is repeated
          cl_r;cr_r~1;1~1,250;1              | --infinite | line 3: cl_r is '1,250', which is ambiguous
          cl_r,cr_r                          | --infinite | no cases
          cl_r,cr_r~1,1                      | --infinite --cl-r 2   | both as a column and by --cl-r
          cl_r,cr_r~1,1                      | --infinite --stress 2 | --stress does not apply
          cl_r (%),cr_r~1,1                  | --infinite | per cent
          width (in),offset (mm),2r,cL,cR~9,4,1,1,1 | --stress 1 | width is in in and offset is in mm
          """)
  void aFaultyListIsRefusedWithItsCause(String list, String options, String cause)
      throws IOException {
    Run run = run(options, list);
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("cases.csv, line") && run.err().contains(cause), run.err());
  }

  @Test
  void theListIsNeverOverwritten() throws IOException {
    Path file = file("cl_r,cr_r~1,1");
    assertEquals(2, Run.of("beta --infinite --cases", file, "--out", file).status());
    assertEquals("cl_r,cr_r\n1,1", Files.readString(file));
  }

  @Test
  void aFormulaGivesItsOwnValueAndRefusesOutsideItsRange() throws IOException {
    Run schijve = Run.of("beta --json --formula schijve --infinite --cl-r 1 --cr-r 1");
    // Schijve's expression at c/r = 1; ten digits are printed.
    assertEquals(1 + 1 / 4.469 + 0.25, schijve.number("fc_l"), 1e-9);
    assertEquals("schijve", schijve.json().get("formula").textValue());
    // A small hole has Kirsch's Kt of 3, within the formula's stated error.
    Run kt = Run.of("beta --json --formula peterson --d-w 1 --r-w 0.001");
    assertEquals(3, kt.number("kt"), 3 * kt.number("error"));
    assertEquals(2, Run.of("beta --formula schijve --cl-r 1 --cr-r 2").status());
    assertEquals(2, Run.of("beta --formula none --cl-r 1 --cr-r 1").status());
    Run list = run("--formula schijve", "cl_r,cr_r~1,2");
    assertEquals(0, list.status());
    assertTrue(list.out().contains("NA,\"cL/r is 1 and cR/r is 2"), list.out());
  }

  private Run run(String options, String list) throws IOException {
    return Run.of("beta " + options + " --cases", file(list));
  }

  private Path file(String list) throws IOException {
    return Files.writeString(folder.resolve("cases.csv"), list.replace('~', '\n'));
  }
}
