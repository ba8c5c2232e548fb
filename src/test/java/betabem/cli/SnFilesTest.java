package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnFilesTest {
  private static final int[] STRESS = {300, 300, 260, 260, 220, 220, 200};
  private static final int[] CYCLES = {52000, 81000, 190000, 340000, 900000, 1700000, 5000000};

  @TempDir Path folder;

  /** A row's form takes the amplitude, the range, the cycles, the outcome, a group and a ratio. */
  private Run fit(String header, String form, String foot) throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 0; i < STRESS.length; i++) {
      String outcome = i == STRESS.length - 1 ? "RunOut" : "Failure";
      String ratio = i % 2 == 0 ? "-1" : "0.1";
      text.append(form.formatted(STRESS[i], 2 * STRESS[i], CYCLES[i], outcome, 1 + i / 2, ratio));
      text.append('\n');
    }
    return Run.of("sn --location zero --json --fit", file(text + foot));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("tests.csv"), text);
  }

  /** The same numbers reach the fit, so the eight digits that are printed are the same. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Stress S [MPa],Cycles N [-],Comment            | %1$s,%3$s,%4$s      |
          Cycles to failure Nf;Stress amplitude σa;State | %3$s;%1$s;%4$s      |
          R,Sa,Smax,N,status                             | 0,%1$s,%2$s,%3$s,%4$s |
          stress,mean,N,status                           | %1$s,50,%3$s,%4$s   |
          stress level,N,status                          | %1$s,%3$s,%4$s      |
          Stress range,N,status                          | %2$s,%3$s,%4$s      | so it was halved
          ∆σ (MPa),N,status                              | %2$s,%3$s,%4$s      | so it was halved
          Stress (range),N,status                        | %2$s,%3$s,%4$s      | so it was halved
          Smax,R,N,status                                | %2$s,0,%3$s,%4$s    | from 'Smax' and 'R'
          max stress,N,status                            | %1$s,%3$s,%4$s      | only at R = -1
          stress,stress range,N,status                   | %1$s,%1$s,%3$s,%4$s | disagree
          stress_ratio,stress,cycles,status              | %6$s,%1$s,%3$s,%4$s | by the column 'stress_ratio'
          stress_level,stress_parameter,N,status         | %5$s,%1$s,%3$s,%4$s | stress_level' looks like
          Temperature (°C),stress,N,status               | %5$s,%1$s,%3$s,%4$s | 4 different values
          """)
  void everyFormOfTheTestsGivesTheSameCurve(String header, String form, @Nullable String warning)
      throws IOException {
    Run clean = fit("stress,cycles,status", "%1$s,%3$s,%4$s", "");
    Run run = fit(header, form, "");
    assertEquals(6, run.number("failures"));
    assertEquals(1, run.number("runouts"));
    for (String key : List.of("shape", "a", "b")) {
      assertEquals(clean.number(key), run.number(key));
    }
    assertTrue(
        warning == null ? run.err().equals(clean.err()) : run.err().contains(warning), run.err());
  }

  @Test
  void aTotalOrAMeanIsNoTest() throws IOException {
    Run run = fit("id,stress,cycles,note", "x,%1$s,%3$s,%4$s", "Total,1760,8263000,");
    assertEquals(6, run.number("failures"));
    assertTrue(run.err().contains("line 9: the row 'Total' is a total"), run.err());
    run = fit("id,stress,cycles", "x,%1$s,%3$s", "Mean,251,420000");
    assertTrue(run.status() == 2 && run.err().contains("is no test"), run.err());
  }

  @Test
  void aLeastLifeAtAnyStressIsWarnedOf() throws IOException {
    Path file =
        file(
            ("stress,cycles 400,12000 350,19000 330,31000 310,70000 295,150000 285,170000 275,280000"
                    + " 265,330000 255,420000 245,900000 238,1400000 232,2700000 230,1e7 230,1e7"
                    + " 225,1e7 225,1e7 225,1e7")
                .replace(' ', '\n'));
    String err = Run.of("sn --runout 1e7 --stress 700 --probability 0.001 --fit", file).err();
    assertTrue(err.contains("at least 11691 cycles at any stress"), err);
    assertTrue(err.contains("is mostly the location"), err);
    assertFalse(Run.of("sn --runout 1e7 --stress 300 --fit", file).err().contains("is mostly"));
  }
}
