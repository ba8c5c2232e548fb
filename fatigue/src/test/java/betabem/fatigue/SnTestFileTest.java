package betabem.fatigue;

import static betabem.fatigue.DataFiles.assertWarning;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.fatigue.SnTestFile;
import betabem.solver.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A sample is a header, the form of a row, and any further rows after a tilde. The form takes the
 * amplitude, the range, the cycles, the reversals, the thousands of cycles and a temperature.
 */
class SnTestFileTest {
  private static final int[] AMPLITUDES = {300, 300, 260, 260, 220, 220};
  private static final int[] KILOCYCLES = {26, 41, 95, 170, 450, 850};

  @TempDir Path folder;

  private SnTestFile read(String header, String form, @Nullable String foot) throws IOException {
    StringBuilder text = new StringBuilder(header);
    for (int i = 0; i < AMPLITUDES.length; i++) {
      int amplitude = AMPLITUDES[i];
      int thousands = KILOCYCLES[i];
      text.append('~')
          .append(
              form.formatted(
                  amplitude,
                  2 * amplitude,
                  1000 * thousands,
                  2000 * thousands,
                  thousands,
                  20 + 400 * (i % 2)));
    }
    String all = (text + (foot == null ? "" : foot)).replace('~', '\n');
    return SnTestFile.read(Files.writeString(folder.resolve("tests.csv"), all), 1e7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Stress amplitude (p-p),N | %2$s,%3$s | | so it was halved
          Sa [MPa pk-pk],N | %2$s,%3$s | | so it was halved
          Stress range (half),N | %1$s,%3$s | |
          Stress (±MPa),Cycles (Nf) | %1$s,%3$s | |
          Sa,Life (reversals) | %1$s,%4$s | | so they were halved
          Sa,Life (2Nf) | %1$s,%4$s | | so they were halved
          Stress (rms),N | %1$s,%3$s | | rms' in the heading
          Stress (log),N | %1$s,%3$s | | log' in the heading
          Sa,N | %1$s.000,%3$s.000 | |
          Sa,N,T (°C) | %1$s,%3$s,%6$s | | T (°C)' has 2 different values
          Sa,N,T | %1$s,%3$s,%6$s | | 2 different values
          Sa,N,T [K] | %1$s,%3$s,%6$s | | 2 different values
          Sa,N,temp_C | %1$s,%3$s,%6$s | | 2 different values
          Sa,N,Furnace °F | %1$s,%3$s,%6$s | | 2 different values
          Sa,N,T (°C),t (s) | %1$s,%3$s,20,%5$s | |
          Sa,N,finish | %1$s,%3$s,average | |
          id,Sa,N | x,%1$s,%3$s | ~Average,260,270000 | line 8: the row 'Average' is a statistic
          id,Sa,N | x,%1$s,%3$s | ~Max,300,850000~Summe,1560, | with 1 more like it
          """)
  void everyFormGivesTheSameTests(
      String header, String form, @Nullable String foot, @Nullable String warning)
      throws IOException {
    SnTestFile file = read(header, form, foot);
    assertArrayEquals(IntStream.of(AMPLITUDES).asDoubleStream().toArray(), file.sample().stress());
    assertArrayEquals(
        IntStream.of(KILOCYCLES).mapToDouble(n -> 1000.0 * n).toArray(), file.sample().cycles());
    assertWarning(warning, file.warnings());
  }

  @Test
  void livesThatMayHaveAThousandsPointAreDoubted() throws IOException {
    assertWarning("write 26000", read("Sa\tN", "%1$s\t%5$s.000", null).warnings());
    assertWarning(null, read("Sa\tN", "%1$s.000\t%5$s.000", null).warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sa,N (k) | %1$s,%5$s | | the cycles are in 'k'
          Sa,Life (10^3) | %1$s,%5$s | | the cycles are in '10^3'
          Sa,N | %1$s,%3$s | ~# Smax,N~400,900000 | line 8: a second header has '# Smax'
          Sa,N | %1$s,%3$s | ~# N Sa~900000,200 | line 8: a second header has 'N'
          id,Sa,N | x,%1$s,%3$s | ~Mean,260,180000 | is no test
          """)
  void whatCannotBeReadIsRefusedWithItsCause(
      String header, String form, @Nullable String foot, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> read(header, form, foot)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
