package betabem.fatigue.internal.growth;

import betabem.fatigue.History;
import betabem.internal.solver.Vectors;
import betabem.solver.Crack;
import betabem.solver.Point;
import betabem.solver.Tip;
import betabem.solver.Vector2;
import java.util.ArrayList;
import java.util.List;

/**
 * One growing tip. Its path is a chain of tangent arcs. The last arc is open: its curvature may
 * still change, and it is kept open while it is short, so that slow tips make few segments.
 */
final class TipPath {
  /** Growth under this share of the crack's length is counted, but too small to be drawn. */
  private static final double UNSEEN = 1e-6;

  /** An arc under this share of the crack's length is too short to be steered. */
  private static final double UNSTEERED = 1e-4;

  /** A tip that wants to turn by more radians than this kinks; a tangent arc takes up less. */
  private static final double KINK = 0.03;

  /**
   * An arc may stray by this times the slack times the crack's length. It can be more than a step's
   * other errors, since the next arcs steer back to the path.
   */
  private static final double PATH_SLACK = 2;

  /** The turn, in radians, between the points of a trail. */
  private static final double TRAIL_TURN = 0.01;

  final int crack;
  final boolean atEnd;

  private final double slack;
  private final List<Point> points = new ArrayList<>();
  private Point origin;
  private Vector2 heading;
  private double crackLength;
  private double kink;
  private double curvature;
  private double lastCurvature;
  private double open;
  private double settled;
  private boolean held;

  private record Trail(int crack, boolean atEnd, List<Point> points) implements History.Trail {}

  /** Starts at a tip. {@code slack} is the angle, in radians, that is too small to turn for. */
  TipPath(Tip tip, double crackLength, double slack) {
    crack = tip.crack();
    atEnd = tip.atEnd();
    origin = tip.position();
    heading = tip.direction();
    this.crackLength = crackLength;
    this.slack = slack;
    points.add(origin);
  }

  /** Returns the turn that a tip asks for, in radians; none if K_II is within its error. */
  private static double wish(Tip tip) {
    boolean noise = Math.abs(tip.k2()) <= tip.error() * Math.hypot(tip.k1(), tip.k2());
    return noise || GrowingCracks.drive(tip) == 0 ? 0 : Math.toRadians(tip.kinkAngle().orElse(0));
  }

  double grown() {
    return settled + open;
  }

  /** Keeps the tip from growing again. */
  void hold() {
    held = true;
  }

  boolean held() {
    return held;
  }

  boolean turning() {
    return !held && (kink != 0 || curvature != 0);
  }

  /** Chooses whether an arc that has not yet been drawn starts with a kink. */
  void aim(Tip tip) {
    if (open <= UNSEEN * crackLength) {
      kink = Math.abs(wish(tip)) > Math.max(KINK, 3 * slack) ? wish(tip) : 0;
      curvature = kink == 0 ? lastCurvature : 0;
    }
  }

  /** Bends the open arc towards K_II = 0 at a trial tip, and returns the turn in units of slack. */
  double steer(Tip tip, double extra) {
    double length = open + extra;
    if (extra <= 0 || length < UNSTEERED * crackLength || Math.abs(wish(tip)) <= slack) {
      return 0;
    }
    double turn = Math.max(-1, Math.min(1, curvature * length + wish(tip)));
    curvature = Math.abs(turn) <= slack / 2 ? 0 : turn / length;
    return Math.abs(wish(tip)) / slack;
  }

  /** Returns how far the open arc may lie off the true path, as its change in curvature tells. */
  private double pathError(double extra) {
    double length = open + extra;
    double before = kink == 0 ? lastCurvature : 0;
    return Math.abs(curvature - before) * length * length / 12;
  }

  /** Returns that error as a share of the crack's length, for a trial advance. */
  double straying(double extra) {
    return extra <= 0 ? 0 : pathError(extra) / crackLength;
  }

  /** Returns the straying over what is allowed. */
  double pathErrorRatio(double extra) {
    return straying(extra) / (PATH_SLACK * slack);
  }

  private Vector2 turned(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Vector2(
        cos * heading.x() - sin * heading.y(), sin * heading.x() + cos * heading.y());
  }

  private Point at(double length) {
    double half = curvature * length / 2;
    double chord = half == 0 ? length : length * Math.sin(half) / half;
    Vector2 along = turned(kink + half);
    return new Point(origin.x() + chord * along.x(), origin.y() + chord * along.y());
  }

  /** Returns a crack with the open arc, made longer by {@code extra}. */
  Crack drawnOn(Crack base, double extra) {
    double length = open + extra;
    if (length <= UNSEEN * crackLength) {
      return base;
    }
    return Math.abs(curvature * length) <= slack / 2
        ? base.grownTo(atEnd, at(length))
        : base.grownTo(atEnd, at(length / 2), at(length));
  }

  void advance(double extra) {
    open += extra;
  }

  /**
   * Fixes the open arc if it is longer than {@code least} or bent enough, and returns the crack
   * with it.
   */
  Crack settle(Crack base, double least) {
    // An open arc that has used up its error would leave none for the next step.
    boolean spent = pathError(0) > 0.05 * PATH_SLACK * slack * crackLength;
    if (open <= Math.max(spent ? 0 : least, UNSEEN * crackLength)) {
      return base;
    }
    Crack longer = drawnOn(base, 0);
    points.addAll(openPoints());
    double turn = curvature * open;
    origin = at(open);
    heading = turned(kink + (Math.abs(turn) <= slack / 2 ? turn / 2 : turn));
    lastCurvature = kink == 0 ? curvature : 0;
    curvature = lastCurvature;
    kink = 0;
    settled += open;
    open = 0;
    crackLength = longer.length();
    return longer;
  }

  /** Returns a settled crack with this tip run on to a point, and joined to what lies there. */
  Crack joined(Crack base, Point to) {
    points.add(to);
    Crack longer = Vectors.distance(origin, to) == 0 ? base : base.grownTo(atEnd, to);
    return ended(longer, Crack.Ending.JOINED);
  }

  Crack ended(Crack base, Crack.Ending ending) {
    return atEnd
        ? base.withEnds(base.ending(false), ending)
        : base.withEnds(ending, base.ending(true));
  }

  private List<Point> openPoints() {
    List<Point> arc = new ArrayList<>();
    int pieces =
        open <= UNSEEN * crackLength ? 0 : 1 + (int) Math.abs(curvature * open / TRAIL_TURN);
    for (int i = 1; i <= pieces; i++) {
      arc.add(at(open * i / pieces));
    }
    return arc;
  }

  History.Trail trail() {
    List<Point> all = new ArrayList<>(points);
    all.addAll(openPoints());
    return new Trail(crack, atEnd, List.copyOf(all));
  }
}
