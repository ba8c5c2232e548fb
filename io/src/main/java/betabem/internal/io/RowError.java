package betabem.internal.io;

import betabem.solver.InvalidInputException;

/** Makes the error for a row of numbers, so that one check serves both arrays and files. */
@FunctionalInterface
public interface RowError {
  /** Returns the error at a row, counted from 0. */
  InvalidInputException at(int row, String cause);

  /** Names rows by a noun and a count from 1. */
  static RowError numbered(String noun) {
    return (row, cause) -> new InvalidInputException(noun + " " + (row + 1) + ": " + cause);
  }
}
