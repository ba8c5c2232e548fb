package betabem.verify.internal.suites;

import betabem.internal.io.DataRow;
import betabem.internal.verify.Comparison;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import betabem.tables.PlateTables;
import betabem.tables.TableGrid;
import betabem.tables.TableRow;
import betabem.templates.Betas;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Waldman's 36 tables of the offset hole. They are too low near edges; see {@link Erratum}. */
public final class WaldmanSuite implements Suite {
  private static final String[] INPUTS = {"table", "d_w", "r_w", "cl_r", "cr_r"};

  /**
   * Compares the published tables with ours.
   *
   * @throws IllegalArgumentException if ours lack a published point
   */
  public static List<VerificationCase> cases(PlateTables tables) {
    Map<List<Double>, Betas> solved = new HashMap<>();
    for (TableRow row : tables.rows()) {
      List<Double> key =
          Stream.of(tables.grid().hW(), row.dW(), row.rW(), row.clR(), row.crR())
              .map(BigDecimal::doubleValue)
              .toList();
      row.betas().ifPresent(betas -> solved.put(key, betas));
    }
    List<VerificationCase> cases = new ArrayList<>();
    for (DataRow row : DataRow.read(WaldmanSuite.class, "waldman-2016-tables.csv")) {
      if (row.hasNumber("fa_l") || row.hasNumber("fa_r")) {
        Map<String, Double> geometry = row.numbers("h_w", "d_w", "r_w", "cl_r", "cr_r");
        Betas betas = solved.get(List.copyOf(geometry.values()));
        if (betas == null) {
          throw new IllegalArgumentException("the tables have no result at " + geometry);
        }
        cases.add(
            VerificationCase.of(row.numbers(INPUTS), betas.error())
                .compareIfListed("fa_l", betas.faL(), row)
                .compareIfListed("fa_r", betas.faR(), row));
      }
    }
    return cases;
  }

  @Override
  public String name() {
    return "waldman";
  }

  @Override
  public String source() {
    return "Offset hole, by FADD2D: Waldman, DST-Group-RR-0437, Tables 1-36";
  }

  @Override
  public List<VerificationCase> solve(Tolerance tolerance) {
    return cases(PlateTables.solve(TableGrid.report(), tolerance));
  }

  /** The erratum's regions are up to 10% too low, so their limit catches only gross faults. */
  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return List.of(
        PassRule.medianWithin(0.002),
        PassRule.allWithin(0.015).where("reach < 0.5 and c/r > 0.01", WaldmanSuite::trusted),
        PassRule.shareOutside(0.025, 0.05),
        PassRule.allWithin(0.12));
  }

  private static boolean trusted(Comparison point) {
    Erratum.Cell cell = Erratum.Cell.of(point);
    return cell.reach() < Erratum.FAR && cell.length() > 0.01;
  }

  @Override
  public List<Section> appendix(List<VerificationCase> cases) {
    return ErratumSections.of(Erratum.of(cases));
  }
}
