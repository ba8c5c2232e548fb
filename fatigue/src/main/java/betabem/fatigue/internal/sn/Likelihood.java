package betabem.fatigue.internal.sn;

import betabem.internal.fatigue.SnTests;
import betabem.solver.InvalidInputException;
import betabem.solver.NumericalException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The log-likelihood of a Weibull S-N curve, and its maxima.
 *
 * <p>With y = ln(N − ξ) and z = α(y − ln β), a run-out adds −e^z and a failure ln α − y + z − e^z.
 * A point is (ln α, ln β, a, ln ξ, n), with β and ξ at the failures' mean of ln S, which frees it
 * from units. A point of four values has n = 0, and one of three has no location.
 *
 * <p>A simplex search comes close, and Newton's method on exact derivatives must then confirm the
 * maximum: the gradient vanishes and the information is positive definite.
 */
public final class Likelihood {
  static final int SHAPE = 0;
  static final int SCALE = 1;
  static final int SCALE_SLOPE = 2;
  static final int LOCATION = 3;
  static final int LOCATION_SLOPE = 4;

  /** Lives that scatter by less than this in ln N were computed, not measured. */
  private static final double LEAST_SCATTER = 1e-3;

  /** A standard error of ln ξ above this is a plateau, where the location has no effect. */
  private static final double PLATEAU = 100;

  /** Searches start with the location at these shares of the shortest life, since maxima vary. */
  private static final double[] LOCATION_SHARES = {0.3, 0.8};

  /** They start with ln α this far above 0 at least, where the likelihood becomes unbounded. */
  private static final double LEAST_LOG_SHAPE = 0.3;

  /** The first simplex has this side, a modest change in parameters that are all logarithms. */
  private static final double SIMPLEX_SIDE = 0.2;

  /** The simplex ends at this change in the log-likelihood, or after so many moves. */
  private static final double SIMPLEX_CHANGE = 1e-8;

  private static final int SIMPLEX_MOVES = 1500;

  /** Newton's method doubles its digits each step, so near a maximum these are plenty. */
  private static final int NEWTON_STEPS = 8;

  /** The square of the distance to the maximum, in standard errors, at which it is found. */
  private static final double FOUND = 1e-16;

  private final double[] cycles;
  private final boolean[] runout;
  private final double centre;
  private final double[] x;

  /** Prepares the likelihood of some tests. */
  public Likelihood(SnTests sample) {
    cycles = sample.cycles();
    runout = sample.runout();
    double mean =
        Arrays.stream(sample.select(sample.stress(), false)).map(Math::log).average().orElseThrow();
    centre = mean;
    x = Arrays.stream(sample.stress()).map(s -> Math.log(s) - mean).toArray();
  }

