package betabem.templates.internal.catalog;

import betabem.solver.Model;
import betabem.solver.Solver;
import java.util.List;

/** A crack from one edge of a plate whose ends are free to turn. */
final class SingleEdgeCrack extends Definition {
  SingleEdgeCrack() {
    super(
        "single-edge-crack",
        "a crack from one edge of a plate, in tension or bending",
        List.of(
            Plates.height("half-height over the full width W"),
            Parameter.number("a-w", "0.5", 1e-7, 1000, "crack's length a over the full width W"),
            Parameter.word("load", "tension", "bending")),
        List.of("f"),
        """
        W = 1 and S = 1. S is the remote stress in tension, and 6*moment/(W^2*thickness) in bending.
        K_I = f*S*sqrt(pi*a). The ends are free to turn.
        """);
  }

  @Override
  public Model describe(Values values) {
    values.requireBelow("a-w", 1, "the tip reaches the far edge");
    return Plates.loaded(0, 1, values.number("h-w"), values.load(), 1)
        .crack(Plates.breaking(0, values.number("a-w")))
        .build();
  }

  @Override
  Findings evaluate(Values values, Model model, Solver solver) {
    return Plates.factors(solver.tips(model), values.number("a-w"), 0);
  }
}
