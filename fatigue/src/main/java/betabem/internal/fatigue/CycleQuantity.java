package betabem.internal.fatigue;

import betabem.internal.io.input.Field;

/**
 * A number that describes a load cycle. Each is a linear equation in the cycle's max and min, so
 * any two that are independent determine it.
 */
public enum CycleQuantity {
  MAX(
      1,
      0,
      "max(imum|ima|imal)?|peaks?|upper|high(est)?|hi",
      "max",
      "maximum",
      "peak",
      "smax",
      "max load",
      "max stress"),
  MIN(
      0,
      1,
      "min(imum|ima|imal)?|valleys?|troughs?|lower|low(est)?|lo",
      "min",
      "minimum",
      "valley",
      "smin",
      "min load",
      "min stress"),
  RANGE(
      1,
      -1,
      "%1$s|%3$s|(%3$s|double)<load>*%2$s|%2$s<load>*(%3$s|double)|sr|σr|range(full|total|maxmin)",
      "range"),
  AMPLITUDE(
      0.5,
      -0.5,
      "%2$s|plusminus|(half|semi)<load>*%1$s|%1$s<load>*(half|semi|plusminus)(range)?"
          + "|%2$s(halfrange|single|(0|zero)?(to)?p(ea)?k)",
      "amplitude"),
  MEAN(0.5, 0.5, "means?|average|avg|mid(range)?|(s|σ|sigma|f)m", "mean"),
  RATIO(0, 0, "", "stress_ratio", "r");

  /** The words and symbols for a stress. */
  public static final String STRESS =
      "stress|sigma|σ|s|nominal|nom|applied|gross|net|remote|axial|bending";

  /** The words and symbols for any load. */
  public static final String LOAD =
      STRESS + "|load|force|strain|ε|moment|pressure|f|p(?!k|p(?!eak))|k";

  private static final String RANGE_WORDS = "(ranges?|rng|(δ|delta|d)(?=[sσfplε]))";
  private static final String AMPLITUDE_WORDS =
      "(amplitudes?|ampl?|alternating|alt|(s|σ|sigma|f)a)";
  private static final String PEAK_TO_PEAK = "(p(eak|k)?(to?|2)?p(eak|k)?|peakto(valley|trough))";

  private final double ofMax;
  private final double ofMin;
  private final String words;
  private final String name;
  private final String aliases;

  /** In {@code words}, the formats stand for the three lists above, and a tag for any load. */
  CycleQuantity(double ofMax, double ofMin, String words, String name, String... aliases) {
    this.ofMax = ofMax;
    this.ofMin = ofMin;
    this.words = words;
    this.name = name;
    this.aliases = String.join("|", aliases);
  }

  /** Returns the column of this quantity, for loads with these names, such as {@link #STRESS}. */
  public Field field(String loads) {
    Field field = aliases.isEmpty() ? Field.of(name) : Field.of(name, aliases.split("\\|", -1));
    return field.or(names(loads));
  }

  /** Returns this quantity's names as {@link Field#or} takes them, for loads with these names. */
  public String names(String loads) {
    String own =
        words
            .formatted(RANGE_WORDS, AMPLITUDE_WORDS, PEAK_TO_PEAK)
            .replace("<load>", "(" + loads + ")");
    return this == RATIO
        ? "(stress|load|force)?(ratios?|r(ratio|value)?)r?((σ|s|k)?min(σ|s|k)?max)?"
        : "(cycle(?!s[ram]))?(%1$s)*(%2$s)(%1$s|%2$s|of|value|level)*".formatted(loads, own);
  }

  /** Returns the name that messages use. */
  public String id() {
    return name;
  }

  /**
   * Returns the max and min of the cycle that has these two values. They are not finite if the two
   * leave it open, as a mean of 0 and R = −1 do.
   */
  public double[] cycle(double value, CycleQuantity other, double otherValue) {
    double a = ofMax(value);
    double b = ofMin();
    double c = other.ofMax(otherValue);
    double d = other.ofMin();
    double determinant = a * d - b * c;
    double left = right(value);
    double right = other.right(otherValue);
    return new double[] {
      (left * d - b * right) / determinant, (a * right - left * c) / determinant
    };
  }

  /** Returns how far a value is from describing a cycle, as a load. */
  public double mismatch(double value, double max, double min) {
    double excess = ofMax(value) * max + ofMin() * min - right(value);
    return Math.abs(excess) / (this == RATIO ? Math.max(1, Math.abs(value)) : 1);
  }

  /** Returns this quantity for a cycle. */
  public double of(double max, double min) {
    return this == RATIO ? min / max : ofMax * max + ofMin * min;
  }

  /** Tells whether this and another quantity determine a cycle. */
  public boolean complements(CycleQuantity other) {
    return this != other
        && (this == RATIO || other == RATIO || ofMax * other.ofMin != ofMin * other.ofMax);
  }

  // The ratio's equation is R·max − min = 0.
  private double ofMax(double value) {
    return this == RATIO ? value : ofMax;
  }

  private double ofMin() {
    return this == RATIO ? -1 : ofMin;
  }

  private double right(double value) {
    return this == RATIO ? 0 : value;
  }
}
