package betabem.templates.internal.catalog;

import betabem.solver.Boundary;
import betabem.solver.Model;
import betabem.solver.Solver;
import java.util.List;

/** A cracked circular hole in an infinite plate under biaxial stress. */
final class InfiniteHoleTemplate extends TemplateDefinition {
  InfiniteHoleTemplate() {
    super(
        "infinite-hole",
        "two cracks at a hole in an infinite plate, under biaxial stress",
        List.of(
            CrackedHole.length("left", "r"),
            CrackedHole.length("right", "r"),
            CrackedHole.biaxial()),
        CrackedHole.RESULTS.subList(0, 4),
        """
        The hole's radius r is 1, and so is the remote stress S across the cracks.
        K_I = fa*S*sqrt(pi*a), with 2a from tip to tip.
        K_I = fc*S*sqrt(pi*c), with c that crack's length.
        """);
  }

  @Override
  public Model model(ParameterValues values) {
    return CrackedHole.of(values, "r")
        .model(
            Model.builder()
                .remote(values.number("biaxial"), 1, 0)
                .boundary(Boundary.circle(0, 0, 1)));
  }

  @Override
  NormalisedResults evaluate(ParameterValues values, Model model, Solver solver) {
    return CrackedHole.of(values, "r").results(model, solver, results().size());
  }
}
