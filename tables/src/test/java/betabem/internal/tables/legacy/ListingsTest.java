package betabem.internal.tables.legacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import betabem.solver.Tolerance;
import betabem.templates.Betas;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ListingsTest {
  /** The row counts, widths and headings of the report's Appendix C. */
  static Stream<Arguments> layouts() {
    return Stream.of(
        arguments(
            Listings.rookeTweed(),
            105,
            13,
            "L1/r L2/r FA2_RT FC2_RT FA1 FA2 FA1_M FA2_M FC1 FC2 FC1_M FC2_M FA1_M/FA1 FA2_M/FA2_RT FA2/FA2_RT FC2/FC2_RT"),
        arguments(Listings.nisitaniIsida(), 20, 12, "c/r F_NI F_M F_S F F_NI/F F_M/F F_S/F"),
        arguments(
            Listings.isidaNakamura(),
            63,
            13,
            "C1/r C2/r FC1_IN FC1 FC2 FC1_M FC2_M FC1_M/FC1 FC1_M/FC1_IN FC1/FC1_IN"),
        arguments(
            Listings.murakami(),
            8,
            13,
            "CL/r CR/r FCL_M FCR_M FCL FCR FC1M FC2M FCL_M/FC1 FC1M/FC1"),
        arguments(
            Listings.equalInPlate(),
            55,
            11,
            "c/r FA_F FA_IS FA_M FA_T FA_S FA_S/FA_F FC_F FC_IS FC_M FC_T FC_S FC_T/FC_F FC_S/FC_F"),
        arguments(
            Listings.equalInStrip(), 186, 12, "r/w c/(w-r) c/r FCL_F FCR_F FCAVG_F FC FC/FCAVG_F"),
        arguments(
            Listings.unequalInPlate(),
            961,
            12,
            "C1/r C2/r FC1 FC2 FC1_F FC2_F FC1/FC1_F FC2/FC2_F"),
        arguments(
            Listings.shortPlates(), 80 + 130 + 88, 12, "a/w FA_L FA_R FA_avg FC_L FC_R FC_avg"),
        arguments(
            Listings.harterTaluk(),
            448,
            12,
            "h/w d/w r/w c_L/r c_R/r FA_L FA_R FA1_SC FA2_SC FA_L/FA1_SC FA_R/FA2_SC"),
        arguments(
            Listings.unequalInStrip(),
            2000,
            12,
            "r/w c_L/(w-r) c_R/(w-r) c_L/r c_R/r FCL_F FCR_F FCL FCR FCL/FCL_F FCR/FCR_F"));
  }

  /** Layout does not depend on the solver, so every Fc is 2 here. */
  @ParameterizedTest(name = "{3}")
  @MethodSource("layouts")
  void rowsSplitOnSpacesIntoTheDriversColumns(
      Listing listing, int count, int width, String headings) {
    String text =
        listing.print(listing.geometries().stream().map(g -> new BetaFactors(g, 2, 2, 0)).toList());
    List<String> expected = cells(headings + " ierror");
    assertTrue(text.lines().map(ListingsTest::cells).anyMatch(expected::equals));
    List<String> rows = rows(text);
    assertEquals(count, rows.size());
    for (String row : rows) {
      assertEquals(expected.size(), cells(row).size(), row);
      assertEquals(expected.size() * width, row.length(), row);
    }
  }

  /** Both paths are within the tolerance of the truth, so within twice that of each other. */
  @Test
  void sweptAndMirroredCasesMatchTheGeneralPath() {
    List<Geometry> cases = new ArrayList<>();
    for (Listing listing : List.of(Listings.unequalInPlate(), Listings.unequalInStrip())) {
      List<Geometry> all = listing.geometries();
      Stream.of(1, 25, all.size() - 23, all.size() - 2).map(all::get).forEach(cases::add);
    }
    cases.addAll(Listings.harterTaluk().geometries().subList(443, 448));
    cases.addAll(List.of(Geometry.infinite(0.5, 0), Geometry.infinite(0, 0)));
    List<BetaFactors> swept = solve(cases);
    for (int i = 0; i < cases.size(); i++) {
      Betas alone = ListingSolver.solveAlone(cases.get(i), Tolerance.DEFAULT);
      String where = cases.get(i).toString();
      assertEquals(alone.fcL(), swept.get(i).fcL(), 2e-6 * alone.fcL(), where);
      assertEquals(alone.fcR(), swept.get(i).fcR(), 2e-6 * alone.fcR(), where);
      assertEquals(alone.faL(), swept.get(i).faL(), 2e-6 * alone.faL(), where);
      assertEquals(alone.faR(), swept.get(i).faR(), 2e-6 * alone.faR(), where);
    }
  }

  /** Fa = 1.0409496553 is the converged value; the bound is the tolerance plus the rounding. */
  @Test
  void equalCracksGiveTheConvergedValueAndNaWhereThereIsNone() {
    Listing listing = Listings.nisitaniIsida();
    List<String> rows = rows(listing.print(solve(listing.geometries())));
    List<String> unit = cells(rows.get(11));
    assertEquals(List.of("1.000000", "1.040900"), unit.subList(0, 2));
    assertEquals(1.0409496553, Double.parseDouble(unit.get(4)), 1.6e-6);
    assertEquals(List.of("1000.000000", "NA", "NA"), cells(rows.get(19)).subList(0, 3));
  }

  /** The report prints 7.991 for Eq. 16 here. The opposite crack enters as √(a/(r + c)) alone. */
  @Test
  void stripFormIsEquation16TimesTheAsymmetry() {
    double cR = 0.8 * 0.3 / 0.7;
    double expected = 7.991 * Math.sqrt((1 + (cR + 0.1) / 2) / (1 + cR));
    assertEquals(expected, BetaFactors.strip(Geometry.central(8, 0.7, 0.1, cR)).fcR(), 5e-4);
  }

  private static List<BetaFactors> solve(List<Geometry> cases) {
    return ListingSolver.solve(cases, Tolerance.DEFAULT, 2, (done, total) -> {});
  }

  private static List<String> rows(String text) {
    return text.lines().filter(line -> line.matches(" *[0-9]+\\.[0-9]{6} .*")).toList();
  }

  private static List<String> cells(String line) {
    return List.of(line.strip().split(" +"));
  }
}
