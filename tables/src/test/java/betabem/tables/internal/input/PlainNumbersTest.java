package betabem.tables.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlainNumbersTest {
  private static final List<Field> FIELDS = List.of(Field.of("max"), Field.of("min"));

  private static PlainNumbers plain(String text) {
    return new PlainNumbers(text.getBytes(StandardCharsets.UTF_8), FIELDS);
  }

  /** Long mantissas are rounded up to three times, hence the few units in the last place. */
  @Test
  void theFastPathAgreesWithTheGeneralReader(@TempDir Path folder) throws IOException {
    Random random = new Random(3);
    for (String format : List.of("%.3f %.0f\n", " %.18e,\t%s\r\n\n", "%+.6E\t%.20f\n# note\n")) {
      StringBuilder text = new StringBuilder("# A title\n");
      for (int i = 0; i < 1500; i++) {
        double scale = Math.pow(10, random.nextInt(12) - 6);
        text.append(
            String.format(
                Locale.ROOT, format, scale * random.nextGaussian(), scale * random.nextGaussian()));
      }
      PlainNumbers fast = plain(text.toString());
      assertTrue(fast.read(), format);
      InputTable table =
          InputTable.readColumns(Files.writeString(folder.resolve("a"), text), FIELDS);
      for (int j = 0; j < 2; j++) {
        double[] expected = table.numbers(FIELDS.get(j));
        double[] actual = fast.columns().get(j);
        assertEquals(expected.length, actual.length);
        for (int i = 0; i < expected.length; i++) {
          assertEquals(expected[i], actual[i], 3 * Math.ulp(expected[i]));
          assertEquals(table.line(i), fast.lines().applyAsInt(i));
        }
      }
    }
  }

  @Test
  void anythingDoubtfulIsLeftToTheGeneralReader() {
    assertTrue(plain("Max,Min\n1,0\n").read());
    for (String text :
        List.of(
            "", "min max\n0 1", "1,5 0", "1 0\n1,0", "1-2", "1 2 3", "1e 2", ". 1", "1e999 0")) {
      assertFalse(plain(text).read(), text);
    }
  }
}
