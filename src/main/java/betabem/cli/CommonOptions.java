package betabem.cli;

import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.solver.Tolerance;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that commands share, and the printing that those options control. */
final class CommonOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--tolerance",
      paramLabel = "TOL",
      description = "Bound on the relative error of K, from 1e-12 to 0.1 (default 1e-6).")
  private @Nullable Tolerance tolerance; // picocli would call a default's slow toString.

  @Option(names = "--json", description = "Print the results as JSON.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the results to a file, in the format that its extension names.")
  private @Nullable Path file;

  Tolerance tolerance() {
    return tolerance == null ? Tolerance.DEFAULT : tolerance;
  }

  /** Returns null if the option was left out, for a job that has its own default. */
  @Nullable Tolerance givenTolerance() {
    return tolerance;
  }

  Printer printer() {
    return new Printer(spec, json);
  }

  boolean json() {
    return json;
  }

  @Nullable Path file() {
    return file;
  }

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Refuses a file that {@link #print} could not write. Call it before any long work. */
  void checkFile() {
    if (file != null) {
      OutputFile.check(file, Results.EXTENSIONS);
    }
  }

  /** Prints the results and their warnings, and writes the file if one was asked for. */
  void print(Results results) throws IOException {
    if (json) {
      results.writeJson(out());
    } else {
      results.writeText(out());
    }
    warn(results.warnings());
    if (file != null) {
      results.write(OutputFile.check(file, Results.EXTENSIONS));
    }
  }

  /** Prints a list of cases as CSV or JSON; a file takes the place of the CSV. */
  void printList(Results results) throws IOException {
    if (json) {
      results.writeJson(out());
    } else if (file == null) {
      results.writeCsv(out());
    }
    warn(results.warnings());
    if (file != null) {
      results.write(OutputFile.check(file, Results.EXTENSIONS));
      wrote(file, err());
    }
  }

  /** Confirms a file that took the place of standard output, so that the run is not silent. */
  static void wrote(Path file, PrintWriter err) {
    err.println("Wrote " + file);
  }

  /** Prints warnings below the results so far. */
  void warn(List<String> warnings) {
    out().flush();
    for (String warning : warnings) {
      err().println("betabem: warning: " + warning);
    }
    err().flush();
  }
}
