package betabem.templates.internal.catalog;

import betabem.solver.Boundary;
import betabem.solver.Model;
import betabem.solver.Solver;
import java.util.List;

/** A cracked circular hole in an infinite plate under biaxial stress. */
final class InfiniteHoleTemplate extends Definition {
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
  public Model describe(Values values) {
    return CrackedHole.of(values, "r")
        .describe(
            Model.builder()
                .remote(values.number("biaxial"), 1, 0)
                .boundary(Boundary.circle(0, 0, 1)));
  }

  @Override
  Findings evaluate(Values values, Model model, Solver solver) {
    return CrackedHole.of(values, "r").findings(model, solver, results().size());
  }
}
