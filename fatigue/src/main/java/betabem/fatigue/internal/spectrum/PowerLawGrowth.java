package betabem.fatigue.internal.spectrum;

import betabem.fatigue.internal.law.RateLaw;

/**
 * Growth under a power law with no threshold. K^m factors out of every cycle, so the growth at K =
 * 1, which is called damage here, serves for every K and every tip.
 */
public final class PowerLawGrowth implements SpectrumGrowth {
  private final Spectrum spectrum;
  private final RateLaw law;
  private final PassGrowth damage;
  private final PassGrowth squaredDamage;

  PowerLawGrowth(RateLaw law, Spectrum spectrum) {
    this.spectrum = spectrum;
    this.law = law;
    double[] rates = new double[spectrum.blocks()];
    for (int i = 0; i < rates.length; i++) {
      rates[i] = law.rate(law.deltaK(spectrum.max(i), spectrum.min(i)), spectrum.max(i));
    }
    damage = new PassGrowth(spectrum, null, rates);
    squaredDamage = damage.squared();
  }

  @Override
  public Spectrum spectrum() {
    return spectrum;
  }

  @Override
  public RateLaw law() {
    return law;
  }

  @Override
  public double meanRate(double k, double start, double cycles) {
    return k > 0 ? Math.pow(k, law.exponent()) * damage.meanRate(start, cycles) : 0;
  }

  @Override
  public double cyclesFor(double k, double start, double growth) {
    return damage.cyclesFor(start, growth / Math.pow(k, law.exponent()));
  }

  /** Returns the growth of each cycle at K = 1. */
  public PassGrowth damage() {
    return damage;
  }

  /** Returns the damage of a typical cycle in a run: the mean, weighted by damage. */
  public double typicalDamage(double start, double cycles) {
    double sum = damage.growth(start, cycles);
    return sum > 0 ? squaredDamage.growth(start, cycles) / sum : 0;
  }
}
