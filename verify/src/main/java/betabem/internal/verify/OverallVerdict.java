package betabem.internal.verify;

/** What a run of several suites amounts to. */
public enum OverallVerdict {
  /** No suite found a fault, and every case met the tolerance. */
  NO_FAULT,
  /** No suite found a fault, but some case missed the tolerance. */
  MISSED_TOLERANCE,
  /** A suite or a comparison broke one of its rules. */
  FAILED;

  /** Returns the verdict, in which a failure outranks a missed tolerance. */
  public static OverallVerdict of(boolean passed, boolean converged) {
    if (!passed) {
      return FAILED;
    }
    return converged ? NO_FAULT : MISSED_TOLERANCE;
  }
}
