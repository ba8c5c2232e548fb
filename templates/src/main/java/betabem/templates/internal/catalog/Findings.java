package betabem.templates.internal.catalog;

import betabem.solver.Tip;
import java.util.List;

/**
 * What a template makes of a solution.
 *
 * @param values the results, in the template's order
 * @param error the largest estimated relative error
 */
public record Findings(List<Double> values, double error, List<String> warnings) {
  /** Returns results with the error and the warning of the tips that they come from. */
  static Findings of(List<Tip> tips, Double... values) {
    double error = tips.stream().mapToDouble(Tip::error).max().orElseThrow();
    boolean closed = tips.stream().anyMatch(Tip::closed);
    return new Findings(List.of(values), error, closed ? List.of(closed("a crack")) : List.of());
  }

  /** Returns the warning for a crack whose faces overlap. */
  static String closed(String crack) {
    return crack
        + " is closed: its faces overlap, and contact is not modelled, so the results hold"
        + " only if other loads keep it open";
  }
}
