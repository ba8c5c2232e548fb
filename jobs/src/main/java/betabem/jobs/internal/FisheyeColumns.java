package betabem.jobs.internal;

import static betabem.jobs.internal.FisheyeInput.A;
import static betabem.jobs.internal.FisheyeInput.AREA;
import static betabem.jobs.internal.FisheyeInput.ASPECT;
import static betabem.jobs.internal.FisheyeInput.C;
import static betabem.jobs.internal.FisheyeInput.DEFECT;
import static betabem.jobs.internal.FisheyeInput.DEPTH;
import static betabem.jobs.internal.FisheyeInput.RADIUS;
import static betabem.jobs.internal.FisheyeInput.STRESS_RANGE;

import betabem.internal.fatigue.CycleQuantity;
import betabem.internal.io.input.Field;
import betabem.internal.io.input.InputTable;
import betabem.internal.tables.CaseList;
import betabem.solver.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds each input of a list of defects: in its own column, in an option, or in another form. */
final class FisheyeColumns {
  /** Two columns agree within this share, which rounding to two digits keeps to. */
  private static final double AGREEMENT = 0.05;

  /** A column that gives an input in another form, whose unit is that of {@code like}. */
  private record Form(
      Field field, FisheyeInput gives, FisheyeInput like, DoubleUnaryOperator convert) {}

  /** An input for each row, and the column that it came from. */
  private static final class Values {
    private final Field field;
    private final double[] numbers;

    Values(Field field, double[] numbers) {
      this.field = field;
      this.numbers = numbers;
    }
  }

  private static final String EQUIVALENT = "(" + DEFECT + "|equivalent|equiv|eq){1,2}";
  private static final Field DIAMETER = Field.of("diameter", "dia", "diameter d");
  private static final Field AMPLITUDE = CycleQuantity.AMPLITUDE.field(CycleQuantity.STRESS);
  private static final Field MAX = CycleQuantity.MAX.field(CycleQuantity.STRESS);
  private static final Field MIN = CycleQuantity.MIN.field(CycleQuantity.STRESS);
  private static final Field RATIO = Field.of("stress_ratio").or("(stress|load)ratior?|rratio");
  private static final Field BARE_R = Field.of("R");
  private static final Field BARE_ASPECT = Field.of("aspect ratio", "aspect");
  private static final List<Form> FORMS =
      List.of(
          new Form(
              Field.of("bar diameter").or("(bar|specimen|rod|gauge)dia(meter)?d?"),
              RADIUS,
              RADIUS,
              d -> d / 2),
          new Form(AMPLITUDE, STRESS_RANGE, STRESS_RANGE, amplitude -> 2 * amplitude),
          new Form(Field.of("2a"), A, A, length -> length / 2),
          new Form(Field.of("2c"), C, C, length -> length / 2),
          new Form(Field.of("c/a"), ASPECT, ASPECT, ratio -> 1 / ratio),
          new Form(
              Field.of("sqrt(area)")
                  .or(DEFECT + "?(size)?((sqrt|root|squareroot(of)?)area|area(05|12))"),
              AREA,
              DEPTH,
              root -> root * Math.abs(root)),
          new Form(
              Field.of("defect diameter").or(EQUIVALENT + "dia(meter)?d?"),
              AREA,
              DEPTH,
              FisheyeColumns::circle),
          new Form(
              Field.of("defect radius").or(EQUIVALENT + "radiusr?"),
              AREA,
              DEPTH,
              r -> circle(2 * r)));

  private final CaseList list;
  private final InputTable table;
  private final Map<FisheyeInput, Double> options;
  private final Map<FisheyeInput, Values> columns = new EnumMap<>(FisheyeInput.class);
  private final List<String> warnings;
  private @Nullable Values ratios;

