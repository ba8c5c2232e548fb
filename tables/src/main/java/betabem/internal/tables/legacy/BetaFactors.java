package betabem.internal.tables.legacy;

import betabem.templates.Betas;
import betabem.templates.Formula;
import betabem.templates.FormulaResult;
import betabem.templates.InfiniteHole;
import betabem.templates.OffsetHole;

/** Fc of both tips, from the solver or a closed form; NaN where a closed form does not apply. */
record BetaFactors(Geometry geometry, double fcL, double fcR, double error) {
  static BetaFactors of(Geometry geometry, Betas betas) {
    return new BetaFactors(geometry, betas.fcL(), betas.fcR(), betas.error());
  }

  private static BetaFactors of(Geometry geometry, FormulaResult result) {
    return new BetaFactors(
        geometry,
        result.fields().getOrDefault("fc_l", Double.NaN),
        result.fields().getOrDefault("fc_r", Double.NaN),
        result.error());
  }

  /** Evaluates a formula for these cracks in an infinite plate. */
  static BetaFactors infinite(Formula formula, Geometry at) {
    if (formula == Formula.MURAKAMI && Math.max(at.clR(), at.crR()) > 1) {
      return new BetaFactors(at, Double.NaN, Double.NaN, Double.NaN);
    }
    return of(at, formula.evaluate(InfiniteHole.of(at.clR(), at.crR())));
  }

  /**
   * Evaluates the driver's trial form for a strip: Eqs. 19 and 21, each times the corrections of
   * Eq. 16 for its own crack. For equal cracks this is Eq. 16.
   */
  static BetaFactors strip(Geometry at) {
    BetaFactors wide = infinite(Formula.WALDMAN_UNEQUAL, at);
    return new BetaFactors(
        at,
        wide.fcL * widthCorrection(at.plate(), at.clR()),
        wide.fcR * widthCorrection(at.plate(), at.crR()),
        Double.NaN);
  }

  private static double widthCorrection(Geometry.Plate plate, double cR) {
    if (plate.infinite()) {
      return 1;
    }
    Geometry equal = new Geometry(plate, cR, cR);
    OffsetHole hole = OffsetHole.of(plate.hW(), 1, plate.rW(), cR, cR);
    return of(equal, Formula.WALDMAN.evaluate(hole)).fcL / infinite(Formula.SCHIJVE, equal).fcL;
  }

  /** Returns these factors for a geometry that is theirs or its mirror image. */
  BetaFactors at(Geometry other) {
    return other.equals(geometry) ? this : new BetaFactors(other, fcR, fcL, error);
  }

  double faL() {
    return fcL * Math.sqrt(geometry.clR() / geometry.aR());
  }

  double faR() {
    return fcR * Math.sqrt(geometry.crR() / geometry.aR());
  }

  double faMean() {
    return (faL() + faR()) / 2;
  }

  double fcMean() {
    return (fcL + fcR) / 2;
  }
}
