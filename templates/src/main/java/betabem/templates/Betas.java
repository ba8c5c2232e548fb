package betabem.templates;

import java.util.List;

/**
 * The normalised stress intensity factors of the two cracks at a hole.
 *
 * <p>With S the applied stress, K = Fa·S·√(πa) for a = (cL + 2r + cR)/2, and K = Fc·S·√(πc) for the
 * tip's own crack length c. A side with no crack has Fa = 0, and its Fc is the short-crack limit.
 */
public final class Betas {
  /** The results of one side. */
  record Side(double fa, double fc, double error, boolean closed) {}

  private final Side left;
  private final Side right;
  private final boolean converged;

  Betas(Side left, Side right, double tolerance) {
    this.left = left;
    this.right = right;
    converged = error() <= tolerance;
  }

  /** Returns Fa of the left tip. */
  public double faL() {
    return left.fa;
  }

  /** Returns Fa of the right tip. */
  public double faR() {
    return right.fa;
  }

  /** Returns Fc of the left tip. */
  public double fcL() {
    return left.fc;
  }

  /** Returns Fc of the right tip. */
  public double fcR() {
    return right.fc;
  }

  /** Returns the larger of the two sides' estimated relative errors. */
  public double error() {
    return Math.max(left.error, right.error);
  }

  /** Tells whether {@link #error} is within the tolerance. */
  public boolean converged() {
    return converged;
  }

  /** Returns a warning for each crack whose faces overlap. */
  public List<String> warnings() {
    if (left.closed && right.closed) {
      return List.of(closed("left"), closed("right"));
    }
    return left.closed || right.closed
        ? List.of(closed(left.closed ? "left" : "right"))
        : List.of();
  }

  private static String closed(String side) {
    return "the "
        + side
        + " crack is closed: its faces overlap, and contact is not modelled, so the results hold"
        + " only if other loads keep it open";
  }
}
