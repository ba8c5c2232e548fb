package betabem.bench;

/** The least that a JVM can do, as the yardstick for start-up. */
public final class OneLine {
  private OneLine() {}

  /** Prints a line. */
  public static void main(String[] args) {
    System.out.println("one line");
  }
}
