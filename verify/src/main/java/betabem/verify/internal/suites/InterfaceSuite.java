package betabem.verify.internal.suites;

import betabem.internal.io.DataRow;
import betabem.internal.solver.Parallel;
import betabem.internal.templates.TemplateVariants;
import betabem.internal.verify.Comparison;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import betabem.templates.Dundurs;
import betabem.templates.ShortInterfaceCrack;
import betabem.templates.Template;
import betabem.templates.TemplateResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The tables of Oda, Takahata, Kasamura and Noda, Eng. Fract. Mech. 219 (2019) 106612. Each holds a
 * complex factor, and a difference in either part is relative to the published modulus. They are
 * too coarse to prove anything, so each value is also held to this project's finite elements.
 */
public final class InterfaceSuite implements Suite {
  /** The a/W that stands for the limit of a short crack. */
  private static final double SHORT = 1e-4;

  /** The error of the finite elements, relative to the modulus. */
  private static final double ACCURACY = 1e-4;

  /** Table A1. */
  public static final InterfaceSuite REMOTE =
      new InterfaceSuite(
          "interface-shallow-crack",
          "Bonded strip, by the remote stress: Oda and others, 2019, Table A1",
          "its values are up to 11% too low",
          () -> DataRow.read(ShortInterfaceCrack.class, "interface-shallow-crack.csv"),
          InterfaceSuite::remote,
          new Effort(Tolerance.of(1e-3), 3, 73.159, 22.846),
          List.of(
              PassRule.medianWithin(0.003).where("c1", point -> point.quantity().equals("c1")),
              PassRule.allWithin(0.15)));

  /** Table 2. */
  public static final InterfaceSuite LOCAL =
      new InterfaceSuite(
          "interface-edge-crack",
          "Bonded strip, by the local stress: Oda and others, 2019, Table 2",
          "its values are up to 27% too low",
          () -> DataRow.read(ShortInterfaceCrack.class, "interface-edge-crack.csv"),
          InterfaceSuite::local,
          new Effort(Tolerance.of(1e-3), 5, 74.975, 17.843),
          List.of(
              PassRule.medianWithin(0.02)
                  .where("f1_int", point -> point.quantity().equals("f1_int")),
              PassRule.allWithin(0.4)));

  /** Tables 5 and 6, less four rows at a/W = 1e-7, where the local stress may not converge. */
  public static final InterfaceSuite BUTT_JOINT =
      new InterfaceSuite(
          "interface-butt-joint",
          "Three-layer joints: Oda and others, 2019, Tables 5 and 6, for a/W from 1e-6",
          "its long cracks are too low by a factor of up to 2.7",
          () ->
              DataRow.read(InterfaceSuite.class, "interface-butt-joint.csv").stream()
                  .filter(row -> row.number("a_h") * row.number("h_w") > 2e-7)
                  .toList(),
          InterfaceSuite::joint,
          new Effort(Tolerance.of(3e-3), 10, 55.2117, 5.7107),
          List.of(
              PassRule.allWithin(0.015)
                  .where(
                      "groups 1 and 2, a/h up to 0.01",
                      point -> isShort(point) && point.input("group") <= 2),
              PassRule.allWithin(0.06).where("a/h up to 0.01", InterfaceSuite::isShort)));

  /**
   * Bonded solves are costly, so they stop well inside the table's own errors.
   *
   * @param stride a brief run takes one row in so many
   * @param checksum of all the published values
   * @param briefChecksum of those in a brief run
   */
  private record Effort(Tolerance finest, int stride, double checksum, double briefChecksum) {}

  /** Solves a published row, given all the rows of converged values. */
  private interface RowSolver {
    VerificationCase solve(DataRow row, List<DataRow> converged, Tolerance tolerance);
  }

  private final String name;
  private final String source;
  private final String whyNoProof;
  private final Supplier<List<DataRow>> rows;
  private final RowSolver solver;
  private final Effort effort;
  private final List<PassRule> rules;

  private InterfaceSuite(
      String name,
      String source,
      String whyNoProof,
      Supplier<List<DataRow>> rows,
      RowSolver solver,
      Effort effort,
      List<PassRule> rules) {
    this.name = name;
    this.source = source;
    this.whyNoProof = whyNoProof;
    this.rows = rows;
    this.solver = solver;
    this.effort = effort;
    this.rules = rules;
  }

