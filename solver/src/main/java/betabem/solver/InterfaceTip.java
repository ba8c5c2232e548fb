package betabem.solver;

/**
 * What it means that a tip runs along the interface of two materials. Its K = k1 + i·k2 is complex:
 * at a distance r ahead, σ22 + i·σ12 = K·(r/L)^(iε)/√(2πr), with L the reference length.
 */
public final class InterfaceTip {
  private final double epsilon;
  private final double referenceLength;
  private final double phaseAngle;

  InterfaceTip(double epsilon, double referenceLength, double phaseAngle) {
    this.epsilon = epsilon;
    this.referenceLength = referenceLength;
    this.phaseAngle = phaseAngle;
  }

  /** Returns ε = ln((1 − β)/(1 + β))/2π, with Dundurs' first material on the tip's left. */
  public double epsilon() {
    return epsilon;
  }

  /**
   * Returns L: the crack's length if it has two tips, and twice its length otherwise. For another
   * length L′, multiply K by (L′/L)^(iε).
   */
  public double referenceLength() {
    return referenceLength;
  }

  /** Returns the angle of K in degrees, which is that of the traction at the distance L. */
  public double phaseAngle() {
    return phaseAngle;
  }
}
