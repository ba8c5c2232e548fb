package betabem.internal.fatigue;

import betabem.internal.io.input.Field;
import betabem.internal.io.input.Heading;
import betabem.internal.io.input.InputTable;
import betabem.solver.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A user's table of fatigue tests.
 *
 * @param unit the unit of stress, or an empty string if the file names none
 */
public record SnTestFile(SnTests sample, String unit, List<String> warnings) {
  private static final String LIFE =
      "((number|num|no|nr)(of)?)?(load|test|total)?(cycles?|(fatigue)?life(time)?|nf?)"
          + "((to|at|until)(failure|fracture)|count|cycles|nf?){0,3}";
  private static final Field CYCLES =
      field("cycles", "n nf life fatigue_life cycles_to_failure number_of_cycles n_cycles")
          .or(LIFE);
  private static final Field LOG_CYCLES =
      Field.of("log cycles").or("(log10|log|lg)" + LIFE + "|" + LIFE + "(log10|log|lg)");
  private static final Field REVERSALS =
      Field.of("reversals")
          .or(
              "(numberof|"
                  + LIFE
                  + ")?(reversals|halfcycles)(tofailure)?(2nf?)?|("
                  + LIFE
                  + ")?2nf?");

  /** What else a test may differ in, which one curve cannot show. */
  private static final Field CONDITION =
      Field.of("condition")
          .or(
              "(test)?(temp(eratur[ea]?)?(c|f|k|deg[cf])?|humidity|environment|condition|series)|material|alloy|kt|notch|batch"
                  + "|surface(finish|condition)?|(heat)?treatment|orientation|load(ing|type|mode)");

  /** The symbol of a temperature, or its unit under any name. A small t alone is a time. */
  private static final Pattern TEMPERATURE =
      Pattern.compile(
          "(T|θ|ϑ)([ _]?test)?[\\s_/,(\\[]*[CFK]?[)\\]]?|t[\\s_/,(\\[]+[CFK][)\\]]?"
              + "|(?is:.*([°º˚?\uFFFD]\\s?[cf]\\b|℃|℉|deg(rees?)?[ ._]*[cf]\\b|celsius|fahrenheit|kelvin).*)");

  /** A row with such a label is no test, even if its numbers are not that statistic. */
  private static final Set<String> STATISTICS = words("mean average median stdev std.dev. sd");

  private static final Field RUNOUT =
      field("runout", "runouts is_runout ro censored suspended survived unbroken durchläufer");
  private static final Field FAILED = field("failed", "failure fail broken fracture fractured");
  private static final Field STATUS = field("status", "result outcome state event");

  private static final Set<String> SURVIVED =
      words(
          "runout ro censored suspended suspension survived survivor unbroken intact nofailure"
              + " notfailed didnotfail dnf durchläufer");
  private static final Set<String> BROKE = words("failed failure fail broken fracture fractured");
  private static final Set<String> YES = words("1 1.0 1,0 yes y true t x ja wahr");
  private static final Set<String> NO = words("0 0.0 0,0 no n false nein falsch");

