package betabem.verify.internal.suites;

import betabem.fatigue.SnCurve;
import betabem.fatigue.SnFit;
import betabem.fatigue.SnFit.Parameter;
import betabem.internal.fatigue.SnTests;
import betabem.internal.io.DataRow;
import betabem.internal.solver.Numbers;
import betabem.internal.verify.Comparison;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The area rule against its paper, lives against separate arithmetic, and fits to known curves. */
public final class SnSuite implements Suite {
  private static final String ERROR = "standard_error";
  private static final double[] LEVELS = {120, 140, 160, 180, 200};

  /** So many that a fit's errors are nearly normal, as its standard errors assume. */
  private static final int TESTS = 1000;

  @Override
  public String name() {
    return "sn";
  }

  @Override
  public String source() {
    return "Weibull S-N curves: Tomaszewski et al., Materials 13 (2020) 1148, and synthetic tests";
  }

  @Override
  public List<VerificationCase> solve(Tolerance tolerance) {
    List<VerificationCase> cases = new ArrayList<>();
    List<DataRow> rows = DataRow.read(SnSuite.class, "tomaszewski-2020.csv");
    for (DataRow row : rows) {
      cases.add(
          VerificationCase.of(Map.of("data", row.text("material")), 0)
              .compare("b_axial", axial(row).b(), row));
    }
    // The paper prints no lives; these were worked out from its formulas by another program.
    SnCurve aluminium = axial(rows.get(0));
    for (double[] known : new double[][] {{0.1, 27_443}, {0.5, 62_026}, {0.9, 104_298}}) {
      cases.add(
          VerificationCase.of(inputs(rows.get(0).text("material"), "probability", known[0]), 0)
              .compare("cycles", aluminium.life(150, known[0]), known[1], 0.5));
    }
    SnCurve plain = SnCurve.of(2.31, -6.99, 20.51);
    SnCurve located = SnCurve.of(2.87, -6.99, 20.51).withLocation(-6, 18.3);
    recover("synthetic", plain, Double.POSITIVE_INFINITY, 1, cases);
    recover("synthetic with run-outs", plain, 5e5, 2, cases);
    recover("synthetic with a location", located, Double.POSITIVE_INFINITY, 3, cases);
    recover("synthetic with both", located, 1.2e6, 4, cases);
    return cases;
  }

  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return List.of(
        PassRule.largest("difference in b_axial", SnSuite::gap, 0.01)
            .where("area rule", p -> p.quantity().equals("b_axial")),
        PassRule.largest("difference in cycles", SnSuite::gap, 1)
            .where("at 150 MPa", p -> p.quantity().equals("cycles")),
        PassRule.largest("difference in standard errors", p -> gap(p) / p.input(ERROR), 3.5)
            .where("fitted parameters", p -> p.inputs().containsKey(ERROR)));
  }

  private static SnCurve axial(DataRow row) {
    return SnCurve.of(row.number("shape"), row.number("a"), row.number("b"))
        .withLocation(row.number("n"), row.number("d"))
        .toAxial(SnCurve.areaRatio(0.95));
  }

  private static void recover(
      String name, SnCurve truth, double limit, long seed, List<VerificationCase> cases) {
    SnTests tests = SnTests.draw(truth, LEVELS, TESTS, limit, seed);
    SnFit fit = SnFit.of(tests.stress(), tests.cycles(), tests.runout(), SnFit.Location.AUTO);
    for (Parameter parameter : Parameter.values()) {
      OptionalDouble known = value(truth, parameter);
      if (known.isPresent()) {
        // A parameter that was missed counts as 0 with next to no error, and so fails.
        double error = fit.standardError(parameter).orElse(1e-9);
        double ours = value(fit.curve(), parameter).orElse(0);
        cases.add(
            VerificationCase.of(inputs(name, ERROR, Numbers.rounded(error, 3)), 0)
                .compare(parameter.name().toLowerCase(Locale.ROOT), ours, known.getAsDouble(), 0));
      }
    }
  }

  private static OptionalDouble value(SnCurve curve, Parameter parameter) {
    return switch (parameter) {
      case SHAPE -> OptionalDouble.of(curve.shape());
      case A -> OptionalDouble.of(curve.a());
      case B -> OptionalDouble.of(curve.b());
      case N -> curve.n();
      case D -> curve.d();
    };
  }

  private static Map<String, Object> inputs(String data, String name, double value) {
    return new TreeMap<>(Map.of("data", data, name, value));
  }

  private static double gap(Comparison point) {
    return Math.abs(point.ours() - point.published());
  }
}
