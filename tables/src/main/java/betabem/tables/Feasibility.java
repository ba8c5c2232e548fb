package betabem.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * The {@code ierror} flags of one table, by the rules of Waldman's report (DST-Group-RR-0437,
 * Appendix C), in exact decimals. Even bits concern the left side and odd bits the right. No flag
 * depends on both cracks, so a table's feasible points are whole rows crossed with whole columns.
 */
final class Feasibility {
  private static final int NO_CRACK = 1;
  private static final int HOLE_AT_EDGE = 1 << 2;
  private static final int TIP_AT_EDGE = 1 << 4;
  private static final int TIP_NEAR_EDGE = 1 << 6;
  private static final BigDecimal NEAR_EDGE = new BigDecimal("0.99");

  private final int[] left;
  private final int[] right;

  Feasibility(TableGrid grid, BigDecimal dW, BigDecimal rW) {
    BigDecimal centre = dW.subtract(BigDecimal.ONE);
    left = side(centre.negate(), rW, grid.clR(), grid.hasEdgeRule());
    right = side(centre, rW, grid.crR(), grid.hasEdgeRule());
  }

  /** Returns the flags at these positions in the lists of cL/r and cR/r; 0 is feasible. */
  int ierror(int iL, int iR) {
    return left[iL] | (right[iR] << 1);
  }

  /** Returns the positions in the list of cL/r that raise no flag. */
  int[] feasibleLeft() {
    return unflagged(left);
  }

  /** Returns the positions in the list of cR/r that raise no flag. */
  int[] feasibleRight() {
    return unflagged(right);
  }

  /** Positions are in units of W, from the plate's centre towards this side's edge. */
  private static int[] side(
      BigDecimal centre, BigDecimal radius, List<BigDecimal> lengths, boolean edgeRule) {
    BigDecimal mouth = centre.add(radius);
    int[] flags = new int[lengths.size()];
    for (int i = 0; i < flags.length; i++) {
      BigDecimal tip = mouth.add(lengths.get(i).multiply(radius));
      flags[i] =
          (lengths.get(i).signum() <= 0 ? NO_CRACK : 0)
              | (mouth.compareTo(BigDecimal.ONE) >= 0 ? HOLE_AT_EDGE : 0)
              | (tip.compareTo(BigDecimal.ONE) >= 0 ? TIP_AT_EDGE : 0)
              | (edgeRule && tip.abs().compareTo(NEAR_EDGE) >= 0 ? TIP_NEAR_EDGE : 0);
    }
    return flags;
  }

  private static int[] unflagged(int[] flags) {
    int[] positions = new int[flags.length];
    int count = 0;
    for (int i = 0; i < flags.length; i++) {
      if (flags[i] == 0) {
        positions[count++] = i;
      }
    }
    return Arrays.copyOf(positions, count);
  }
}