  /** Reads the file. Each of {@code options} stands in for a column. */
  FisheyeColumns(Path file, Map<FisheyeInput, Double> options) {
    this.options = options;
    Map<FisheyeInput, Field> own = new EnumMap<>(FisheyeInput.class);
    Arrays.stream(FisheyeInput.values()).forEach(input -> own.put(input, input.field()));
    List<Field> fields = new ArrayList<>(own.values());
    FORMS.forEach(form -> fields.add(form.field));
    fields.addAll(List.of(DIAMETER, MAX, MIN, RATIO, BARE_R, BARE_ASPECT));
    list = CaseList.readWithoutTotals(file, fields, "defects");
    table = list.table();
    warnings = new ArrayList<>(table.warnings());
    own.values().removeIf(field -> !table.has(field));
    own.forEach(this::readOwn);
    FORMS.stream().filter(form -> table.hasOne(form.field)).forEach(this::readForm);
    readDiameter();
    readRatios();
    readExtremes();
    if (table.has(BARE_ASPECT) && has(AREA) && !has(ASPECT)) {
      warnings.add(name(BARE_ASPECT) + " was not read, since it could be a/c or c/a; name it so");
    }
    List<String> missing = missing().stream().map(input -> input.field().name()).toList();
    if (!missing.isEmpty()) {
      throw table.headerError(
          "no column or option gives "
              + String.join(", ", missing)
              + "; a defect needs radius, stress_range, depth, and either a and c or area");
    }
  }

  private static double circle(double diameter) {
    return Math.PI / 4 * diameter * Math.abs(diameter);
  }

  private List<FisheyeInput> missing() {
    Set<FisheyeInput> given = EnumSet.noneOf(FisheyeInput.class);
    given.addAll(options.keySet());
    given.addAll(columns.keySet());
    return FisheyeInput.missing(given);
  }

  private void readOwn(FisheyeInput input, Field field) {
    if (options.containsKey(input)) {
      throw table.headerError(
          field.name()
              + " is given both as a column and by "
              + input.option()
              + "; drop one"
              + (input == RADIUS
                  ? ", or name the column 'defect radius' if it is not the bar's"
                  : ""));
    }
    double[] numbers = numbers(field, input);
    columns.put(input, new Values(field, numbers));
    list.show(field, numbers);
  }

  /** Another form is used only for an input that is still missing, and else checked against it. */
  private void readForm(Form form) {
    boolean sized = has(AREA) || (has(A) && has(C));
    boolean needless =
        form.gives == AREA ? sized : (form.gives == A || form.gives == C) && has(AREA);
    if (!has(form.gives) && !needless) {
      double[] numbers = Arrays.stream(numbers(form.field, form.like)).map(form.convert).toArray();
      columns.put(form.gives, new Values(form.field, numbers));
    } else if (form.gives != AREA && has(form.gives) && form.like.isIn(table.unit(form.field))) {
      check(
          name(form.field),
          form.gives,
          Arrays.stream(table.numbersOrNaN(form.field)).map(form.convert).toArray());
    }
  }

  private void check(String name, FisheyeInput input, double[] numbers) {
    list.rows()
        .filter(row -> Math.abs(numbers[row] / valueOrNaN(row, input) - 1) > AGREEMENT)
        .findFirst()
        .ifPresent(
            row ->
                warnings.add(
                    "%s was not used, and disagrees with %s at line %s"
                        .formatted(name, input.field().name(), table.line(row))));
  }

  /** A bare diameter is that of whichever has no size yet, the bar or the defect. */
  private void readDiameter() {
    boolean sized = has(AREA) || has(A) || has(C);
    if (table.has(DIAMETER) && sized != has(RADIUS)) {
      readForm(
          sized
              ? new Form(DIAMETER, RADIUS, RADIUS, d -> d / 2)
              : new Form(DIAMETER, AREA, DEPTH, FisheyeColumns::circle));
      warnings.add(
          name(DIAMETER) + " was read as the diameter of the " + (sized ? "bar" : "defect"));
    }
  }

