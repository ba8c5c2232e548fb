package betabem.fatigue;

import betabem.solver.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The outcome of {@link Fisheye#grow}. */
public final class FisheyeLife {
  private final Step last;

  /** Makes the steps when they are asked for, since a list of defects needs only the last. */
  private final Supplier<List<Step>> history;

  private final End end;
  private final double error;
  private final boolean converged;
  private final boolean clamped;
  private final List<Warning> warnings;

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
    private final double cycles;
    private final Defect crack;
    private final double deltaKa1;
    private final double deltaKa2;
    private final double deltaKc;

    Step(double cycles, Defect crack, double deltaKa1, double deltaKa2, double deltaKc) {
      this.cycles = cycles;
      this.crack = crack;
      this.deltaKa1 = deltaKa1;
      this.deltaKa2 = deltaKa2;
      this.deltaKc = deltaKc;
    }

    /** Returns the cycles so far. */
    public double cycles() {
      return cycles;
    }

    /** Returns the crack's size and place. */
    public Defect crack() {
      return crack;
    }

    /** Returns ΔK at the vertex that faces the ligament. */
    public double deltaKa1() {
      return deltaKa1;
    }

    /** Returns ΔK at the vertex that faces away from the ligament. */
    public double deltaKa2() {
      return deltaKa2;
    }

    /** Returns ΔK at the ends of the semi-axis c. */
    public double deltaKc() {
      return deltaKc;
    }
  }

  FisheyeLife(
      Step last,
      Supplier<List<Step>> history,
      End end,
      double error,
      boolean converged,
      boolean clamped,
      List<Warning> warnings) {
    this.last = last;
    this.history = history;
    this.end = end;
    this.error = error;
    this.converged = converged;
    this.clamped = clamped;
    this.warnings = warnings;
  }

  /** Returns the cycles until the growth ended, or infinity after an {@link End#ARREST}. */
  public double cycles() {
    return stoppedBy() == End.ARREST ? Double.POSITIVE_INFINITY : last().cycles();
  }

  /** Returns why the growth ended. */
  public End stoppedBy() {
    return end;
  }

  /** Returns the final state. */
  public Step last() {
    return last;
  }

  /** Returns the start, and the state after each step. */
  public List<Step> history() {
    return history.get();
  }

  /**
   * Returns the estimated relative error of the integration, in the cycles and the semi-axes. It
   * leaves out the errors of the table, of interpolating and clamping it, and of the law.
   */
  public double error() {
    return error;
  }

  /** Tells whether {@link #error} is within the tolerance. */
  public boolean converged() {
    return converged;
  }

  /** Tells whether the crack left the table's range, so that the edge's values stood in. */
  public boolean clamped() {
    return clamped;
  }

  /** Returns what the user must be told beside the numbers. */
  public List<String> warnings() {
    return new ArrayList<>(warnings.stream().map(Warning::message).toList());
  }

  /** Returns the same warnings, each with its kind. */
  public List<Warning> diagnostics() {
    return warnings;
  }
}
