package betabem.cli;

import betabem.internal.io.TextFile;
import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.internal.plot.BodyPlot;
import betabem.internal.templates.deck.DeckModel;
import betabem.internal.templates.deck.DeckText;
import betabem.internal.templates.model.LocatedModel;
import betabem.internal.templates.model.ModelReader;
import betabem.solver.InvalidInputException;
import betabem.solver.Solution;
import betabem.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code betabem solve}: any cracked body, from a model file or a deck. */
@Command(
    name = "solve",
    description = {
      "Solve any cracked body, from a model file or a fadd.in deck.",
      "",
      "Prints K, T-stress, energy release rate and kink angle at each tip, the crack",
      "openings, the peak stress on each hole, and the results at probes.",
      "The FILE of --out may end in .json for all of it, or .csv or .xlsx for the tips.",
      "'betabem template' prints model files to start from.",
      ""
    },
    footer = {
      "  betabem solve examples/lug.toml",
      "  betabem solve examples/lug.toml --plot lug.png --out lug.json",
      "  betabem solve fadd.in --convert plate.toml"
    })
final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "MODEL", description = "A model file in TOML, or a deck.")
  private Path file = Path.of("");

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the body, its loads and its stresses, as .svg or .png.")
  private @Nullable Path plot;

  @Option(
      names = "--convert",
      paramLabel = "FILE",
      description = "Write a deck as a model file (.toml), and solve nothing.")
  private @Nullable Path converted;

  @Mixin private CommonOptions common;

  @Override
  public Integer call() throws IOException {
    String text = TextFile.read(file);
    List<String> warnings = new ArrayList<>();
    DeckModel deck = DeckText.looksLikeDeck(text) ? DeckModel.parse(file.toString(), text) : null;
    LocatedModel spec = deck == null ? ModelReader.parse(file.toString(), text) : deck.spec();
    if (deck != null) {
      warnings.addAll(deck.warnings());
    }
    if (converted != null) {
      String comment = "Converted from " + file.getFileName();
      String growth = deck == null ? "" : DeckGrowth.fields(deck).orElse("");
      if (!growth.isEmpty()) {
        comment += "\nThe cracks are as the deck gives them, before its " + growth + ".";
        warnings.add("the model file has the cracks as given, before the deck's " + growth);
      }
      convert(spec.toToml(comment), converted);
      common.warn(warnings);
      CommonOptions.wrote(converted, common.err());
      return ExitStatus.of(true);
    }
    return ExitStatus.of(solve(spec, deck, warnings));
  }

  private void convert(String toml, Path destination) throws IOException {
    if (plot != null || common.file() != null || common.json()) {
      throw new InvalidInputException(
          "--convert solves nothing, so it cannot go with --plot, --out or --json");
    }
    protectInput("--convert", destination);
    OutputFile.check(destination, List.of("toml")).writeText(out -> out.write(toml));
  }

  private boolean solve(LocatedModel spec, @Nullable DeckModel deck, List<String> warnings)
      throws IOException {
    Path out = common.file();
    protectInput("--out", out);
    protectInput("--plot", plot);
    common.checkFile();
    if (plot != null) {
      BodyPlot.checkDestination(plot);
    }
    Solver solver = new Solver(common.tolerance());
    Solution solution =
        deck == null ? spec.solve(solver) : DeckGrowth.solve(deck, solver, warnings);
    solution.diagnostics().forEach(warning -> warnings.add(spec.locate(warning)));
    SolveResults tables = new SolveResults(solution, common.tolerance(), spec.hasMaterial());
    Results results = tables.results(spec.title(), warnings);
    if (common.json()) {
      results.writeJson(common.out());
    } else {
      tables.writeText(common.out());
    }
    common.warn(warnings);
    if (out != null) {
      results.write(OutputFile.check(out, Results.EXTENSIONS));
    }
    if (plot != null) {
      String title = spec.title().isEmpty() ? String.valueOf(file.getFileName()) : spec.title();
      BodyPlot.write(solution, title, plot);
    }
    return solution.converged();
  }

  private void protectInput(String option, @Nullable Path output) throws IOException {
    if (output != null && Files.exists(output) && Files.isSameFile(output, file)) {
      throw new InvalidInputException(
          option + " would replace the model " + file + "; name another file");
    }
  }
}
