package betabem.templates;

import betabem.solver.Crack;
import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import betabem.solver.Probe;
import betabem.solver.Solution;
import betabem.solver.Solver;
import betabem.solver.Tip;
import betabem.solver.Tolerance;
import betabem.templates.Betas.Side;
import java.util.List;

/** Two cracks along the x axis at a hole about the origin, under a unit nominal stress. */
record CrackedHole(double radius, double clR, double crR) {
  /** K/(σ√(πc)) of an edge crack in a half-plane. */
  private static final double EDGE_CRACK = 1.12152225523;

  private static final double SHORTEST = 1e-7;
  private static final double LONGEST = 1e6;

  /** Returns a crack's length over the radius, if it is 0 or in the range that can be solved. */
  static double checkLength(String name, double ratio) {
    if (ratio != 0 && !(ratio >= SHORTEST && ratio <= LONGEST)) {
      throw new InvalidInputException(
          name + " is " + ratio + "; it must be 0, for no crack, or from 1e-7 to 1e6");
    }
    return Math.abs(ratio);
  }

  /** Returns the crack on the left (−1) or right (+1) of a hole. */
  static Crack crack(double radius, int side, double ratio) {
    return Crack.from(side * radius, 0)
        .lineTo(side * radius * (1 + ratio), 0)
        .withEnds(Crack.Ending.JOINED, Crack.Ending.TIP);
  }

  /** Returns the uncracked body with the cracks added. */
  Model addTo(Model body) {
    Model.Builder model = body.toBuilder();
    if (clR > 0) {
      model.crack(crack(radius, -1, clR));
    }
    if (crR > 0) {
      model.crack(crack(radius, 1, crR));
    }
    return model.build();
  }

  Betas solve(Model body, Tolerance tolerance) {
    Solver solver = new Solver(tolerance);
    if (clR > 0 && crR > 0) {
      return betas(solver.tips(addTo(body)), tolerance);
    }
    Model.Builder model = addTo(body).toBuilder();
    if (clR == 0) {
      model.probe(-radius, 0);
    }
    if (crR == 0) {
      model.probe(radius, 0);
    }
    Solution solution = solver.solve(model.build());
    List<Probe> probes = solution.probes();
    return new Betas(
        clR == 0 ? uncracked(probes.get(0)) : side(solution.tips().get(0), clR),
        crR == 0 ? uncracked(probes.get(probes.size() - 1)) : side(solution.tips().get(0), crR),
        tolerance.value());
  }

  /** Normalises the left and the right tip. */
  Betas betas(List<Tip> tips, Tolerance tolerance) {
    return new Betas(side(tips.get(0), clR), side(tips.get(1), crR), tolerance.value());
  }

  private Side side(Tip tip, double ratio) {
    double a = radius * (1 + 0.5 * (clR + crR));
    return new Side(
        tip.k1() / Math.sqrt(Math.PI * a),
        tip.k1() / Math.sqrt(Math.PI * radius * ratio),
        tip.error(),
        tip.closed());
  }

  /** A vanishing crack is an edge crack in a half-plane under the stress at its mouth. */
  private static Side uncracked(Probe mouth) {
    return new Side(0, EDGE_CRACK * mouth.stress().yy(), mouth.stressError(), false);
  }
}