  @Override
  public Suite brief() {
    int stride = effort.stride();
    List<DataRow> all = rows.get();
    List<DataRow> some =
        IntStream.iterate(0, i -> i < all.size(), i -> i + stride).mapToObj(all::get).toList();
    String sampled =
        source
            + "; "
            + some.size()
            + " of its "
            + all.size()
            + " rows ('verify "
            + name
            + "' solves all)";
    Effort less = new Effort(effort.finest(), 1, effort.briefChecksum(), effort.briefChecksum());
    return new InterfaceSuite(name, sampled, whyNoProof, () -> some, solver, less, rules);
  }

  @Override
  public Optional<String> whyNoProof() {
    return Optional.of(whyNoProof);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String source() {
    return source + "; tolerance no finer than " + effort.finest().value();
  }

  @Override
  public Tolerance tolerance(Tolerance asked) {
    return asked.value() < effort.finest().value() ? effort.finest() : asked;
  }

  @Override
  public List<VerificationCase> solve(Tolerance tolerance) {
    List<DataRow> converged = DataRow.read(InterfaceSuite.class, "converged-" + name + ".csv");
    return Parallel.map(
        rows.get(),
        Parallel.allCores(),
        row -> solver.solve(row, converged, tolerance(tolerance)),
        row -> {});
  }

  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    List<PassRule> all = new ArrayList<>(rules);
    all.add(PassRule.convergedWithin(tolerance(tolerance).value() + ACCURACY));
    all.add(PassRule.checksum(effort.checksum()));
    return all;
  }

  private static boolean isShort(Comparison point) {
    return point.input("a_w") < 0.011 * point.input("h_w");
  }

  private static VerificationCase remote(
      DataRow row, List<DataRow> converged, Tolerance tolerance) {
    Map<String, Double> inputs = row.numbers("alpha", "beta");
    inputs.put("a_w", SHORT);
    TemplateResult ours = Template.named("interface-edge-crack").solve(inputs, tolerance);
    VerificationCase solved = VerificationCase.of(inputs, ours.error());
    DataRow fine = row.counterpart(converged, List.of("alpha", "beta"));
    return compare(solved, row, fine, "c1", ours.value("c1"), "c2", ours.value("c2"));
  }

  /** The rigid material of the rows with α = 1 is replaced by a very stiff one. */
  private static VerificationCase local(DataRow row, List<DataRow> converged, Tolerance tolerance) {
    Map<String, Double> inputs = row.numbers("alpha", "beta");
    double alpha = Math.min(row.number("alpha"), TemplateVariants.LARGEST_ALPHA);
    inputs.put("alpha", alpha);
    inputs.put("a_w", SHORT);
    TemplateVariants.Result ours =
        TemplateVariants.interfaceCrackByLocalStress(
            Dundurs.of(alpha, row.number("beta")), SHORT, tolerance);
    VerificationCase solved = VerificationCase.of(inputs, ours.error());
    DataRow fine = row.counterpart(converged, List.of("alpha", "beta"));
    return compare(
        solved, row, fine, "f1_int", ours.values().get(3), "f2_int", ours.values().get(4));
  }

  /** The paper's α and β follow from its materials in plane stress, the template's default. */
  private static VerificationCase joint(DataRow row, List<DataRow> converged, Tolerance tolerance) {
    Map<String, Double> values = row.numbers("e_a", "nu_a", "e_b", "nu_b", "e_c", "nu_c", "h_w");
    double a =
        new BigDecimal(row.text("a_h")).multiply(new BigDecimal(row.text("h_w"))).doubleValue();
    values.put("a_w", a);
    TemplateResult ours = Template.named("butt-joint").solve(values, tolerance);
    Map<String, Double> inputs = row.numbers("table", "group", "h_w");
    inputs.put("a_w", a);
    VerificationCase solved = VerificationCase.of(inputs, ours.error());
    DataRow fine = row.counterpart(converged, List.of("group", "h_w", "a_h"));
    return compare(
        solved, row, fine, "f1_int", ours.value("f1_int"), "f2_int", ours.value("f2_int"));
  }

  private static VerificationCase compare(
      VerificationCase solved,
      DataRow row,
      DataRow converged,
      String real,
      double ourReal,
      String imaginary,
      double ourImaginary) {
    double modulus = Math.hypot(row.number(real), row.number(imaginary));
    return solved
        .compare(real, ourReal, row, modulus, converged.number(real))
        .compare(imaginary, ourImaginary, row, modulus, converged.number(imaginary));
  }
}
