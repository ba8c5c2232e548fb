package betabem.fatigue;

import betabem.fatigue.internal.fisheye.Bar;
import betabem.fatigue.internal.fisheye.FisheyeIntegrator;
import betabem.fatigue.internal.spectrum.LawWarnings;
import betabem.fatigue.internal.spectrum.SpectrumGrowth;
import betabem.solver.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The outcome of {@link Fisheye#grow}. */
public final class FisheyeLife {
  private final Bar bar;
  private final FisheyeIntegrator course;
  private final boolean converged;
  private final List<String> excursions;

  /** Why the growth ended. More reasons may be added. */
  public enum End {
    /** a/(a+h) reached the stop rule. */
    LIGAMENT,
    /** The table has no values further on, so the cycles are only part of the life. */
    BLANK_CELL,
    /** The front touched the bar's surface away from the ligament. */
    SURFACE,
    /** Kmax at a vertex reached the law's toughness. */
    K_MAX,
    /** No vertex is above the law's threshold, so the life is infinite. */
    ARREST;

    /** Returns the name in outputs, such as {@code blank_cell}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The crack at one moment. Each ΔK is of the full stress range, in MPa√m. */
  public static final class Step {
    private final FisheyeIntegrator.Station station;

    private Step(FisheyeIntegrator.Station station) {
      this.station = station;
    }

    /** Returns the cycles so far. */
    public double cycles() {
      return station.cycles();
    }

    /** Returns the crack's size and place. */
    public Defect crack() {
      return Defect.grown(station.depth(), station.a(), station.c());
    }

    /** Returns ΔK at the vertex that faces the ligament. */
    public double deltaKa1() {
      return station.near();
    }

    /** Returns ΔK at the vertex that faces away from the ligament. */
    public double deltaKa2() {
      return station.far();
    }

    /** Returns ΔK at the ends of the semi-axis c. */
    public double deltaKc() {
      return station.side();
    }
  }

  FisheyeLife(Bar bar, FisheyeIntegrator course, boolean converged) {
    this.bar = bar;
    this.course = course;
    this.converged = converged;
    excursions = course.excursions();
  }

  /** Returns the cycles until the growth ended, or infinity after an {@link End#ARREST}. */
  public double cycles() {
    return stoppedBy() == End.ARREST ? Double.POSITIVE_INFINITY : last().cycles();
  }

  /** Returns why the growth ended. */
  public End stoppedBy() {
    return course.end();
  }

  /** Returns the final state. */
  public Step last() {
    return new Step(course.stations().get(course.stations().size() - 1));
  }

  /** Returns the start, and the state after each step. */
  public List<Step> history() {
    return course.stations().stream().map(Step::new).toList();
  }

  /**
   * Returns the estimated relative error of the integration, in the cycles and the semi-axes. It
   * leaves out the errors of the table, of interpolating and clamping it, and of the law.
   */
  public double error() {
    return course.error();
  }

  /** Tells whether {@link #error} is within the tolerance. */
  public boolean converged() {
    return converged;
  }

  /** Tells whether the crack left the table's range, so that the edge's values stood in. */
  public boolean clamped() {
    return !excursions.isEmpty();
  }

  /** Returns what the user must be told beside the numbers. */
  public List<String> warnings() {
    return diagnostics().stream().map(Warning::message).toList();
  }

  /** Returns the same warnings, each with its kind. */
  public List<Warning> diagnostics() {
    List<String> doubts = new ArrayList<>();
    if (stoppedBy() == End.BLANK_CELL) {
      doubts.add(
          "stopped early at "
              + course.lastPlace()
              + ", beyond which the published table is blank; the cycles are only part of the life");
    } else if (stoppedBy() == End.ARREST) {
      doubts.add("no vertex is above the threshold, so the life is infinite");
    } else if (stoppedBy() == End.SURFACE) {
      doubts.add("stopped early, as the side of the crack touches the bar's surface");
    } else if (stoppedBy() == End.K_MAX && last().cycles() == 0) {
      doubts.add("Kmax is at or above the law's toughness from the start");
    }
    if (!excursions.isEmpty()) {
      doubts.add("clamped to the table's edge for " + String.join(" and ", excursions));
    }
    List<Warning> warnings = new ArrayList<>();
    doubts.forEach(doubt -> warnings.add(Warning.of(Warning.Kind.DOUBTFUL_LIFE, doubt)));
    warnings.addAll(lawWarnings());
    if (!converged) {
      warnings.add(Warning.of(Warning.Kind.MISSED_TOLERANCE, "the tolerance was not reached"));
    }
    return warnings;
  }

  private List<Warning> lawWarnings() {
    if (bar.law().rateLaw().isPowerLaw()) {
      return List.of();
    }
    // These cycles have a range of 1, so that a vertex's ΔK is the K that scales them.
    Loading cycles = Loading.constantAmplitude(bar.ratio()).scaled(1 / (1 - bar.ratio()));
    LawWarnings law = new LawWarnings(SpectrumGrowth.of(bar.law().rateLaw(), cycles.spectrum()));
    course.stations().forEach(at -> law.watch(new double[] {at.near(), at.far(), at.side()}));
    return law.warnings();
  }
}
