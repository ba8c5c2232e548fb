package betabem.internal.jobs;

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
}
