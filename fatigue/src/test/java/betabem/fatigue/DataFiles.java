package betabem.fatigue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a model with one data file, and reads it. In the data, a tilde is a line break. */
final class DataFiles {
  private static final String MODEL =
      """
      format = 1
      remote = { syy = 100 }
      crack = [{ start = [-1, 0], path = [{ to = [1, 0] }] }]
      [growth]
      stop = { length = 20 }
      """;

  /** Walker's law depends on both the max and the min of each cycle. */
  private static final String WALKER = "walker = { c = 1e-12, m = 3, gamma = 0.6 }\n";

  private DataFiles() {}

  static GrowthFile read(Path folder, String key, String data) throws IOException {
    Files.writeString(folder.resolve("data.txt"), data.replace('~', '\n'));
    return model(folder, key, "'data.txt'");
  }

  static GrowthFile model(Path folder, String key, String value) throws IOException {
    String text = MODEL + (key.equals("rate_table") ? "" : WALKER) + key + " = " + value;
    return GrowthFile.read(Files.writeString(folder.resolve("model.toml"), text));
  }

  /** Loads that were worked out from two columns differ by round-off, which the cube triples. */
  static void assertSameCycles(GrowthFile expected, GrowthFile actual, String data) {
    Loading loading = actual.loading();
    double pass = expected.loading().cyclesPerPass();
    assertEquals(pass, loading.cyclesPerPass(), data);
    assertEquals(expected.loading().peak(), loading.peak(), 1e-12, data);
    assertEquals(expected.loading().trough(), loading.trough(), 1e-12, data);
    // Part of a pass shows the order of the cycles too.
    for (double cycles : new double[] {0.3 * pass, pass}) {
      double rate = Specimens.meanRate(expected.loading(), expected.law(), 100, 0, cycles);
      assertEquals(
          rate, Specimens.meanRate(loading, actual.law(), 100, 0, cycles), 1e-11 * rate, data);
    }
  }

  /** Asserts that a warning holds this text, or that there is none if it is null. */
  static void assertWarning(@Nullable String expected, List<String> warnings) {
    if (expected == null) {
      assertEquals(List.of(), warnings);
    } else {
      assertTrue(warnings.stream().anyMatch(w -> w.contains(expected)), warnings.toString());
    }
  }
}
