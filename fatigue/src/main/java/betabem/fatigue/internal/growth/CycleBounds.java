package betabem.fatigue.internal.growth;

/**
 * The earliest and the latest cycle at which the cracks can have reached their present lengths.
 *
 * <p>They are two more counts through the real sequence of loads, with every error of a step taken
 * to hasten the one and to delay the other. A sum of errors in cycles would not do: a small error
 * in growth can carry the end of a life past a long block that does little or no damage.
 *
 * @param mayArrest whether the delayed count has met a place where no cycle grows
 * @param classError the error of classed cycles within a pass that both counts have had, in passes
 */
record CycleBounds(double early, double late, boolean mayArrest, double classError) {
  static final CycleBounds START = new CycleBounds(0, 0, false, 0);

  /**
   * Cycles are counted as a continuous quantity, but a sum cycle by cycle takes K from the start of
   * each, and so lags by half a cycle for each e-fold rise in the rate. The rest is a margin.
   */
  static final double LAG = 0.75;

  CycleBounds delayedBy(double cycles) {
    return new CycleBounds(early, late + cycles, mayArrest, classError);
  }

  /** Returns the error of a count of cycles, with one for the last being a whole cycle. */
  double errorOf(double cycles) {
    return Math.max(Math.abs(late - cycles), Math.abs(cycles - early)) + 1;
  }

  /** Returns the error of a count that was given, for which the nearer bound will do. */
  double errorAtGiven(double cycles) {
    return Math.min(Math.abs(late - early), Math.abs(cycles - early)) + 1;
  }
}
