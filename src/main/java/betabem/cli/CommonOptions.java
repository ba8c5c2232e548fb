package betabem.cli;

import betabem.solver.Tolerance;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that commands share. */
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
}
