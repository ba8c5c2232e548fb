package betabem.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times whole runs of the launcher, the start of Java included. */
final class Processes {
  static final Path ROOT = Path.of(System.getProperty("betabem.root", "."));
  static final Path SCRATCH = ROOT.resolve("bench/target");

  private static final int RUNS = 5;

  private Processes() {}

  /** Returns the median seconds of a command, after one run that is not counted. */
  static double betabem(String javaOptions, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(ROOT.resolve("betabem").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(SCRATCH.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("BETABEM_JAVA_OPTS", javaOptions);
    double[] seconds = new double[RUNS];
    for (int run = -1; run < RUNS; run++) {
      long start = System.nanoTime();
      int status = builder.start().waitFor();
      if (status != 0) {
        throw new IOException(command + " ended with status " + status);
      }
      seconds[Math.max(run, 0)] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[RUNS / 2];
  }
}
