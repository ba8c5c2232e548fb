package betabem.cli;

import picocli.CommandLine.Command;

/** {@code betabem mfadd}. */
@Command(name = "mfadd", hidden = true)
final class MfaddCommand {}
