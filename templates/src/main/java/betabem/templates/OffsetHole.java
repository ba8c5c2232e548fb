package betabem.templates;

import betabem.solver.InvalidInputException;
import betabem.solver.Model;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import betabem.templates.internal.catalog.CrackedHole;
import betabem.templates.internal.catalog.CrackedHole.Side;
import betabem.templates.internal.catalog.Plates;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Two collinear cracks at an offset hole in a rectangular plate. Under tension it is the case
 * UCOCHFPUT of Waldman, DST-Group-RR-0437.
 *
 * <p>W is the half-width and H the half-height. The hole has the radius r, and its centre lies at
 * mid-height, d from the left edge. The cracks have the lengths cL and cR, across the load.
 */
public final class OffsetHole {
  /** A ligament or crack under this share of W cannot be told from none. */
  private static final double THINNEST = 1e-9;

  private final double hW;
  private final double dW;
  private final CrackedHole hole;

  /** W in the user's units if the geometry was given by dimensions, for messages; else 0. */
  private final double halfWidth;

  private OffsetHole(double hW, double dW, CrackedHole hole, double halfWidth) {
    this.halfWidth = halfWidth;
    this.hW = hW;
    this.dW = dW;
    this.hole = hole;
  }

  /**
   * Returns the geometry with these ratios, which need not be feasible. A length of 0 is no crack.
   *
   * @throws InvalidInputException if a ratio is not a number in its range
   */
  public static OffsetHole of(double hW, double dW, double rW, double clR, double crR) {
    return new OffsetHole(
        inRange("H/W", hW, "0.01", "1000"),
        positive("d/W", dW),
        new CrackedHole(
            inRange("r/W", rW, "1e-7", "1000"),
            CrackedHole.checkLength("cL/r", clR),
            CrackedHole.checkLength("cR/r", crR)),
        0);
  }

  /**
   * Returns the geometry with the full width and height, and the offset from the left edge to the
   * hole's centre.
   *
   * @throws InvalidInputException if a length or a ratio is not a number in its range
   */
  public static OffsetHole fromDimensions(
      double width, double height, double offset, double diameter, double cLeft, double cRight) {
    positive("width", width);
    OffsetHole ratios =
        of(
            positive("height", height) / width,
            2 * positive("offset", offset) / width,
            positive("diameter", diameter) / width,
            2 * (cLeft == 0 ? 0 : positive("c-left", cLeft)) / diameter,
            2 * (cRight == 0 ? 0 : positive("c-right", cRight)) / diameter);
    return new OffsetHole(ratios.hW, ratios.dW, ratios.hole, width / 2);
  }

  private static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidInputException(
          name
              + " is "
              + value
              + "; it must be a finite positive number"
              + (name.startsWith("c-") ? ", or 0 for no crack" : ""));
    }
    return value;
  }

  private static double inRange(String name, double value, String low, String high) {
    if (!(value >= Double.parseDouble(low) && value <= Double.parseDouble(high))) {
      throw new InvalidInputException(
          name + " is " + value + "; it must be a number from " + low + " to " + high);
    }
    return value;
  }

  /** Returns H/W. */
  public double hW() {
    return hW;
  }

  /** Returns d/W, which is 1 for a central hole. */
  public double dW() {
    return dW;
  }

  /** Returns r/W. */
  public double rW() {
    return hole.radius();
  }

  /** Returns cL/r. */
  public double clR() {
    return hole.clR();
  }

  /** Returns cR/r. */
  public double crR() {
    return hole.crR();
  }

  /** Returns the reasons why this geometry cannot exist, or none if it can. */
  public List<String> infeasibilities() {
    List<String> reasons = new ArrayList<>();
    checkSide("left", "cL/r", dW, clR(), reasons);
    checkSide("right", "cR/r", 2 - dW, crR(), reasons);
    if (hW - rW() < THINNEST) {
      String size =
          halfWidth == 0
              ? below("r/W", rW(), hW)
              : below("diameter", 2 * halfWidth * rW(), 2 * halfWidth * hW);
      reasons.add("the hole reaches the top and bottom edges: " + size);
    }
    return List.copyOf(reasons);
  }

  private void checkSide(String side, String name, double room, double ratio, List<String> out) {
    double r = rW();
    double unit = halfWidth == 0 ? 1 : halfWidth;
    if (room - r < THINNEST) {
      String rule =
          r >= 1
              ? halfWidth == 0 ? below("r/W", r, 1) : below("diameter", 2 * unit * r, 2 * unit)
              : (halfWidth == 0 ? "d/W" : "offset")
                  + " is "
                  + text(unit * dW)
                  + " and must lie between "
                  + text(unit * r)
                  + " and "
                  + text(unit * (2 - r));
      out.add("the hole reaches the " + side + " edge: " + rule);
    } else if (room - r * (1 + ratio) < THINNEST) {
      String rule =
          halfWidth == 0
              ? below(name, ratio, room / r - 1)
              : below("c-" + side, unit * r * ratio, unit * (room - r));
      out.add("the " + side + " tip reaches the " + side + " edge: " + rule);
    } else if (ratio > 0 && r * ratio < THINNEST) {
      out.add("the " + side + " crack is " + text(r * ratio) + " W long; the least is 1e-9 W");
    }
  }

  private static String below(String name, double value, double limit) {
    return name + " is " + text(value) + " and must be less than " + text(limit);
  }

  private static String text(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(10))
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * Returns the model, with W = 1 and a unit stress, and the hole at the origin.
   *
   * @throws InvalidInputException with the reasons, if the geometry is infeasible
   */
  public Model model() {
    return model(PlateLoad.TENSION);
  }

  /** Returns that model under any load, with a unit nominal stress. */
  public Model model(PlateLoad load) {
    return hole.addTo(Plates.withHole(this, load, 1)).build().toModel();
  }

  /**
   * Solves for both tips, under tension.
   *
   * @throws InvalidInputException with the reasons, if the geometry is infeasible
   */
  public Betas solve(Tolerance tolerance) {
    return solve(PlateLoad.TENSION, 1, tolerance);
  }

  /**
   * Solves for both tips, under any load. The factors do not depend on the nominal stress, but its
   * sign decides which cracks are closed.
   *
   * @throws InvalidInputException if the geometry is infeasible, or a pin's stress is negative
   */
  public Betas solve(PlateLoad load, double stress, Tolerance tolerance) {
    if (load == PlateLoad.PIN && stress < 0) {
      throw new InvalidInputException(
          "stress is " + text(stress) + "; a pin cannot pull on its hole, so it must be 0 or more");
    }
    Model model = hole.describe(Plates.withHole(this, load, stress < 0 ? -1 : 1)).toModel();
    List<Side> sides = hole.solve(model, new Solver(tolerance));
    return new Betas(
        stress < 0 ? sides.stream().map(Side::negated).toList() : sides, tolerance.value());
  }
}
