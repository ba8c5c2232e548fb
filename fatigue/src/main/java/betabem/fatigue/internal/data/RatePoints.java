package betabem.fatigue.internal.data;

import betabem.fatigue.RateSummary;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The points of a rate table, as three columns of one length, and where they came from. */
public final class RatePoints implements RateSummary {
  private final Source source;
  private final double[] deltaK;
  private final double[] ratio;
  private final double[] rate;
  private final boolean hasRatios;

  /** Keeps the arrays. Without {@code hasRatios} there is one curve, and every ratio is 0. */
  public RatePoints(
      Source source, double[] deltaK, double[] ratio, double[] rate, boolean hasRatios) {
    this.source = source;
    this.deltaK = deltaK;
    this.ratio = ratio;
    this.rate = rate;
    this.hasRatios = hasRatios;
  }

  /** Returns each point's ΔK; not a copy. */
  public double[] deltaK() {
    return deltaK;
  }

  /** Returns each point's R; not a copy. */
  public double[] ratio() {
    return ratio;
  }

  /** Returns each point's rate; not a copy. */
  public double[] rate() {
    return rate;
  }

  /** Returns a warning if the two columns look as if they had changed places. */
  public Optional<String> doubt() {
    return RateOrder.signsOfRateFirst(deltaK, rate) == 0
        ? Optional.empty()
        : Optional.of(
            "the rates are larger than delta_k, or vary less than it does; check the order of the"
                + " columns, and that the rates are lengths per cycle in the model's units");
  }

  @Override
  public Optional<Path> file() {
    return source.file();
  }

  @Override
  public String layout() {
    return source.layout();
  }

  @Override
  public List<String> columns() {
    return source.columns();
  }

  @Override
  public List<String> unusedColumns() {
    return source.unusedColumns();
  }

  @Override
  public int size() {
    return rate.length;
  }

  @Override
  public List<Double> stressRatios() {
    // Adding zero makes -0.0 and 0.0 one value.
    return hasRatios
        ? Arrays.stream(ratio).map(r -> r + 0.0).distinct().sorted().boxed().toList()
        : List.of();
  }

  @Override
  public double lowestDeltaK() {
    return Arrays.stream(deltaK).min().orElseThrow();
  }

  @Override
  public double highestDeltaK() {
    return Arrays.stream(deltaK).max().orElseThrow();
  }

  @Override
  public double lowestRate() {
    return Arrays.stream(rate).min().orElseThrow();
  }

  @Override
  public double highestRate() {
    return Arrays.stream(rate).max().orElseThrow();
  }
}
