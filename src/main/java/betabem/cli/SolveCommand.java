package betabem.cli;

import betabem.solver.InvalidInputException;
import betabem.solver.Solution;
import betabem.solver.Solver;
import betabem.tables.internal.OutputFile;
import betabem.tables.internal.Results;
import betabem.templates.internal.TextFile;
import betabem.templates.internal.model.ModelReader;
import betabem.templates.internal.model.ModelSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin private CommonOptions common;

  @Override
  public Integer call() throws IOException {
    String text = TextFile.read(file);
    List<String> warnings = new ArrayList<>();
    ModelSpec spec = ModelReader.parse(file.toString(), text);
    return ExitStatus.of(solve(spec, warnings));
  }

  private boolean solve(ModelSpec spec, List<String> warnings) throws IOException {
    Path out = common.file();
    protectInput("--out", out);
    common.checkFile();
    Solution solution = spec.solve(new Solver(common.tolerance()));
    solution.warnings().forEach(warning -> warnings.add(spec.locate(warning)));
    SolveResults tables = new SolveResults(solution, common.tolerance(), spec.material() != null);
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
    return solution.converged();
  }

  private void protectInput(String option, @Nullable Path output) throws IOException {
    if (output != null && Files.exists(output) && Files.isSameFile(output, file)) {
      throw new InvalidInputException(
          option + " would replace the model " + file + "; name another file");
    }
  }
}
