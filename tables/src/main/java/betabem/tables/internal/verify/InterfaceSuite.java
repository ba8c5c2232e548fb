package betabem.tables.internal.verify;

import betabem.solver.Tolerance;
import betabem.tables.internal.Parallel;
import betabem.templates.Dundurs;
import betabem.templates.ShortInterfaceCrack;
import betabem.templates.Template;
import betabem.templates.TemplateResult;
import betabem.templates.internal.catalog.Findings;
import betabem.templates.internal.catalog.InterfaceEdgeCrack;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The tables of Oda, Takahata, Kasamura and Noda, Eng. Fract. Mech. 219 (2019) 106612. Each holds a
 * complex factor, and a difference in either part is relative to the published modulus.
 */
public final class InterfaceSuite implements Suite {
  /** The a/W that stands for the limit of a short crack. */
  private static final double SHORT = 1e-4;

  /** Table A1. */
  public static final InterfaceSuite REMOTE =
      new InterfaceSuite(
          "interface-shallow-crack",
          "Bonded strip, by the remote stress: Oda and others, 2019, Table A1",
          () -> DataRow.read(ShortInterfaceCrack.class, "interface-shallow-crack.csv"),
          InterfaceSuite::remote,
          new Effort(Tolerance.of(1e-3), 3),
          List.of(
              Rule.medianWithin(0.003).where("c1", point -> point.quantity().equals("c1")),
              Rule.allWithin(0.15)));

  /** Table 2. */
  public static final InterfaceSuite LOCAL =
      new InterfaceSuite(
          "interface-edge-crack",
          "Bonded strip, by the local stress: Oda and others, 2019, Table 2",
          () -> DataRow.read(ShortInterfaceCrack.class, "interface-edge-crack.csv"),
          InterfaceSuite::local,
          new Effort(Tolerance.of(1e-3), 5),
          List.of(
              Rule.medianWithin(0.02).where("f1_int", point -> point.quantity().equals("f1_int")),
              Rule.allWithin(0.4)));

  /** Tables 5 and 6, less four rows at a/W = 1e-7, where the local stress may not converge. */
  public static final InterfaceSuite BUTT_JOINT =
      new InterfaceSuite(
          "interface-butt-joint",
          "Three-layer joints: Oda and others, 2019, Tables 5 and 6, for a/W from 1e-6",
          () ->
              DataRow.read("interface-butt-joint.csv").stream()
                  .filter(row -> row.number("a_h") * row.number("h_w") > 2e-7)
                  .toList(),
          InterfaceSuite::joint,
          new Effort(Tolerance.of(3e-3), 10),
          List.of(
              Rule.allWithin(0.015)
                  .where(
                      "groups 1 and 2, a/h up to 0.01",
                      point -> isShort(point) && point.input("group") <= 2),
              Rule.allWithin(0.06).where("a/h up to 0.01", InterfaceSuite::isShort)));

  /**
   * Bonded solves are costly, so they stop well inside the table's own errors.
   *
   * @param stride a brief run takes one row in so many
   */
  private record Effort(Tolerance finest, int stride) {}

  private final String name;
  private final String source;
  private final Supplier<List<DataRow>> rows;
  private final BiFunction<DataRow, Tolerance, Case> solver;
  private final Effort effort;
  private final List<Rule> rules;

  private InterfaceSuite(
      String name,
      String source,
      Supplier<List<DataRow>> rows,
      BiFunction<DataRow, Tolerance, Case> solver,
      Effort effort,
      List<Rule> rules) {
    this.name = name;
    this.source = source;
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
    return new InterfaceSuite(name, sampled, () -> some, solver, effort, rules);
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
  public List<Case> solve(Tolerance tolerance) {
    return Parallel.map(
        rows.get(), Parallel.allCores(), row -> solver.apply(row, tolerance(tolerance)), row -> {});
  }

  @Override
  public List<Rule> rules(Tolerance tolerance) {
    return rules;
  }

  private static boolean isShort(Comparison point) {
    return point.input("a_w") < 0.011 * point.input("h_w");
  }

  private static Case remote(DataRow row, Tolerance tolerance) {
    Map<String, Double> inputs = row.numbers("alpha", "beta");
    inputs.put("a_w", SHORT);
    TemplateResult ours = Template.named("interface-edge-crack").solve(inputs, tolerance);
    Case solved = Case.of(inputs, ours.error());
    return compare(solved, row, "c1", ours.value("c1"), "c2", ours.value("c2"));
  }

  /** The rigid material of the rows with α = 1 is replaced by a very stiff one. */
  private static Case local(DataRow row, Tolerance tolerance) {
    Map<String, Double> inputs = row.numbers("alpha", "beta");
    double alpha = Math.min(row.number("alpha"), InterfaceEdgeCrack.STIFFEST);
    inputs.put("alpha", alpha);
    inputs.put("a_w", SHORT);
    Findings ours =
        InterfaceEdgeCrack.byLocalStress(Dundurs.of(alpha, row.number("beta")), SHORT, tolerance);
    Case solved = Case.of(inputs, ours.error());
    return compare(solved, row, "f1_int", ours.values().get(3), "f2_int", ours.values().get(4));
  }

  /** The paper's α and β follow from its materials in plane stress, the template's default. */
  private static Case joint(DataRow row, Tolerance tolerance) {
    Map<String, Double> values = row.numbers("e_a", "nu_a", "e_b", "nu_b", "e_c", "nu_c", "h_w");
    double a =
        new BigDecimal(row.text("a_h")).multiply(new BigDecimal(row.text("h_w"))).doubleValue();
    values.put("a_w", a);
    TemplateResult ours = Template.named("butt-joint").solve(values, tolerance);
    Map<String, Double> inputs = row.numbers("table", "group", "h_w");
    inputs.put("a_w", a);
    Case solved = Case.of(inputs, ours.error());
    return compare(solved, row, "f1_int", ours.value("f1_int"), "f2_int", ours.value("f2_int"));
  }

  private static Case compare(
      Case solved,
      DataRow row,
      String real,
      double ourReal,
      String imaginary,
      double ourImaginary) {
    double modulus = Math.hypot(row.number(real), row.number(imaginary));
    return solved
        .compare(real, ourReal, row, modulus)
        .compare(imaginary, ourImaginary, row, modulus);
  }
}
