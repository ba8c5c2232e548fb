package betabem.solver.internal.quadrature;

import betabem.internal.solver.Vec;
import betabem.solver.internal.kernel.Kernel;
import betabem.solver.internal.quadrature.CornerRule.Arm;
import java.util.Arrays;

/**
 * Integrates a kernel over two panels, to a set relative accuracy however near they are.
 *
 * <p>Separate pieces take a product of Gauss rules, and are halved until that is cheap. A panel
 * with itself has its logarithm taken out and integrated in closed form. Pieces that share an end
 * take Duffy's substitution, which leaves only the logarithm of one coordinate.
 */
public final class PairIntegrator {
  private static final int MAX_HALVINGS = 100_000;

  private final Moments moments;
  private final double digits;
  private final double[] nodes = new double[Moments.MAX_POINTS];
  private final double[] weights = new double[Moments.MAX_POINTS];
  private int nodeCount;
  private int intervals;
  private int halvings;

  public PairIntegrator(Kernel kernel, double accuracy) {
    moments = new Moments(kernel);
    digits = -Math.log(accuracy);
  }

  /**
   * Returns the pair's moments, which the next call overwrites.
   *
   * @throws ArithmeticException if the panels cross, or run together too closely to integrate
   */
  @SuppressWarnings("ReferenceEquality") // A panel with itself is the singular case.
  public Moments integrate(Panel target, Panel source, boolean withDoubleLayer) {
    PanelInterval first = target.whole();
    PanelInterval second = source.whole();
    if (target == source) {
      moments.reset(first.modes, first.modes, withDoubleLayer);
      self(first);
      return moments;
    }
    double firstReach = first.reach(second);
    double secondReach = second.reach(first);
    if (Math.min(firstReach, secondReach) >= PanelInterval.MIN_REACH) {
      int rows = first.feltModes(firstReach, digits);
      int columns = second.feltModes(secondReach, digits);
      moments.reset(rows, columns, withDoubleLayer);
      product(first.rule(rows, firstReach, digits), second.rule(columns, secondReach, digits));
    } else {
      moments.reset(first.modes, second.modes, withDoubleLayer);
      halvings = 0;
      pair(first, second, 0);
    }
    return moments;
  }

  private void product(Samples outer, Samples inner) {
    moments.begin(outer.count, false);
    for (int a = 0; a < outer.count; a++) {
      moments.evaluate(outer, a, inner);
      moments.sumInner(outer, a, inner, false);
    }
    moments.sumOuter(outer, false);
  }

  private void self(PanelInterval piece) {
    if (piece.halfLength == 0) {
      return;
    }
    // Rules of consecutive sizes interlace, so no two points coincide.
    int count =
        piece.points(
            piece.modes, Math.max(PanelInterval.MIN_REACH, piece.distortion / piece.bend), digits);
    Samples outer = piece.samples(count);
    Samples inner = piece.samples(count + 1);
    moments.begin(count, false);
    for (int a = 0; a < outer.count; a++) {
      double[] logs = moments.evaluate(outer, a, inner);
      for (int b = 0; b < inner.count; b++) {
        logs[b] -= Math.log(Math.abs(outer.fraction(a) - inner.fraction(b)));
      }
      moments.sumInner(outer, a, inner, false);
    }
    moments.sumOuter(outer, false);
    for (int i = 0; i < piece.modes; i++) {
      for (int j = 0; j < piece.modes; j++) {
        moments.addLog(i, j, piece.basis.logMoment(i, j, piece.modes));
      }
    }
  }

  private void pair(PanelInterval target, PanelInterval source, int depth) {
    double targetReach = target.reach(source);
    double sourceReach = source.reach(target);
    if (Math.min(targetReach, sourceReach) >= PanelInterval.MIN_REACH) {
      product(
          target.rule(target.modes, targetReach, digits),
          source.rule(source.modes, sourceReach, digits));
      return;
    }
    boolean targetAtEnd = target.end.coincides(source.start) || target.end.coincides(source.end);
    Vec corner = targetAtEnd ? target.end : target.start;
    boolean touching = corner.coincides(source.start) || corner.coincides(source.end);
    if (touching && corner(target, targetAtEnd, source, corner.coincides(source.end))) {
      return;
    }
    if (++halvings > MAX_HALVINGS || depth > 150) {
      throw new ArithmeticException("two curves run too close together to be integrated");
    }
    boolean halveTarget = target.halfLength >= source.halfLength;
    if (touching && target.holdsTip() != source.holdsTip()) {
      halveTarget = target.holdsTip();
    }
    for (int which = 0; which < 2; which++) {
      pair(
          halveTarget ? target.half(which) : target,
          halveTarget ? source : source.half(which),
          depth + 1);
    }
  }

