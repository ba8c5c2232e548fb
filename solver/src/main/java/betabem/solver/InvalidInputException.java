package betabem.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message names the rejected value and what is allowed. */
public final class InvalidInputException extends BetabemException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Part part;
  private final @Nullable String file;
  private final String reason;

  private InvalidInputException(
      String place, String reason, @Nullable Part part, @Nullable String file) {
    super(place + reason);
    this.reason = reason;
    this.part = part;
    this.file = file;
  }

  /** Creates an error that concerns no one part of a model. */
  public InvalidInputException(String message) {
    this("", message, null, null);
  }

  /** Creates an error about one part of a model, whose name is put before the cause. */
  public InvalidInputException(Part part, String cause) {
    this(part + ": ", cause, part, null);
  }

  /** Creates an error at a line of a file, counted from 1, or in the file as a whole for line 0. */
  public static InvalidInputException at(String file, int line, String cause) {
    return new InvalidInputException(
        file + (line == 0 ? "" : ", line " + line) + ": ", cause, null, file);
  }

  /** Returns the part of the model at fault, if there is one. */
  public Optional<Part> part() {
    return Optional.ofNullable(part);
  }

  /** Returns the file that {@link #at} has put before the message, if any. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** Returns the message without the part or the file that was put before it. */
  public String reason() {
    return reason;
  }
}
