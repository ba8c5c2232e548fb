package betabem.templates.internal.catalog;

import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Crack.Ending;
import betabem.solver.Load;
import betabem.solver.Model;
import betabem.solver.Tip;
import betabem.solver.Vector2;
import betabem.templates.PlateLoad;
import java.util.Arrays;
import java.util.List;

/** The rectangular plates that templates share, centred on y = 0. */
final class Plates {
  private Plates() {}

  /** Returns a plate with W = 1 and a hole of radius r at the origin, d from the left edge. */
  static Model.Builder withHole(
      double halfHeight, double d, double r, PlateLoad load, double stress) {
    Boundary bore = Boundary.circle(0, 0, r);
    if (load != PlateLoad.PIN) {
      return loaded(-d, 2 - d, halfHeight, load, stress).boundary(bore);
    }
    // The linear stress whose resultant is the pin's force 2·r·S, through the hole's centre.
    Load[] reaction = along(-stress * r * (4 - 3 * d), -stress * r * (3 * d - 2));
    return outline(-d, 2 - d, halfHeight, reaction)
        .boundary(bore.with(Load.pin(0, 2 * r * stress)));
  }

  /** Returns a plate in tension, or in bending with the given stress at its left edge. */
  static Model.Builder loaded(
      double left, double right, double halfHeight, PlateLoad load, double stress) {
    double atRight = load == PlateLoad.BENDING ? -stress : stress;
    return outline(left, right, halfHeight, along(-stress, -atRight), along(atRight, stress));
  }

  /** Returns the parameter H/W. */
  static Parameter height(String meaning) {
    return Parameter.number("h-w", "4", 0.01, 1000, meaning);
  }

  /** Returns a straight crack with two tips. */
  static Crack embedded(double x0, double y0, double x1, double y1) {
    return Crack.from(x0, y0).lineTo(x1, y1).withEnds(Ending.TIP, Ending.TIP);
  }

  /** Returns a crack along the x axis from a boundary. */
  static Crack breaking(double mouth, double tip) {
    return Crack.from(mouth, 0).lineTo(tip, 0).withEnds(Ending.JOINED, Ending.TIP);
  }

  /** Returns K_I/√(πa). */
  static double factor(Tip tip, double a) {
    return tip.k1() / Math.sqrt(Math.PI * a);
  }

  /** Returns the factor at each of the chosen tips, with the error and the warning of them all. */
  static Findings factors(List<Tip> tips, double a, int... chosen) {
    return Findings.of(
        tips, Arrays.stream(chosen).mapToObj(i -> factor(tips.get(i), a)).toArray(Double[]::new));
  }

  private static Load[] along(double start, double end) {
    return new Load[] {Load.traction(new Vector2(0, start), new Vector2(0, end))};
  }

  /** The corners on y = 0 let a sweep solve the upper half alone. */
  private static Model.Builder outline(
      double left, double right, double halfHeight, Load[] bottom, Load... top) {
    return Model.builder()
        .boundary(
            Boundary.from(left, -halfHeight)
                .lineTo(right, -halfHeight, bottom)
                .lineTo(right, 0)
                .lineTo(right, halfHeight)
                .lineTo(left, halfHeight, top)
                .lineTo(left, 0)
                .close());
  }
}