  /** Reads tests. Those that reached {@code limit} cycles are run-outs, whatever the file says. */
  public static SnTestFile read(Path file, double limit) {
    List<Field> fields = new ArrayList<>(StressColumns.FIELDS);
    fields.addAll(List.of(CYCLES, LOG_CYCLES, REVERSALS, RUNOUT, FAILED, STATUS));
    InputTable table = InputTable.readWithoutTotals(file, fields);
    List<String> warnings = new ArrayList<>(table.warnings());
    refuseStatistics(table);
    StressColumns stress = new StressColumns(table, warnings);
    double[] cycles = cycles(table, warnings);
    List<Field> outcomes = List.of(RUNOUT, FAILED, STATUS).stream().filter(table::has).toList();
    int remarks = outcomes.isEmpty() ? outcomeColumn(table) : -1;
    boolean[] runout = new boolean[table.size()];
    for (int row = 0; row < runout.length; row++) {
      runout[row] =
          cycles[row] >= limit
              || (!outcomes.isEmpty() && ranOut(table, row, outcomes.get(0)))
              || (remarks >= 0 && SURVIVED.contains(word(table.text(row, remarks))));
      if (!runout[row]) {
        refuseStrayRunout(table, row);
      }
    }
    warnOfConditions(table, warnings);
    if (remarks < 0
        && outcomes.stream().allMatch(field -> isBlank(table, field))
        && Double.isInfinite(limit)) {
      warnings.add("no column runout, failed or status is filled, so every test counts as failed");
    }
    try {
      return new SnTestFile(
          SnTests.of(stress.amplitudes(), cycles, runout), stress.unit(), List.copyOf(warnings));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage());
    }
  }

  private static double[] cycles(InputTable table, List<String> warnings) {
    if (!table.has(CYCLES) && table.has(LOG_CYCLES)) {
      warnings.add("the lives were read as logarithms to base 10");
      return Arrays.stream(table.numbers(LOG_CYCLES)).map(log -> Math.pow(10, log)).toArray();
    }
    if (!table.has(CYCLES) && table.has(REVERSALS)) {
      table.doubtCounts(REVERSALS).ifPresent(warnings::add);
      warnings.add("the lives are in reversals, so they were halved; the curve is of cycles");
      return Arrays.stream(positive(table, REVERSALS)).map(reversals -> reversals / 2).toArray();
    }
    double[] cycles = positive(table, CYCLES);
    if (!table.unit(CYCLES).matches("(?i)|1|n_?f?|cycles?|cyc\\.?|to failure")) {
      throw table.headerError(
          "the cycles are in '" + table.unit(CYCLES) + "'; give them as plain counts");
    }
    table.doubtCounts(CYCLES).ifPresent(warnings::add);
    return cycles;
  }

  /** Returns a column of any name that calls every test a failure or a run-out, or -1. */
  private static int outcomeColumn(InputTable table) {
    return IntStream.range(0, table.header().size())
        .filter(
            column ->
                IntStream.range(0, table.size())
                    .mapToObj(row -> word(table.text(row, column)))
                    .allMatch(word -> SURVIVED.contains(word) || BROKE.contains(word)))
        .findFirst()
        .orElse(-1);
  }

  private static void warnOfConditions(InputTable table, List<String> warnings) {
    List<String> header = table.header();
    for (int j = 0; j < header.size(); j++) {
      int column = j;
      if (CONDITION.matches(Heading.of(header.get(j)))
          || TEMPERATURE.matcher(header.get(j)).matches()) {
        long kinds =
            IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, column).toLowerCase(Locale.ROOT))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count();
        if (kinds > 1) {
          warnings.add(
              "the column '%s' has %s different values, but the tests were pooled in one curve"
                  .formatted(header.get(j), kinds));
        }
      }
    }
  }

  private static void refuseStatistics(InputTable table) {
    for (int row = 0; row < table.size(); row++) {
      if (STATISTICS.contains(word(table.text(row, 0)))) {
        throw table.error(row, "the row '" + table.text(row, 0) + "' is no test; remove it");
      }
    }
  }

  private static boolean isBlank(InputTable table, Field field) {
    int column = table.column(field);
    return IntStream.range(0, table.size()).allMatch(row -> table.text(row, column).isEmpty());
  }

  static double[] positive(InputTable table, Field field) {
    double[] values = table.numbers(field);
    for (int row = 0; row < values.length; row++) {
      if (values[row] <= 0) {
        String cell = table.text(row, table.column(field));
        throw table.error(row, field.name() + " is " + cell + "; it must be positive");
      }
    }
    return values;
  }

  private static boolean ranOut(InputTable table, int row, Field field) {
    String cell = table.text(row, table.column(field));
    String word = word(cell);
    if (SURVIVED.contains(word) || word.equals("s") || word.equals("r")) {
      return true;
    }
    // Under "failed", F could be a failure or false.
    if (BROKE.contains(word)
        || (word.equals("f") && !field.equals(FAILED))
        || (word.isEmpty() && field.equals(RUNOUT))) {
      return false;
    }
    if (!field.equals(STATUS) && (YES.contains(word) || NO.contains(word))) {
      return YES.contains(word) == field.equals(RUNOUT);
    }
    if (cell.startsWith("=")) {
      throw table.error(row, table.whyNoNumber(row, field));
    }
    throw table.error(
        row,
        "%s is '%.40s', which does not say whether the specimen failed; write 'failure' or"
                .formatted(field.name(), cell)
            + " 'runout', or use yes and no in a column named runout");
  }

  /** A run-out that is noted in another column must not pass for a failure. */
  private static void refuseStrayRunout(InputTable table, int row) {
    int width = table.header().size();
    for (int column = 0; column < width; column++) {
      String cell = table.text(row, column);
      if (SURVIVED.contains(word(cell)) || word(cell).startsWith("runout")) {
        throw table.error(
            row,
            "the row says '%s' but would count as a failure; mark it in a column named runout"
                .formatted(cell));
      }
    }
  }

  private static String word(String cell) {
    return cell.toLowerCase(Locale.ROOT).replaceAll("[\\s_/–-]", "");
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  private static Field field(String name, String aliases) {
    return Field.of(name, aliases.split(" ", -1));
  }
}
