package betabem.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import betabem.solver.NumericalException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(strings = {"--version", "beta --version"})
  void versionIsOneLine(String line) {
    Run run = Run.of(line);
    assertEquals(0, run.status());
    assertTrue(run.out().matches("betabem \\d+\\.\\d+\\.\\d+\\R"), run.out());
  }

  static Stream<String> helpRequests() {
    return Stream.concat(
        Stream.of("--help", "tables -h", "help tables"), commands().map(name -> name + " --help"));
  }

  private static Stream<String> commands() {
    return Main.parser().getSubcommands().keySet().stream().filter(name -> !name.equals("help"));
  }

  @Test
  void theManualsIndexHasEveryCommand() throws IOException {
    String page = Files.readString(Path.of("../docs/reference/commands.md"));
    assertEquals(
        List.of(), commands().filter(name -> !page.contains("| [`" + name + "`](")).toList());
  }

  @Test
  void aStrayWordIsNamed() {
    assertTrue(Run.of("solv x").err().contains("no command 'solv'"));
    assertTrue(Run.of("tables x").err().contains("unexpected argument 'x'"));
  }

  @Test
  void aTStressOfZeroHasNoRoundingNoise(@TempDir Path folder) throws IOException {
    // Equal remote stresses leave no T-stress at a straight crack, whatever its direction.
    String model =
        """
        format = 1
        remote = { sxx = 100, syy = 100 }
        crack = [{ start = [-4, -3], path = [{ to = [4, 3] }] }]
        """;
    Run run = Run.of("solve --json", Files.writeString(folder.resolve("crack.toml"), model));
    assertEquals(0, run.json().at("/tips/0/t_stress").asDouble(Double.NaN), 0);
  }

  @Test
  void helpGivesEachCommandsOwnRangeOfTolerance() {
    assertTrue(help("solve").contains("of K, from 1e-12 to 0.1"));
    assertTrue(help("grow").contains("of K, from 1e-9 to 0.1"));
    assertTrue(Run.of("grow model.toml --tolerance 9e-10").err().contains("1e-9 or more"));
    assertTrue(help("fisheye").contains("1e-3 for a list"));
  }

  private static String help(String command) {
    return Run.of("help", command).out().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @MethodSource("helpRequests")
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
