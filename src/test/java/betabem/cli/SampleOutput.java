package betabem.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Compares the output that a page shows with what the program printed.
 *
 * <p>A line {@code ...} stands for lines left out, and the width of a gap does not matter. Words
 * must be the same, and numbers must agree to the digits shown. Processors differ in round-off, so
 * there are three allowances: for the last digit, for error estimates, and for numbers near zero.
 */
final class SampleOutput {
  private static final String OMISSION = "...";
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?");
  private static final Pattern TOKEN = Pattern.compile(NUMBER.pattern() + "|\\p{L}+|\\S");

  /** A result with this many digits may be off by one in the last. Shorter numbers are inputs. */
  private static final int RESULT_DIGITS = 4;

  /**
   * How an error estimate is printed. It is a difference of results, so round-off moves it more.
   */
  private static final Pattern ESTIMATE = Pattern.compile("\\d\\.\\d\\d?e-\\d+");

  /** An estimate may differ by this factor, which leaves its meaning as it was. */
  private static final double ESTIMATE_FACTOR = 2;

  /** Round-off in a solution, as a share of the largest number on the line. */
  private static final double ROUND_OFF = 1e-12;

  private SampleOutput() {}

  static boolean agrees(List<String> shown, List<String> printed) {
    List<String> page = trimmed(shown);
    List<String> program = abridged(shown, printed);
    return page.size() == program.size()
        && IntStream.range(0, page.size()).allMatch(i -> faults(page.get(i), program.get(i)) == 0);
  }

  /** Returns the text that the page should show: what was printed, with the page's omissions. */
  static List<String> abridged(List<String> shown, List<String> printed) {
    List<String> page = trimmed(shown);
    List<String> all = trimmed(printed);
    if (!page.contains(OMISSION)) {
      return all;
    }
    List<String> kept = new ArrayList<>();
    int next = 0;
    for (int from = 0; from < page.size(); ) {
      int omission = page.subList(from, page.size()).indexOf(OMISSION);
      List<String> part = page.subList(from, omission < 0 ? page.size() : from + omission);
      int last = all.size() - part.size();
      if (last < next) {
        return all;
      }
      int start = from == 0 ? 0 : omission < 0 ? last : closest(part, all, next);
      next = start + part.size();
      kept.addAll(all.subList(start, next));
      if (omission >= 0) {
        kept.add(OMISSION);
      }
      from += part.size() + 1;
    }
    return kept;
  }

  /** Returns the first place, at or after {@code from}, where the part has the fewest faults. */
  private static int closest(List<String> part, List<String> all, int from) {
    int best = from;
    int fewest = Integer.MAX_VALUE;
    for (int start = from; start + part.size() <= all.size() && fewest > 0; start++) {
      int count = 0;
      for (int i = 0; i < part.size() && count < fewest; i++) {
        count += faults(part.get(i), all.get(start + i));
      }
      if (count < fewest) {
        fewest = count;
        best = start;
      }
    }
    return best;
  }

  /** Counts the words and numbers in which two lines differ. */
  private static int faults(String shown, String printed) {
    List<String> page = TOKEN.matcher(shown).results().map(MatchResult::group).toList();
    List<String> program = TOKEN.matcher(printed).results().map(MatchResult::group).toList();
    double largest =
        NUMBER
            .matcher(printed)
            .results()
            .mapToDouble(number -> Math.abs(Double.parseDouble(number.group())))
            .max()
            .orElse(0);
    int faults = Math.abs(page.size() - program.size());
    for (int i = 0; i < Math.min(page.size(), program.size()); i++) {
      faults += same(page.get(i), program.get(i), ROUND_OFF * largest) ? 0 : 1;
    }
    return faults;
  }

  private static boolean same(String shown, String printed, double roundOff) {
    if (!NUMBER.matcher(shown).matches() || !NUMBER.matcher(printed).matches()) {
      return shown.equals(printed);
    }
    BigDecimal page = new BigDecimal(shown);
    BigDecimal program = new BigDecimal(printed);
    double difference = page.subtract(program).abs().doubleValue();
    if (ESTIMATE.matcher(shown).matches() && ESTIMATE.matcher(printed).matches()) {
      return difference <= (ESTIMATE_FACTOR - 1) * page.min(program).doubleValue() + roundOff;
    }
    if (program.scale() > 0 && page.scale() > 0 && program.precision() >= RESULT_DIGITS) {
      return difference <= page.ulp().doubleValue() / 2 + program.ulp().doubleValue() + roundOff;
    }
    return difference <= roundOff;
  }

  /** Drops the blank lines at the end, and the spaces at the end of a line or round an omission. */
  private static List<String> trimmed(List<String> lines) {
    return String.join("\n", lines)
        .stripTrailing()
        .lines()
        .map(line -> line.strip().equals(OMISSION) ? OMISSION : line.stripTrailing())
        .toList();
  }
}
