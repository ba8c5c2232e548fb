package betabem.internal.tables.legacy;

import betabem.internal.tables.legacy.Listing.Field;
import betabem.templates.Formula;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** The table of the first ten files: for each, its column width, grid and columns. */
final class Listings {
  private static final Field H_W = new Field("h/w", r -> r.geometry().plate().hW());
  private static final Field D_W = new Field("d/w", r -> r.geometry().plate().dW());
  private static final Field R_W = new Field("r/w", r -> r.geometry().plate().rW());
  private static final Field A_W =
      new Field("a/w", r -> r.geometry().plate().rW() * r.geometry().aR());
  private static final Field CL = new Field("c_L/r", r -> r.geometry().clR());
  private static final Field CR = new Field("c_R/r", r -> r.geometry().crR());
  private static final Field USE_L =
      new Field("c_L/(w-r)", r -> r.geometry().ligamentUse(r.geometry().clR()));
  private static final Field USE_R =
      new Field("c_R/(w-r)", r -> r.geometry().ligamentUse(r.geometry().crR()));

  private static final Field FA1 = new Field("FA1", r -> r.solved().faL());
  private static final Field FA2 = new Field("FA2", r -> r.solved().faR());
  private static final Field FC1 = new Field("FC1", r -> r.solved().fcL());
  private static final Field FC2 = new Field("FC2", r -> r.solved().fcR());
  private static final Field FA_F = new Field("FA_F", r -> r.solved().faMean());
  private static final Field FC_F = new Field("FC_F", r -> r.solved().fcMean());

  private static final Field FA1_M = new Field("FA1_M", r -> r.by(Formula.MURAKAMI).faL());
  private static final Field FA2_M = new Field("FA2_M", r -> r.by(Formula.MURAKAMI).faR());
  private static final Field FC1_M = new Field("FC1_M", r -> r.by(Formula.MURAKAMI).fcL());
  private static final Field FC2_M = new Field("FC2_M", r -> r.by(Formula.MURAKAMI).fcR());
  private static final Field FA_T = new Field("FA_T", r -> r.by(Formula.TADA).faL());
  private static final Field FC_T = new Field("FC_T", r -> r.by(Formula.TADA).fcL());
  private static final Field FA_S = new Field("FA_S", r -> r.by(Formula.SCHIJVE).faL());
  private static final Field FC_S = new Field("FC_S", r -> r.by(Formula.SCHIJVE).fcL());
  private static final Field FCL = new Field("FCL", r -> r.strip().fcL());
  private static final Field FCR = new Field("FCR", r -> r.strip().fcR());

  private Listings() {}

  static Listing rookeTweed() {
    Field fa = first("FA2_RT");
    Field fc = second("FC2_RT");
    return Listing.of(
        13,
        ListingCases.rookeTweed(),
        CL.as("L1/r"),
        CR.as("L2/r"),
        fa,
        fc,
        FA1,
        FA2,
        FA1_M,
        FA2_M,
        FC1,
        FC2,
        FC1_M,
        FC2_M,
        FA1_M.over(FA1),
        FA2_M.over(fa),
        FA2.over(fa),
        FC2.over(fc));
  }

  static Listing nisitaniIsida() {
    Field published = first("F_NI");
    Field murakami = FA1_M.as("F_M");
    Field schijve = FA_S.as("F_S");
    Field f = FA_F.as("F");
    return Listing.of(
        12,
        ListingCases.nisitaniIsida(),
        CL.as("c/r"),
        published,
        murakami,
        schijve,
        f,
        published.over(f),
        murakami.over(f),
        schijve.over(f));
  }

  static Listing isidaNakamura() {
    Field published = first("FC1_IN");
    return Listing.of(
        13,
        ListingCases.isidaNakamura(),
        CL.as("C1/r"),
        CR.as("C2/r"),
        published,
        FC1,
        FC2,
        FC1_M,
        FC2_M,
        FC1_M.over(FC1),
        FC1_M.over(published),
        FC1.over(published));
  }

