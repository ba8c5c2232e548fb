package betabem.internal.verify.report;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.Sheet;
import betabem.internal.verify.Comparison;
import betabem.internal.verify.FiniteCells;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Statistics;
import betabem.internal.verify.Suite;
import betabem.internal.verify.SuiteResult;
import betabem.internal.verify.VerificationCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What verification.js reads. Maps are sorted, so that the same results give the same bytes. */
final class SuiteData {
  private SuiteData() {}

  static Map<String, @Nullable Object> summary(SuiteResult result) {
    Statistics s = result.statistics();
    Map<String, @Nullable Object> fields = new TreeMap<>();
    fields.put("name", result.suite().name());
    fields.put("source", result.suite().source());
    fields.put("passed", result.passed());
    fields.put("verdict", result.verdict().word());
    result.suite().whyNoProof().ifPresent(reason -> fields.put("why_no_proof", reason));
    fields.put("count", s.count());
    fields.put("mean", FiniteCells.of(s.mean()));
    fields.put("deviation", FiniteCells.of(s.deviation()));
    fields.put("within", List.of(s.within05(), s.within15(), s.within25()));
    fields.put("checks", result.checks().stream().map(SuiteData::check).toList());
    fields.put("worst", comparison(result.worst(1).get(0)));
    result.suite().reported().ifPresent(other -> fields.put("reported", reported(other)));
    return fields;
  }

  /** Returns a row for each tip of Harter and Taluk's cases, whose crack 1 is on the left. */
  static Sheet tips(SuiteResult harterTaluk) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    int number = 0;
    for (VerificationCase solved : harterTaluk.cases()) {
      number++;
      for (Comparison tip : solved.comparisons()) {
        boolean left = tip.quantity().equals("k1");
        double toEdge = left ? tip.input("offset") : tip.input("width") - tip.input("offset");
        double use = tip.input(left ? "c1" : "c2") / (toEdge - tip.input("diameter") / 2);
        if (tip.finite()) {
          rows.add(Arrays.asList(number, tip.label(), left, use, tip.ratio()));
        }
      }
    }
    return Sheet.of(
        Stream.of("case", "label", "left", "ligament_use", "ratio").map(Column::of).toList(), rows);
  }

  private static Map<String, @Nullable Object> check(PassRule.Check check) {
    Map<String, @Nullable Object> fields = new TreeMap<>();
    fields.put("figure", check.figure());
    fields.put("measured", FiniteCells.of(check.measured()));
    fields.put("limit", check.limit());
    fields.put("passed", check.passed());
    return fields;
  }

  private static Map<String, @Nullable Object> comparison(Comparison point) {
    Map<String, @Nullable Object> fields = new TreeMap<>();
    fields.put("label", point.quantity() + " at " + point.label());
    fields.put("computed", FiniteCells.of(point.ours()));
    fields.put("reference", FiniteCells.of(point.published()));
    fields.put("ratio", FiniteCells.of(point.ratio()));
    return fields;
  }

  private static Map<String, Object> reported(Suite.Reported other) {
    return new TreeMap<>(
        Map.of(
            "program", other.program(),
            "mean", other.mean(),
            "deviation", other.deviation(),
            "within", List.of(other.within15(), other.within25())));
  }
}
