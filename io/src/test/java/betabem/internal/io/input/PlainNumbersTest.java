package betabem.internal.io.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.io.input.CellGrid.Layout;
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
  private static PlainNumbers plain(String text, Layout layout) {
    return new PlainNumbers(text.getBytes(StandardCharsets.UTF_8), layout, new Comments());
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
      PlainNumbers fast =
          plain(text.toString(), format.contains(",") ? Layout.COMMA : Layout.SPACES);
      assertTrue(fast.read(2), format);
      // Only the general reader takes UTF-16.
      Path file = Files.writeString(folder.resolve("a"), text, StandardCharsets.UTF_16);
      NumberRows rows = NumberRows.read(file, heading -> false, 2, "two columns");
      assertEquals(rows.size(), fast.size());
      for (int i = 0; i < rows.size(); i++) {
        for (int j = 0; j < 2; j++) {
          double expected = rows.number(i, j, "x");
          assertEquals(expected, fast.value(i, j), 3 * Math.ulp(expected));
        }
        assertEquals(rows.at(i, ""), file + ", line " + fast.line(i) + ": ");
      }
    }
  }

  @Test
  void anythingDoubtfulIsLeftToTheGeneralReader() {
    assertTrue(plain("Max,Min\n1,0\n", Layout.COMMA).read(2));
    assertFalse(plain("1 250\n", Layout.TAB).read(1));
    assertFalse(plain("1\t\t2\n", Layout.TAB).read(1));
    for (String text :
        List.of("", "min max\n0 1", "1,5 0", "1-2", "1e 2", ". 1", "1e999 0", "#N/A")) {
      assertFalse(plain(text, Layout.SPACES).read(1), text);
    }
  }
}
