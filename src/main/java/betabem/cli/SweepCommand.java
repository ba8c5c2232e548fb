package betabem.cli;

import picocli.CommandLine.Command;

/** {@code betabem sweep}. */
@Command(name = "sweep", hidden = true)
final class SweepCommand {}
