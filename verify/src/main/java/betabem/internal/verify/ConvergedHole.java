package betabem.internal.verify;

import betabem.templates.OffsetHole;
import betabem.verify.internal.suites.ConvergedSuite;
import java.util.List;

/** An offset hole with Fa of both tips, from this project's hp finite elements and good to 1e-9. */
public record ConvergedHole(OffsetHole hole, double faL, double faR) {
  /** Returns the cases of the suite {@code converged}. */
  public static List<ConvergedHole> all() {
    return ConvergedSuite.rows().stream()
        .map(
            row ->
                new ConvergedHole(ConvergedSuite.hole(row), row.number("fa_l"), row.number("fa_r")))
        .toList();
  }
}
