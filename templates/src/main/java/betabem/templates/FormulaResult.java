package betabem.templates;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a {@link Formula} gives for one geometry. */
public final class FormulaResult {
  private final Map<String, Double> fields;
  private final double error;

  private FormulaResult(Map<String, Double> fields, double error) {
    this.fields = Collections.unmodifiableMap(fields);
    this.error = error;
  }

  static FormulaResult ofCracks(double clR, double crR, double fcL, double fcR, double error) {
    double aR = 1 + (clR + crR) / 2;
    Map<String, Double> fields = new LinkedHashMap<>();
    fields.put("fa_l", fcL * Math.sqrt(clR / aR));
    fields.put("fa_r", fcR * Math.sqrt(crR / aR));
    fields.put("fc_l", fcL);
    fields.put("fc_r", fcR);
    return new FormulaResult(fields, error);
  }

  static FormulaResult ofHole(double kt, double error) {
    return new FormulaResult(Map.of("kt", kt), error);
  }

  /**
   * Returns the results in order: {@code fa_l}, {@code fa_r}, {@code fc_l} and {@code fc_r}, as in
   * {@link Betas}; or {@code kt} alone, the peak stress at an uncracked hole over the gross stress.
   */
  public Map<String, Double> fields() {
    return fields;
  }

  /** Returns the formula's worst relative error against the solver, measured over its range. */
  public double error() {
    return error;
  }
}
