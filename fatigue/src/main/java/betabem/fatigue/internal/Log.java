package betabem.fatigue.internal;

import betabem.fatigue.History;
import betabem.solver.Model;
import betabem.solver.Part;
import betabem.solver.Point;
import betabem.solver.Tip;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The record of a run, as it is made. */
public final class Log {
  private final Front front;
  private final Consumer<History.Step> progress;
  private final List<History.Step> steps = new ArrayList<>();
  private final List<History.Event> events = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Model solvedModel;
  private List<Tip> tips = List.of();
  private double cycles;
  private double cyclesError;
  private String stoppedBy = "error";
  private @Nullable String failure;

  private record Row(int index, double cycles, List<History.TipState> tips)
      implements History.Step {}

  private record State(
      int crack,
      boolean atEnd,
      Point position,
      double grown,
      double crackLength,
      double k1,
      double k2,
      double error,
      boolean closed)
      implements History.TipState {}

  private record Link(
      String kind, double cycles, int crack, boolean atEnd, Point position, Part other)
      implements History.Event {}

  /** Starts an empty record. */
  public Log(Front front, Consumer<History.Step> progress) {
    this.front = front;
    this.progress = progress;
    solvedModel = front.model();
  }

  /** Records the front as it stands, and the error that the step added to the cycles. */
  public void step(double atCycles, double error) {
    cycles = atCycles;
    cyclesError += error;
    tips = front.tips();
    solvedModel = front.model();
    List<History.TipState> states = new ArrayList<>();
    for (int i = 0; i < tips.size(); i++) {
      Tip tip = tips.get(i);
      states.add(
          new State(
              tip.crack(),
              tip.atEnd(),
              tip.position(),
              front.grown(i),
              front.length(i, new double[tips.size()]),
              tip.k1(),
              tip.k2(),
              tip.error(),
              tip.closed()));
      check(tip);
    }
    History.Step step = new Row(steps.size(), cycles, List.copyOf(states));
    steps.add(step);
    progress.accept(step);
  }

  private void check(Tip tip) {
    String crack = "crack " + (tip.crack() + 1);
    if (tip.closed()) {
      warn(
          crack
              + ": its faces overlap, and contact is not modelled; a tip that is pressed shut does"
              + " not grow, and K at an open tip of this crack is approximate");
    }
    if (!tip.converged()) {
      warn(crack + ": K missed its tolerance at some steps; see their errors");
    }
  }

  /** Joins a tip to what lies ahead and records it; returns why growth must end, if it must. */
  Optional<String> link(int index, double[] speeds) {
    Tip tip = front.tips().get(index);
    Part other = tip.obstacle().orElseThrow().part();
    String kind = other.kind() == Part.Kind.CRACK ? "joined_crack" : "joined_boundary";
    events.add(new Link(kind, cycles, tip.crack(), tip.atEnd(), front.join(index, speeds), other));
    if (front.model().severed()) {
      return Optional.of("separation");
    }
    front.resolve();
    step(cycles, 0);
    return front.size() == 0 ? Optional.of("no_tips") : Optional.empty();
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void addError(double error) {
    cyclesError += error;
  }

  /** Ends the run for the given reason. */
  public void stop(String reason) {
    stoppedBy = reason;
  }

  /** Ends the run as partial. */
  public void fail(String cause) {
    failure = cause;
  }

  public Front front() {
    return front;
  }

  public List<History.Step> steps() {
    return List.copyOf(steps);
  }

  public List<History.Event> events() {
    return List.copyOf(events);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<Tip> tips() {
    return tips;
  }

  public Model solvedModel() {
    return solvedModel;
  }

  public double cycles() {
    return cycles;
  }

  public double lifeError() {
    return cycles == 0 ? 0 : cyclesError / cycles;
  }

  public String stoppedBy() {
    return stoppedBy;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }
}
