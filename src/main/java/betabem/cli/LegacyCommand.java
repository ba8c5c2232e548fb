package betabem.cli;

import picocli.CommandLine.Command;

/** {@code betabem legacy}. */
@Command(name = "legacy", hidden = true)
final class LegacyCommand {}
