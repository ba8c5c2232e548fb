package betabem.cli;

import picocli.CommandLine.Command;

/** {@code betabem verify}. */
@Command(name = "verify", hidden = true)
final class VerifyCommand {}
