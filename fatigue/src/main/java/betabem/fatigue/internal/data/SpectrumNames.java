package betabem.fatigue.internal.data;

import betabem.internal.fatigue.CycleQuantity;
import betabem.internal.io.input.Field;
import betabem.internal.io.input.Heading;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The columns that a spectrum may have. */
final class SpectrumNames {
  private static final String LOADS = "(" + CycleQuantity.LOAD + ")*";
  private static final String NUMBER_OF = "((number|num|no|nr|nb|n)(of)?)?";

  private static final String COUNTS = "(" + NUMBER_OF + "(cycles|counts?)|n)";

  static final Field FROM = Field.of("from").or(LOADS + "from" + LOADS + "(level|value)?");
  static final Field TO =
      Field.of("to").or("(load|stress|force|strain)?to" + LOADS + "(level|value)?");

  static final Field COUNT =
      Field.of("count", "counts", "cycles", "repeats", "occurrences")
          .or(
              NUMBER_OF
                  + "(rainflow|applied|block|load|full)?"
                  + "(counts?(of)?(cycles?)?|cycles?counts?|cycles|repeats?|repetitions?|reps"
                  + "|occurr?ences?)(ni?)?((per)?(block|pass))?|(n|num)cyc(le)?");

  /** This may also number the rows. */
  static final Field COUNT_OR_INDEX = Field.of("n", "ni").or("cycle|number");

  static final Field HALF_CYCLES =
      Field.of("half cycles")
          .or(
              "(counts?(of)?|"
                  + NUMBER_OF
                  + "(cycles)?)(halfcycles?|reversals)(count)?|(cycles|counts?|n)half");
  static final Field CUMULATIVE =
      Field.of("cumulative count")
          .or(
              ".*(cumul|exceed).*|(cum|acc|accum|running)"
                  + COUNTS
                  + "|"
                  + COUNTS
                  + "(cum|acc|accum|running(total|sum)?)");

  /** Time, or whatever else only puts the rows in order. */
  static final Field TIME =
      Field.of("time")
          .or(
              "(elapsed|total|running|test)?time(stamp|elapsed)?(t|s|sec|seconds)?|t|date(time)?"
                  + "|secs?|seconds|zeit|i|idx|id|no|nr|cycle(no|number|index|id)"
                  + "|(index|point|sample|step|row|scan|block|flight)(no|number|index|id)?");

  static final Field LOAD =
      Field.of("load", "loads", "stress", "force", "value", "sigma")
          .or(
              "(nominal|applied|axial|remote|normali[sz]ed)?(load|stress|force|sigma|σ)"
                  + "(s|σ|sigma|f|p|value|level|factor|history|sequence)?");

  /** These are the load only where no column is {@link #LOAD}. */
  static final Field SIGNAL =
      Field.of("signal")
          .or(
              "(axial|micro|bending)?(strain|moment|torque|pressure)(ε|e|m|p)?|ε|eps(ilon)?|s|f|p"
                  + "|values|stresses|(turningpoint|reversal)s?(values?)?|peaks?(and)?valleys?");

  private static final Map<CycleQuantity, Field> CYCLE = new EnumMap<>(CycleQuantity.class);
  static final List<Field> ALL = all();

  private SpectrumNames() {}

  private static List<Field> all() {
    for (CycleQuantity quantity : CycleQuantity.values()) {
      CYCLE.put(quantity, quantity.field(CycleQuantity.LOAD));
    }
    List<Field> all = new ArrayList<>(CYCLE.values());
    all.addAll(
        List.of(FROM, TO, COUNT, COUNT_OR_INDEX, HALF_CYCLES, CUMULATIVE, TIME, LOAD, SIGNAL));
    return List.copyOf(all);
  }

  static Field of(CycleQuantity quantity) {
    return Objects.requireNonNull(CYCLE.get(quantity));
  }

  /** Returns what a heading says that its column holds, or an empty string. */
  static String meaning(Heading heading) {
    Field field = Field.named(heading, ALL);
    if (field == null) {
      return "";
    }
    return (field.equals(COUNT_OR_INDEX) ? COUNT : field.equals(SIGNAL) ? LOAD : field).name();
  }

  /** Tells whether a heading names one of the loads that describe a cycle. */
  static boolean describesCycle(Heading heading) {
    Field field = Field.named(heading, ALL);
    return field != null && (CYCLE.containsValue(field) || field.equals(FROM) || field.equals(TO));
  }

  static boolean knows(Heading heading) {
    return ALL.stream().anyMatch(field -> field.matches(heading));
  }
}
