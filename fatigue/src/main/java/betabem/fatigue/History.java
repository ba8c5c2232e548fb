package betabem.fatigue;

import betabem.solver.Model;
import betabem.solver.Part;
import betabem.solver.Point;
import betabem.solver.Tip;
import betabem.solver.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What happened as cracks grew. K is that of the model's own loads. */
public final class History {
  private final Outcome outcome;
  private final Function<Warning, String> wording;

  /** What a run has found. */
  record Outcome(
      List<Step> steps,
      List<Event> events,
      double lifeError,
      StopReason stopReason,
      Optional<String> failure,
      List<Warning> warnings,
      List<Tip> tips,
      List<Trail> paths,
      Model model,
      Model lastSolvedModel,
      int solves) {}

  History(Outcome outcome, Function<Warning, String> wording) {
    this.outcome = outcome;
    this.wording = wording;
  }

  /** Returns this history with its warnings in other words, such as with a file's lines. */
  History worded(Function<Warning, String> other) {
    return new History(outcome, other);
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
    return outcome.steps();
  }

  /** Returns the link-ups, in order. */
  public List<Event> events() {
    return outcome.events();
  }

  /** Returns the life: the cycles at the last step. */
  public double cycles() {
    return steps().get(steps().size() - 1).cycles();
  }

  /** Returns the estimated error of {@link #cycles} at the last crack lengths, relative to it. */
  public double lifeError() {
    return outcome.lifeError();
  }

  /** Returns why growth ended. */
  public StopReason stopReason() {
    return outcome.stopReason();
  }

  /** Returns the {@linkplain StopReason#id name} of {@link #stopReason}, such as {@code k_max}. */
  public String stoppedBy() {
    return stopReason().id();
  }

  /** Tells whether the run failed midway, so that {@link #cycles} is not the life. */
  public boolean partial() {
    return outcome.failure().isPresent();
  }

  /** Returns why a partial run failed. */
  public Optional<String> failure() {
    return outcome.failure();
  }

  /** Returns what a user must know before relying on the results. */
  public List<String> warnings() {
    return diagnostics().stream().map(wording).toList();
  }

  /** Returns the same warnings, each with its kind and its part of the model. */
  public List<Warning> diagnostics() {
    return outcome.warnings();
  }

  /** Returns the tips of the last step; after separation, those just before it. */
  public List<Tip> tips() {
    return outcome.tips();
  }

  /** Returns the path of every tip that the model started with. */
  public List<Trail> paths() {
    return outcome.paths();
  }

  /** Returns the model with its cracks as they ended. After separation it cannot be solved. */
  public Model model() {
    return outcome.model();
  }

  /** Returns the model of the last step, which can be solved even after separation. */
  public Model lastSolvedModel() {
    return outcome.lastSolvedModel();
  }

  /** Returns how many models were solved for K. */
  public int solves() {
    return outcome.solves();
  }
}
