package betabem.cli;

import picocli.CommandLine.Command;

/** {@code betabem sn}. */
@Command(name = "sn", hidden = true)
final class SnCommand {}
