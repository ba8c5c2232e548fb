package betabem.internal.fatigue;

import static betabem.internal.solver.Vectors.vec;

import betabem.fatigue.History;
import betabem.internal.solver.Vec;
import betabem.solver.Point;
import java.util.List;

/** Finds the probes that a crack has grown through, where the solver can give no one stress. */
public final class CrossedProbes {
  /** A probe this near a path, relative to its crack, is on it. The solver's own limit is less. */
  private static final double ON_PATH = 1e-6;

  private CrossedProbes() {}

  /** Returns those probes of a run's model. */
  public static List<Point> of(History history) {
    return history.model().probes().stream().filter(probe -> crossed(history, probe)).toList();
  }

  private static boolean crossed(History history, Point probe) {
    for (History.Trail path : history.paths()) {
      double reach = ON_PATH * history.model().cracks().get(path.crack()).length();
      for (int i = 1; i < path.points().size(); i++) {
        Vec from = vec(path.points().get(i - 1));
        Vec chord = vec(path.points().get(i)).minus(from);
        Vec offset = vec(probe).minus(from);
        double share = Math.max(0, Math.min(1, offset.dot(chord) / chord.dot(chord)));
        if (offset.distance(chord.times(share)) <= reach) {
          return true;
        }
      }
    }
    return false;
  }
}
