package betabem.internal.tables.legacy;

import betabem.internal.tables.HoleBatch;

/** A cracked hole, in the ratios of {@link betabem.templates.OffsetHole}. */
record Geometry(Plate plate, double clR, double crR) implements HoleBatch.Cracks {
  /** The body without its cracks. */
  record Plate(double hW, double dW, double rW) {
    static final Plate INFINITE = new Plate(0, 1, 0);

    boolean infinite() {
      return rW == 0;
    }
  }

  static Geometry infinite(double clR, double crR) {
    return new Geometry(Plate.INFINITE, clR, crR);
  }

  static Geometry central(double hW, double rW, double clR, double crR) {
    return new Geometry(new Plate(hW, 1, rW), clR, crR);
  }

  /** Returns the mirror image if that lets two cases share one solution, and otherwise this. */
  Geometry canonical() {
    return plate.dW == 1 && clR > crR ? new Geometry(plate, crR, clR) : this;
  }

  /** Returns the share of a central hole's ligament that a crack takes, c/(W − r). */
  double ligamentUse(double cR) {
    return cR * plate.rW / (1 - plate.rW);
  }

  /** Returns a/r. */
  double aR() {
    return 1 + (clR + crR) / 2;
  }
}
