package betabem.verify.internal.suites;

import betabem.fatigue.Defect;
import betabem.fatigue.Fisheye;
import betabem.fatigue.FisheyeLife;
import betabem.fatigue.GrowthLaw;
import betabem.internal.io.DataRow;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import java.util.List;

/** The paper's example, against a separate integration of the same table. */
public final class FisheyeSuite implements Suite {
  /** The reference states no error of its own beyond its four digits. */
  private static final double ACCURACY = 1e-3;

  @Override
  public String name() {
    return "fisheye";
  }

  @Override
  public String source() {
    return "Fish-eye lives: this project's separate integration of a table by unknown authors";
  }

  @Override
  public List<VerificationCase> solve(Tolerance tolerance) {
    Fisheye bar = Fisheye.of(3, 200, GrowthLaw.paris(2.99e-8, 3)).withTolerance(tolerance);
    return DataRow.read(FisheyeSuite.class, "fisheye-lives.csv").stream()
        .map(row -> solveRow(bar, row))
        .toList();
  }

  private static VerificationCase solveRow(Fisheye bar, DataRow row) {
    FisheyeLife life = bar.grow(Defect.ofSemiAxes(2, row.number("a0"), row.number("c0")));
    Defect crack = life.last().crack();
    return VerificationCase.of(row.numbers("a0", "c0"), life.error())
        .compare("cycles", life.cycles(), row)
        .compare("a", crack.a(), row)
        .compare("c", crack.c(), row)
        .compare("h", crack.h(), row);
  }

  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return List.of(PassRule.allWithin(tolerance.value() + ACCURACY));
  }
}
