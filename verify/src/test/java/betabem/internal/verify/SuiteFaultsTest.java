package betabem.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.internal.io.toml.Section;
import betabem.solver.Tolerance;
import betabem.verify.internal.suites.ExactSuite;
import betabem.verify.internal.suites.InfinitePlateSuite;
import betabem.verify.internal.suites.SolvedSuites;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every registered suite is solved once, and must then notice each fault put into its values. */
class SuiteFaultsTest {
  private static final double[] FACTORS = {Double.NaN, 0, 1000};

  private static final List<Named<SuiteResult>> SOLVED =
      Suites.all().stream().map(suite -> Named.of(suite.name(), SolvedSuites.of(suite))).toList();

  static List<Named<SuiteResult>> solved() {
    return SOLVED;
  }

  /** One of the numbers of a comparison. */
  private enum Field {
    OURS,
    PUBLISHED,
    CONVERGED;

    /**
     * Tells whether a factor makes a fault of this number. It does not if the number is zero, or so
     * near it that a computed one moves by less than the solver is allowed to err.
     */
    boolean corrupts(Comparison p, double factor, Tolerance tolerance) {
      double noise = 2 * tolerance.value() * p.scale();
      return switch (this) {
        case OURS -> !(Math.abs((factor - 1) * p.ours()) <= noise);
        case PUBLISHED -> factor * p.published() != p.published();
        case CONVERGED ->
            p.converged().stream().anyMatch(value -> !(Math.abs((factor - 1) * value) <= noise));
      };
    }

    Comparison times(Comparison p, double factor) {
      double published = (this == PUBLISHED ? factor : 1) * p.published();
      return new Comparison(
          p.inputs(),
          p.quantity(),
          (this == OURS ? factor : 1) * p.ours(),
          published,
          p.rounding(),
          p.scale() == Math.abs(p.published()) ? Math.abs(published) : p.scale(),
          this == CONVERGED
              ? OptionalDouble.of(factor * p.converged().orElseThrow())
              : p.converged());
    }
  }

  /** A suite with other results, under the real suite's rules. */
  private record Altered(Suite real, List<VerificationCase> cases) implements Suite {
    @Override
    public String name() {
      return real.name();
    }

    @Override
    public String source() {
      return real.source();
    }

    @Override
    public List<VerificationCase> solve(Tolerance tolerance) {
      return cases;
    }

    @Override
    public Tolerance tolerance(Tolerance asked) {
      return real.tolerance(asked);
    }

    @Override
    public Optional<String> whyNoProof() {
      return real.whyNoProof();
    }

    @Override
    public List<PassRule> rules(Tolerance tolerance) {
      return real.rules(tolerance);
    }

    @Override
    public List<Section> appendix(List<VerificationCase> solved) {
      return real.appendix(solved);
    }
  }

  private static Suite altered(SuiteResult result, UnaryOperator<Comparison> change) {
    return new Altered(
        result.suite(),
        result.cases().stream()
            .map(
                c ->
                    new VerificationCase(
                        c.inputs(), c.error(), c.comparisons().stream().map(change).toList()))
            .toList());
  }

  private static Suite replaced(SuiteResult result, Comparison old, Comparison faulty) {
    return altered(result, point -> point.equals(old) ? faulty : point);
  }

  private static OverallVerdict verdict(Suite suite) {
    return new Verification(List.of(suite), Tolerance.DEFAULT, false).overall();
  }

  @ParameterizedTest
  @MethodSource("solved")
  void aSuiteHoldsAsItIsAndFailsOnceTheSolverIsBiased(SuiteResult result) {
    assertEquals(
        OverallVerdict.NO_FAULT,
        verdict(altered(result, point -> point)),
        result.checks().toString());
    // Murakami's values are good to a few percent, and have no converged ones beside them.
    double bias = result.suite().name().equals("murakami") ? 0.05 : 0.01;
    assertEquals(
        OverallVerdict.FAILED,
        verdict(altered(result, point -> Field.OURS.times(point, 1 + bias))));
    assertEquals(
        OverallVerdict.FAILED,
        verdict(altered(result, point -> Field.OURS.times(point, 1 - bias))));
  }

  /** Most faults break a rule by themselves. Only the rest need the whole suite judged again. */
  @ParameterizedTest
  @MethodSource("solved")
  void anyOneValueThatIsNaNOrZeroOrAThousandTimesTooLargeFailsItsSuite(SuiteResult result) {
    List<PassRule> rules = result.suite().rules(Tolerance.DEFAULT);
    List<String> missed = new ArrayList<>();
    int faults = 0;
    for (Comparison point : result.points()) {
      for (Field field : Field.values()) {
        for (double factor : FACTORS) {
          if (field.corrupts(point, factor, result.tolerance())) {
            faults++;
            Comparison faulty = field.times(point, factor);
            if (rules.stream().noneMatch(rule -> rule.rejects(faulty))
                && verdict(replaced(result, point, faulty)) != OverallVerdict.FAILED) {
              missed.add(field + " times " + factor + " in " + point);
            }
          }
        }
      }
    }
    assertEquals(List.of(), missed);
    assertTrue(faults > 5 * result.points().size(), "few values may be too near zero to corrupt");
  }

  @ParameterizedTest
  @MethodSource("solved")
  void aCorruptValueFailsAndIsReportedInEveryFormat(SuiteResult result) throws IOException {
    Comparison point = result.points().get(0);
    for (Comparison faulty :
        List.of(Field.OURS.times(point, Double.NaN), Field.PUBLISHED.times(point, 0))) {
      Suite suite = replaced(result, point, faulty);
      Verification run = new Verification(List.of(suite), Tolerance.DEFAULT, !faulty.finite());
      assertEquals(OverallVerdict.FAILED, run.overall());
      assertTrue(text(run).startsWith(suite.name() + ": FAIL"));
      StringWriter json = new StringWriter();
      run.results().writeJson(json);
      assertEquals(
          "fail", new ObjectMapper().readTree(json.toString()).at("/suites/0/verdict").asText());
      StringWriter csv = new StringWriter();
      run.results().writeCsv(csv);
      assertEquals(1 + result.cases().size(), csv.toString().lines().count());
    }
  }

  @Test
  void oneFailedSuiteFailsTheRunAndIsNamed() throws IOException {
    SuiteResult exact = new ExactSuite().run(Tolerance.DEFAULT);
    Suite biased = altered(exact, point -> Field.OURS.times(point, 1.01));
    Verification run =
        new Verification(
            List.of(InfinitePlateSuite.NISITANI_ISIDA, biased), Tolerance.DEFAULT, false);
    assertFalse(run.passed());
    assertTrue(text(run).contains("FAIL (exact): 1 of 2 suites passed"), text(run));
  }

  @Test
  void aMissedToleranceHasItsOwnVerdict() {
    VerificationCase rough =
        VerificationCase.of(Map.of("problem", "rough"), 1e-3).compare("k1", 1, 1, 0);
    assertEquals(
        OverallVerdict.MISSED_TOLERANCE, verdict(new Altered(new ExactSuite(), List.of(rough))));
  }

  private static String text(Verification run) throws IOException {
    StringWriter text = new StringWriter();
    run.writeText(text);
    return text.toString();
  }
}