  /** Integrates pieces that share an end, or returns false if they must be halved first. */
  private boolean corner(
      PanelInterval target, boolean targetAtEnd, PanelInterval source, boolean sourceAtEnd) {
    Vec targetArm = target.end.minus(target.start).times(targetAtEnd ? -1 : 1);
    Vec sourceArm = source.end.minus(source.start).times(sourceAtEnd ? -1 : 1);
    double angle = Math.abs(targetArm.angleTo(sourceArm));
    double ratio = target.halfLength / source.halfLength;
    double bends = target.bend + source.bend;
    if (target.holdsTip() || source.holdsTip() || ratio > 4 || ratio < 0.25) {
      return false;
    }
    if (angle * target.distortion <= 2.5 * bends) {
      return false;
    }
    double reach =
        target.distortion * Math.min(angle / bends, 1 / Math.max(target.bend, source.bend));
    int degree = target.basis.degree(target.modes) + source.basis.degree(source.modes);
    int smooth =
        (degree + PanelInterval.kernelDegree(Math.max(reach, PanelInterval.MIN_REACH), digits)) / 2
            + 1;
    Gauss radial = Gauss.of(Math.max(degree, smooth));
    Vec pole = new Vec(Math.cos(angle - bends), Math.sin(angle - bends));
    Arm first = new Arm(target, targetAtEnd);
    Arm second = new Arm(source, sourceAtEnd);
    triangle(radial, first, second, pole.times(ratio), false);
    triangle(radial, second, first, pole.times(1 / ratio), true);
    return true;
  }

  /**
   * Integrates where the inner point, at x·w from the corner, is nearer to it than the outer at x.
   * The kernel is smooth in w but for a pole off the real axis.
   */
  private void triangle(Gauss radial, Arm outerArm, Arm innerArm, Vec pole, boolean swapped) {
    nodeCount = 0;
    intervals = 0;
    gradeTowards(
        pole, 0, 1, 1 / (1 + outerArm.piece().bend + innerArm.piece().bend), innerArm.piece());
    boolean withValues = moments.withDoubleLayer();
    CornerRule rule =
        intervals == 1
            ? CornerRule.gauss(radial, outerArm, innerArm, Gauss.of(nodeCount), withValues)
            : new CornerRule(
                radial, outerArm, innerArm, Arrays.copyOf(nodes, nodeCount), weights, withValues);
    Samples outer = new Samples(outerArm.piece().curve, rule.outer);
    moments.begin(outer.count, swapped);
    for (int a = 0; a < outer.count; a++) {
      Samples inner = new Samples(innerArm.piece().curve, rule.inner[a]);
      double[] logs = moments.evaluate(outer, a, inner);
      for (int b = 0; b < inner.count; b++) {
        logs[b] += radial.logShift[a];
      }
      moments.sumInner(outer, a, inner, swapped);
    }
    moments.sumOuter(outer, swapped);
  }

  private void gradeTowards(Vec pole, double from, double to, double safety, PanelInterval piece) {
    double sum = pole.distance(new Vec(from, 0)) + pole.distance(new Vec(to, 0));
    double reach = piece.distorted(1 + safety * (sum / (to - from) - 1));
    if (reach < 1.2) {
      gradeTowards(pole, from, 0.5 * (from + to), safety, piece);
      gradeTowards(pole, 0.5 * (from + to), to, safety, piece);
      return;
    }
    // Even sizes make for fewer rules to share.
    Gauss gauss = Gauss.of((piece.points(piece.modes, reach, digits) + 1) / 2 * 2);
    intervals++;
    if (nodeCount + gauss.size() > nodes.length) {
      throw new ArithmeticException("two curves meet at too sharp an angle to be integrated");
    }
    for (int i = 0; i < gauss.size(); i++) {
      nodes[nodeCount] = from + (to - from) * gauss.nodes[i];
      weights[nodeCount++] = (to - from) * gauss.weights[i];
    }
  }
}
