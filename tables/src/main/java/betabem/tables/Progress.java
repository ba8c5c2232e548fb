package betabem.tables;

/** Hears how far a long computation has come, on the thread that started it. */
@FunctionalInterface
public interface Progress {
  /** Reports that {@code done} of {@code total} cases are solved. */
  void update(int done, int total);
}
