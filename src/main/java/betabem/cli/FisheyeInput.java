package betabem.cli;

import betabem.fatigue.Defect;
import betabem.tables.internal.input.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A number that describes a defect or its bar, given by an option or by a column of a list. */
enum FisheyeInput {
  RADIUS("mm", "radius", "bar radius"),
  STRESS_RANGE("mpa|n/mm\\^?[2²]", "stress_range", "delta sigma", "Δσ"),
  DEPTH("mm", "depth", "centre depth", "center depth"),
  A("mm", "a", "a0"),
  C("mm", "c", "c0"),
  AREA("mm\\^?[2²]", "area", "area mm2", "projected area"),
  ASPECT("", "a_c");

  private final String units;
  private final String id;
  private final String aliases;

  FisheyeInput(String units, String id, String... aliases) {
    this.units = units;
    this.id = id;
    this.aliases = String.join("|", aliases);
  }

  Field field() {
    return aliases.isEmpty() ? Field.of(id) : Field.of(id, aliases.split("\\|", -1));
  }

  String option() {
    return "--" + id.replace('_', '-');
  }

  /** Tells whether a heading's unit is the one that this number must have. */
  boolean isIn(String unit) {
    return unit.isEmpty() || unit.matches("(?i)" + units);
  }

  /** Returns what a life needs beyond these. */
  static List<FisheyeInput> missing(Set<FisheyeInput> given) {
    List<FisheyeInput> needed = new ArrayList<>(List.of(RADIUS, STRESS_RANGE, DEPTH));
    if (!given.contains(AREA)) {
      needed.addAll(List.of(A, C));
    }
    needed.removeAll(given);
    return needed;
  }

  static Defect defect(boolean byArea, boolean hasAspect, ToDoubleFunction<FisheyeInput> value) {
    double depth = value.applyAsDouble(DEPTH);
    return byArea
        ? Defect.ofArea(
            depth, value.applyAsDouble(AREA), hasAspect ? value.applyAsDouble(ASPECT) : 1)
        : Defect.ofSemiAxes(depth, value.applyAsDouble(A), value.applyAsDouble(C));
  }
}
