package betabem.verify.internal.suites;

import static betabem.verify.internal.suites.ExactLives.STRESS;

import betabem.fatigue.Growth;
import betabem.fatigue.GrowthLaw;
import betabem.fatigue.History;
import betabem.fatigue.Loading;
import betabem.fatigue.Stop;
import betabem.fatigue.StopReason;
import betabem.internal.solver.Numbers;
import betabem.internal.solver.Parallel;
import betabem.internal.verify.PassRule;
import betabem.internal.verify.Suite;
import betabem.internal.verify.VerificationCase;
import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Load;
import betabem.solver.Model;
import betabem.solver.Point;
import betabem.solver.Tolerance;
import betabem.solver.Vector2;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Fatigue lives with exact answers, in mm and MPa, and whether their estimates cover them. */
public final class GrowthSuite implements Suite {
  private static final String ESTIMATE = "cycles_error";

  /** A life's estimate adds up its steps, so it is held to this many step tolerances. */
  private static final double ESTIMATE_STEPS = 100;

  /** The true errors of the steps are well under their bounds, so they are held to fewer. */
  private static final double ERROR_STEPS = 10;

  /** The tolerance at which the steps are those that users get by default. */
  private static final Tolerance FINEST = Tolerance.of(ESTIMATE_STEPS * Growth.DEFAULT_TOLERANCE);

  private static final double C = 1e-12;
  private static final GrowthLaw PARIS = GrowthLaw.paris(C, 3);
  private static final Loading STEADY = Loading.constantAmplitude(0);
  private static final Crack CRACK = Crack.from(-1, 0).lineTo(1, 0);
  private static final Model PLATE = Model.builder().remote(0, STRESS, 0).crack(CRACK).build();

  /** The half-length at which most runs stop. */
  private static final double END = 10;

  private static final Stop AT_END = Stop.atFailure().length(2 * END);

  /**
   * A run, and how it must end.
   *
   * @param life the exact cycles, given the length that the run reached. Only a stop by cycles or
   *     by arrest needs that length, since the estimate is of the cycles at it.
   */
  private record Problem(
      String name, Growth growth, StopReason stop, double length, DoubleUnaryOperator life) {
    VerificationCase solve(double stepTolerance) {
      History history = growth.withTolerance(stepTolerance).run();
      List<History.TipState> tips = history.steps().get(history.steps().size() - 1).tips();
      double reached = tips.isEmpty() ? Double.NaN : tips.get(0).crackLength();
      // A run that ends for another reason has not found this life.
      double cycles = history.stopReason() == stop ? history.cycles() : Double.NaN;
      double error = history.lifeError();
      Map<String, Object> inputs = new LinkedHashMap<>();
      inputs.put("problem", name);
      inputs.put(ESTIMATE, Double.isFinite(error) ? Numbers.rounded(error, 3) : error);
      return VerificationCase.of(inputs, error)
          .compare("cycles", cycles, life.applyAsDouble(reached), 0)
          .compare("length", reached, length, 0);
    }
  }

  @Override
  public String name() {
    return "growth";
  }

  @Override
  public String source() {
    return "Exact fatigue lives, by closed forms and quadrature; tolerance no finer than 0.001,"
        + " with steps to a hundredth of it";
  }

  @Override
  public Tolerance tolerance(Tolerance asked) {
    return asked.value() < FINEST.value() ? FINEST : asked;
  }

  private double stepTolerance(Tolerance asked) {
    return tolerance(asked).value() / ESTIMATE_STEPS;
  }

  @Override
  public List<VerificationCase> solve(Tolerance tolerance) {
    List<Problem> problems =
        List.of(
            paris(2, 0),
            paris(3, 0.1),
            paris(3.5, -1),
            paris(6, 0.5),
            walker(0.5, 0.6),
            nasgro(0.1),
            nasgro(-1),
            table(),
            blocks("long-blocks", 0, new double[][] {{1.5, 0.2, 2e4}, {0.8, 0, 7e4}}),
            blocks("short-blocks", 0, new double[][] {{2, 0, 50}, {1, 0.2, 900}}),
            blocks("threshold-short-blocks", 100, new double[][] {{1, 0, 20}, {0.4, 0, 300}}),
            blocks("threshold-long-blocks", 100, new double[][] {{0.26, 0, 6e6}, {1.1, 0, 4000}}),
            sequence(),
            toToughness(),
            toCycles(),
            toArrest(),
            edgeCrack());
    double step = stepTolerance(tolerance);
    return Parallel.map(problems, Parallel.allCores(), problem -> problem.solve(step), done -> {});
  }

  @Override
  public List<PassRule> rules(Tolerance tolerance) {
    return List.of(
        PassRule.allWithin(ERROR_STEPS * stepTolerance(tolerance)),
        PassRule.largest("difference over " + ESTIMATE, p -> p.difference() / p.input(ESTIMATE), 1)
            .where("lives", p -> p.quantity().equals("cycles")));
  }

  private static Problem toEnd(String name, GrowthLaw law, Loading loading, double life) {
    return new Problem(
        name, Growth.of(PLATE, law, loading, AT_END), StopReason.LENGTH, 2 * END, l -> life);
  }

  /** Only the tensile part of a cycle counts. Each exponent has the same rate at the start. */
  private static Problem paris(double m, double ratio) {
    double c = C * Math.pow(ExactLives.k(1), 3 - m);
    return toEnd(
        "paris-m" + Numbers.plain(m) + "-r" + Numbers.plain(ratio),
        GrowthLaw.paris(c, m),
        Loading.constantAmplitude(ratio),
        ExactLives.power(c * Math.pow(1 - Math.max(0, ratio), m), m, END));
  }

