package betabem.fatigue.internal.data;

import static betabem.internal.fatigue.CycleQuantity.MAX;
import static betabem.internal.fatigue.CycleQuantity.MIN;

import betabem.internal.fatigue.CycleQuantity;
import betabem.internal.io.input.NumberRows;
import betabem.internal.solver.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The columns of a file of blocks that give each cycle's max and min. */
final class CycleColumns {
  /**
   * Columns agree if they differ by less than this share of the largest load. Rounding to two
   * digits stays within it, and taking a range for an amplitude does not.
   */
  private static final double AGREEMENT = 0.03;

  private final NumberRows rows;
  private final ColumnUses uses;
  private final Map<CycleQuantity, Integer> columns = new EnumMap<>(CycleQuantity.class);
  private final int from;
  private final int to;

  CycleColumns(NumberRows rows, ColumnUses uses) {
    this.rows = rows;
    this.uses = uses;
    for (CycleQuantity quantity : CycleQuantity.values()) {
      // Once the cycle is determined, a repeated column does no harm.
      int found = uses.count(SpectrumNames.of(quantity));
      if (found == 1 || (found > 1 && !areDirect())) {
        columns.put(quantity, uses.column(SpectrumNames.of(quantity)));
      }
    }
    from = areDirect() ? -1 : uses.column(SpectrumNames.FROM);
    to = areDirect() ? -1 : uses.column(SpectrumNames.TO);
  }

  /** Tells whether the columns determine a cycle. */
  boolean suffice() {
    return byEnds() || !pair().isEmpty();
  }

  /** Gives max and min the first two columns, if no heading says otherwise. */
  boolean takeByPlace() {
    if ((uses.isKnown(0) && columns.getOrDefault(MAX, -1) != 0)
        || (uses.isKnown(1) && columns.getOrDefault(MIN, -1) != 1)
        || columns.values().stream().anyMatch(column -> column > 1)) {
      return false;
    }
    columns.put(MAX, 0);
    columns.put(MIN, 1);
    return true;
  }

  /** Tells whether the file itself gives max and min. */
  boolean areDirect() {
    return columns.containsKey(MAX) && columns.containsKey(MIN);
  }

  /** Returns each row's max and its min, after checking the other columns against them. */
  List<double[]> read() {
    double[] max = new double[rows.size()];
    double[] min = new double[rows.size()];
    List<CycleQuantity> pair = byEnds() ? List.of() : pair();
    int first = byEnds() ? from : column(pair.get(0));
    int second = byEnds() ? to : column(pair.get(1));
    String firstName = byEnds() ? "from" : pair.get(0).id();
    String secondName = byEnds() ? "to" : pair.get(1).id();
    uses.useLoads(first, firstName);
    uses.useLoads(second, secondName);
    double[] x = rows.numbers(first, firstName);
    double[] y = rows.numbers(second, secondName);
    String both = uses.name(first) + " and " + uses.name(second);
    double largest = 0;
    for (int row = 0; row < max.length; row++) {
      double[] cycle =
          pair.isEmpty()
              ? new double[] {Math.max(x[row], y[row]), Math.min(x[row], y[row])}
              : pair.get(0).cycle(x[row], pair.get(1), y[row]);
      max[row] = cycle[0];
      min[row] = cycle[1];
      if (!areDirect() && !(Double.isFinite(max[row] - min[row]) && max[row] >= min[row])) {
        throw rows.error(
            row,
            "%s are %s and %s, which determine no cycle with its max above its min"
                .formatted(both, Numbers.plain(x[row]), Numbers.plain(y[row])));
      }
      largest = Math.max(largest, Math.max(Math.abs(max[row]), Math.abs(min[row])));
    }
    List<Integer> loads = new ArrayList<>(pair.isEmpty() ? List.of(from, to) : List.of());
    for (CycleQuantity quantity : columns.keySet()) {
      if (!pair.contains(quantity)) {
        check(quantity, both, max, min, AGREEMENT * largest);
      }
      if (quantity != CycleQuantity.RATIO) {
        loads.add(column(quantity));
      }
    }
    checkUnits(loads);
    return List.of(max, min);
  }

  /** Max and min outrank any other column, so a file that has them is not refused. */
  private void check(
      CycleQuantity quantity, String both, double[] max, double[] min, double tolerance) {
    int column = column(quantity);
    for (int row = 0; row < max.length; row++) {
      double value = rows.numberOrNaN(row, column);
      if (quantity.mismatch(value, max[row], min[row]) > tolerance) {
        String cause =
            "the columns disagree: %s is %s, but %s give %s"
                .formatted(
                    uses.name(column),
                    Numbers.plain(value),
                    both,
                    Numbers.significant(quantity.of(max[row], min[row]), 4));
        if (!areDirect()) {
          throw rows.error(row, cause + "; mend or remove one of them");
        }
        uses.warn(rows.at(row, cause + "; max and min were used"));
        return;
      }
    }
    uses.use(column, quantity.id() + " (checked)");
  }

  private void checkUnits(List<Integer> loads) {
    Set<String> units = new HashSet<>();
    List<String> shown = new ArrayList<>();
    for (int column : loads) {
      String unit = uses.unit(column);
      if (!unit.isEmpty()) {
        units.add(unit.toLowerCase(Locale.ROOT).replaceFirst("n/mm\\^?[2²]", "mpa"));
        shown.add(uses.name(column) + " is in " + unit);
      }
    }
    if (units.size() > 1) {
      uses.warnAtHeader(
          "the header has mixed units, and none is converted: " + String.join(", and ", shown));
    }
  }

  private boolean byEnds() {
    return from >= 0 && to >= 0 && !areDirect();
  }

  /** Prefers two loads to a load and R, whose rounding the division would magnify. */
  private List<CycleQuantity> pair() {
    for (CycleQuantity second : columns.keySet()) {
      for (CycleQuantity first : columns.keySet()) {
        if (first.compareTo(second) < 0 && first.complements(second)) {
          return List.of(first, second);
        }
      }
    }
    return List.of();
  }

  private int column(CycleQuantity quantity) {
    return Objects.requireNonNull(columns.get(quantity));
  }
}
