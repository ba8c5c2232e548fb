package betabem.solver.internal.body;

import betabem.internal.solver.Vec;
import java.util.List;

/** A point at which edges end, with a forecast of how the solution behaves there. */
public record Vertex(Vec at, List<End> ends, Kind kind) {
  /** The widest free wedge whose displacement, of the order r^λ, still has λ ≥ 2 (Williams). */
  private static final double MILD_WEDGE = Math.toRadians(126);

  /**
   * How the solution behaves at a vertex, from best to worst. The forecast steers refinement, never
   * a result.
   */
  public enum Kind {
    /** A crack tip, whose singularity the shape functions hold. */
    TIP,
    /** No singularity. */
    SMOOTH,
    /** A singularity that polynomials resolve quickly. */
    MILD,
    /** A bounded or logarithmic stress that needs a graded mesh. */
    WEAK,
    /** An unbounded stress. */
    STRONG
  }

  public static Vertex of(Vec at, List<End> ends) {
    return new Vertex(at, List.copyOf(ends), classify(ends));
  }

  public boolean hasForce() {
    for (End end : ends) {
      if (end.edge().condition().hasForce(end.atEnd())) {
        return true;
      }
    }
    return false;
  }

  /** Tests whether an interface crack ends here, with the bond running straight on from it. */
  public boolean interfaceTip() {
    return interfaceTip(ends);
  }

  private static boolean interfaceTip(List<End> ends) {
    return ends.size() == 2
        && ends.get(0).edge().bond() != ends.get(1).edge().bond()
        && ends.get(0).direction().plus(ends.get(1).direction()).length() < 1e-4;
  }

  /** Tests whether a bond, or a crack between two regions, ends here. */
  public boolean onInterface() {
    for (End end : ends) {
      if (end.edge().onInterface()) {
        return true;
      }
    }
    return false;
  }

  /** Tests whether the stress here may have no finite value. */
  public boolean unbounded() {
    if (kind == Kind.WEAK && !interfaceTip()) {
      // A step in the load on a nearly straight edge makes the stress logarithmic, or all but.
      Vec step = Vec.ZERO;
      double load = 0;
      for (End end : ends) {
        Vec traction = end.edge().condition().traction(end.parameter());
        step = step.plus(traction.times(end.sign()));
        load += traction.length();
      }
      return hasForce() || (ends.size() > 2 ? load > 0 : step.length() > 1e-9 * load);
    }
    return (kind != Kind.SMOOTH && kind != Kind.MILD) || hasForce();
  }

  /** Tests whether just two edges meet here, with the same direction and curvature. */
  boolean geometrySmooth() {
    return ends.size() == 2
        && straightOn(ends.get(0), ends.get(1))
        && !curvatureSteps(ends.get(0), ends.get(1));
  }

  private static boolean straightOn(End a, End b) {
    return a.direction().plus(b.direction()).length() < 1e-7;
  }

  /** Tests whether a crack ends here that is ever in the body together with an edge. */
  public boolean onCrackWith(Edge edge) {
    for (End end : ends) {
      if (end.edge().crack() && end.edge().coexists(edge)) {
        return true;
      }
    }
    return false;
  }

  private static Kind classify(List<End> ends) {
    if (ends.size() == 1) {
      return Kind.TIP;
    }
    if (interfaceTip(ends)) {
      // Its K is blind to the leading error of a graded mesh, so that it acts as a weaker kind.
      return Kind.WEAK;
    }
    if (ends.size() == 2
        && ends.get(0).edge().sides() == ends.get(1).edge().sides()
        && ends.get(0).edge().bond() == ends.get(1).edge().bond()
        && continues(ends.get(0), ends.get(1))) {
      boolean bends =
          curvatureSteps(ends.get(0), ends.get(1)) || loadBends(ends.get(0), ends.get(1));
      return bends ? Kind.MILD : Kind.SMOOTH;
    }
    double widest = 0;
    for (End end : ends) {
      if (end.edge().condition().anyFixed() || end.edge().onInterface()) {
        return Kind.STRONG;
      }
      // A wedge of material opens anticlockwise from every end but an arriving boundary.
      if (end.edge().crack() || !end.atEnd()) {
        widest = Math.max(widest, wedge(end, ends));
      }
    }
    return widest <= MILD_WEDGE ? Kind.MILD : widest <= Math.PI + 1e-6 ? Kind.WEAK : Kind.STRONG;
  }

  private static double wedge(End from, List<End> ends) {
    double narrowest = 2 * Math.PI;
    Vec direction = from.direction();
    for (End end : ends) {
      double angle = direction.angleTo(end.direction());
      if (Math.abs(angle) > 1e-9) {
        narrowest = Math.min(narrowest, angle < 0 ? angle + 2 * Math.PI : angle);
      }
    }
    return narrowest;
  }

  /** Tests whether a continuous load changes its slope, as at the ends of a pin's contact. */
  private static boolean loadBends(End a, End b) {
    Vec slopeA = loadSlope(a);
    Vec slopeB = loadSlope(b);
    return slopeA.plus(slopeB).length() > 0.01 * (slopeA.length() + slopeB.length());
  }

  private static Vec loadSlope(End end) {
    Condition condition = end.edge().condition();
    double s = end.parameter();
    Vec change = condition.traction(s + 1e-4 * end.sign()).minus(condition.traction(s));
    double side = end.edge().crack() ? end.sign() : 1;
    return change.times(side / end.edge().curve().derivative(s).length());
  }

  private static boolean curvatureSteps(End a, End b) {
    double bendA = a.edge().curve().curvature(a.parameter()) * a.sign();
    double bendB = b.edge().curve().curvature(b.parameter()) * b.sign();
    return Math.abs(bendA + bendB) > 1e-9 * Math.abs(bendA);
  }

  /** Tests whether direction and load carry on from one edge into the other. */
  private static boolean continues(End a, End b) {
    Condition first = a.edge().condition();
    Condition second = b.edge().condition();
    Vec loadA = first.traction(a.parameter()).times(a.sign());
    Vec loadB = second.traction(b.parameter()).times(b.sign());
    double loads = first.traction(0.5).length() + second.traction(0.5).length() + loadA.length();
    return straightOn(a, b)
        && loadA.plus(loadB).length() <= 1e-9 * loads
        && first.fixedX() == second.fixedX()
        && first.fixedY() == second.fixedY();
  }
}
