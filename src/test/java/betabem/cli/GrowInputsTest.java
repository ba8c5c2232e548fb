package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the data, a tilde stands for a line break. */
class GrowInputsTest {
  private static final String PARIS = "paris = { c = 1e-12, m = 3 }\n";
  private static final String MATRIX = "0.0 0.5~1e-10 2 1.6~2e-9 5 4~2e-8 10 8~1e-6 30 24";

  @TempDir Path folder;

  private Path model(double half, String growth, String data) throws IOException {
    Files.writeString(folder.resolve("data.txt"), data.replace('~', '\n'));
    return Files.writeString(
        folder.resolve("model.toml"),
        """
        format = 1
        remote = { syy = 100 }
        crack = [{ start = [-%1$s, 0], path = [{ to = [%1$s, 0] }] }]
        [growth]
        stop = { length = %2$s }
        %3$s = 'data.txt'
        """
            .formatted(half, 20 * half, growth));
  }

  /**
   * The lives are the closed form at the mean rate of a pass. The order within the last pass is
   * worth less than one pass, and the steps add ten times their tolerance of 1e-5.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blocks   | 1    | range,mean,count~1.0,0.5,50~0.8,0.6,400                        | 433740
          blocks   | 1    | max,R,count~2,0.5,50~1.6,0.5,400                               | 433740
          blocks   | 1    | count_cycle,mean_stress,stress_range~50,0.5,1.0~400,0.6,0.8    | 433740
          blocks   | 1    | amplitude,mean,R,n_cycles~0.45,0.55,0.1,50~0.3,0.3,0,400       | 899609
          blocks   | 1    | 1 3~1.0 0.1 50~0.6 0.2 400~1.3 0.0 1                           | 1723870
          sequence | 0.01 | time,strain~0,10~1,90~2,30~3,70~4,20~5,80~6,40~7,60            | 1227967
          sequence | 1    | 8~0~1~0.2~0.8~0.1~0.6~0.3~0.9                                  | 559757
          sequence | 1    | 0 1 0.2 0.8~0.1 0.6 0.3 0.9                                    | 559757
          """)
  void aSpectrumGivesItsLife(String key, double scale, String data, double life)
      throws IOException {
    Run run = Run.of("grow --json", model(1, PARIS + "scale = " + scale + "\n" + key, data));
    double pass = run.json().at("/spectrum/cycles_per_pass").asDouble();
    assertEquals(life, run.number("cycles"), pass + 1e-4 * life);
  }

  /** The life is a quadrature of the table's curve for R = 0. */
  @Test
  void aRateTableGivesItsLifeInEitherLayout() throws IOException {
    for (String data : new String[] {MATRIX, "1e-10 2~2e-9 5~2e-8 10~1e-6 30"}) {
      assertEquals(
          397_293, Run.of("grow --json", model(0.001, "rate_table", data)).number("cycles"), 40);
    }
  }

  @Test
  void theSpectrumIsSummedUpAsTextAndAsJson() throws IOException {
    Path model =
        model(1, PARIS + "scale = 2\nblocks", "phase,Stress range,mean,n~a,1,0.5,50~b,0.8,0.7,400");
    String text = Run.of("grow", model).out();
    assertTrue(
        text.endsWith(
            """
            layout        blocks (2 blocks)
            columns       range from 'Stress range', mean, count from 'n'
            not read      phase
            one pass      450 cycles
            loads         0 to 2.2 times the model's
            """),
        text);
    JsonNode spectrum = Run.of("grow --json", model).json().path("spectrum");
    assertEquals(2.2, spectrum.path("max").asDouble());
    assertEquals("phase", spectrum.at("/unused_columns/0").asText());
  }

  @Test
  void theRateTableIsSummedUpAsTextAndAsJson() throws IOException {
    Path model = model(0.001, "rate_table", MATRIX);
    String text = Run.of("grow", model).out();
    assertTrue(text.contains("stress_ratio  0, 0.5\ndelta_k       1.6 to 30\n"), text);
    JsonNode json = Run.of("grow --json", model).json();
    assertEquals("easigrow", json.at("/rate_table/layout").asText());
    assertEquals(1e-10, json.at("/rate_table/rate_min").asDouble());
    assertEquals("constant_amplitude", json.at("/spectrum/layout").asText());
  }
}
