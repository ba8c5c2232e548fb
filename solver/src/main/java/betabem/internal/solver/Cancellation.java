package betabem.internal.solver;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Lets long work be stopped from another thread, with no token in every signature. The work calls
 * {@link #check} between its steps. Outside {@link #run} that does nothing, so a library user's
 * threads are never affected.
 */
public final class Cancellation {
  private static final ThreadLocal<BooleanSupplier> REQUEST = new ThreadLocal<>();

  private Cancellation() {}

  /** Runs work on this thread, and ends it at its next check once {@code cancelled} holds. */
  public static <T> T run(BooleanSupplier cancelled, Supplier<T> work) {
    BooleanSupplier outer = REQUEST.get();
    REQUEST.set(cancelled);
    try {
      return work.get();
    } finally {
      REQUEST.set(outer);
    }
  }

  /** Throws {@link CancellationException} if the work on this thread has been cancelled. */
  public static void check() {
    BooleanSupplier cancelled = REQUEST.get();
    if (cancelled != null && cancelled.getAsBoolean()) {
      throw new CancellationException("cancelled");
    }
  }

  /** Returns the request that applies on this thread, to be handed on to its workers. */
  static BooleanSupplier current() {
    BooleanSupplier cancelled = REQUEST.get();
    return cancelled == null ? () -> false : cancelled;
  }
}
