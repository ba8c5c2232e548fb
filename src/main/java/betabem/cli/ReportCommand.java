package betabem.cli;

import picocli.CommandLine.Command;

/** {@code betabem report}. */
@Command(name = "report", hidden = true)
final class ReportCommand {}
