package betabem.verify.internal.suites;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Compares the figures on a page of the manual with computed values. Closing it fails the test if
 * any differ, and gives the right text for each.
 *
 * <p>A figure is found by the words around it, with {@code #} in its place. The page chooses how
 * many digits to show.
 */
final class PageFigures implements AutoCloseable {
  private static final String NUMBER = "(\\d+(?:,\\d{3})*(?:\\.\\d+)?(?:e-\\d+)?)";

  /** Half a unit in the last digit, and a little for a value on the border between two digits. */
  private static final double ROUNDING = 0.51;

  /** A figure such as 2e-9 is an error, which round-off may move by this share of itself. */
  private static final double ERROR_SPREAD = 0.1;

  private final String name;
  private final String text;
  private final List<String> faults = new ArrayList<>();

  PageFigures(String name, String text) {
    this.name = name;
    this.text = text.replaceAll("\\s+", " ");
  }

  /** Reads a page, given its path from the root of the checkout. */
  static PageFigures of(String page) throws IOException {
    return new PageFigures(page, Files.readString(Path.of("..", page)));
  }

  /** Requires the page to have these words, with the values in place of each {@code #}. */
  void shows(String words, double... values) {
    List<String> figures = figures(words);
    assertEquals(figures.size(), values.length, words);
    String right = words;
    boolean agrees = true;
    for (int i = 0; i < values.length; i++) {
      agrees &= agrees(figures.get(i), values[i]);
      right = right.replaceFirst("#", like(figures.get(i), values[i]));
    }
    if (!agrees) {
      faults.add(right);
    }
  }

  /** Returns the figures that the page has in place of each {@code #}, as it writes them. */
  List<String> figures(String words) {
    String pattern =
        Arrays.stream(words.split("#", -1)).map(Pattern::quote).collect(Collectors.joining(NUMBER));
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertTrue(found.find(), name + " no longer has: " + words);
    List<String> figures = new ArrayList<>();
    for (int i = 1; i <= found.groupCount(); i++) {
      figures.add(found.group(i).replace(",", ""));
    }
    return figures;
  }

  private static boolean agrees(String figure, double value) {
    BigDecimal shown = new BigDecimal(figure);
    double rounding = ROUNDING * shown.ulp().doubleValue();
    double spread = figure.contains("e") ? ERROR_SPREAD * value : 0;
    return Math.abs(shown.doubleValue() - value) <= Math.max(rounding, spread);
  }

  /** Writes a value with the digits of the figure that it replaces. */
  private static String like(String figure, double value) {
    BigDecimal shown = new BigDecimal(figure);
    BigDecimal exact = BigDecimal.valueOf(value);
    if (!figure.contains("e")) {
      return exact.setScale(shown.scale(), RoundingMode.HALF_UP).toPlainString();
    }
    BigDecimal rounded = exact.round(new MathContext(shown.precision()));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  @Override
  public void close() {
    assertTrue(faults.isEmpty(), name + " should read:\n" + String.join("\n", faults));
  }
}
