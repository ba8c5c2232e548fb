package betabem.cli;

import picocli.CommandLine.Command;

/** {@code betabem template}. */
@Command(name = "template", hidden = true)
final class TemplateCommand {}
