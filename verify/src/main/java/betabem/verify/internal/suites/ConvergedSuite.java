package betabem.verify.internal.suites;

import betabem.internal.io.DataRow;
import betabem.internal.solver.Parallel;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import betabem.templates.Betas;
import betabem.templates.OffsetHole;
import java.util.List;

/** Offset holes, solved independently by hp finite elements. */
public final class ConvergedSuite implements Suite {
  /** That of the reference values, which is allowed on top of the tolerance. */
  private static final double ACCURACY = 1e-9;

  @Override
  public String name() {
    return "converged";
  }

  @Override
  public String source() {
    return "Offset hole: this project's hp finite-element values, good to 1e-9";
  }

  @Override
  public List<VerificationCase> solve(Tolerance tolerance) {
    return Parallel.map(rows(), Parallel.allCores(), row -> solveRow(row, tolerance), row -> {});
  }

  /** Returns the reference values, with a row for each hole. */
  public static List<DataRow> rows() {
    return DataRow.read(ConvergedSuite.class, "converged-offset-hole.csv");
  }

  /** Returns the geometry of a row. */
  public static OffsetHole hole(DataRow row) {
    return OffsetHole.of(
        row.number("h_w"),
        row.number("d_w"),
        row.number("r_w"),
        row.number("cl_r"),
        row.number("cr_r"));
  }

  private static VerificationCase solveRow(DataRow row, Tolerance tolerance) {
    Betas betas = hole(row).solve(tolerance);
    return VerificationCase.of(row.numbers("h_w", "d_w", "r_w", "cl_r", "cr_r"), betas.error())
        .compare("fa_l", betas.faL(), row)
        .compare("fa_r", betas.faR(), row);
  }

  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return List.of(PassRule.allWithin(tolerance.value() + ACCURACY));
  }
}
