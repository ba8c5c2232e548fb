package betabem.tables.internal.verify;

import betabem.solver.Tolerance;
import betabem.tables.internal.Parallel;
import betabem.templates.Betas;
import betabem.templates.InfiniteHole;
import java.util.List;

/** Published values for cracks at a hole in an infinite plate, as Waldman lists them. */
public final class InfinitePlateSuite implements Suite {
  /** Quoted as good to 0.1%; a few entries are misprinted, so the rules allow for outliers. */
  public static final Suite ROOKE_TWEED =
      new InfinitePlateSuite(
          "rooke-tweed",
          "Unequal cracks, infinite plate: Rooke and Tweed, RAE TR 79105",
          "rooke-tweed-1979.csv",
          Rule.medianWithin(0.001),
          Rule.shareOutside(0.001, 0.1));

  /** A body-force solution, good to three or four digits. */
  public static final Suite NISITANI_ISIDA =
      new InfinitePlateSuite(
          "nisitani-isida",
          "Equal cracks, infinite plate: Nisitani and Isida, 1982",
          "nisitani-isida-1982.csv",
          Rule.meanWithin(0.001),
          Rule.allWithin(0.005));

  /** A body-force solution, good to three or four digits. */
  public static final Suite ISIDA_NAKAMURA =
      new InfinitePlateSuite(
          "isida-nakamura",
          "Unequal cracks, infinite plate: Isida and Nakamura, 1980",
          "isida-nakamura-1980.csv",
          Rule.meanWithin(0.001),
          Rule.allWithin(0.005));

  /** A body-force solution, good to a few percent. */
  public static final Suite MURAKAMI =
      new InfinitePlateSuite(
          "murakami",
          "Unequal cracks, infinite plate: Murakami, 1978",
          "murakami-1978.csv",
          Rule.meanWithin(0.02),
          Rule.allWithin(0.05));

  private final String name;
  private final String source;
  private final String file;
  private final List<Rule> rules;

  private InfinitePlateSuite(String name, String source, String file, Rule... rules) {
    this.name = name;
    this.source = source;
    this.file = file;
    this.rules = List.of(rules);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public List<Case> solve(Tolerance tolerance) {
    return Parallel.map(
        DataRow.read(file), Parallel.allCores(), row -> solveRow(row, tolerance), row -> {});
  }

  private static Case solveRow(DataRow row, Tolerance tolerance) {
    boolean equal = row.hasNumber("c_r");
    String left = equal ? "c_r" : "cl_r";
    String right = equal ? "c_r" : "cr_r";
    Betas betas = InfiniteHole.of(row.number(left), row.number(right)).solve(tolerance);
    return Case.of(row.numbers(left, right), betas.error())
        .compare("fa", betas.faR(), row)
        .compare("fa_r", betas.faR(), row)
        .compare("fc_l", betas.fcL(), row)
        .compare("fc_r", betas.fcR(), row);
  }

  @Override
  public List<Rule> rules(Tolerance tolerance) {
    return rules;
  }
}
