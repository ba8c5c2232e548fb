package betabem.verify.internal.suites;

import betabem.internal.io.DataRow;
import betabem.internal.io.output.Column;
import betabem.internal.io.output.Sheet;
import betabem.internal.io.toml.Section;
import betabem.internal.solver.Parallel;
import betabem.internal.templates.TemplateVariants;
import betabem.internal.verify.Comparison;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The 644 Brazilian disks of Wawrzynek, Carter and Banks-Sills, computed with finite elements.
 * Single values pass through zero, so each difference is relative to its case's largest K. Each
 * value is also held to this project's series in Lekhnitskii's potentials.
 */
public final class DiskSuite implements Suite {
  /**
   * The tables hold K for a load and a size that their text does not give. This factor is fitted to
   * the isotropic ones alone, so they are no evidence for the common scale of K.
   */
  private static final double UNSTATED_LOAD = 1.3515;

  /** The series' values, which are for a unit load. */
  static final String CONVERGED = "converged-brazilian-disk.csv";

  /** Their error over a case's largest K, which is mostly the rounding to eight decimals. */
  static final double ACCURACY = 5e-8;

  static final List<String> MODES = TemplateVariants.DISK_RESULTS;

  private static final List<String> INPUTS = List.of("material", "theta", "two_a1_w", "two_a2_w");

  /** The sum of the published values without their signs; see {@link PassRule#checksum}. */
  private static final double CHECKSUM = 1616.225;

  @Override
  public String name() {
    return "brazilian-disk";
  }

  @Override
  public String source() {
    return "Isotropic and single-crystal disks, K times a fitted "
        + UNSTATED_LOAD
        + " for the unstated load: Wawrzynek, Carter and Banks-Sills, 2005";
  }

  @Override
  public Optional<String> whyNoProof() {
    return Optional.of("its scale is fitted, and its crystals differ by up to 5%");
  }

  @Override
  public List<VerificationCase> solve(Tolerance tolerance) {
    Map<String, List<DataRow>> disks = new LinkedHashMap<>();
    for (DataRow row : DataRow.read(DiskSuite.class, "brazilian-disk-2005.csv")) {
      String disk = row.text("material") + " " + row.text("theta");
      disks.computeIfAbsent(disk, key -> new ArrayList<>()).add(row);
    }
    List<List<DataRow>> jobs = List.copyOf(disks.values());
    List<DataRow> series = DataRow.read(DiskSuite.class, CONVERGED);
    return Parallel.map(
            jobs, Parallel.allCores(), rows -> sweep(rows, series, tolerance), rows -> {})
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<VerificationCase> sweep(
      List<DataRow> rows, List<DataRow> series, Tolerance tolerance) {
    DataRow first = rows.get(0);
    List<double[]> lengths = rows.stream().map(DiskSuite::lengths).toList();
    List<TemplateVariants.Result> found =
        TemplateVariants.diskSweep(
            first.text("material"), first.number("theta"), lengths, tolerance);
    return IntStream.range(0, rows.size())
        .mapToObj(i -> compare(rows.get(i), rows.get(i).counterpart(series, INPUTS), found.get(i)))
        .toList();
  }

  /** The source's tip 1 is at the distance that it calls a2. */
  private static double[] lengths(DataRow row) {
    return new double[] {row.number("two_a2_w"), row.number("two_a1_w")};
  }

  static Map<String, Object> inputs(DataRow row) {
    Map<String, Object> inputs = new LinkedHashMap<>();
    inputs.put("material", row.text("material"));
    inputs.put("theta", row.number("theta"));
    inputs.put("a1_r", lengths(row)[0]);
    inputs.put("a2_r", lengths(row)[1]);
    return inputs;
  }

  private static VerificationCase compare(
      DataRow row, DataRow series, TemplateVariants.Result found) {
    double[] ours = found.values().stream().mapToDouble(k -> UNSTATED_LOAD * k).toArray();
    double largest = Arrays.stream(ours).map(Math::abs).max().orElseThrow();
    VerificationCase solved = VerificationCase.of(inputs(row), found.error());
    for (int i = 0; i < ours.length; i++) {
      String k = MODES.get(i);
      if (row.hasNumber(k)) {
        solved = solved.compare(k, ours[i], row, largest, UNSTATED_LOAD * series.number(k));
      }
    }
    return solved;
  }

  /** The tolerance is relative to a tip's |K|, which is under twice the case's largest mode. */
  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return List.of(
        PassRule.shareOutside(0.005, 0.05).where("isotropic", DiskSuite::isotropic),
        PassRule.allWithin(0.015).where("isotropic", DiskSuite::isotropic),
        PassRule.allWithin(0.05).where("crystals", point -> !isotropic(point)),
        PassRule.convergedWithin(2 * tolerance.value() + ACCURACY),
        PassRule.checksum(CHECKSUM));
  }

  private static boolean isotropic(Comparison point) {
    return "isotropic".equals(point.inputs().get("material"));
  }

  @Override
  public List<Section> appendix(List<VerificationCase> cases) {
    Map<List<String>, List<Comparison>> groups = new LinkedHashMap<>();
    for (VerificationCase solved : cases) {
      for (Comparison point : solved.comparisons()) {
        String material = String.valueOf(point.inputs().get("material"));
        String mode = point.quantity().substring(0, 2);
        groups.computeIfAbsent(List.of(material, mode), key -> new ArrayList<>()).add(point);
      }
    }
    List<List<@Nullable Object>> rows = new ArrayList<>();
    groups.forEach((key, points) -> rows.add(spread(key, points)));
    List<Column> columns = new ArrayList<>();
    Stream.of("material", "mode", "count").map(Column::of).forEach(columns::add);
    Stream.of("median", "percentile_95", "largest").forEach(c -> columns.add(Column.rounded(c, 2)));
    return List.of(
        new Section(
            "disk_differences",
            "Differences from the published disks, in percent of each case's largest K:",
            Sheet.of(columns, rows)));
  }

  private static List<@Nullable Object> spread(List<String> key, List<Comparison> points) {
    double[] sorted = points.stream().mapToDouble(p -> 100 * p.difference()).sorted().toArray();
    int n = sorted.length;
    return Arrays.asList(
        key.get(0), key.get(1), n, sorted[n / 2], sorted[n * 95 / 100], sorted[n - 1]);
  }
}
