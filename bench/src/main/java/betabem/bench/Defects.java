package betabem.bench;

import java.util.Locale;
import java.util.Random;

/** The speed of a whole {@code fisheye} process on a long list of defects, in a small heap. */
final class Defects {

  /** Enough that one disturbed run does not decide the time. */
  private static final int RUNS = 5;

  private static final int COUNT = 10_000;

  private Defects() {}

  static void run() {
    String command =
        "fisheye --radius 3 --stress-range 200 --paris-c 2.99e-8 --paris-m 3 --out lives.csv"
            + (" --cases " + Processes.write("defects.csv", pores()));
    double lives = Processes.betabem(RUNS, "-Xmx256m", command);
    double tables = Processes.betabem(RUNS, "", "tables");
    Ratio.header();
    Bench.print("%s", new Ratio("10,000 defects in 256 MB over `tables`", lives, tables).atMost(1));
  }

  /** Returns seeded pores from 0.01 to 0.1 mm, with a/c from 0.3 to 1, at any depth that fits. */
  private static StringBuilder pores() {
    StringBuilder text = new StringBuilder("id,depth,a,c\n");
    Random random = new Random(1);
    for (int i = 1; i <= COUNT; i++) {
      double a = 0.01 * Math.pow(10, random.nextDouble());
      double c = a / random.nextDouble(0.3, 1);
      text.append(
          String.format(Locale.ROOT, "p%d,%.4f,%.5f,%.5f\n", i, random.nextDouble(0.2, 3), a, c));
    }
    return text;
  }
}
