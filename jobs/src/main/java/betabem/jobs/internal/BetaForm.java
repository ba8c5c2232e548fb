package betabem.jobs.internal;

import betabem.solver.InvalidInputException;
import betabem.templates.InfiniteHole;
import betabem.templates.OffsetHole;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The three ways to describe one case, each with the names of its options. */
public enum BetaForm {
  RATIOS("a finite plate in ratios", "h-w", "d-w", "r-w", "cl-r", "cr-r"),
  INFINITE("an infinite plate", "cl-r", "cr-r"),
  DIMENSIONS(
      "a plate in dimensions",
      "width",
      "height",
      "offset",
      "diameter",
      "c-left",
      "c-right",
      "stress");

  /** The report's plate is four times as high as it is wide. */
  private static final double DEFAULT_ASPECT = 4;

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  BetaForm(String label, String... names) {
    this.label = label;
    this.names = List.of(names);
  }

  /** Returns the form that the first of these options belongs to. */
  public static BetaForm of(boolean infinite, Map<String, Double> given) {
    if (infinite) {
      return INFINITE;
    }
    boolean dimensions = !given.isEmpty() && DIMENSIONS.has(given.keySet().iterator().next());
    return dimensions ? DIMENSIONS : RATIOS;
  }

  /** Returns this form's values in their order, with the defaults filled in. */
  Map<String, Double> complete(Map<String, Double> given) {
    for (String name : given.keySet()) {
      if (!has(name)) {
        throw new InvalidInputException("--" + name + " does not apply here: " + usage());
      }
    }
    Map<String, Double> values = new LinkedHashMap<>();
    List<String> missing = new ArrayList<>();
    for (String name : names) {
      Double value = given.get(name);
      if (value != null) {
        values.put(name, value);
      } else if (name.equals("h-w")) {
        values.put(name, DEFAULT_ASPECT);
      } else if (name.equals("height")) {
        // A bad width must be blamed itself, not the height that would follow from it.
        double width = given.getOrDefault("width", 0.0);
        values.put(name, DEFAULT_ASPECT * (width > 0 ? width : 1));
      } else {
        missing.add(name);
      }
    }
    if (!missing.isEmpty()) {
      throw new InvalidInputException("missing --" + String.join(", --", missing) + ": " + usage());
    }
    return values;
  }

  /** Returns the finite plate of a case that {@link #complete} returned. */
  OffsetHole plate(Map<String, Double> v) {
    return this == DIMENSIONS
        ? OffsetHole.fromDimensions(
            get(v, "width"),
            get(v, "height"),
            get(v, "offset"),
            get(v, "diameter"),
            get(v, "c-left"),
            get(v, "c-right"))
        : OffsetHole.of(
            get(v, "h-w"), get(v, "d-w"), get(v, "r-w"), get(v, "cl-r"), get(v, "cr-r"));
  }

  /** Returns the geometry of a case in the form {@link #INFINITE}. */
  static InfiniteHole infiniteHole(Map<String, Double> v) {
    return InfiniteHole.of(get(v, "cl-r"), get(v, "cr-r"));
  }

  /** Returns the names of this form's options, without the dashes. */
  List<String> names() {
    return names;
  }

  /** Returns the names of the two cracks' lengths. */
  List<String> cracks() {
    return this == DIMENSIONS ? List.of("c-left", "c-right") : List.of("cl-r", "cr-r");
  }

  /** Tells whether {@link #complete} can do without this value. */
  static boolean hasDefault(String name) {
    return name.equals("h-w") || name.equals("height");
  }

  /** Returns K / Fa = S·√(πa) for a plate in dimensions, where 2a runs from tip to tip. */
  static double referenceK(Map<String, Double> v) {
    double a = (get(v, "c-left") + get(v, "diameter") + get(v, "c-right")) / 2;
    return get(v, "stress") * Math.sqrt(Math.PI * a);
  }

  /** Tells whether this form takes the option. */
  boolean has(String name) {
    return names.contains(name);
  }

  private String usage() {
    return label + " takes --" + String.join(", --", names);
  }

  private static double get(Map<String, Double> values, String name) {
    return Objects.requireNonNull(values.get(name), name);
  }
}
