package betabem.bench;

import java.util.Locale;
import java.util.Random;

/** Seeded input files of any size. */
final class Inputs {
  private Inputs() {}

  /**
   * Returns a plate in tension across a row of holes, four diameters apart, with two cracks each.
   */
  static String rowOfHoles(int holes) {
    StringBuilder text = new StringBuilder("format = 1\n");
    add(text, "[[boundary]]\nstart = [0, -20]\npath = [");
    add(text, "{ to = [%d, -20], traction = [0, -1] }, { to = [%<d, 20] },", 8 * holes);
    add(text, "{ to = [0, 20], traction = [0, 1] }, { to = [0, -20] }]");
    Random random = new Random(1);
    for (int i = 0; i < holes; i++) {
      int x = 8 * i + 4;
      add(text, "[[boundary]]\ncenter = [%d, 0]\nradius = 1", x);
      for (int side = -1; side <= 1; side += 2) {
        double tip = x + side * (1 + random.nextDouble(0.5, 1.5));
        add(text, "[[crack]]\nstart = [%d, 0]\npath = [{ to = [%.3f, 0] }]", x + side, tip);
      }
    }
    return text.toString();
  }

  /**
   * Returns feasible offset holes as CSV. No two share a plate, so none can reuse another's work.
   */
  static String caseList(int cases) {
    StringBuilder text = new StringBuilder("d_w,r_w,cl_r,cr_r\n");
    Random random = new Random(1);
    for (int i = 0; i < cases; i++) {
      add(
          text,
          "%.6f,%.6f,%.6f,%.6f",
          random.nextDouble(0.5, 1),
          random.nextDouble(0.05, 0.15),
          random.nextDouble(0.1, 2),
          random.nextDouble(0.1, 2));
    }
    return text.toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one line.
  private static void add(StringBuilder text, String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
