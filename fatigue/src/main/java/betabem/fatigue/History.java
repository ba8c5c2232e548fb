package betabem.fatigue;

import betabem.fatigue.internal.Log;
import betabem.solver.Model;
import betabem.solver.Part;
import betabem.solver.Point;
import betabem.solver.Tip;
import java.util.List;
import java.util.Optional;

/** What happened as cracks grew. K is that of the model's own loads. */
public final class History {
  private final Log log;

  History(Log log) {
    this.log = log;
  }

  /** The cracks at one moment. */
  public interface Step {
    /** Returns the number of the step, which is 0 before any growth. */
    int index();

    /** Returns the cycles so far, which are 0 in growth by fixed increments. */
    double cycles();

    /** Returns the tips that have not joined anything, by crack, and the start before the end. */
    List<TipState> tips();
  }

  /** A tip at one step. Its crack and its end identify it for the whole history. */
  public interface TipState {
    /** Returns the index of the tip's crack in the model, from 0. */
    int crack();

    /** Tells whether the tip is at the end of its crack's path, and not at the start. */
    boolean atEnd();

    /** Returns where the tip is. */
    Point position();

    /** Returns how far the tip has grown along its path. */
    double grown();

    /** Returns the length of its crack from end to end, with the cracks that growth has joined. */
    double crackLength();

    /** Returns K_I. */
    double k1();

    /** Returns K_II. */
    double k2();

    /** Returns the solver's estimate of the relative error of K. */
    double error();

    /** Tells whether the faces of its crack overlap anywhere. */
    boolean closed();
  }

  /** Something that happened to a tip. */
  public interface Event {
    /** Returns {@code joined_boundary} or {@code joined_crack}. Later releases may add kinds. */
    String kind();

    /** Returns the cycles at which it happened. */
    double cycles();

    /** Returns the index of the tip's crack in the model, from 0. */
    int crack();

    /** Tells whether the tip was at the end of its crack's path. */
    boolean atEnd();

    /** Returns where it happened. */
    Point position();

    /** Returns what the tip joined. */
    Part other();
  }

  /** The path that one tip took. */
  public interface Trail {
    /** Returns the index of the tip's crack in the model, from 0. */
    int crack();

    /** Tells whether the tip is at the end of its crack's path. */
    boolean atEnd();

    /** Returns points of the path, from where the tip started to where it ended or joined. */
    List<Point> points();
  }

  /** Returns the steps, of which the first is the model as given. */
  public List<Step> steps() {
    return log.steps();
  }

  /** Returns the link-ups, in order. */
  public List<Event> events() {
    return log.events();
  }

  /** Returns the life: the cycles at the last step. */
  public double cycles() {
    return log.cycles();
  }

  /** Returns the estimated error of {@link #cycles} at the last crack lengths, relative to it. */
  public double lifeError() {
    return log.lifeError();
  }

  /**
   * Returns why growth ended: {@code cycles}, {@code length}, {@code k_max}, {@code
   * net_section_yield}, {@code arrest}, {@code separation}, {@code no_tips} (all have joined, and
   * the body holds), {@code unbounded_growth}, {@code steps} (fixed increments), or {@code error}
   * for a partial history. Later releases may add words.
   */
  public String stoppedBy() {
    return log.stoppedBy();
  }

  /** Tells whether the run failed midway, so that {@link #cycles} is not the life. */
  public boolean partial() {
    return log.failure().isPresent();
  }

  /** Returns why a partial run failed. */
  public Optional<String> failure() {
    return log.failure();
  }

  /** Returns what a user must know before relying on the results. */
  public List<String> warnings() {
    return log.warnings();
  }

  /** Returns the tips of the last step; after separation, those just before it. */
  public List<Tip> tips() {
    return log.tips();
  }

  /** Returns the path of every tip that the model started with. */
  public List<Trail> paths() {
    return log.front().trails();
  }

  /** Returns the model with its cracks as they ended. After separation it cannot be solved. */
  public Model model() {
    return log.front().model();
  }

  /** Returns the model of the last step, which can be solved even after separation. */
  public Model lastSolvedModel() {
    return log.solvedModel();
  }

  /** Returns how many models were solved for K. */
  public int solves() {
    return log.front().solves();
  }
}
