package betabem.internal.fatigue;

import static betabem.internal.fatigue.CycleQuantity.AMPLITUDE;
import static betabem.internal.fatigue.CycleQuantity.MAX;
import static betabem.internal.fatigue.CycleQuantity.MEAN;
import static betabem.internal.fatigue.CycleQuantity.MIN;
import static betabem.internal.fatigue.CycleQuantity.RANGE;
import static betabem.internal.fatigue.CycleQuantity.RATIO;

import betabem.internal.io.input.Field;
import betabem.internal.io.input.Heading;
import betabem.internal.io.input.InputTable;
import betabem.internal.solver.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds each test's stress amplitude, and warns if the tests do not belong to one curve. */
final class StressColumns {
  private static final Field STATED =
      Field.of("stress amplitude", "sa", "σa", "sigma_a", "amplitude")
          .or(AMPLITUDE.names(CycleQuantity.STRESS));
  private static final Field STRESS =
      Field.of("stress", "s", "σ", "sigma")
          .or("(" + CycleQuantity.STRESS + ")*(stress|sigma|σ)(s|σ|parameter|value)?");

  /** This may hold the stress, or the number of a group of tests. */
  private static final Field LEVEL = Field.of("stress_level").or("stresslevel(s|σ)");

  private static final Map<CycleQuantity, Field> CYCLE = new EnumMap<>(CycleQuantity.class);
  static final List<Field> FIELDS = fields();

  /** Values that differ by less than this share are one condition, measured or rounded. */
  private static final double SAME = 0.05;

  private final InputTable table;
  private final List<String> warnings;
  private final Field source;
  private final double[] amplitudes;

  StressColumns(InputTable table, List<String> warnings) {
    this.table = table;
    this.warnings = warnings;
    boolean groups = table.has(LEVEL) && numbersGroups();
    source =
        Stream.of(STATED, STRESS, LEVEL, field(RANGE), field(MAX))
            .filter(field -> table.has(field) && !(groups && field.equals(LEVEL)))
            .findFirst()
            .orElse(groups ? LEVEL : STRESS);
    if (groups) {
      warnings.add(
          name(LEVEL)
              + " looks like the number of a group, and not a stress; "
              + (source.equals(LEVEL)
                  ? "it was fitted all the same, so name the column of amplitudes stress"
                  : name(source) + " was used"));
    }
    if (unit().equals("%")) {
      warnings.add(name(source) + " is in per cent, so the curve is of that and not of a stress");
    }
    amplitudes = read();
    if (!source.equals(field(MAX))) {
      checkAgainstOthers();
    }
    checkOneRatio();
  }

  private static List<Field> fields() {
    for (CycleQuantity quantity : List.of(MAX, MIN, RANGE, MEAN, RATIO)) {
      CYCLE.put(quantity, quantity.field(CycleQuantity.STRESS));
    }
    List<Field> all = new ArrayList<>(List.of(STATED, STRESS, LEVEL));
    all.addAll(CYCLE.values());
    return List.copyOf(all);
  }

  double[] amplitudes() {
    return amplitudes;
  }

  String unit() {
    String unit = table.unit(source);
    return Heading.isPlainUnit(unit) ? unit : "";
  }

  private double[] read() {
    if (source.equals(field(RANGE))) {
      warnings.add(name(source) + " is a range, so it was halved; the curve is of the amplitude");
      return Arrays.stream(SnTestFile.positive(table, source)).map(range -> range / 2).toArray();
    }
    if (!source.equals(field(MAX))) {
      return SnTestFile.positive(table, source);
    }
    Optional<CycleQuantity> other = Stream.of(MIN, MEAN, RATIO).filter(this::has).findFirst();
    if (other.isEmpty()) {
      warnings.add(
          name(source)
              + " is the highest stress, and no column gives R, the mean or the min; the curve is"
              + " of that stress, which is the amplitude only at R = -1");
      return SnTestFile.positive(table, source);
    }
    Field second = field(other.get());
    double[] max = table.numbers(source);
    double[] values = table.numbers(second);
    String both = name(source) + " and " + name(second);
    double[] found = new double[max.length];
    for (int row = 0; row < max.length; row++) {
      double[] cycle = MAX.cycle(max[row], other.get(), values[row]);
      found[row] = AMPLITUDE.of(cycle[0], cycle[1]);
      if (!(found[row] > 0)) {
        throw table.error(row, both + " give no positive amplitude");
      }
    }
    warnings.add("the curve is of the amplitude, which was worked out from " + both);
    return found;
  }

