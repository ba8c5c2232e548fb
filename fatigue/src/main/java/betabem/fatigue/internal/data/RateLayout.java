package betabem.fatigue.internal.data;

import static betabem.fatigue.internal.data.RateColumn.DELTA_K;
import static betabem.fatigue.internal.data.RateColumn.K_MAX;
import static betabem.fatigue.internal.data.RateColumn.RATE;
import static betabem.fatigue.internal.data.RateColumn.RATIO;

import betabem.internal.io.input.Field;
import betabem.internal.io.input.NumberRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What each column of a rate table holds.
 *
 * @param rows the rows that hold points
 * @param guessed whether a meaning came from a column's place or numbers, and not from its heading
 */
record RateLayout(String name, NumberRows rows, List<RateColumn> columns, boolean guessed) {
  static final String NEEDS =
      "a rate table needs the columns delta_k (or k_max) and rate, and may have stress_ratio";

  static RateLayout of(NumberRows all, ColumnUses uses) {
    NumberRows rows = ColumnUses.countsRows(all) ? all.withoutFirst() : all;
    List<RateColumn> columns =
        IntStream.range(0, rows.header().size())
            .mapToObj(j -> RateColumn.of(j, rows.header().get(j)))
            .toList();
    if (columns.stream().noneMatch(RateColumn::hasRatio) && beginsWithRatios(rows)) {
      return matrix(rows, uses);
    }
    rows.requireWidth(columns.isEmpty() ? rows.width(0) : columns.size());
    long ranges = columns.stream().filter(c -> c.is(DELTA_K) && !c.hasRatio()).count();
    long rates = columns.stream().filter(c -> c.is(RATE) && !c.hasRatio()).count();
    // Beside both of these, a heading such as R2 names no curve.
    boolean complete = ranges > 0 && rates > 0;
    if (columns.stream().anyMatch(c -> c.hasRatio() && !(complete && c.field() == null))) {
      return byCurves(rows, columns, uses);
    }
    if (Math.min(ranges, rates) > 1
        && columns.stream().allMatch(c -> c.base() == 0)
        && DELTA_K.columns(rows.header(), RateColumn.FIELDS).size() > 1) {
      throw rows.headerError(
          "the columns delta_k and rate are repeated; if each pair is a curve, give its stress"
              + " ratio above it as 'R=0.1', or in its headings as 'dK R=0.1, da/dN R=0.1'");
    }
    List<RateColumn> named = new ArrayList<>();
    for (Field field : RateColumn.FIELDS) {
      List<Integer> found = field.columns(rows.header(), RateColumn.FIELDS);
      // A logarithm often stands beside its number.
      List<Integer> plain = found.stream().filter(j -> columns.get(j).base() == 0).toList();
      boolean needless = complete && !List.of(DELTA_K, RATE, RATIO).contains(field);
      if (needless && (found.size() != 1 || hasGaps(rows, found.get(0)))) {
        continue;
      }
      int column = plain.size() == 1 ? plain.get(0) : uses.column(field);
      if (column >= 0) {
        named.add(columns.get(column));
      }
    }
    boolean hasRate = named.stream().anyMatch(column -> column.is(RATE));
    return hasRate && named.stream().anyMatch(RateLayout::givesK)
        ? new RateLayout("points", rows, named, false)
        : byPlace(rows, named, uses);
  }

  private static boolean hasGaps(NumberRows rows, int column) {
    return Arrays.stream(rows.numbersOrNaN(column)).anyMatch(Double::isNaN);
  }

  /** Counts the headings that are understood. */
  static long names(NumberRows rows) {
    return rows.header().stream().filter(RateColumn::knows).count();
  }

  /** Tells whether the numbers could be delta_k and rate, with or without R between them. */
  static boolean hasUsualColumns(NumberRows rows) {
    return rows.width() == 2 || (rows.width() == 3 && RateOrder.holdsRatios(rows.numbersOrNaN(1)));
  }

  /** Tells a title such as "Constant Kmax test", or one that lists the values of R in the rows. */
  static boolean isTitled(NumberRows rows) {
    boolean listsRatios =
        rows.width() == 3
            && !rows.header().isEmpty()
            && rows.header().stream().allMatch(h -> RateColumn.of(0, h).field() == null)
            && names(rows) > 0;
    return (listsRatios || (rows.headerReadsAsTitle() && names(rows) < 2)) && hasUsualColumns(rows);
  }

  static boolean givesK(RateColumn column) {
    return !column.is(RATE) && !column.is(RATIO) && !column.is(RateColumn.K_MIN);
  }

  /** Tells whether the first row has a value of R above each column but the first. */
  private static boolean beginsWithRatios(NumberRows rows) {
    boolean corner = rows.text(0, 0).isEmpty();
    return rows.size() > 1
        && rows.width(0) == rows.width() - (corner ? 0 : 1)
        && IntStream.range(corner ? 1 : 0, rows.width(0))
            .allMatch(j -> RateOrder.isRatio(rows.numberOrNaN(0, j)));
  }

