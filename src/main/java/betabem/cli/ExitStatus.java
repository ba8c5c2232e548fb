package betabem.cli;

import betabem.internal.jobs.Outcome;

/** The exit statuses, which scripts rely on. Status 1 is kept for a verification that failed. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NOT_CONVERGED = 3;

  /** A fault of the program or too little memory, as EX_SOFTWARE in sysexits.h. */
  static final int INTERNAL = 70;

  private ExitStatus() {}

  /** Returns the status of a job whose results have been printed. */
  static int of(Outcome outcome) {
    return switch (outcome) {
      case DONE -> DONE;
      case NOT_CONVERGED -> NOT_CONVERGED;
      case FAILED -> FAILED;
    };
  }
}
