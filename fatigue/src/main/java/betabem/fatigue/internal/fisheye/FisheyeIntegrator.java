package betabem.fatigue.internal.fisheye;

import static betabem.fatigue.internal.fisheye.FisheyeGrowthOde.CYCLES;
import static betabem.fatigue.internal.fisheye.FisheyeGrowthOde.DEPTH;
import static betabem.fatigue.internal.fisheye.FisheyeGrowthOde.LOG_A;
import static betabem.fatigue.internal.fisheye.FisheyeGrowthOde.LOG_C;

import betabem.fatigue.FisheyeLife.End;
import betabem.fatigue.internal.numerics.Stepper;
import betabem.internal.solver.Numbers;
import betabem.solver.InvalidInputException;
import betabem.solver.NumericalException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One crack's growth from start to end. Every step ends at or before a face of the table's cell, so
 * no step spans a kink of the interpolation, and a blank is met exactly.
 */
public final class FisheyeIntegrator {
  /** The limits of a step: the cell's six faces, then the stop rule and the bar's surface. */
  private static final int STOP = 2 * FactorTableCell.AXES;

  private static final int SURFACE = STOP + 1;
  private static final int MAX_STEPS = 100_000;
  private static final int MAX_RETRIES = 3;
  private static final double FINEST = 1e-14;

  /** The share of an error in size that passes to the life, which is m/2 for Paris's law. */
  private static final double SENSITIVITY = 2;

  /**
   * The number of steps, whose errors add, goes as the step tolerance to the power −1/4. So this
   * times the life's tolerance to the power 4/3 usually meets it at the first try.
   */
  private static final double STEP_FACTOR = 0.45;

  /** Each retry divides the step tolerance by this, which cuts the life's error about fivefold. */
  private static final int RETRY_DIVISOR = 8;

  /** A step's error goes as its fourth power, so the first is this times the tolerance's root. */
  private static final double FIRST_STEP = 1.5;

  /** Steps in the mean of ln a and ln c: the least locates an arrest to near round-off. */
  private static final double LEAST_STEP = 1e-11;

  private static final double LARGEST_STEP = 0.5;

  /** The factor that shortens a step in which growth stops or becomes unstable. */
  private static final double SHORTENING = 0.25;

  private final Bar bar;
  private final FactorTableCell cell = new FactorTableCell();
  private final FisheyeGrowthOde equations;
  private final List<Station> stations = new ArrayList<>();
  private final End end;
  private double[] state;
  private double error;

  /** The crack after a step, with ΔK at a1, a2 and c. */
  public record Station(
      double cycles, double a, double c, double depth, double near, double far, double side) {}

  private FisheyeIntegrator(Bar bar, double depth, double a, double c, double stepTolerance) {
    this.bar = bar;
    equations = new FisheyeGrowthOde(bar, cell);
    state = new double[] {Math.log(a), Math.log(c), depth, 0};
    if (!cell.find(point(state))) {
      throw new InvalidInputException(
          "the crack starts at " + place(a, c, depth) + ", where the published table is blank");
    }
    addStation(a, c);
    end = integrate(stepTolerance);
  }

  /** Grows a crack, with steps that bring {@link #error} within the tolerance if they can. */
  public static FisheyeIntegrator of(Bar bar, double depth, double a, double c, double tolerance) {
    bar.checkCrack(depth, a, c);
    double step = Math.max(FINEST, STEP_FACTOR * tolerance * Math.cbrt(tolerance));
    FisheyeIntegrator growth = new FisheyeIntegrator(bar, depth, a, c, step);
    for (int i = 0; i < MAX_RETRIES && growth.error > tolerance && step > FINEST; i++) {
      step = Math.max(FINEST, step / RETRY_DIVISOR);
      growth = new FisheyeIntegrator(bar, depth, a, c, step);
    }
    return growth;
  }

  private End integrate(double tolerance) {
    Stepper stepper =
        new Stepper(FIRST_STEP * Math.sqrt(Math.sqrt(tolerance)), LEAST_STEP, LARGEST_STEP);
    for (int i = 0; i < MAX_STEPS; i++) {
      equations.reset();
      Stepper.Trial trial = stepper.attempt(equations, state);
      if (equations.still() || equations.unstable()) {
        if (!stepper.shorten(SHORTENING)) {
          return standstill();
        }
        continue;
      }
      double[] next = trial.at(1);
      double sizes = trial.error(LOG_A) + trial.error(LOG_C) + trial.error(DEPTH) / state[DEPTH];
      double local = trial.error(CYCLES) / Math.abs(next[CYCLES]) + SENSITIVITY * sizes;
      if (!Double.isFinite(local)) {
        throw outOfRange();
      }
      if (stepper.accept(local / tolerance)) {
        error += local;
        End reached = advance(trial, next);
        if (reached != null) {
          return reached;
        }
      }
    }
    throw new NumericalException("the crack's growth did not end in " + MAX_STEPS + " steps");
  }

  private End standstill() {
    if (equations.unstable() && Double.isFinite(bar.law().toughness())) {
      return End.K_MAX;
    }
    if (equations.unstable() || bar.law().threshold() == 0) {
      throw outOfRange();
    }
    return End.ARREST;
  }

  private static InvalidInputException outOfRange() {
    return new InvalidInputException(
        "the law's rate is too large or too small to count cycles by; it must give mm per cycle"
            + " from MPa sqrt(m)");
  }