  /** A column named only "stress" may well be the range or the max that another column shows. */
  private void checkAgainstOthers() {
    List<CycleQuantity> given = CYCLE.keySet().stream().filter(this::has).toList();
    List<CycleQuantity> pair =
        given.contains(RANGE) && !source.equals(field(RANGE))
            ? List.of(RANGE)
            : given.stream().filter(quantity -> quantity != RANGE).limit(2).toList();
    if (pair.size() < 2 && !pair.contains(RANGE)) {
      return;
    }
    double[] first = table.numbersOrNaN(field(pair.get(0)));
    double[] second = table.numbersOrNaN(field(pair.get(pair.size() - 1)));
    for (int row = 0; row < first.length; row++) {
      double[] cycle =
          pair.size() == 1
              ? new double[] {first[row], 0}
              : pair.get(0).cycle(first[row], pair.get(1), second[row]);
      double amplitude = AMPLITUDE.of(cycle[0], cycle[1]);
      if (Double.isFinite(amplitude) && Math.abs(amplitude / amplitudes[row] - 1) > SAME) {
        warnings.add(
            "the columns disagree at line %s: %s was used, but by %s the amplitude is %s"
                .formatted(
                    table.line(row),
                    name(source),
                    String.join(" and ", pair.stream().map(q -> name(field(q))).toList()),
                    Numbers.significant(amplitude, 4)));
        return;
      }
    }
  }

  /** One curve has one R, or else one mean stress. */
  private void checkOneRatio() {
    Optional<CycleQuantity> other =
        Stream.of(RATIO, MEAN, MIN, MAX)
            .filter(quantity -> has(quantity) && !field(quantity).equals(source))
            .findFirst();
    if (other.isEmpty()) {
      return;
    }
    double[] values = table.numbersOrNaN(field(other.get()));
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    DoubleSummaryStatistics means = new DoubleSummaryStatistics();
    for (int row = 0; row < values.length; row++) {
      double[] cycle = AMPLITUDE.cycle(amplitudes[row], other.get(), values[row]);
      double ratio = other.get() == RATIO ? values[row] : RATIO.of(cycle[0], cycle[1]);
      if (Double.isFinite(ratio)) {
        ratios.accept(ratio);
        means.accept(MEAN.of(cycle[0], cycle[1]));
      }
    }
    double least = Arrays.stream(amplitudes).min().orElse(0);
    if (ratios.getMax() - ratios.getMin() > SAME
        && !(means.getMax() - means.getMin() <= SAME * least)) {
      warnings.add(
          "by the column %s the tests have stress ratios from %s to %s, but were pooled in one curve; fit each ratio by itself"
              .formatted(name(field(other.get())), shown(ratios.getMin()), shown(ratios.getMax())));
    }
  }

  private static String shown(double ratio) {
    return Numbers.brief(ratio, 3);
  }

  /** Tells whether the levels are whole numbers that count up from 0 or 1 with few gaps. */
  private boolean numbersGroups() {
    double[] levels = Arrays.stream(table.numbersOrNaN(LEVEL)).distinct().sorted().toArray();
    return levels.length > 0
        && (Double.isNaN(levels[0])
            || IntStream.range(0, levels.length)
                .allMatch(
                    i -> levels[i] == Math.rint(levels[i]) && levels[i] <= 2 * levels.length));
  }

  private boolean has(CycleQuantity quantity) {
    return table.hasOne(field(quantity));
  }

  private static Field field(CycleQuantity quantity) {
    return Objects.requireNonNull(CYCLE.get(quantity));
  }

  private String name(Field field) {
    return "'" + table.header().get(table.column(field)) + "'";
  }
}
