package betabem.templates;

import betabem.solver.InvalidInputException;
import java.util.Locale;

/** How the plate of an {@link OffsetHole} is loaded, and what its nominal stress S is. */
public enum PlateLoad {
  /** The uniform stress S on the top and bottom edges. */
  TENSION,

  /**
   * In-plane bending: a stress on the top and bottom edges from S at the left to −S at the right.
   */
  BENDING,

  /**
   * A pin pushes the hole upwards with a cosine pressure, and a linear stress on the bottom edge
   * balances it. S is the bearing stress: the force over the diameter and the thickness.
   */
  PIN;

  /**
   * Returns the load with this name, in any letter case.
   *
   * @throws InvalidInputException if there is none
   */
  public static PlateLoad named(String name) {
    for (PlateLoad load : values()) {
      if (load.id().equalsIgnoreCase(name.strip())) {
        return load;
      }
    }
    throw new InvalidInputException("load is '" + name + "'; it must be tension, bending or pin");
  }

  /** Returns the name on the command line and in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
