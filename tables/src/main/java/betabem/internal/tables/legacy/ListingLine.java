package betabem.internal.tables.legacy;

import betabem.templates.Formula;

/** One line of a listing: its case, and what the solver found there. */
record ListingLine(ListedCase given, BetaFactors solved) {
  /** A geometry and up to two published values, with NaN where there is none. */
  record ListedCase(Geometry geometry, double first, double second) {
    ListedCase(Geometry geometry) {
      this(geometry, Double.NaN, Double.NaN);
    }
  }

  Geometry geometry() {
    return given.geometry;
  }

  BetaFactors by(Formula formula) {
    return BetaFactors.infinite(formula, geometry());
  }

  BetaFactors strip() {
    return BetaFactors.strip(geometry());
  }
}