  private static Problem walker(double ratio, double gamma) {
    return toEnd(
        "walker",
        GrowthLaw.walker(C, 3, gamma),
        Loading.constantAmplitude(ratio),
        ExactLives.power(C * Math.pow(1 - ratio, 3 * gamma), 3, END));
  }

  /** The run starts near the threshold and ends near the toughness, so that both terms count. */
  private static Problem nasgro(double r) {
    double threshold = 0.7 * (1 - r) * ExactLives.k(1);
    double toughness = 1.1 * ExactLives.k(END);
    // Newman's coefficients for α = 2 and a peak stress of 0.3 times the flow stress.
    double a0 = 0.345 * Math.sqrt(Math.cos(0.15 * Math.PI));
    double a1 = 0.0819;
    double opening =
        a0 + a1 * r + (r < 0 ? 0 : (2 - 3 * a0 - 2 * a1) * r * r + (2 * a0 + a1 - 1) * r * r * r);
    DoubleUnaryOperator rate =
        k ->
            C
                * Math.pow((1 - opening) * k, 2.8)
                * Math.sqrt(1 - threshold / ((1 - r) * k))
                / Math.pow(1 - k / toughness, 0.75);
    return toEnd(
        "nasgro-r" + Numbers.plain(r),
        GrowthLaw.nasgro(C, 2.8, 0.5, 0.75, toughness, 2, 0.3).withThreshold(threshold),
        Loading.constantAmplitude(r),
        ExactLives.integrated(rate, 1, END));
  }

  /**
   * The slope falls from 4 to 2 at ΔK = 200. The curve of R = 0.5 is four times that of R = 0, so
   * the rate at R = 0.25 is twice it.
   */
  private static Problem table() {
    GrowthLaw law =
        GrowthLaw.table(
            new double[] {100, 200, 800, 100, 200, 800},
            new double[] {0, 0, 0, 0.5, 0.5, 0.5},
            new double[] {1e-6, 16e-6, 256e-6, 4e-6, 64e-6, 1024e-6});
    double kneeK = 200 / 0.75;
    double knee = ExactLives.halfLength(kneeK);
    double life =
        ExactLives.integrated(k -> 32e-6 * Math.pow(k / kneeK, 4), 1, knee)
            + ExactLives.integrated(k -> 32e-6 * Math.pow(k / kneeK, 2), knee, END);
    return toEnd("rate-table", law, Loading.constantAmplitude(0.25), life);
  }

  private static Problem blocks(String name, double threshold, double[][] blocks) {
    return toEnd(
        name,
        PARIS.withThreshold(threshold),
        Loading.blocks(column(blocks, 0), column(blocks, 1), column(blocks, 2)),
        ExactLives.blocks(C, 3, threshold, blocks, END));
  }

  private static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }

  /** The sequence's rainflow cycles are written out, in the order of their peaks. */
  private static Problem sequence() {
    double[][] cycles = {{1.5, 0, 1}, {1.2, 0.6, 1}, {0.9, 0.3, 1}, {1.3, 0.2, 1}};
    return toEnd(
        "sequence",
        PARIS,
        Loading.turningPoints(1.5, 0.6, 1.2, 0.3, 0.9, 0.2, 1.3, 0),
        ExactLives.blocks(C, 3, 0, cycles, END));
  }

  private static Problem toToughness() {
    double toughness = 1000;
    double a = ExactLives.halfLength(toughness);
    Growth growth = Growth.of(PLATE, PARIS, STEADY, Stop.atFailure().kMax(toughness));
    return new Problem(
        "stop-k-max", growth, StopReason.K_MAX, 2 * a, l -> ExactLives.power(C, 3, a));
  }

  private static Problem toCycles() {
    double cycles = 2e5;
    return new Problem(
        "stop-cycles",
        Growth.of(PLATE, PARIS, STEADY, Stop.atFailure().cycles(cycles)),
        StopReason.CYCLES,
        2 * ExactLives.grown(C, 3, cycles),
        length -> ExactLives.power(C, 3, length / 2));
  }

  /** Forces P on the middle of the faces give K = P/√(πa), which falls to the threshold. */
  private static Problem toArrest() {
    double force = 500;
    double threshold = 150;
    double a = Math.pow(force / threshold, 2) / Math.PI;
    double firstRate = C * Math.pow(force / Math.sqrt(Math.PI), 3);
    Crack wedged = CRACK.withFaceForces(new Point(0, 0), new Vector2(0, force));
    Model model = Model.builder().remote(0, 0, 0).crack(wedged).build();
    Growth growth = Growth.of(model, PARIS.withThreshold(threshold), STEADY, Stop.atFailure());
    return new Problem(
        "arrest",
        growth,
        StopReason.ARREST,
        2 * a,
        l -> (Math.pow(l / 2, 2.5) - 1) / (2.5 * firstRate));
  }

  /** K is 1.1215222552 times the centre crack's. The plate's size adds under 1e-7 to that. */
  private static Problem edgeCrack() {
    double size = 1e5;
    Boundary plate =
        Boundary.from(0, -size)
            .lineTo(size, -size, Load.traction(0, -STRESS))
            .lineTo(size, size)
            .lineTo(0, size, Load.traction(0, STRESS))
            .close();
    Model model = Model.builder().boundary(plate).crack(Crack.from(0, 0).lineTo(1, 0)).build();
    Growth growth = Growth.of(model, PARIS, STEADY, Stop.atFailure().length(END));
    double life = ExactLives.power(C * Math.pow(1.1215222552, 3), 3, END);
    return new Problem("edge-crack", growth, StopReason.LENGTH, END, l -> life);
  }
}
