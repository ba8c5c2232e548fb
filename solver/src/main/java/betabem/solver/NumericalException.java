package betabem.solver;

/** Valid input for which no trustworthy number could be computed, such as a singular system. */
public final class NumericalException extends BetabemException {
  private static final long serialVersionUID = 1L;

  /** Creates a failure whose message names the cause. */
  public NumericalException(String message) {
    super(message);
  }
}