  /** R is also the symbol of the bar's radius, and r that of a pore's. */
  private void readRatios() {
    if (table.has(RATIO)) {
      ratios = new Values(RATIO, table.numbersOrNaN(RATIO));
    } else if (table.has(BARE_R)) {
      double[] numbers = table.numbersOrNaN(BARE_R);
      boolean ratio =
          name(BARE_R).contains("R")
              && table.unit(BARE_R).isEmpty()
              && has(RADIUS)
              && list.rows().noneMatch(row -> numbers[row] >= 1);
      ratios = ratio ? new Values(BARE_R, numbers) : null;
      warnings.add(
          name(BARE_R)
              + (ratio
                  ? " was read as the stress ratio"
                  : " was not read; name it stress_ratio, radius or 'defect radius'"));
    }
  }

  /** The highest stress gives the range with the lowest stress or the ratio. */
  private void readExtremes() {
    Values given = ratios;
    if (!table.hasOne(MAX) || !(table.hasOne(MIN) || given != null)) {
      return;
    }
    boolean wanted = !has(STRESS_RANGE);
    double[] max = wanted ? numbers(MAX, STRESS_RANGE) : table.numbersOrNaN(MAX);
    double[] found;
    if (given == null) {
      double[] min = wanted ? numbers(MIN, STRESS_RANGE) : table.numbersOrNaN(MIN);
      found = IntStream.range(0, max.length).mapToDouble(i -> min[i] / max[i]).toArray();
      ratios = new Values(MIN, found);
    } else {
      found = given.numbers;
    }
    double[] ranges =
        IntStream.range(0, max.length).mapToDouble(i -> (1 - found[i]) * max[i]).toArray();
    if (wanted) {
      columns.put(STRESS_RANGE, new Values(MAX, ranges));
    } else {
      check(name(MAX), STRESS_RANGE, ranges);
    }
  }

  private double[] numbers(Field field, FisheyeInput like) {
    if (!like.isIn(table.unit(field))) {
      throw table.headerError(
          "%s is in %s, and no unit is converted; fisheye takes mm, mm^2 and MPa"
              .formatted(field.name(), table.unit(field)));
    }
    return table.numbersOrNaN(field);
  }

  private String name(Field field) {
    return "the column '" + table.header().get(table.column(field)) + "'";
  }

  CaseList list() {
    return list;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  boolean has(FisheyeInput input) {
    return options.containsKey(input) || columns.containsKey(input);
  }

  boolean filled(int row, FisheyeInput input) {
    Values values = columns.get(input);
    return values == null ? has(input) : !isEmpty(row, values);
  }

  /** Returns an input of a row, or throws the reason why it has none. */
  double value(int row, FisheyeInput input) {
    Values values = columns.get(input);
    if (values == null && !has(input)) {
      throw new InvalidInputException(input.field().name() + " is missing");
    }
    return values == null ? valueOrNaN(row, input) : number(row, values);
  }

  /** Returns a row's stress ratio, or null if it gives none. */
  @Nullable Double stressRatio(int row) {
    Values values = ratios;
    return values == null || isEmpty(row, values) ? null : number(row, values);
  }

  /** Refuses a list whose own stress ratios contradict that of the option. */
  void requireStressRatio(double option) {
    Values values = ratios;
    if (values == null) {
      return;
    }
    for (int row : list.rows().toArray()) {
      if (Math.abs(values.numbers[row] - option) > AGREEMENT) {
        throw table.error(
            row, name(values.field) + " gives another stress ratio than --stress-ratio; drop one");
      }
    }
  }

  private double valueOrNaN(int row, FisheyeInput input) {
    Values values = columns.get(input);
    return values == null ? Objects.requireNonNull(options.get(input)) : values.numbers[row];
  }

  private boolean isEmpty(int row, Values values) {
    return table.text(row, table.column(values.field)).isEmpty();
  }

  private double number(int row, Values values) {
    if (Double.isNaN(values.numbers[row])) {
      // The highest stress is sound, and the column that it is combined with is not.
      boolean partner =
          values.field.equals(MAX) && table.text(row, table.column(MAX)).matches(".*\\d");
      throw new InvalidInputException(
          table.whyNoNumber(row, partner && ratios != null ? ratios.field : values.field));
    }
    return values.numbers[row];
  }
}
