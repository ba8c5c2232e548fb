package betabem.solver;

/** The root of the failures that betabem reports. The message is written for the end user. */
public abstract class BetabemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BetabemException(String message) {
    super(message);
  }
}
