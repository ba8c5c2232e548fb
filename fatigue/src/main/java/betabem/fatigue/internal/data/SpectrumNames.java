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

  /** These may also number the rows. */
  static final Field COUNT_OR_INDEX = Field.of("n", "ni", "cycle", "number");

  static final Field HALF_CYCLES =
      Field.of("half cycles").or("(count(of)?|" + NUMBER_OF + ")(halfcycles?|reversals)(count)?");
  static final Field CUMULATIVE =
      Field.of("cumulative count").or(".*(cumul|exceedance).*|cum(count|cycles|n)");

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

  static boolean knows(Heading heading) {
    return ALL.stream().anyMatch(field -> field.matches(heading));
  }
}
