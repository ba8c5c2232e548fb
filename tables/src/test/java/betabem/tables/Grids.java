package betabem.tables;

import betabem.internal.io.Decimals;

/** Grids for tests, from LISTs. */
final class Grids {
  private Grids() {}

  static TableGrid of(String dW, String rW, String clR, String crR) {
    return TableGrid.of(
        Decimals.parse("4"),
        Decimals.parseList(dW),
        Decimals.parseList(rW),
        Decimals.parseList(clR),
        Decimals.parseList(crR));
  }
}
