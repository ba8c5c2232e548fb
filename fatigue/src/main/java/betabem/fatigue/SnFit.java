package betabem.fatigue;

import betabem.fatigue.internal.sn.Likelihood;
import betabem.fatigue.internal.sn.SnEstimate;
import betabem.internal.fatigue.SnTests;
import betabem.internal.solver.Numbers;
import betabem.solver.InvalidInputException;
import betabem.solver.NumericalException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An {@link SnCurve} estimated from tests by maximum likelihood, with run-outs censored.
 *
 * <p>With a location the likelihood is unbounded for shapes under 1, so only a local maximum with a
 * shape above 1 counts as an estimate. Standard errors come from the observed information.
 */
public final class SnFit {
  /** Half the 99% point of χ² with two degrees of freedom. A false least life is unsafe. */
  private static final double EVIDENCE = Math.log(100);

  private static final int FEW_FAILURES = 15;

  /** What to do about the location, the life below which nothing fails. */
  public enum Location {
    /** Fit it if the tests show one, and otherwise take it as 0. */
    AUTO,
    /** Take it as 0. */
    ZERO,
    /** Fit it, or fail. */
    FITTED
  }

  /** A parameter of the curve. */
  public enum Parameter {
    SHAPE,
    A,
    B,
    N,
    D
  }

  private final SnEstimate estimate;
  private final SnCurve curve;
  private final List<String> warnings;

  private SnFit(SnEstimate estimate, int failures, List<String> notes) {
    this.estimate = estimate;
    if (estimate.a() >= 0) {
      throw new InvalidInputException(
          "life does not fall as stress rises in these tests, so they give no S-N curve");
    }
    SnCurve plain = SnCurve.of(estimate.shape(), estimate.a(), estimate.b());
    curve = estimate.hasLocation() ? plain.withLocation(estimate.n(), estimate.d()) : plain;
    List<String> all = new ArrayList<>(notes);
    if (estimate.hasLocation() && !estimate.hasLocationSlope()) {
      all.add("the tests show no fall of the location with stress, so n is held at 0, not fitted");
      all.add(
          "the curve promises at least %s cycles at any stress, however high; above the tested stresses that is unsafe, so fit with the location at zero"
              .formatted(Math.round(Math.pow(10, estimate.d()))));
    }
    if (estimate.hasLocation() && estimate.shape() <= 2) {
      all.add("with a location and a shape of 2 or less, the standard errors are only a guide");
    }
    if (-estimate.a() < 2 * estimate.errorOfA()) {
      all.add("the slope a is within two standard errors of 0; test a wider range of stress");
    }
    if (failures < FEW_FAILURES) {
      all.add(
          "with only "
              + failures
              + " failures, the scatter and the standard errors tend to come out too small");
    }
    warnings = List.copyOf(all);
  }

  /**
   * Fits a curve to tests, given as arrays of equal length.
   *
   * @param runout true where a test was stopped before the specimen failed
   * @throws InvalidInputException unless there are five failures, with scatter, at two stresses
   * @throws NumericalException if the fit does not converge
   */
  public static SnFit of(double[] stress, double[] cycles, boolean[] runout, Location location) {
    SnTests sample = SnTests.of(stress, cycles, runout);
    Likelihood likelihood = new Likelihood(sample);
    SnEstimate plain = likelihood.withoutLocation();
    if (location == Location.ZERO) {
      return new SnFit(plain, sample.failures(), List.of());
    }
    Optional<SnEstimate> full = likelihood.withLocation(plain);
    String cause = "the likelihood has no maximum with a positive location and a shape above 1";
    if (full.isPresent()) {
      double gain = full.get().logLikelihood() - plain.logLikelihood();
      cause =
          "a location raises the log-likelihood by only %s, where %s would show one"
              .formatted(Numbers.fixed(gain, 2), Numbers.fixed(EVIDENCE, 2));
      if (gain >= EVIDENCE) {
        return new SnFit(full.get(), sample.failures(), List.of());
      }
      if (location == Location.FITTED) {
        return new SnFit(full.get(), sample.failures(), List.of("n and d are doubtful: " + cause));
      }
    } else if (location == Location.FITTED) {
      throw new NumericalException("the fit did not converge: " + cause + "; fit without one");
    }
    String note = "n and d were not fitted, and the location is taken as 0: " + cause;
    return new SnFit(plain, sample.failures(), List.of(note));
  }

  /** Returns the curve, for the kind of load that the tests had. */
  public SnCurve curve() {
    return curve;
  }

  /** Returns a parameter's standard error, or nothing if it was not fitted. */
  public OptionalDouble standardError(Parameter parameter) {
    return switch (parameter) {
      case SHAPE -> OptionalDouble.of(estimate.errorOfShape());
      case A -> OptionalDouble.of(estimate.errorOfA());
      case B -> OptionalDouble.of(estimate.errorOfB());
      case N -> estimate.errorOfN();
      case D -> estimate.errorOfD();
    };
  }

  /** Returns the natural logarithm of the likelihood, with densities per cycle. */
  public double logLikelihood() {
    return estimate.logLikelihood();
  }

  /** Returns what was not fitted and why, and any reason to doubt the rest. */
  public List<String> warnings() {
    return warnings;
  }
}
