package betabem.fatigue.internal.growth;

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

  private static final int CORRECTIONS = 5;

  private final Model start;
  private final Solver solver;
  private final Session session;
  private final List<Crack> cracks;
  private final int[] family;
  private final List<TipPath> all = new ArrayList<>();
  private final List<TipPath> runners;
  private List<Tip> tips;

  /** The trial advances that have been solved since the paths last changed. */
  private final Map<List<Double>, List<Tip>> solved = new HashMap<>();

  private int solves = 1;

  /** Solves the model as given. */
  public GrowingCracks(Model model, Solver solver, double tolerance) {
    start = model;
    this.solver = solver;
    session = solver.session();
    cracks = new ArrayList<>(model.cracks());
    family = new int[cracks.size()];
    Arrays.setAll(family, i -> i);
    tips = session.tips(model);
    if (tips.isEmpty()) {
      throw new InvalidInputException("the model has no crack tip to grow");
    }
    for (Tip tip : tips) {
      Crack crack = cracks.get(tip.crack());
      TipPath runner = new TipPath(tip, crack.length(), 5 * tolerance);
      cracks.set(tip.crack(), runner.ended(crack, Crack.Ending.TIP));
      all.add(runner);
    }
    runners = new ArrayList<>(all);
  }

  /**
   * Returns the K that drives a tip: √(2πr) times the greatest hoop stress, which is K_I where K_II
   * is zero (Erdogan and Sih). It is zero at a tip that is pressed shut.
   */
  public static double drive(Tip tip) {
    if (tip.closed() && tip.k1() <= 0) {
      return 0;
    }
    double angle = Math.toRadians(tip.kinkAngle().orElse(0));
    double cos = Math.cos(angle / 2);
    return Math.max(0, cos * (tip.k1() * cos * cos - 1.5 * tip.k2() * Math.sin(angle)));
  }

  /** Returns the K that drives one of the solved tips, which is zero if it is being held. */
  double drive(List<Tip> solvedTips, int tip) {
    return runners.get(tip).held() ? 0 : drive(solvedTips.get(tip));
  }

  double[] drives(List<Tip> solvedTips) {
    return IntStream.range(0, size()).mapToDouble(tip -> drive(solvedTips, tip)).toArray();
  }

  static double greatestDrive(List<Tip> tips) {
    return tips.stream().mapToDouble(GrowingCracks::drive).max().orElse(0);
  }

  Solver solver() {
    return solver;
  }

  int size() {
    return runners.size();
  }

  List<Tip> tips() {
    return tips;
  }

  double grown(int tip) {
    return runners.get(tip).grown();
  }

  /** Returns how many models have been solved. */
  public int solves() {
    return solves;
  }

  /** Returns the path of every tip. */
  public List<History.Trail> trails() {
    return all.stream().map(TipPath::trail).toList();
  }

  /** Returns the model as it stands. */
  public Model model() {
    return model(new double[size()]);
  }

  Model model(double[] extra) {
    List<Crack> drawn = new ArrayList<>(cracks);
    for (int i = 0; i < size(); i++) {
      TipPath runner = runners.get(i);
      drawn.set(runner.crack, runner.drawnOn(drawn.get(runner.crack), extra[i]));
    }
    return start.withCracks(drawn);
  }

  /** Returns the length of a tip's crack, together with those that growth has joined to it. */
  double length(int tip, double[] extra) {
    int own = family[runners.get(tip).crack];
    List<Crack> drawn = model(extra).cracks();
    double length = 0;
    for (int crack = 0; crack < family.length; crack++) {
      length += family[crack] == own ? drawn.get(crack).length() : 0;
    }
    return length;
  }

  /** Returns the length of each tip's own crack. */
  double[] ownLengths() {
    List<Crack> drawn = model().cracks();
    return runners.stream().mapToDouble(runner -> drawn.get(runner.crack).length()).toArray();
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
  boolean aim() {
    for (int i = 0; i < size(); i++) {
      runners.get(i).aim(tips.get(i));
    }
    solved.clear();
    return runners.stream().anyMatch(TipPath::turning);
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
        turn = Math.max(turn, runners.get(i).steer(trial.get(i), extra[i]));
      }
      first = Math.max(first, turn);
      if (turn > 0) {
        solved.clear();
      }
      // A correction leaves about a fifth of itself, so a small one needs no check.
      if (turn <= 5) {
        break;
      }
    }
    return first;
  }

  /** Returns how far any path may stray in a trial advance, as a share of its crack's length. */
  double straying(double[] extra) {
    double most = 0;
    for (int i = 0; i < size(); i++) {
      most = Math.max(most, runners.get(i).straying(extra[i]));
    }
    return most;
  }

  double pathErrorRatio(int tip, double[] extra) {
    return runners.get(tip).pathErrorRatio(extra[tip]);
  }

  /** Makes a trial advance final. */
  void advance(double[] extra) {
    tips = solve(extra);
    solved.clear();
    for (int i = 0; i < size(); i++) {
      runners.get(i).advance(extra[i]);
      settle(i, SHORT * Math.min(gap(i), cracks.get(runners.get(i).crack).length()));
    }
  }

  private void settle(int tip, double least) {
    TipPath runner = runners.get(tip);
    cracks.set(runner.crack, runner.settle(cracks.get(runner.crack), least));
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
    return ((to.x() - from.x()) * tip.direction().x() + (to.y() - from.y()) * tip.direction().y())
        / Vectors.distance(from, to);
  }

  /** Returns the tip that lies ahead of a tip and faces it, or -1 if something else or nothing. */
  int facing(int tip) {
    Tip own = tips.get(tip);
    Obstacle ahead = own.obstacle().orElse(null);
    for (int i = 0; ahead != null && i < size(); i++) {
      Tip other = tips.get(i);
      if (i != tip
          && Vectors.distance(other.position(), ahead.position()) <= 0.1 * ahead.distance()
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
                || drive(own) < WEAK_TIP * greatestDrive(tips));
    if (curled) {
      runners.get(tip).hold();
    }
    return curled;
  }

  /**
   * Joins a tip to what lies ahead, and returns where. Two tips that face each other meet where
   * their speeds bring them, and both end. {@link #resolve} must follow.
   */
  Point join(int tip, double[] speeds) {
    Obstacle ahead = tips.get(tip).obstacle().orElseThrow();
    int other = facing(tip);
    for (int i = 0; i < size(); i++) {
      settle(i, 0);
    }
    Point to = ahead.position();
    List<TipPath> ending = new ArrayList<>(List.of(runners.get(tip)));
    if (other >= 0) {
      Point from = tips.get(tip).position();
      Point far = tips.get(other).position();
      // Neither is left a sliver of a segment.
      double share = Math.max(0.1, Math.min(0.9, speeds[tip] / (speeds[tip] + speeds[other])));
      to =
          new Point(
              from.x() + share * (far.x() - from.x()), from.y() + share * (far.y() - from.y()));
      ending.add(runners.get(other));
    }
    for (TipPath runner : ending) {
      cracks.set(runner.crack, runner.joined(cracks.get(runner.crack), to));
    }
    if (ahead.part().kind() == Part.Kind.CRACK) {
      int merged = family[ahead.part().index()];
      int own = family[runners.get(tip).crack];
      Arrays.setAll(family, i -> family[i] == merged ? own : family[i]);
    }
    runners.removeAll(ending);
    return to;
  }

  /** Solves the model after a link-up. */
  void resolve() {
    solved.clear();
    tips = runners.isEmpty() ? List.of() : solve(model());
  }
}
