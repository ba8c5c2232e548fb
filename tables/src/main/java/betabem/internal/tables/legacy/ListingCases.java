package betabem.internal.tables.legacy;

import betabem.internal.io.DataRow;
import betabem.internal.tables.PublishedCases;
import betabem.internal.tables.PublishedCases.HarterTalukCase;
import betabem.internal.tables.legacy.Geometry.Plate;
import betabem.internal.tables.legacy.Listing.Block;
import betabem.internal.tables.legacy.ListingLine.ListedCase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The cases of each listing, in the order of the report's Appendix C. */
final class ListingCases {
  private static final double[] DECADE = {1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9};
  private static final double[] STRIP_RADII = {0.1, 0.25, 0.5, 0.6, 0.7};
  private static final double STRIP_HEIGHT = 8;

  private ListingCases() {}

  static List<Block> rookeTweed() {
    return plain(
        published(
            "rooke-tweed-1979.csv",
            row -> new ListedCase(unequal(row), row.number("fa_r"), row.number("fc_r"))));
  }

  static List<Block> nisitaniIsida() {
    List<ListedCase> cases =
        published(
            "nisitani-isida-1982.csv",
            row -> new ListedCase(equal(row.number("c_r")), row.number("fa"), Double.NaN));
    DoubleStream.of(10, 50, 100, 500, 1000).forEach(cR -> cases.add(new ListedCase(equal(cR))));
    return plain(cases);
  }

  /** The driver's list loses the single left crack of 0.3, so that row is absent here too. */
  static List<Block> isidaNakamura() {
    List<ListedCase> cases =
        published(
            "isida-nakamura-1980.csv",
            row -> new ListedCase(unequal(row), row.number("fc_l"), Double.NaN));
    IntStream.rangeClosed(0, 10)
        .filter(i -> i != 3)
        .forEach(i -> cases.add(new ListedCase(Geometry.infinite(i / 10.0, 0))));
    IntStream.rangeClosed(0, 10)
        .forEach(i -> cases.add(new ListedCase(Geometry.infinite(0, i / 10.0))));
    return plain(cases);
  }

  static List<Block> murakami() {
    return plain(
        published(
            "murakami-1978.csv",
            row -> new ListedCase(unequal(row), row.number("fc_l"), row.number("fc_r"))));
  }

  static List<Block> equalInPlate() {
    List<ListedCase> cases = new ArrayList<>();
    for (int scale = 1; scale < 1_000_000; scale *= 10) {
      for (int digit = 1; digit <= 9; digit++) {
        cases.add(new ListedCase(equal(digit * scale / 1000.0)));
      }
    }
    cases.add(new ListedCase(equal(1000)));
    return plain(cases);
  }

  static List<Block> equalInStrip() {
    double[] uses = decades(1000, 3, 0.95);
    List<ListedCase> cases = new ArrayList<>();
    DoubleStream.of(uses).forEach(cR -> cases.add(new ListedCase(equal(cR))));
    for (double rW : STRIP_RADII) {
      DoubleStream.of(uses).forEach(use -> cases.add(inStrip(rW, use, use)));
    }
    return plain(cases);
  }

  static List<Block> unequalInPlate() {
    double[] lengths = decades(100, 3, 10);
    List<ListedCase> cases = new ArrayList<>();
    for (double clR : lengths) {
      DoubleStream.of(lengths)
          .forEach(crR -> cases.add(new ListedCase(Geometry.infinite(clR, crR))));
    }
    return List.of(new Block("CASE OF INFINITE PLATE (r/W = 0.0)\n\n", cases));
  }

  static List<Block> shortPlates() {
    return List.of(
        shortPlate(500, steps(505, 5, 900)),
        shortPlate(250, steps(255, 5, 900)),
        shortPlate(100, IntStream.concat(steps(101, 1, 119), steps(120, 10, 800))));
  }

  static List<Block> harterTaluk() {
    List<ListedCase> cases = new ArrayList<>();
    for (HarterTalukCase e : PublishedCases.harterTaluk()) {
      Geometry geometry = new Geometry(new Plate(e.hW(), e.dW(), e.rW()), e.clR(), e.crR());
      cases.add(new ListedCase(geometry, e.k1() / e.referenceK(), e.k2() / e.referenceK()));
    }
    return plain(cases);
  }

  static List<Block> unequalInStrip() {
    double[] uses = decades(100, 2);
    List<ListedCase> cases = new ArrayList<>();
    for (double rW : STRIP_RADII) {
      for (double left : uses) {
        DoubleStream.of(uses).forEach(right -> cases.add(inStrip(rW, left, right)));
      }
    }
    return List.of(new Block("\n", cases));
  }

  /** Takes r and the values of a in thousandths of W. */
  private static Block shortPlate(int r, IntStream halfLengths) {
    double rW = r / 1000.0;
    return new Block(
        parameter("r/w", rW) + parameter("h/w", 2) + parameter("d/w", 1) + "\n",
        halfLengths
            .mapToDouble(a -> (a - r) / (double) r)
            .mapToObj(cR -> new ListedCase(Geometry.central(2, rW, cR, cR)))
            .toList());
  }

  private static String parameter(String name, double value) {
    return name + "= " + Listing.padded(Listing.number(value), 12) + "\n";
  }

  private static ListedCase inStrip(double rW, double leftUse, double rightUse) {
    double ligament = 1 / rW - 1;
    return new ListedCase(
        Geometry.central(STRIP_HEIGHT, rW, leftUse * ligament, rightUse * ligament));
  }

  /** Returns whole decades that start at 1/divisor, and then any further values. */
  private static double[] decades(int divisor, int count, double... further) {
    DoubleStream decades =
        IntStream.range(0, 10 * count)
            .mapToDouble(i -> DECADE[i % 10] * Math.pow(10, Math.floorDiv(i, 10)) / divisor);
    return DoubleStream.concat(decades, DoubleStream.of(further)).toArray();
  }

  private static IntStream steps(int from, int step, int to) {
    return IntStream.iterate(from, i -> i <= to, i -> i + step);
  }

  private static List<ListedCase> published(String file, Function<DataRow, ListedCase> reader) {
    return new ArrayList<>(PublishedCases.read(file).stream().map(reader).toList());
  }

  private static Geometry unequal(DataRow row) {
    return Geometry.infinite(row.number("cl_r"), row.number("cr_r"));
  }

  private static Geometry equal(double cR) {
    return Geometry.infinite(cR, cR);
  }

  private static List<Block> plain(List<ListedCase> cases) {
    return List.of(new Block("", cases));
  }
}
