package betabem.bench;

/** One time over another, as a row with its target. A time of NaN is a failed run, and misses. */
record Ratio(String name, double seconds, double against) {
  static void header() {
    Bench.header("Ratio", "Times", "Result", "Target", "Met");
  }

  String atLeast(double target) {
    return row("at least", target, seconds / against >= target);
  }

  String atMost(double target) {
    return row("at most", target, seconds / against <= target);
  }

  /** Returns the row of a single time, which must be within a limit. */
  static String within(String name, double seconds, double limit) {
    return cells(
        name, Timing.format(seconds), "", "at most " + Timing.format(limit), seconds <= limit);
  }

  /** Returns the row of a run that only has to succeed. */
  static String finishes(String name, double seconds) {
    return cells(name, Timing.format(seconds), "", "finishes", !Double.isNaN(seconds));
  }

  private String row(String side, double target, boolean met) {
    return cells(
        name,
        Timing.format(seconds) + " / " + Timing.format(against),
        Timing.rounded(seconds / against),
        side + " " + Timing.rounded(target),
        met);
  }

  private static String cells(
      String name, String times, String result, String target, boolean met) {
    return "| " + String.join(" | ", name, times, result, target, met ? "yes" : "no") + " |";
  }
}
