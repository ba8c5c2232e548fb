package betabem.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Random;

/** The speed of whole {@code grow} processes, on the example of an offset hole. */
final class Life {

  /** Enough that one disturbed run does not decide the time. */
  private static final int RUNS = 5;

  private static final int CYCLES = 1_000_000;

  private Life() {}

  static void run() {
    String model = example();
    String sequence = "sequence = \"" + Processes.write("sequence.txt", turningPoints()) + "\"";
    double constant = grow("constant.toml", model);
    double spectrum = grow("spectrum.toml", model.replace("stress_ratio = 0.1", sequence));
    double tables = Processes.betabem(RUNS, "", "tables");
    Ratio.header();
    Bench.print("%s", new Ratio("A whole life over `tables`", constant, tables).atMost(1));
    String name = "A million-cycle spectrum over constant amplitude";
    Bench.print("%s", new Ratio(name, spectrum, constant).atMost(2));
  }

  private static double grow(String name, String model) {
    return Processes.betabem(RUNS, "", "grow " + Processes.write(name, model));
  }

  private static String example() {
    try {
      return Files.readString(Processes.ROOT.resolve("examples/growth/offset-hole.toml"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns seeded peaks and troughs. Most cycles are small, so the life uses all of them. */
  private static StringBuilder turningPoints() {
    StringBuilder text = new StringBuilder("1\n0.1\n");
    Random random = new Random(1);
    for (int i = 1; i < CYCLES; i++) {
      int amplitude = 100 + (int) Math.min(3900, 500 * random.nextExponential());
      int mean = random.nextInt(4960, 5040);
      text.append((mean + amplitude) / 1e4).append('\n');
      text.append((mean - amplitude) / 1e4).append('\n');
    }
    return text;
  }
}
