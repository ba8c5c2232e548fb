package betabem.internal.templates;

import betabem.templates.internal.catalog.CrackedHole;
import java.util.List;

/** The warnings for closed cracks, so that tables and commands word them as the templates do. */
public final class ClosedCracks {
  private ClosedCracks() {}

  /** Returns a warning for the left and for the right crack at a hole, if its faces overlap. */
  public static List<String> warnings(boolean left, boolean right) {
    return CrackedHole.closureWarnings(left, right);
  }
}
