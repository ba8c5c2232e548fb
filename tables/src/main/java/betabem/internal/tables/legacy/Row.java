package betabem.internal.tables.legacy;

import betabem.templates.Formula;

/** One line of a listing: its case, and what the solver found there. */
record Row(Case given, Factors solved) {
  /** A geometry and up to two published values, with NaN where there is none. */
  record Case(Geometry geometry, double first, double second) {
    Case(Geometry geometry) {
      this(geometry, Double.NaN, Double.NaN);
    }
  }

  Geometry geometry() {
    return given.geometry;
  }

  Factors by(Formula formula) {
    return Factors.infinite(formula, geometry());
  }

  Factors strip() {
    return Factors.strip(geometry());
  }
}
