package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.templates.Template;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code template}, {@code sweep}, and the loads that they share with other commands. */
class TemplateCommandsTest {
  private static final String HOLE = " --d-w 1 --r-w 0.2 --cl-r 1 --cr-r 1 --tolerance 1e-4";

  @TempDir Path folder;

  @Test
  void everyTemplateIsListedAndPrintsAModel() {
    JsonNode list = Run.of("template --json").json().get("templates");
    assertEquals(Template.all().size(), list.size());
    for (JsonNode entry : list) {
      String name = entry.get("name").asText();
      assertTrue(Run.of("template").out().contains(name + ": "));
      assertTrue(Run.of("template " + name).out().contains("[[crack]]"), name);
    }
  }

  @Test
  void aSweepHasAFixedOrderAndKeepsGoingPastImpossiblePoints() {
    String line = "sweep eccentric-crack load=Tension,bending d_w=0.2,1.5 --tolerance 1e-3";
    Run run = Run.of(line + " --threads 3");
    List<String> rows = run.out().lines().toList();
    assertEquals(0, run.status());
    assertEquals("h_w,d_w,a_w,load,f_l,f_r,error,note", rows.get(0));
    assertTrue(rows.get(2).startsWith("4,0.2,0.25,bending,NA,NA,NA,the left tip"), run.out());
    assertTrue(rows.get(3).matches("4,1.5,0.25,tension,1\\..*,"), run.out());
    assertTrue(rows.get(4).contains("is closed"), run.out());
    assertEquals(run, Run.of(line + " --threads 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweep lugg                                    | there is no template 'lugg'
          sweep lug w=2                                 | it takes h-w, w-r
          sweep lug w-r                                 | name=value
          sweep lug w-r=2 W_R=3                         | given twice
          sweep lug w-r=two                             | w-r: 'two'
          sweep offset-hole load=shear                  | tension, bending, pin
          sweep lug cl-r=0:1e-4:1 cr-r=0:1e-4:1         | the limit is 1000000
          template lug cl-r=0,5                         | one value
          template lug cl-r=5                           | the left tip
          tables --load shear                           | tension, bending or pin
          beta --infinite --cl-r 1 --cr-r 1 --load pin  | tension alone
          beta --formula peterson --d-w 1 --r-w 0.2 --load bending | tension alone
          """)
  void badInputNamesItsCause(String line, String cause) {
    Run run = Run.of(line);
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void everyCommandSolvesTheLoadThatIsAskedFor() throws IOException {
    Path list =
        Files.writeString(folder.resolve("cases.csv"), "Load,d_w\nBending,1\npin,1\n,1\nshear,1\n");
    JsonNode cases =
        Run.of("beta --json --r-w 0.2 --cl-r 1 --cr-r 1 --tolerance 1e-4 --cases", list)
            .json()
            .get("rows");
    JsonNode sweep =
        Run.of("sweep offset-hole load=bending,pin,tension --json --tolerance 1e-4")
            .json()
            .get("rows");
    for (int i = 0; i < 3; i++) {
      String options = HOLE + " --json --load " + sweep.get(i).get("load").asText();
      double expected = sweep.get(i).get("fa_r").asDouble();
      // Each is within the tolerance of the truth.
      double delta = 2e-4 * Math.abs(expected);
      assertEquals(expected, Run.of("beta" + options).number("fa_r"), delta);
      assertEquals(
          expected, Run.of("tables" + options).json().at("/rows/0/fa_r").asDouble(), delta);
      assertEquals(expected, cases.get(i).get("fa_r").asDouble(), delta);
    }
    assertTrue(cases.get(0).get("note").asText().contains("right crack is closed"));
    assertTrue(cases.get(3).get("fa_r").isNull());
  }

  @ParameterizedTest
  @CsvSource({
    "tables, out, right crack is closed",
    "tables, csv, right crack is closed",
    "beta, csv, 'false,true'"
  })
  void aClosedCrackIsMarkedInFiles(String command, String extension, String mark)
      throws IOException {
    Path file = folder.resolve("bending." + extension);
    Run run = Run.of(command + HOLE + " --load bending --out", file);
    assertTrue(run.err().contains("right crack is closed"), run.err());
    assertTrue(Files.readString(file).contains(mark));
  }

  @Test
  void aReversedMomentClosesTheOtherCrack() {
    String plate =
        "beta --json --width 10 --offset 5 --diameter 2 --c-left 1 --c-right 1 --stress -3";
    JsonNode result = Run.of(plate + " --load bending").json();
    assertTrue(result.get("k_l").asDouble() < 0 && result.get("k_r").asDouble() > 0);
    assertTrue(result.get("closed_l").asBoolean() && !result.get("closed_r").asBoolean());
    assertEquals(2, Run.of(plate + " --load pin").status());
  }
}
