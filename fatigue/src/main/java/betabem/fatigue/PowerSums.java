package betabem.fatigue;

/** For a power law K^m factors out, so one running sum serves every K and every window. */
final class PowerSums implements BlockSums {
  private final double exponent;
  private final double[] before;

  PowerSums(GrowthLaw law, double[] max, double[] min, double[] starts) {
    exponent = law.exponent();
    before = new double[starts.length];
    for (int i = 0; i < max.length; i++) {
      double rate = law.rateByRange(law.range(max[i], min[i]), max[i]);
      before[i + 1] = before[i] + (starts[i + 1] - starts[i]) * rate;
    }
  }

  @Override
  public double growth(double k, double passes, int from, int to) {
    double sum = passes * before[before.length - 1] - before[from] + before[to];
    return Math.max(0, sum) * Math.pow(k, exponent);
  }
}
