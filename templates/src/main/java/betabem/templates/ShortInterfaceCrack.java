package betabem.templates;

import betabem.solver.InvalidInputException;

/**
 * An estimate of the complex K of a short crack that runs from a free edge along an interface,
 * after Oda, Takahata, Kasamura and Noda, Eng. Fract. Mech. 219 (2019) 106612.
 *
 * <p>The crack lies on 0 &lt; x &lt; a, <b>material A lies in y &gt; 0</b>, and the tension acts
 * along y. At a distance r ahead of the tip, σyy + i·σxy = (k1 + i·k2)·(r/2a)^(iε)/√(2πr). For A
 * below, negate k2 and ε. Any consistent units serve.
 *
 * <p>The paper's factors are interpolated bilinearly, and keep its errors of several percent and
 * more. The factories throw {@link InvalidInputException} for a pair that its tables do not cover.
 */
public final class ShortInterfaceCrack {
  /** The largest a/W for which the paper takes a crack as short. */
  private static final double LONGEST = 0.01;

  /** Lets a length that was computed from the width lie on that limit. */
  private static final double ROUND_OFF = 1e-12;

  private static final DundursTable REMOTE = new DundursTable("interface-shallow-crack.csv");
  private static final DundursTable LOCAL = new DundursTable("interface-edge-crack.csv");

  private final double k1;
  private final double k2;

  private ShortInterfaceCrack(double k1, double k2) {
    this.k1 = k1;
    this.k2 = k2;
  }

  /**
   * Returns K = (C1 + i·C2)·S·√(πa)·(W/a)^(1 − λ), with C from the paper's Table A1.
   *
   * @param stress the remote stress S on a bonded strip
   * @param length the crack's length a, at most 0.01·W
   * @param width the strip's full width W
   */
  public static ShortInterfaceCrack fromRemoteStress(
      Dundurs pair, double stress, double length, double width) {
    double nominalK = nominalK(stress, length);
    if (!(Double.isFinite(width) && length <= LONGEST * width * (1 + ROUND_OFF))) {
      throw new InvalidInputException(
          "the width is "
              + width
              + "; the estimate needs at least 100 times the crack's length of "
              + length);
    }
    double[] c = REMOTE.at(pair);
    double scale = nominalK * Math.pow(width / length, 1 - pair.lambda());
    return new ShortInterfaceCrack(scale * c[0], scale * c[1]);
  }

  /**
   * Returns K = (F1 − i·F2)·σ·√(πa)·(1 + 2iε), with F from the paper's Table 2. That table is for A
   * below, hence the minus, where its Eq. 7 prints a plus.
   *
   * @param stress σyy at x = a on the interface of the body without the crack
   * @param length the crack's length a, at most 0.01 of the width and of any layer's thickness
   */
  public static ShortInterfaceCrack fromLocalStress(Dundurs pair, double stress, double length) {
    double scale = nominalK(stress, length);
    double[] f = LOCAL.at(pair);
    double twoEpsilon = 2 * pair.epsilon();
    return new ShortInterfaceCrack(
        scale * (f[0] + twoEpsilon * f[1]), scale * (twoEpsilon * f[0] - f[1]));
  }

  /** Returns σ·√(πa). */
  private static double nominalK(double stress, double length) {
    if (!Double.isFinite(stress)) {
      throw new InvalidInputException("the stress is " + stress + "; it must be a finite number");
    }
    if (!(length > 0 && Double.isFinite(length))) {
      throw new InvalidInputException(
          "the crack's length is " + length + "; it must be positive and finite");
    }
    return stress * Math.sqrt(Math.PI * length);
  }

  /** Returns the real part of K. */
  public double k1() {
    return k1;
  }

  /** Returns the imaginary part of K. */
  public double k2() {
    return k2;
  }

  @Override
  public String toString() {
    return "ShortInterfaceCrack[k1=" + k1 + ", k2=" + k2 + "]";
  }
}