  /** Reads easigrow's layout, of a rate and then a ΔK for each R, or the same with ΔK first. */
  private static RateLayout matrix(NumberRows all, ColumnUses uses) {
    NumberRows rows = all.withoutFirst();
    rows.requireWidth(all.width());
    int shift = all.width() - all.width(0);
    boolean rateFirst = isRateFirst(rows, 1, uses);
    boolean easigrow = rateFirst && shift == 1;
    List<RateColumn> columns = new ArrayList<>();
    columns.add(RateColumn.of(0, rateFirst ? RATE : DELTA_K, Double.NaN));
    boolean negative = false;
    for (int j = 1; j < all.width(); j++) {
      double ratio = all.number(0, j - shift, "stress_ratio");
      negative |= ratio < 0;
      columns.add(
          RateColumn.of(j, !rateFirst ? RATE : easigrow && ratio < 0 ? K_MAX : DELTA_K, ratio));
    }
    if (negative && rateFirst) {
      uses.warn(
          all.at(
              0,
              easigrow
                  ? "this is easigrow's layout, so the column of a negative R was read as Kmax, and"
                      + " not as the full range; a header such as 'rate, dK R=-1' says otherwise"
                  : "the column of a negative R was read as the full range, and not as Kmax"));
    }
    return new RateLayout(easigrow ? "easigrow" : "curves", rows, columns, false);
  }

  /** Gives a column that names only its R whatever the column of all the curves does not hold. */
  private static RateLayout byCurves(NumberRows rows, List<RateColumn> all, ColumnUses uses) {
    List<RateColumn> columns = new ArrayList<>();
    all.stream()
        .filter(c -> !c.hasRatio() && c.field() != null && !c.is(RATIO))
        .forEach(columns::add);
    List<RateColumn> curves = all.stream().filter(RateColumn::hasRatio).toList();
    boolean unnamed = curves.stream().anyMatch(column -> column.field() == null);
    boolean guessed = columns.isEmpty() && unnamed && !all.get(0).hasRatio();
    if (guessed) {
      boolean rateFirst = isRateFirst(rows, curves.get(0).index(), uses);
      columns.add(RateColumn.of(0, rateFirst ? RATE : DELTA_K, Double.NaN));
    }
    if (unnamed && columns.size() != 1) {
      throw rows.headerError(
          "the header '%.100s' does not say whether the column of each R holds delta_k or the rate"
              .formatted(rows.headerText()));
    }
    Field other = unnamed && columns.get(0).is(RATE) ? DELTA_K : RATE;
    curves.forEach(column -> columns.add(column.field() == null ? column.as(other) : column));
    if (unnamed && other.equals(DELTA_K) && curves.stream().anyMatch(c -> c.ratio() < 0)) {
      uses.warnAtHeader("the column of a negative R was read as the full range, and not as Kmax");
    }
    return new RateLayout("curves", rows, columns, guessed);
  }

  private static boolean isRateFirst(NumberRows rows, int other, ColumnUses uses) {
    int signs = RateOrder.signsOfRateFirst(rows.numbersOrNaN(0), rows.numbersOrNaN(other));
    if (signs != 0 && signs != RateOrder.ALL_SIGNS) {
      throw rows.error(
          0,
          "it is ambiguous whether %s holds the rate or delta_k; add a header such as 'rate, dK R=0.1, dK R=0.5'"
              .formatted(uses.name(0)));
    }
    return signs > 0;
  }

  /** Takes the order delta_k, stress_ratio, rate, unless headings or numbers show another. */
  private static RateLayout byPlace(NumberRows rows, List<RateColumn> named, ColumnUses uses) {
    int width = rows.width();
    List<Field> open =
        new ArrayList<>(width == 3 ? List.of(DELTA_K, RATIO, RATE) : List.of(DELTA_K, RATE));
    List<Integer> places = new ArrayList<>(IntStream.range(0, width).boxed().toList());
    for (RateColumn column : named) {
      open.remove(givesK(column) ? DELTA_K : column.field());
      places.remove(Integer.valueOf(column.index()));
    }
    if (open.size() != places.size()) {
      throw rows.headerError(
          rows.headerText().isEmpty()
              ? "the rows have %s columns, and no header names them; %s".formatted(width, NEEDS)
              : "the header '%.100s' is not enough: %s".formatted(rows.headerText(), NEEDS));
    }
    List<Field> usual = List.copyOf(open);
    List<Integer> usualPlaces = List.copyOf(places);
    List<RateColumn> columns = new ArrayList<>(named);
    if (open.contains(RATIO)) {
      int place = places.get(open.indexOf(RATIO));
      if (!RateOrder.holdsRatios(rows.numbersOrNaN(place))) {
        place =
            places.stream()
                .filter(j -> RateOrder.holdsRatios(rows.numbersOrNaN(j)))
                .findFirst()
                .orElse(place);
      }
      columns.add(RateColumn.of(place, RATIO, Double.NaN));
      open.remove(RATIO);
      places.remove(Integer.valueOf(place));
    }
    if (open.size() == 2
        && RateOrder.signsOfRateFirst(
                rows.numbersOrNaN(places.get(0)), rows.numbersOrNaN(places.get(1)))
            == RateOrder.ALL_SIGNS) {
      open = List.of(RATE, DELTA_K);
    }
    for (int i = 0; i < open.size(); i++) {
      int place = places.get(i);
      columns.add(new RateColumn(place, open.get(i), 0, Double.NaN, uses.unit(place)));
    }
    boolean moved =
        columns.stream()
            .skip(named.size())
            .anyMatch(c -> !c.is(usual.get(usualPlaces.indexOf(c.index()))));
    return new RateLayout("points", rows, columns, moved || !rows.headerText().isEmpty());
  }
}
