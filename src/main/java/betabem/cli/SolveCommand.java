package betabem.cli;

import picocli.CommandLine.Command;

/** {@code betabem solve}. */
@Command(name = "solve", hidden = true)
final class SolveCommand {}
