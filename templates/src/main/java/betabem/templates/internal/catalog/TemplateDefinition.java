package betabem.templates.internal.catalog;

import betabem.solver.Model;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import java.util.List;

/** One template: its parameters, its model, and how its results follow from the solution. */
public abstract class TemplateDefinition {
  private final String name;
  private final String summary;
  private final List<Parameter> parameters;
  private final List<String> results;
  private final String normalisation;

  TemplateDefinition(
      String name,
      String summary,
      List<Parameter> parameters,
      List<String> results,
      String normalisation) {
    this.name = name;
    this.summary = summary;
    this.parameters = parameters;
    this.results = results;
    this.normalisation = normalisation;
  }

  /** Returns the name on the command line. */
  public final String name() {
    return name;
  }

  /** Returns one line that says what the geometry is. */
  public final String summary() {
    return summary;
  }

  /** Returns the parameters, of which the last varies fastest in a sweep. */
  public final List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the result columns. */
  public final List<String> results() {
    return results;
  }

  /** Returns lines on the model's scale and the meaning of the results. */
  public final String normalisation() {
    return normalisation;
  }

  /** Returns the model, or throws an InvalidInputException that says why it cannot exist. */
  public abstract Model model(ParameterValues values);

  /** Solves the model that {@link #model} returns. */
  public final NormalisedResults solve(ParameterValues values, Tolerance tolerance) {
    return evaluateWithin(values, model(values), tolerance);
  }

  /** A template whose results need several solves overrides this, to share out the tolerance. */
  NormalisedResults evaluateWithin(ParameterValues values, Model model, Tolerance tolerance) {
    return evaluate(values, model, new Solver(tolerance));
  }

  /** Asks the solver for as much as the results need, and computes them. */
  abstract NormalisedResults evaluate(ParameterValues values, Model model, Solver solver);
}
