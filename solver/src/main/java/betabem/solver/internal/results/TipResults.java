package betabem.solver.internal.results;

import betabem.solver.internal.build.Diagnostic;
import java.util.List;

/** The tips of one configuration, with the warnings that bear on their K. */
public record TipResults(List<TipResult> tips, List<Diagnostic> warnings) {}
