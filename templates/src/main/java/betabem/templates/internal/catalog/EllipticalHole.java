package betabem.templates.internal.catalog;

import betabem.solver.Boundary;
import betabem.solver.Model;
import betabem.solver.Solver;
import java.util.List;

/** Cracks at the ends of one axis of an elliptical hole in an infinite plate. */
final class EllipticalHole extends TemplateDefinition {
  EllipticalHole() {
    super(
        "elliptical-hole",
        "two cracks at an elliptical hole in an infinite plate",
        List.of(
            Parameter.number(
                "b-c",
                "2",
                0.01,
                100,
                "semi-axis b along the cracks over the semi-axis across them"),
            CrackedHole.length("left", "b"),
            CrackedHole.length("right", "b"),
            CrackedHole.biaxial()),
        CrackedHole.RESULTS.subList(0, 4),
        """
        The semi-axis b is 1, and so is the remote stress S across the cracks.
        K_I = fa*S*sqrt(pi*a), with 2a from tip to tip.
        K_I = fc*S*sqrt(pi*c), with c that crack's length.
        """);
  }

  @Override
  public Model model(ParameterValues values) {
    Boundary hole = Boundary.ellipse(0, 0, 1, 1 / values.number("b-c"), 0);
    return CrackedHole.of(values, "b")
        .model(Model.builder().remote(values.number("biaxial"), 1, 0).boundary(hole));
  }

  @Override
  NormalisedResults evaluate(ParameterValues values, Model model, Solver solver) {
    return CrackedHole.of(values, "b").results(model, solver, results().size());
  }
}
