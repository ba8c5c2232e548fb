package betabem.templates;

import betabem.solver.InvalidInputException;
import betabem.solver.Tolerance;
import betabem.templates.internal.catalog.NormalisedResults;
import java.util.List;

/** The results of one case of a {@link Template}. */
public final class TemplateResult {
  private final List<String> names;
  private final NormalisedResults results;
  private final Tolerance tolerance;

  TemplateResult(List<String> names, NormalisedResults results, Tolerance tolerance) {
    this.names = names;
    this.results = results;
    this.tolerance = tolerance;
  }

  /** Returns the results in the order of {@link Template#results}. */
  public List<Double> values() {
    return results.values();
  }

  /**
   * Returns the result with this name.
   *
   * @throws InvalidInputException if the template has none
   */
  public double value(String name) {
    if (!names.contains(name)) {
      throw new InvalidInputException(
          "there is no result '" + name + "'; the results are " + String.join(", ", names));
    }
    return values().get(names.indexOf(name));
  }

  /** Returns the largest estimated error of a tip's factors, relative to that tip's |K|. */
  public double error() {
    return results.error();
  }

  /** Tells whether {@link #error} is within the tolerance. */
  public boolean converged() {
    return error() <= tolerance.value();
  }

  /**
   * Returns what a user must know before relying on the results: what the solver assumed, a closed
   * crack, and which result missed the tolerance.
   */
  public List<String> warnings() {
    return results.warnings(tolerance.value());
  }
}
