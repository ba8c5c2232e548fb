package betabem.jobs.internal;

import betabem.fatigue.Defect;
import betabem.internal.io.input.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A number that describes a defect or its bar, given by an option or by a column of a list. */
public enum FisheyeInput {
  RADIUS("mm", "(bar|specimen|rod|gauge)radiusr?|radiusr", "radius", "bar radius"),
  STRESS_RANGE(
      FisheyeInput.MPA,
      "(nominal|applied|axial)?(stressrange|(δ|delta|d)(σ|sigma|s|stress)){1,2}|range",
      "stress_range",
      "delta sigma",
      "Δσ"),
  DEPTH(
      "mm",
      FisheyeInput.DEFECT + "?(cent(re|er))?depth(d|z|ah)?",
      "depth",
      "centre depth",
      "center depth"),
  A("mm", "(radial)?semiaxisa0?|radialsemiaxis", "a", "a0"),
  C("mm", "semiaxisc0?", "c", "c0"),
  AREA(
      "mm\\^?[2²]",
      FisheyeInput.DEFECT + "?(projected)?areaa?",
      "area",
      "area mm2",
      "projected area"),
  ASPECT("", "aspect(ratio)?ac", "a_c");

  /** The words for a defect, in a heading. */
  static final String DEFECT = "(defect|pore|inclusion|flaw|void|crack)";

  private static final String MPA = "mpa|n/mm\\^?[2²]";

  private final String units;
  private final String names;
  private final String id;
  private final String aliases;

  FisheyeInput(String units, String names, String id, String... aliases) {
    this.units = units;
    this.names = names;
    this.id = id;
    this.aliases = String.join("|", aliases);
  }

  Field field() {
    return (aliases.isEmpty() ? Field.of(id) : Field.of(id, aliases.split("\\|", -1))).or(names);
  }

  public String option() {
    return "--" + id.replace('_', '-');
  }

  /** Tells whether a heading's unit is the one that this number must have. */
  boolean isIn(String unit) {
    return unit.isEmpty() || unit.matches("(?i)" + units);
  }

  /** Returns what a life needs beyond these. */
  public static List<FisheyeInput> missing(Set<FisheyeInput> given) {
    List<FisheyeInput> needed = new ArrayList<>(List.of(RADIUS, STRESS_RANGE, DEPTH));
    if (!given.contains(AREA)) {
      needed.addAll(List.of(A, C));
    }
    needed.removeAll(given);
    return needed;
  }

  public static Defect defect(
      boolean byArea, boolean hasAspect, ToDoubleFunction<FisheyeInput> value) {
    double depth = value.applyAsDouble(DEPTH);
    return byArea
        ? Defect.ofArea(
            depth, value.applyAsDouble(AREA), hasAspect ? value.applyAsDouble(ASPECT) : 1)
        : Defect.ofSemiAxes(depth, value.applyAsDouble(A), value.applyAsDouble(C));
  }
}