  static Listing murakami() {
    Field published = first("FCL_M");
    Field formula = FC1_M.as("FC1M");
    return Listing.of(
        13,
        ListingCases.murakami(),
        CL.as("CL/r"),
        CR.as("CR/r"),
        published,
        second("FCR_M"),
        FC1.as("FCL"),
        FC2.as("FCR"),
        formula,
        FC2_M.as("FC2M"),
        published.over(FC1),
        formula.over(FC1));
  }

  /** The columns "IS" are Eq. 16 at r/W = 0, which is Schijve's form. */
  static Listing equalInPlate() {
    return Listing.of(
        11,
        ListingCases.equalInPlate(),
        CL.as("c/r"),
        FA_F,
        FA_S.as("FA_IS"),
        FA1_M.as("FA_M"),
        FA_T,
        FA_S,
        FA_S.over(FA_F),
        FC_F,
        FC_S.as("FC_IS"),
        FC1_M.as("FC_M"),
        FC_T,
        FC_S,
        FC_T.over(FC_F),
        FC_S.over(FC_F));
  }

  static Listing equalInStrip() {
    Field mean = FC_F.as("FCAVG_F");
    Field formula = FCL.as("FC");
    return Listing.of(
            12,
            ListingCases.equalInStrip(),
            R_W,
            USE_L.as("c/(w-r)"),
            CL.as("c/r"),
            FC1.as("FCL_F"),
            FC2.as("FCR_F"),
            mean,
            formula,
            formula.over(mean))
        .withSummary(rows -> errorRange(rows, formula.over(mean)));
  }

  static Listing unequalInPlate() {
    Field left = FCL.as("FC1");
    Field right = FCR.as("FC2");
    Field solvedLeft = FC1.as("FC1_F");
    Field solvedRight = FC2.as("FC2_F");
    return Listing.of(
        12,
        ListingCases.unequalInPlate(),
        CL.as("C1/r"),
        CR.as("C2/r"),
        left,
        right,
        solvedLeft,
        solvedRight,
        left.over(solvedLeft),
        right.over(solvedRight));
  }

  static Listing shortPlates() {
    return Listing.of(
        12,
        ListingCases.shortPlates(),
        A_W,
        FA1.as("FA_L"),
        FA2.as("FA_R"),
        FA_F.as("FA_avg"),
        FC1.as("FC_L"),
        FC2.as("FC_R"),
        FC_F.as("FC_avg"));
  }

  static Listing harterTaluk() {
    Field left = FA1.as("FA_L");
    Field right = FA2.as("FA_R");
    Field k1 = first("FA1_SC");
    Field k2 = second("FA2_SC");
    return Listing.of(
        12,
        ListingCases.harterTaluk(),
        H_W,
        D_W,
        R_W,
        CL,
        CR,
        left,
        right,
        k1,
        k2,
        left.over(k1),
        right.over(k2));
  }

  static Listing unequalInStrip() {
    Field left = FC1.as("FCL_F");
    Field right = FC2.as("FCR_F");
    return Listing.of(
        12,
        ListingCases.unequalInStrip(),
        R_W,
        USE_L,
        USE_R,
        CL,
        CR,
        left,
        right,
        FCL,
        FCR,
        FCL.over(left),
        FCR.over(right));
  }

  private static Field first(String heading) {
    return new Field(heading, row -> row.given().first());
  }

  private static Field second(String heading) {
    return new Field(heading, row -> row.given().second());
  }

  private static String errorRange(List<ListingLine> rows, Field ratio) {
    DoubleSummaryStatistics ratios =
        rows.stream()
            .filter(row -> row.geometry().clR() >= 0.001)
            .mapToDouble(ratio.value())
            .summaryStatistics();
    return String.format(
        Locale.ROOT,
        "\nError range for cases with c/r >= 0.001: %+6.2f%% %+6.2f%%\n",
        100 * (ratios.getMax() - 1),
        100 * (ratios.getMin() - 1));
  }
}
