package betabem.cli;

import picocli.CommandLine.Command;

/** {@code betabem grow}. */
@Command(name = "grow", hidden = true)
final class GrowCommand {}
