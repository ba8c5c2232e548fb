package betabem.fatigue.internal.growth;

import static betabem.internal.solver.Vectors.vec;

import betabem.fatigue.History;
import betabem.internal.solver.Vectors;
import betabem.solver.Crack;
import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import betabem.solver.NumericalException;
import betabem.solver.Obstacle;
import betabem.solver.Part;
import betabem.solver.Point;
import betabem.solver.Session;
import betabem.solver.Solver;
import betabem.solver.Tip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The growing cracks of a model. Tips are numbered in the solver's order, and an array {@code
 * extra} gives a trial advance for each; entries beyond the last tip are ignored.
 */
public final class GrowingCracks {
  /** An arc stays open until it is this share of its crack's length, or of the gap ahead. */
  private static final double SHORT = 0.01;

  /** A tip that meets its own crack has curled if it has grown under this share of its length. */
  private static final double SMALL_CURL = 0.05;

  /** It has also curled if its K is under this share of the greatest. */
  private static final double WEAK_TIP = 0.1;

  /** A correction of the paths leaves about a fifth of itself, so a few are enough. */
  private static final int CORRECTIONS = 5;

  /** For the same reason, one of up to so many least turns needs no check. */
  private static final double UNCHECKED_TURN = 5;

  /** A turn of under so many step tolerances, in radians, is not made. */
  private static final double LEAST_TURN = 5;

  /** A tip faces another if it lies within this share of the gap from what is ahead of that one. */
  private static final double FACING = 0.1;

  /** Of two tips that meet, each crosses this share of the gap at least, so none gets a sliver. */
  private static final double LEAST_SHARE = 0.1;

  private final Model start;
  private final Solver solver;
  private final Session session;
  private final List<Crack> fixed;

  /** For each crack, a number that it shares with those that growth has joined to it. */
  private final int[] joinedGroup;

  private final List<TipPath> allPaths = new ArrayList<>();
  private final List<TipPath> paths;
  private List<Tip> tips;

  /** The trial advances that have been solved since the paths last changed. */
  private final Map<List<Double>, List<Tip>> solved = new HashMap<>();

  private int solves = 1;

  /** Solves the model as given. */
  public GrowingCracks(Model model, Solver solver, double tolerance) {
    start = model;
    this.solver = solver;
    session = solver.session();
    fixed = new ArrayList<>(model.cracks());
    joinedGroup = new int[fixed.size()];
    Arrays.setAll(joinedGroup, i -> i);
    tips = session.tips(model);
    if (tips.isEmpty()) {
      throw new InvalidInputException("the model has no crack tip to grow");
    }
    for (Tip tip : tips) {
      Crack crack = fixed.get(tip.crack());
      TipPath path = new TipPath(tip, crack.length(), LEAST_TURN * tolerance);
      fixed.set(tip.crack(), path.ended(crack, Crack.Ending.TIP));
      allPaths.add(path);
    }
    paths = new ArrayList<>(allPaths);
  }

  /**
   * Returns the K that drives a tip, which is zero if it is pressed shut. It is √(2πr) times the
   * greatest hoop stress, K = cos(θ/2)·(K_I·cos²(θ/2) − 1.5·K_II·sin θ), at the kink angle θ
   * (Erdogan and Sih, 1963). That is K_I where K_II is zero.
   */
  public static double drivingK(Tip tip) {
    if (tip.closed() && tip.k1() <= 0) {
      return 0;
    }
    double theta = Math.toRadians(tip.kinkAngle().orElse(0));
    double cos = Math.cos(theta / 2);
    return Math.max(0, cos * (tip.k1() * cos * cos - 1.5 * tip.k2() * Math.sin(theta)));
  }

  /** Returns the K that drives one of the solved tips, which is zero if it is being held. */
  double drivingK(List<Tip> solvedTips, int tip) {
    return paths.get(tip).held() ? 0 : drivingK(solvedTips.get(tip));
  }

