package betabem.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message names the rejected value and what is allowed. */
public final class InvalidInputException extends BetabemException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Part part;

  /** Creates an error that concerns no one part of a model. */
  public InvalidInputException(String message) {
    super(message);
    this.part = null;
  }

  /** Creates an error about one part of a model, whose name is put before the cause. */
  public InvalidInputException(Part part, String cause) {
    super(part + ": " + cause);
    this.part = part;
  }

  /** Creates an error at a line of a file, counted from 1. */
  public static InvalidInputException at(String file, int line, String cause) {
    return new InvalidInputException(file + ", line " + line + ": " + cause);
  }

  /** Returns the part of the model at fault, if there is one. */
  public Optional<Part> part() {
    return Optional.ofNullable(part);
  }
}