  /** Returns the only maximum with no location, starting from least squares on the failures. */
  public SnEstimate withoutLocation() {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < x.length; i++) {
      if (!runout[i]) {
        line.addData(x[i], Math.log(cycles[i]));
      }
    }
    double scatter = Math.sqrt(line.getMeanSquareError());
    if (!(scatter > LEAST_SCATTER)) {
      throw new InvalidInputException(
          "the failures lie on one line with no scatter, so they give no Weibull shape");
    }
    // A shape of at most 1 keeps e^z finite at the start, however far out a test lies.
    double[] start = {-Math.log(Math.max(1, scatter)), line.getIntercept(), line.getSlope()};
    return confirm(search(search(start)))
        .orElseThrow(
            () -> new NumericalException("the fit did not converge; look for mistyped tests"));
  }

  /** Returns the best local maximum with a location that does not rise with stress, if any. */
  public Optional<SnEstimate> withLocation(SnEstimate plain) {
    return best(plain, LOCATION_SLOPE + 1).or(() -> best(plain, LOCATION + 1));
  }

  private Optional<SnEstimate> best(SnEstimate plain, int size) {
    return DoubleStream.of(LOCATION_SHARES)
        .mapToObj(share -> confirm(search(start(plain, size, share))))
        .flatMap(Optional::stream)
        .filter(found -> found.n() <= 0 && found.logLikelihood() > plain.logLikelihood())
        .max(Comparator.comparingDouble(SnEstimate::logLikelihood));
  }

  /** Starts with the location at a share of the most that the failures allow. */
  private double[] start(SnEstimate plain, int size, double share) {
    double[] point = Arrays.copyOf(plain.point, size);
    double slope = size > LOCATION_SLOPE ? plain.a() : 0;
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < x.length; i++) {
      if (!runout[i]) {
        most = Math.min(most, Math.log(cycles[i]) - slope * x[i]);
      }
    }
    point[SHAPE] = Math.max(LEAST_LOG_SHAPE, point[SHAPE] - share / 2);
    point[LOCATION] = most + Math.log(share);
    if (size > LOCATION_SLOPE) {
      point[LOCATION_SLOPE] = slope;
    }
    return point;
  }

  private double[] search(double[] start) {
    return new SimplexOptimizer(new SimpleValueChecker(-1, SIMPLEX_CHANGE, SIMPLEX_MOVES))
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(this::value),
            GoalType.MAXIMIZE,
            new InitialGuess(start),
            new NelderMeadSimplex(start.length, SIMPLEX_SIDE))
        .getPoint();
  }

  private Optional<SnEstimate> confirm(double[] start) {
    int size = start.length;
    double[] point = start;
    for (int step = 0; step < NEWTON_STEPS && Double.isFinite(value(point)); step++) {
      DerivativeStructure sum = derivatives(point);
      RealVector gradient = new ArrayRealVector(size);
      RealMatrix information = MatrixUtils.createRealMatrix(size, size);
      for (int i = 0; i < size; i++) {
        gradient.setEntry(i, partial(sum, i));
        for (int j = 0; j < size; j++) {
          information.setEntry(i, j, -partial(sum, i, j));
        }
      }
      RealMatrix covariance;
      try {
        covariance = new CholeskyDecomposition(information).getSolver().getInverse();
      } catch (NonPositiveDefiniteMatrixException e) {
        return Optional.empty();
      }
      if (size > LOCATION && covariance.getEntry(LOCATION, LOCATION) > PLATEAU * PLATEAU) {
        return Optional.empty();
      }
      RealVector move = covariance.operate(gradient);
      if (move.dotProduct(gradient) < FOUND) {
        return Optional.of(new SnEstimate(point, covariance, centre, sum.getValue()));
      }
      point = move.add(new ArrayRealVector(point)).toArray();
    }
    return Optional.empty();
  }

  /** Returns the log-likelihood, which is −∞ wherever a point is not allowed. */
  private double value(double[] point) {
    boolean located = point.length > LOCATION;
    if (located && point[SHAPE] <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double shape = Math.exp(point[SHAPE]);
    double slope = point.length > LOCATION_SLOPE ? point[LOCATION_SLOPE] : 0;
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double excess = cycles[i] - (located ? Math.exp(point[LOCATION] + slope * x[i]) : 0);
      if (excess > 0) {
        double y = Math.log(excess);
        double z = shape * (y - point[SCALE] - point[SCALE_SLOPE] * x[i]);
        sum += (runout[i] ? 0 : point[SHAPE] - y + z) - Math.exp(z);
      } else if (!runout[i]) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }

  /** Returns {@link #value} with its first and second derivatives, at an allowed point. */
  private DerivativeStructure derivatives(double[] point) {
    int size = point.length;
    DerivativeStructure zero = new DerivativeStructure(size, 2);
    DerivativeStructure[] p = new DerivativeStructure[LOCATION_SLOPE + 1];
    Arrays.setAll(p, k -> k < size ? new DerivativeStructure(size, 2, k, point[k]) : zero);
    DerivativeStructure shape = p[SHAPE].exp();
    DerivativeStructure sum = zero;
    for (int i = 0; i < x.length; i++) {
      DerivativeStructure location =
          size > LOCATION ? p[LOCATION].add(p[LOCATION_SLOPE].multiply(x[i])).exp() : zero;
      if (cycles[i] > location.getValue()) {
        DerivativeStructure y = location.negate().add(cycles[i]).log();
        DerivativeStructure z =
            shape.multiply(y.subtract(p[SCALE]).subtract(p[SCALE_SLOPE].multiply(x[i])));
        sum = sum.add(runout[i] ? zero : p[SHAPE].subtract(y).add(z)).subtract(z.exp());
      }
    }
    return sum;
  }

  private static double partial(DerivativeStructure function, int... variables) {
    int[] orders = new int[function.getFreeParameters()];
    for (int variable : variables) {
      orders[variable]++;
    }
    return function.getPartialDerivative(orders);
  }
}
