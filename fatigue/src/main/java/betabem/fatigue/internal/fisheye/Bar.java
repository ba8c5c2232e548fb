package betabem.fatigue.internal.fisheye;

import betabem.fatigue.GrowthLaw;
import betabem.internal.fatigue.FisheyeChecks;
import betabem.internal.solver.Numbers;
import betabem.solver.InvalidInputException;

/**
 * A round bar in mm, its load cycle in MPa, and its material.
 *
 * @param stop the a/(a+h) at which a life ends
 */
public record Bar(double radius, double stressRange, double ratio, GrowthLaw law, double stop) {
  /** Refuses values that mean nothing, or that the table cannot serve. */
  public Bar {
    FisheyeChecks.checkSize("radius", radius);
    FisheyeChecks.checkSize("the stress range", stressRange);
    if (!(ratio < 1 && Double.isFinite(ratio))) {
      throw new InvalidInputException("the stress ratio must be below 1, but is " + ratio);
    }
    if (!(stop > 0 && stop <= FactorTableCell.lastNode(1))) {
      throw new InvalidInputException(
          "stop is the final a/(a+h), above 0 and at most 0.95, where the table ends, but is "
              + stop);
    }
  }

  /** Returns the greatest distance from the bar's axis to a point of the crack's front. */
  double reach(double depth, double a, double c) {
    double offset = Math.abs(radius - depth);
    double excess = c * c - a * a;
    return a * offset < excess ? c * Math.sqrt(1 + offset * offset / excess) : offset + a;
  }

  /** Refuses a crack that is not inside the bar, or has already met the stop rule. */
  void checkCrack(double depth, double a, double c) {
    if (depth > radius) {
      throw new InvalidInputException(
          "depth is %s mm, more than the radius of %s mm; measure it from the nearest surface"
              .formatted(Numbers.plain(depth), Numbers.plain(radius)));
    }
    if (a >= depth || reach(depth, a, c) >= radius) {
      throw new InvalidInputException(
          "the crack does not fit in the bar: its front reaches "
              + Numbers.significant(reach(depth, a, c), 4)
              + " mm from the axis, and the radius is "
              + Numbers.plain(radius)
              + " mm");
    }
    if (a / depth >= stop) {
      throw new InvalidInputException(
          "the crack starts at a/(a+h) = "
              + Numbers.significant(a / depth, 4)
              + ", which is not below the stop at "
              + Numbers.plain(stop));
    }
  }
}
