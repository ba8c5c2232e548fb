package betabem.solver.internal.body;

import betabem.internal.solver.Vec;
import java.util.ArrayList;
import java.util.List;

/**
 * The rigid motions that remain while restraints are added one by one.
 *
 * <p>A motion is (tx, ty, ω·size), about the centre. A restraint is the triple whose dot product
 * with a motion is the displacement that it forbids; a load's resultant has the same form.
 */
public final class RigidModes {

  /**
   * A restraint of order 1 is new if this much of it is left by the others; far above round-off.
   */
  private static final double INDEPENDENT = 1e-7;

  private final Vec centre;
  private final double size;
  private final List<double[]> restraints = new ArrayList<>();

  public RigidModes(Vec centre, double size) {
    this.centre = centre;
    this.size = size;
  }

  /** Returns the generalised force of a force at a point. */
  public double[] generalisedForce(Vec at, Vec force) {
    return new double[] {force.x(), force.y(), at.minus(centre).cross(force) / size};
  }

  /** Returns the restraint that holds one component at a point. */
  public double[] restraint(Vec at, int component) {
    return generalisedForce(at, component == 0 ? new Vec(1, 0) : new Vec(0, 1));
  }

  /** Returns the restraints of an edge's prescribed displacements. */
  public List<double[]> restraints(Edge edge) {
    List<double[]> found = new ArrayList<>();
    for (int component = 0; component < 2; component++) {
      // Four points of a line or an arc hold all that the whole of it can.
      for (int i = 0; i <= 3 && edge.condition().fixed(component); i++) {
        found.add(restraint(edge.curve().at(i / 3.0), component));
      }
    }
    return found;
  }

  /** Adds the restraints of an edge's prescribed displacements. */
  public void restrain(Edge edge) {
    for (double[] restraint : restraints(edge)) {
      restrain(restraint);
    }
  }

  /** Adds a restraint, and tells whether it stopped a motion that was still free. */
  public boolean restrain(double[] restraint) {
    double[] rest = unrestrained(restraint);
    double norm = norm(rest);
    if (norm <= INDEPENDENT) {
      return false;
    }
    restraints.add(new double[] {rest[0] / norm, rest[1] / norm, rest[2] / norm});
    return true;
  }

  /** Returns how many independent motions are free. */
  public int free() {
    return 3 - restraints.size();
  }

  /** Returns the part of a triple that lies along the free motions. */
  public double[] unrestrained(double[] triple) {
    double[] rest = triple.clone();
    // The second pass removes what round-off left of the first.
    for (int pass = 0; pass < 2; pass++) {
      for (double[] restraint : restraints) {
        double along = rest[0] * restraint[0] + rest[1] * restraint[1] + rest[2] * restraint[2];
        for (int i = 0; i < 3; i++) {
          rest[i] -= along * restraint[i];
        }
      }
    }
    return rest;
  }

  public static double norm(double[] triple) {
    return Math.sqrt(triple[0] * triple[0] + triple[1] * triple[1] + triple[2] * triple[2]);
  }
}
