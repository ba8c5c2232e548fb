package betabem.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the named studies, or all of them, and prints their figures with the hardware. */
public final class Bench {
  private Bench() {}

  private interface Study {
    void run() throws IOException, InterruptedException;
  }

  /** Takes the names of studies. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Map<String, Study> studies = new LinkedHashMap<>();
    studies.put("tables", TablesSpeed::run);
    studies.put("accuracy", Accuracy::run);
    List<String> names = args.length == 0 ? List.copyOf(studies.keySet()) : List.of(args);
    if (!studies.keySet().containsAll(names)) {
      System.err.println("The studies are " + String.join(", ", studies.keySet()));
      System.exit(names.equals(List.of("list")) ? 0 : 2);
    }
    print(
        "%s, %d cores, Java %s",
        processor(), Runtime.getRuntime().availableProcessors(), Runtime.version());
    for (Map.Entry<String, Study> study : studies.entrySet()) {
      if (names.contains(study.getKey())) {
        print("%n%s", study.getKey());
        study.getValue().run();
      }
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one line.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    for (String line : Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of()) {
      if (line.startsWith("model name")) {
        return line.substring(line.indexOf(':') + 1).trim();
      }
    }
    return System.getProperty("os.arch");
  }
}
