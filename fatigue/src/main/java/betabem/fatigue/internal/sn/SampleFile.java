package betabem.fatigue.internal.sn;

import betabem.solver.InvalidInputException;
import betabem.tables.internal.input.Field;
import betabem.tables.internal.input.InputTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A user's table of fatigue tests.
 *
 * @param unit the unit of stress, or an empty string if the file names none
 */
public record SampleFile(Sample sample, String unit, List<String> warnings) {
  private static final Field STRESS =
      field("stress", "s sa σ σa sigma sigma_a amplitude stress_amplitude stress_level");
  private static final Field CYCLES =
      field("cycles", "n nf life fatigue_life cycles_to_failure number_of_cycles n_cycles");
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
  public static SampleFile read(Path file, double limit) {
    InputTable table = InputTable.read(file, List.of(STRESS, CYCLES, RUNOUT, FAILED, STATUS));
    double[] stress = positive(table, STRESS);
    double[] cycles = positive(table, CYCLES);
    if (!table.unit(CYCLES).matches("(?i)|1|n_?f?|cycles?|cyc\\.?|to failure")) {
      throw table.headerError(
          "the cycles are in '" + table.unit(CYCLES) + "'; give them as plain counts");
    }
    List<Field> outcomes = List.of(RUNOUT, FAILED, STATUS).stream().filter(table::has).toList();
    boolean[] runout = new boolean[table.size()];
    for (int row = 0; row < runout.length; row++) {
      runout[row] =
          cycles[row] >= limit || (!outcomes.isEmpty() && ranOut(table, row, outcomes.get(0)));
      if (!runout[row]) {
        refuseStrayRunout(table, row);
      }
    }
    List<String> warnings = new ArrayList<>(table.warnings());
    if (outcomes.stream().allMatch(field -> isBlank(table, field)) && Double.isInfinite(limit)) {
      warnings.add("no column runout, failed or status is filled, so every test counts as failed");
    }
    try {
      return new SampleFile(
          Sample.of(stress, cycles, runout), table.unit(STRESS), List.copyOf(warnings));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage());
    }
  }

  private static boolean isBlank(InputTable table, Field field) {
    int column = table.column(field);
    return IntStream.range(0, table.size()).allMatch(row -> table.text(row, column).isEmpty());
  }

  private static double[] positive(InputTable table, Field field) {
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
      if (SURVIVED.contains(word(cell))) {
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
