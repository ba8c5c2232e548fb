package betabem.bench;

import betabem.internal.io.DataRow;
import betabem.solver.Tolerance;
import betabem.templates.Betas;
import betabem.templates.OffsetHole;
import betabem.verify.internal.suites.ConvergedSuite;
import java.util.List;

/** An offset hole with its converged Fa, to ten digits. */
record Reference(OffsetHole hole, double faL, double faR) {
  static final List<Reference> CASES =
      DataRow.read(ConvergedSuite.class, "converged-offset-hole.csv").stream()
          .map(Reference::of)
          .toList();

  /** A program's mean seconds for a case, and its largest relative error on any. */
  record Score(double seconds, double error) {}

  private static Reference of(DataRow row) {
    return new Reference(
        OffsetHole.of(
            row.number("h_w"),
            row.number("d_w"),
            row.number("r_w"),
            row.number("cl_r"),
            row.number("cr_r")),
        row.number("fa_l"),
        row.number("fa_r"));
  }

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
