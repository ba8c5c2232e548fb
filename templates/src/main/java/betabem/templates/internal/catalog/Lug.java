package betabem.templates.internal.catalog;

import betabem.solver.Boundary;
import betabem.solver.InvalidInputException;
import betabem.solver.Load;
import betabem.solver.Model;
import betabem.solver.Point;
import betabem.solver.Solver;
import java.util.List;

/** A straight lug with a round head about its hole, pulled along its axis by a pin. */
final class Lug extends TemplateDefinition {
  Lug() {
    super(
        "lug",
        "two cracks at the hole of a straight, round-headed lug, pulled by a pin",
        List.of(
            RectangularPlate.height("shank's length from the hole's centre, over the half-width W"),
            Parameter.number(
                "w-r", "3", 1, 1000, "W, which is the head's radius, over the hole's radius r"),
            CrackedHole.length("left", "r"),
            CrackedHole.length("right", "r")),
        CrackedHole.RESULTS,
        """
        r = 1, and the bearing stress S = force/(2r*thickness) is 1.
        K_I = fa*S*sqrt(pi*a), with 2a from tip to tip.
        K_I = fc*S*sqrt(pi*c), with c that crack's length.
        K_II = fa2*S*sqrt(pi*a). A pin's results are for plane stress and a Poisson's ratio of 0.3.
        """);
  }

  @Override
  public Model model(ParameterValues values) {
    double w = values.number("w-r");
    double length = w * values.number("h-w");
    values.requireBelow("cl-r", w - 1, "the left tip reaches the edge");
    values.requireBelow("cr-r", w - 1, "the right tip reaches the edge");
    if (length <= 1) {
      throw new InvalidInputException(
          "the hole reaches the shank's end: h-w must be more than " + Parameter.text(1 / w));
    }
    Boundary outline =
        Boundary.from(-w, -length)
            .lineTo(w, -length, Load.traction(0, -1 / w))
            .lineTo(w, 0)
            .arcTo(new Point(0, w), new Point(-w, 0))
            .close();
    Boundary bore = Boundary.circle(0, 0, 1).with(Load.pin(0, 2));
    return CrackedHole.of(values, "r").model(Model.builder().boundary(outline).boundary(bore));
  }

  @Override
  NormalisedResults evaluate(ParameterValues values, Model model, Solver solver) {
    return CrackedHole.of(values, "r").results(model, solver, results().size());
  }
}