  /** Takes a step as far as its first limit, and returns the end of the life if that is one. */
  private @Nullable End advance(Stepper.Trial trial, double[] next) {
    int first = -1;
    double fraction = 1;
    double[] middle = trial.at(0.5);
    double[] to = next;
    double[] point = point(to);
    double[] halfway = point(middle);
    for (int limit = 0; limit <= SURFACE; limit++) {
      // A coordinate may turn round, and so pass a face and come back within the step.
      boolean early = limit < STOP && fraction > 0.5 && beyond(limit, halfway[limit / 2]) > 0;
      if (early || isPast(limit, to, point)) {
        fraction = locate(trial, limit, early ? 0.5 : fraction, early ? middle : to);
        first = limit;
        to = trial.at(fraction);
        point = point(to);
      }
    }
    state = to;
    if (fraction > 0) {
      double a = point[1] * to[DEPTH];
      addStation(a, a / point[0]);
    }
    if (first < 0) {
      return null;
    }
    if (first == SURFACE) {
      return End.SURFACE;
    }
    if (first == STOP || point[1] >= bar.stop() - FactorTableCell.SLACK) {
      return End.LIGAMENT;
    }
    return cell.cross(first / 2, side(first), point) ? null : End.BLANK_CELL;
  }

  /** Tells the sign of {@link #excess}, by the table's coordinates where they suffice. */
  private boolean isPast(int limit, double[] y, double[] point) {
    if (limit == SURFACE) {
      // A crack whose longer semi-axis is less than its depth is inside the bar.
      return point[1] >= Math.min(1, point[0]) && excess(limit, y) > 0;
    }
    return limit == STOP ? point[1] > bar.stop() : beyond(limit, point[limit / 2]) > 0;
  }

  private double locate(Stepper.Trial trial, int limit, double fraction, double[] there) {
    double atStart = excess(limit, state);
    if (atStart >= 0) {
      return 0;
    }
    // From a start on the face itself, false position would crawl; an infinite value bisects.
    return Stepper.locate(
        t -> excess(limit, trial.at(t)),
        atStart > -4 * FactorTableCell.SLACK ? Double.NEGATIVE_INFINITY : atStart,
        fraction,
        excess(limit, there),
        FactorTableCell.SLACK / 2);
  }

  /** Returns how far a state is past a limit, which is negative before it. */
  private double excess(int limit, double[] y) {
    if (limit == SURFACE) {
      return bar.reach(y[DEPTH], Math.exp(y[LOG_A]), Math.exp(y[LOG_C])) / bar.radius() - 1;
    }
    return limit == STOP
        ? FisheyeGrowthOde.coordinate(bar, y, 1) - bar.stop()
        : beyond(limit, FisheyeGrowthOde.coordinate(bar, y, limit / 2));
  }

  /** The slack lets a crack run along a face without crossing it. */
  private double beyond(int face, double coordinate) {
    return side(face) * (coordinate - cell.face(face / 2, side(face))) - FactorTableCell.SLACK;
  }

  private static int side(int face) {
    return 2 * (face % 2) - 1;
  }

  private double[] point(double[] y) {
    return new double[] {
      FisheyeGrowthOde.coordinate(bar, y, 0),
      FisheyeGrowthOde.coordinate(bar, y, 1),
      FisheyeGrowthOde.coordinate(bar, y, 2)
    };
  }

  private void addStation(double a, double c) {
    double[] range = equations.ranges(a, a / c, state[DEPTH]);
    stations.add(new Station(state[CYCLES], a, c, state[DEPTH], range[0], range[1], range[2]));
  }

  private double coordinate(Station at, int axis) {
    return switch (axis) {
      case 0 -> at.a() / at.c();
      case 1 -> at.a() / at.depth();
      default -> at.depth() / bar.radius();
    };
  }

  private String place(double a, double c, double depth) {
    return "a/c = "
        + Numbers.significant(a / c, 3)
        + ", a/(a+h) = "
        + Numbers.significant(a / depth, 3)
        + ", (a+h)/R = "
        + Numbers.significant(depth / bar.radius(), 3);
  }

  /** Returns the start, and the crack after each step. */
  public List<Station> stations() {
    return stations;
  }

  /** Returns why the growth ended. */
  public End end() {
    return end;
  }

  /** Returns the sum of the steps' estimated relative errors. */
  public double error() {
    return error;
  }

  /** Returns how far each coordinate went beyond the table, for those that did. */
  public List<String> excursions() {
    List<String> found = new ArrayList<>();
    for (int axis = 0; axis < FactorTableCell.AXES; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = 0;
      for (Station at : stations) {
        double value = coordinate(at, axis);
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      if (low < FactorTableCell.firstNode(axis) - 2 * FactorTableCell.SLACK) {
        found.add(FactorTableCell.NAMES.get(axis) + " down to " + Numbers.significant(low, 4));
      }
      if (high > FactorTableCell.lastNode(axis) + 2 * FactorTableCell.SLACK) {
        found.add(FactorTableCell.NAMES.get(axis) + " up to " + Numbers.significant(high, 4));
      }
    }
    return found;
  }

  /** Returns the table's coordinates at the end, in words. */
  public String lastPlace() {
    Station last = stations.get(stations.size() - 1);
    return place(last.a(), last.c(), last.depth());
  }
}