  double[] drivingKs(List<Tip> solvedTips) {
    return IntStream.range(0, size()).mapToDouble(tip -> drivingK(solvedTips, tip)).toArray();
  }

  static double greatestDrivingK(List<Tip> tips) {
    return tips.stream().mapToDouble(GrowingCracks::drivingK).max().orElse(0);
  }

  Solver solver() {
    return solver;
  }

  int size() {
    return paths.size();
  }

  List<Tip> tips() {
    return tips;
  }

  double grown(int tip) {
    return paths.get(tip).grown();
  }

  /** Returns how many models have been solved. */
  public int solves() {
    return solves;
  }

  /** Returns the path of every tip. */
  public List<History.Trail> trails() {
    return allPaths.stream().map(TipPath::trail).toList();
  }

  /** Returns the model as it stands. */
  public Model model() {
    return model(new double[size()]);
  }

  Model model(double[] extra) {
    List<Crack> drawn = new ArrayList<>(fixed);
    for (int i = 0; i < size(); i++) {
      TipPath path = paths.get(i);
      drawn.set(path.crack, path.drawnOn(drawn.get(path.crack), extra[i]));
    }
    return start.withCracks(drawn);
  }

  /** Returns the length of a tip's crack, together with those that growth has joined to it. */
  double length(int tip, double[] extra) {
    int own = joinedGroup[paths.get(tip).crack];
    List<Crack> drawn = model(extra).cracks();
    double length = 0;
    for (int crack = 0; crack < joinedGroup.length; crack++) {
      length += joinedGroup[crack] == own ? drawn.get(crack).length() : 0;
    }
    return length;
  }

  /** Returns the length of each tip's own crack. */
  double[] ownLengths() {
    List<Crack> drawn = model().cracks();
    return paths.stream().mapToDouble(path -> drawn.get(path.crack).length()).toArray();
  }

  /** Returns the tips after a trial advance. */
  List<Tip> solve(double[] extra) {
    double[] key = Arrays.copyOf(extra, size());
    if (Arrays.stream(key).allMatch(advance -> advance == 0)) {
      return tips;
    }
    return solved.computeIfAbsent(Arrays.stream(key).boxed().toList(), any -> solve(model(key)));
  }

  private List<Tip> solve(Model model) {
    solves++;
    List<Tip> found = session.tips(model);
    if (found.size() != size()) {
      throw new NumericalException("a growing crack has met the end of another");
    }
    return found;
  }

  /** Chooses the tips that kink, and tells whether any path is not straight. */
  boolean chooseKinks() {
    for (int i = 0; i < size(); i++) {
      paths.get(i).chooseKink(tips.get(i));
    }
    solved.clear();
    return paths.stream().anyMatch(TipPath::turning);
  }

  /**
   * Bends the paths until K_II vanishes after a trial advance, and returns the largest first turn
   * in units of the angle that is too small to turn for.
   */
  double correct(double[] extra) {
    double first = 0;
    for (int pass = 0; pass < CORRECTIONS; pass++) {
      List<Tip> trial = solve(extra);
      double turn = 0;
      for (int i = 0; i < size(); i++) {
        turn = Math.max(turn, paths.get(i).bend(trial.get(i), extra[i]));
      }
      first = Math.max(first, turn);
      if (turn > 0) {
        solved.clear();
      }
      if (turn <= UNCHECKED_TURN) {
        break;
      }
    }
    return first;
  }

  /** Returns how far any path may stray in a trial advance, as a share of its crack's length. */
  double relativePathError(double[] extra) {
    double most = 0;
    for (int i = 0; i < size(); i++) {
      most = Math.max(most, paths.get(i).relativePathError(extra[i]));
    }
    return most;
  }

  double pathErrorRatio(int tip, double[] extra) {
    return paths.get(tip).pathErrorRatio(extra[tip]);
  }

