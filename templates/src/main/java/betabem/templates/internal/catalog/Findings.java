package betabem.templates.internal.catalog;

import betabem.solver.Tip;
import betabem.solver.Warning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * What a template makes of a solution.
 *
 * @param values the results, in the template's order
 * @param errors the estimated error of each quantity that they come from
 * @param warnings all but those of a missed tolerance, since a template may ask the solver for a
 *     share of the user's
 */
public record Findings(List<Double> values, List<Estimated> errors, List<String> warnings) {
  /** A quantity as a message names it, with its estimated relative error. */
  public record Estimated(String quantity, double error) {}

  /** Returns results with the errors and the warnings of the tips that they come from. */
  static Findings of(List<Tip> tips, Double... values) {
    List<Estimated> errors = new ArrayList<>();
    for (Tip tip : tips) {
      String end = tip.atEnd() ? "end" : "start";
      errors.add(new Estimated("K at the " + end + " of crack " + (tip.crack() + 1), tip.error()));
    }
    List<String> warnings = ofModel(tips.get(0).warnings());
    if (tips.get(0).warnings().stream().anyMatch(w -> w.kind() == Warning.Kind.OVERLAPPING_FACES)) {
      warnings.add(closed("a crack"));
    }
    return new Findings(List.of(values), errors, List.copyOf(warnings));
  }

  /** Returns the solver's warnings, less the two kinds that a template words for itself. */
  static List<String> ofModel(List<Warning> warnings) {
    List<String> messages = new ArrayList<>();
    for (Warning warning : warnings) {
      if (warning.kind() != Warning.Kind.OVERLAPPING_FACES
          && warning.kind() != Warning.Kind.MISSED_TOLERANCE) {
        messages.add(warning.message());
      }
    }
    return messages;
  }

  /** Returns the warning for a crack whose faces overlap. */
  static String closed(String crack) {
    return crack
        + " is closed: its faces overlap, and contact is not modelled, so the results hold"
        + " only if other loads keep it open";
  }

  /** Returns the largest estimated relative error. */
  public double error() {
    return errors.stream().mapToDouble(Estimated::error).max().orElseThrow();
  }

  /** Returns the warnings, and then one that names the quantities that miss a tolerance. */
  public List<String> warnings(double tolerance) {
    List<Estimated> missed = new ArrayList<>(errors);
    missed.removeIf(estimated -> estimated.error <= tolerance);
    if (missed.isEmpty()) {
      return warnings;
    }
    missed.sort((a, b) -> Double.compare(b.error, a.error));
    StringBuilder text = new StringBuilder("the tolerance " + brief(tolerance));
    text.append(" was not reached: the estimated error of ").append(describe(missed.get(0)));
    if (missed.size() > 1) {
      text.append(", and that of ").append(describe(missed.get(1)));
    }
    if (missed.size() > 2) {
      text.append(" (the worst two of ").append(missed.size()).append(" that miss)");
    }
    List<String> all = new ArrayList<>(warnings);
    all.add(text.toString());
    return List.copyOf(all);
  }

  private static String describe(Estimated estimated) {
    return estimated.quantity + " is " + brief(estimated.error);
  }

  /** Returns a small positive number to three digits. */
  private static String brief(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return value >= 1e-4
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}
