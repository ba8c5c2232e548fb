package betabem.internal.jobs;

import betabem.internal.verify.OverallVerdict;

/** How a job ended that has results to show. One that has none throws instead. */
public enum Outcome {
  /** Every result met the tolerance. */
  DONE,
  /** Some result missed the tolerance, or the work ended early. */
  NOT_CONVERGED,
  /** A verification found a fault. */
  FAILED;

  static Outcome of(boolean converged) {
    return converged ? DONE : NOT_CONVERGED;
  }

  static Outcome of(OverallVerdict verdict) {
    return switch (verdict) {
      case NO_FAULT -> DONE;
      case MISSED_TOLERANCE -> NOT_CONVERGED;
      case FAILED -> FAILED;
    };
  }
}
