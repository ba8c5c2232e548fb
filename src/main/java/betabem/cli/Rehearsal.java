package betabem.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Runs small jobs, so that a launcher can list the classes to archive for a quick start. */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes a folder to write in. */
  public static void main(String[] args) {
    Main.skipUnusedConverters();
    System.setProperty(TerminalProgress.PROPERTY, "true");
    run("beta", "--load=tension");
    run("beta", "--json");
    run("tables", "--out=" + Path.of(args[0], "sample.out"));
  }

  private static void run(String command, String option) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    String[] args = {command, "--d-w=0.5", "--r-w=0.2", "--cl-r=1", "--cr-r=1", option};
    if (Main.run(nowhere, nowhere, args) != 0) {
      throw new IllegalStateException(String.join(" ", args) + " failed");
    }
  }
}
