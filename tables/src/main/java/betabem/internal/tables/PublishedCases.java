package betabem.internal.tables;

import betabem.internal.io.DataRow;
import java.math.BigDecimal;
import java.util.List;

/** The published cases of a cracked hole that both the legacy listings and the suites solve. */
public final class PublishedCases {
  /** The rounding of (c1 + c2)/width, below which a printed c1 agrees with it. */
  private static final double SUM_ROUNDING = 0.5e-5;

  private PublishedCases() {}

  /** Reads one source's file, such as {@code rooke-tweed-1979.csv}. */
  public static List<DataRow> read(String file) {
    return DataRow.read(PublishedCases.class, file);
  }

  /**
   * A case of Harter and Taluk's under a unit stress. The width is the full one, the offset runs
   * from the left edge to the hole's centre, and crack 1 is on the left.
   */
  public record HarterTalukCase(
      String table,
      double hW,
      double width,
      double offset,
      double diameter,
      double c1,
      double c2,
      double k1,
      double k2)
      implements HoleBatch.Cracks {
    /** Returns d/W. */
    public double dW() {
      return 2 * offset / width;
    }

    /** Returns r/W. */
    public double rW() {
      return diameter / width;
    }

    @Override
    public double clR() {
      return 2 * c1 / diameter;
    }

    @Override
    public double crR() {
      return 2 * c2 / diameter;
    }

    /** Returns √(πa), which turns Fa into K. */
    public double referenceK() {
      return Math.sqrt(Math.PI * (c1 + diameter + c2) / 2);
    }
  }

  /**
   * Returns Harter and Taluk's cases in their published order, with c1 restored where it is printed
   * rounded.
   */
  public static List<HarterTalukCase> harterTaluk() {
    return read("harter-taluk-2004.csv").stream().map(PublishedCases::entry).toList();
  }

  private static HarterTalukCase entry(DataRow row) {
    double width = row.number("width");
    double printed = row.number("c1");
    double implied =
        new BigDecimal(row.text("c1_plus_c2_over_width"))
            .multiply(new BigDecimal(row.text("width")))
            .subtract(new BigDecimal(row.text("c2")))
            .doubleValue();
    return new HarterTalukCase(
        row.text("table"),
        row.number("h_w"),
        width,
        row.number("offset"),
        row.number("diameter"),
        Math.abs(implied - printed) > 2 * SUM_ROUNDING * width ? implied : printed,
        row.number("c2"),
        row.number("k1"),
        row.number("k2"));
  }
}