  /** Makes a trial advance final. */
  void advance(double[] extra) {
    tips = solve(extra);
    solved.clear();
    for (int i = 0; i < size(); i++) {
      paths.get(i).advance(extra[i]);
      fixOpenArc(i, SHORT * Math.min(gap(i), fixed.get(paths.get(i).crack).length()));
    }
  }

  private void fixOpenArc(int tip, double least) {
    TipPath path = paths.get(tip);
    fixed.set(path.crack, path.fixOpenArc(fixed.get(path.crack), least));
  }

  /** Returns the distance to what lies ahead of a tip, which is infinite if nothing does. */
  double gap(int tip) {
    return tips.get(tip).obstacle().map(Obstacle::distance).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the cosine of the angle between a tip's direction and what lies ahead of it. */
  double approach(int tip) {
    Tip own = tips.get(tip);
    return own.obstacle().map(ahead -> cosine(own, ahead.position())).orElse(0.0);
  }

  private static double cosine(Tip tip, Point to) {
    Point from = tip.position();
    return vec(to).minus(vec(from)).dot(vec(tip.direction())) / Vectors.distance(from, to);
  }

  /** Returns the tip that lies ahead of a tip and faces it, or -1 if something else or nothing. */
  int facing(int tip) {
    Tip own = tips.get(tip);
    Obstacle ahead = own.obstacle().orElse(null);
    for (int i = 0; ahead != null && i < size(); i++) {
      Tip other = tips.get(i);
      if (i != tip
          && Vectors.distance(other.position(), ahead.position()) <= FACING * ahead.distance()
          && cosine(other, own.position()) > 0) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Holds a tip where it is if what lies ahead is its own crack, to which it has curled back, and
   * tells whether it did. A tip whose K is near zero does so, since the least change in K_II turns
   * it sharply. It would cut out no more than a chip.
   */
  boolean holdIfCurled(int tip) {
    Tip own = tips.get(tip);
    Part ahead = own.obstacle().orElseThrow().part();
    boolean curled =
        ahead.kind() == Part.Kind.CRACK
            && ahead.index() == own.crack()
            && facing(tip) < 0
            && (grown(tip) < SMALL_CURL * ownLengths()[tip]
                || drivingK(own) < WEAK_TIP * greatestDrivingK(tips));
    if (curled) {
      paths.get(tip).hold();
    }
    return curled;
  }

  /**
   * Joins a tip to what lies ahead, and returns where. Two tips that face each other meet where
   * their speeds bring them, and both end. {@link #resolve} must follow.
   */
  Point join(int tip, double[] rates) {
    Obstacle ahead = tips.get(tip).obstacle().orElseThrow();
    int other = facing(tip);
    for (int i = 0; i < size(); i++) {
      fixOpenArc(i, 0);
    }
    Point to = ahead.position();
    List<TipPath> ending = new ArrayList<>(List.of(paths.get(tip)));
    if (other >= 0) {
      Point from = tips.get(tip).position();
      Point far = tips.get(other).position();
      double share =
          Math.max(
              LEAST_SHARE, Math.min(1 - LEAST_SHARE, rates[tip] / (rates[tip] + rates[other])));
      to = Vectors.between(from, far, share);
      ending.add(paths.get(other));
    }
    for (TipPath path : ending) {
      fixed.set(path.crack, path.joined(fixed.get(path.crack), to));
    }
    if (ahead.part().kind() == Part.Kind.CRACK) {
      countAsOne(paths.get(tip).crack, ahead.part().index());
    }
    paths.removeAll(ending);
    return to;
  }

  /** Has two cracks, with any that are joined to them, measured as one from now on. */
  public void countAsOne(int crack, int other) {
    int own = joinedGroup[crack];
    int merged = joinedGroup[other];
    Arrays.setAll(joinedGroup, i -> joinedGroup[i] == merged ? own : joinedGroup[i]);
  }

  /** Solves the model after a link-up. */
  void resolve() {
    solved.clear();
    tips = paths.isEmpty() ? List.of() : solve(model());
  }
}
