package betabem.bench;

import betabem.internal.verify.ConvergedHole;
import betabem.solver.Tolerance;
import betabem.templates.Betas;
import betabem.templates.OffsetHole;
import java.util.List;

/** An offset hole with its converged Fa, to ten digits. */
record Reference(OffsetHole hole, double faL, double faR) {
  static final List<Reference> CASES =
      ConvergedHole.all().stream().map(c -> new Reference(c.hole(), c.faL(), c.faR())).toList();

  /** A program's mean seconds for a case, and its largest relative error on any. */
  record Score(double seconds, double error) {}

  double error(double left, double right) {
    return Math.max(Math.abs(left / faL - 1), Math.abs(right / faR - 1));
  }

  /** Scores betabem, warm and on one thread. */
  static Score score(Tolerance tolerance) {
    double seconds = Timing.warm(() -> largestError(tolerance));
    return new Score(seconds / CASES.size(), largestError(tolerance));
  }

  private static double largestError(Tolerance tolerance) {
    double largest = 0;
    for (Reference reference : CASES) {
      Betas betas = reference.hole.solve(tolerance);
      largest = Math.max(largest, reference.error(betas.faL(), betas.faR()));
    }
    return largest;
  }
}
