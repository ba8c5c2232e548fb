package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.NumericalException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(strings = {"--version", "beta --version"})
  void versionIsOneLine(String line) {
    Run run = Run.of(line);
    assertEquals(0, run.status());
    assertTrue(run.out().matches("betabem \\d+\\.\\d+\\.\\d+\\R"), run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "beta --help", "tables -h", "help tables"})
  void helpHasExamplesThatParse(String line) {
    Run run = Run.of(line);
    assertEquals(0, run.status());
    String examples = run.out().substring(run.out().indexOf("Examples:")).replace("\\\n", "");
    List<String> commands = examples.lines().filter(l -> l.startsWith("  betabem ")).toList();
    assertFalse(commands.isEmpty());
    for (String command : commands) {
      String[] args = command.substring("  betabem ".length()).split(" +");
      assertTrue(Main.parser(args).parseArgs(args).hasSubcommand(), command);
    }
  }

  @Test
  void noCommandListsTheCommands() {
    Run run = Run.of("");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("Commands:") && run.err().contains("tables"), run.err());
  }

  @Test
  void onlyTheCommandAskedForIsBuilt() {
    assertEquals(Set.of("beta"), Main.parser("beta", "--help").getSubcommands().keySet());
  }

  @Test
  void failuresHaveTheirOwnStatusAndNoStackTrace() {
    StringWriter text = new StringWriter();
    PrintWriter err = new PrintWriter(text);
    assertEquals(3, Main.report(new NumericalException("singular"), err));
    assertEquals(70, Main.report(new IllegalStateException("a bug"), err));
    assertEquals(70, Main.report(new OutOfMemoryError(), err));
    assertTrue(text.toString().matches("(?s).*singular.*a bug.*-Xmx.*"), text.toString());
    assertFalse(text.toString().contains("\tat "));
  }

  @Test
  void outputThatCannotBeWrittenIsNotASuccess() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertEquals(2, Main.run(new PrintWriter(closed), new PrintWriter(err), "--version"));
    assertTrue(err.toString().contains("standard output"));
  }

  /** German has a decimal comma, Turkish its own letter case, and Egyptian Arabic other digits. */
  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void outputDoesNotDependOnTheLocale(String tag) {
    Locale usual = Locale.getDefault();
    for (String line :
        List.of(
            "beta --infinite --cl-r 1.5 --cr-r 0.25",
            "tables --d-w 0.5 --r-w 0.2 --cl-r 0.5,2.5 --cr-r 1.5 --json",
            "beta --d-w 0.15 --r-w 0.25 --cl-r 1.5 --cr-r 1")) {
      try {
        Locale.setDefault(Locale.ROOT);
        Run expected = Run.of(line);
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(expected, Run.of(line));
      } finally {
        Locale.setDefault(usual);
      }
    }
  }
}
