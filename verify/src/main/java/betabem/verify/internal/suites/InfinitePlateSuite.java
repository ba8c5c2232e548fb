package betabem.verify.internal.suites;

import betabem.internal.io.DataRow;
import betabem.internal.solver.Parallel;
import betabem.internal.tables.PublishedCases;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import betabem.templates.Betas;
import betabem.templates.InfiniteHole;
import java.util.List;
import java.util.Optional;

/** Published values for cracks at a hole in an infinite plate, as Waldman lists them. */
public final class InfinitePlateSuite implements Suite {
  /** Quoted as good to 0.1%; a few entries are misprinted, by up to 0.9%. */
  public static final Suite ROOKE_TWEED =
      new InfinitePlateSuite(
          "rooke-tweed",
          "Unequal cracks, infinite plate: Rooke and Tweed, RAE TR 79105",
          "rooke-tweed-1979.csv",
          List.of("cl_r", "cr_r"),
          List.of("fa_r", "fc_r"),
          Optional.empty(),
          PassRule.medianWithin(0.001),
          PassRule.shareOutside(0.001, 0.1),
          PassRule.allWithin(0.01));

  /** A body-force solution, good to three or four digits. */
  public static final Suite NISITANI_ISIDA =
      new InfinitePlateSuite(
          "nisitani-isida",
          "Equal cracks, infinite plate: Nisitani and Isida, 1982",
          "nisitani-isida-1982.csv",
          List.of("c_r"),
          List.of("fa"),
          Optional.empty(),
          PassRule.meanWithin(0.001),
          PassRule.allWithin(0.005));

  /** A body-force solution, good to three or four digits. */
  public static final Suite ISIDA_NAKAMURA =
      new InfinitePlateSuite(
          "isida-nakamura",
          "Unequal cracks, infinite plate: Isida and Nakamura, 1980",
          "isida-nakamura-1980.csv",
          List.of("cl_r", "cr_r"),
          List.of("fc_l"),
          Optional.empty(),
          PassRule.meanWithin(0.001),
          PassRule.allWithin(0.005));

  /** A body-force solution, good to a few percent. */
  public static final Suite MURAKAMI =
      new InfinitePlateSuite(
          "murakami",
          "Unequal cracks, infinite plate: Murakami, 1978",
          "murakami-1978.csv",
          List.of("cl_r", "cr_r"),
          List.of("fc_l", "fc_r"),
          Optional.of("its values are good to a few percent only"),
          PassRule.meanWithin(0.02),
          PassRule.allWithin(0.05));

  private final String name;
  private final String source;
  private final String file;

  /** The columns of the left and the right crack, or the one column of both. */
  private final List<String> lengths;

  private final List<String> compared;
  private final Optional<String> whyNoProof;
  private final List<PassRule> rules;

  private InfinitePlateSuite(
      String name,
      String source,
      String file,
      List<String> lengths,
      List<String> compared,
      Optional<String> whyNoProof,
      PassRule... rules) {
    this.name = name;
    this.source = source;
    this.file = file;
    this.lengths = lengths;
    this.compared = compared;
    this.whyNoProof = whyNoProof;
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
  public List<VerificationCase> solve(Tolerance tolerance) {
    return Parallel.map(
        PublishedCases.read(file), Parallel.allCores(), row -> solveRow(row, tolerance), row -> {});
  }

  private VerificationCase solveRow(DataRow row, Tolerance tolerance) {
    String left = lengths.get(0);
    String right = lengths.get(lengths.size() - 1);
    Betas betas = InfiniteHole.of(row.number(left), row.number(right)).solve(tolerance);
    VerificationCase solved = VerificationCase.of(row.numbers(left, right), betas.error());
    for (String column : compared) {
      solved = solved.compare(column, value(betas, column), row);
    }
    return solved;
  }

  private static double value(Betas betas, String column) {
    return switch (column) {
      case "fa", "fa_r" -> betas.faR();
      case "fc_l" -> betas.fcL();
      case "fc_r" -> betas.fcR();
      default -> throw new IllegalArgumentException("no result " + column);
    };
  }

  @Override
  public Optional<String> whyNoProof() {
    return whyNoProof;
  }

  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return rules;
  }
}
