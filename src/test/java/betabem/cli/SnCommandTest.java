package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnCommandTest {
  private static final String CURVE = "sn --shape 2.31 --a=-6.99 --b 20.51 --n=-0.25 --d 1.02";
  private static final Path EXAMPLE = Path.of("..", "examples", "sn", "sn-tests.csv");

  /** Tolerances are the rounding of values that were worked out separately. */
  @Test
  void givenCurveIsConvertedByAreaUnlessToldOtherwise() {
    Run run = Run.of(CURVE + " --threshold 0.95 --stress 150 --probability 0.5 --json");
    assertEquals(20.0723, run.number("b_axial"), 5e-5);
    assertEquals(62_026, run.number("cycles"), 0.5);
    assertEquals(150, Run.of(CURVE + " --cycles 62026 --json").number("stress"), 2e-4);
    assertEquals(19.954, Run.of(CURVE + " --volume-ratio 0.052 --json").number("b_axial"), 5e-4);
    assertFalse(Run.of(CURVE + " --convert none --json").json().has("b_axial"));
    Run rows = Run.of(CURVE + " --stress 150 --probability 0.1,0.9 --json");
    assertEquals(104_298, rows.json().at("/rows/1/cycles").doubleValue(), 0.5);
  }

  @Test
  void fittedCurveIsConvertedOnlyIfAsked(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("sn.svg");
    Run run = Run.of("sn --json --fit", EXAMPLE, "--plot", plot);
    assertFalse(run.json().has("b_axial"));
    assertEquals(-6.99, run.number("a"), 3 * run.number("a_se"));
    assertTrue(Files.readString(plot).contains("S-N curve of sn-tests.csv"));
    assertEquals(
        run.number("b") + Math.log10(0.0975) / run.number("shape"),
        Run.of("sn --json --convert area --fit", EXAMPLE).number("b_axial"),
        2e-6); // Two values of eight digits.
  }

  @Test
  void everySpellingOfRunoutsGivesTheSameFit(@TempDir Path folder) throws IOException {
    String clean = Run.of("sn --location zero --fit", EXAMPLE).out();
    for (String[] words :
        new String[][] {
          {"Run-out", "x", ""},
          {"Censored", "TRUE", "FALSE"},
          {"Failed", "0", "1"},
          {"Status", "Run out", "Failure"}
        }) {
      Path file = respelled(folder, words[0], words[1], words[2]);
      assertEquals(clean, Run.of("sn --location zero --fit", file).out(), words[0]);
    }
    Path unmarked = respelled(folder, "batch", "A", "A");
    assertEquals(clean, Run.of("sn --location zero --runout 2e6 --fit", unmarked).out());
    assertTrue(Run.of("sn --fit", unmarked).err().contains("every test counts as failed"));
    refused("does not say", Run.of("sn --fit", respelled(folder, "status", "0", "1")));
    refused("would count", Run.of("sn --fit", respelled(folder, "note", "run-out", "")));
  }

  @Test
  void badOptionsGiveACauseAndNoNumber() {
    refused("probability is 1", Run.of(CURVE + " --stress 150 --probability 1"));
    refused("probability is 0", Run.of(CURVE + " --cycles 1e5 --probability 0"));
    refused("stress is -1", Run.of(CURVE + " --stress=-1"));
    refused("not both", Run.of(CURVE + " --stress 150 --cycles 1e5"));
    refused("threshold is 1", Run.of(CURVE + " --threshold 1"));
    refused("--volume-ratio", Run.of(CURVE + " --convert volume"));
    refused("negative", Run.of("sn --shape 2 --a 7 --b 20"));
    refused("--fit", Run.of("sn"));
  }

  @Test
  void degenerateTestsGiveACauseAndNoNumber(@TempDir Path folder) throws IOException {
    refused("too few", fit(folder, "100,5000 200,300"));
    refused("same stress", fit(folder, "9,10 9,20 9,30 9,40 9,50"));
    refused("no scatter", fit(folder, "1,1600 2,800 4,400 8,200 16,100"));
    refused("does not fall", fit(folder, "1,10 1,20 2,300 2,400 2,500"));
    refused("must be positive", fit(folder, "1,10 1,0"));
  }

  @Test
  void outputNeverReplacesTheTests(@TempDir Path folder) throws IOException {
    Path file = Files.copy(EXAMPLE, folder.resolve("tests.csv"));
    refused("would replace", Run.of("sn --fit", file, "--out", file));
    assertEquals(Files.readString(EXAMPLE), Files.readString(file));
  }

  private static Path respelled(Path folder, String name, String yes, String no)
      throws IOException {
    String text = Files.readString(EXAMPLE).replace(",runout", "," + name);
    return Files.writeString(
        folder.resolve("tests.csv"),
        text.replace(",yes", "," + yes).replace(",no\n", "," + no + "\n"));
  }

  private static Run fit(Path folder, String rows) throws IOException {
    String text = "stress,cycles\n" + rows.replace(' ', '\n');
    return Run.of("sn --fit", Files.writeString(folder.resolve("tests.csv"), text));
  }

  private static void refused(String cause, Run run) {
    assertEquals(2, run.status(), run.toString());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }
}
