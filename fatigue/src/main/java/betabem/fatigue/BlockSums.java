package betabem.fatigue;

/** Adds up the growth that one law gives over whole blocks of a loading, at a fixed K. */
interface BlockSums {
  /**
   * Returns the growth from the start of block {@code from} to the start of block {@code to}, so
   * many passes later, where the model's loads give K = k.
   */
  double growth(double k, double passes, int from, int to);
}
