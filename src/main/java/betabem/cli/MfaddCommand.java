package betabem.cli;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.internal.io.output.Sheet;
import betabem.internal.templates.deck.DeckModel;
import betabem.internal.templates.model.LocatedModel;
import betabem.solver.InvalidInputException;
import betabem.solver.NumericalException;
import betabem.solver.Part;
import betabem.solver.Solution;
import betabem.solver.Solver;
import betabem.solver.Tip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code betabem mfadd}: fadd.in to sifs.ot, for drivers that were written for MFADD. */
@Command(
    name = "mfadd",
    preprocessor = MfaddCommand.RemoveOldResult.class,
    description = {
      "Stand in for MFADD: read fadd.in and write sifs.ot.",
      "",
      "sifs.ot has a line for each crack: its number, the tip's x and y, xxx, K_I,",
      "K_II, the error, and open or closed. A run that fails leaves no sifs.ot.",
      "If the deck has growth steps, the lines are for the cracks after the last one.",
      ""
    },
    footer = {"  betabem mfadd", "  betabem mfadd --dir case7 --tolerance 1e-8"})
final class MfaddCommand implements Callable<Integer> {
  private static final String INPUT = "fadd.in";
  private static final String RESULT = "sifs.ot";

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "The folder of both files (default: the current one).")
  private Path folder = Path.of("");

  @Option(
      names = "--allow-closed",
      description = "Write sifs.ot even if a crack's faces overlap while its K_I is positive.")
  private boolean allowClosed;

  @Mixin private CommonOptions common;

  /** Runs before the options are parsed, since a driver sees no failure, not even a bad option. */
  static final class RemoveOldResult implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's interface has the Stack.
    public boolean preprocess(
        Stack<String> stack, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      List<String> args = new ArrayList<>(stack);
      Collections.reverse(args);
      String folder = "";
      for (int i = 0; i < args.size(); i++) {
        if (args.get(i).matches("--help|--version|-[hV]+")) {
          return false;
        } else if (args.get(i).startsWith("--dir=")) {
          folder = args.get(i).substring("--dir=".length());
        } else if (args.get(i).equals("--dir") && i + 1 < args.size()) {
          folder = args.get(i + 1);
        }
      }
      remove(Path.of(folder, RESULT));
      return false;
    }
  }

  @Override
  public Integer call() throws IOException {
    OutputFile result = OutputFile.check(folder.resolve(RESULT), List.of("ot"));
    common.checkFile();
    DeckModel deck = DeckModel.read(folder.resolve(INPUT));
    LocatedModel model = deck.spec();
    if (model.cracks().isEmpty()) {
      throw new InvalidInputException(
          model.source() + " has no crack, so there is no K; 'betabem solve' gives its stresses");
    }
    List<String> warnings = new ArrayList<>(deck.warnings());
    Solution solution = DeckGrowth.solve(deck, new Solver(common.tolerance()), warnings);
    List<Tip> tips = solution.tips();
    requireTipOnEveryCrack(deck, tips);
    solution.diagnostics().forEach(warning -> warnings.add(model.locate(warning)));
    common.print(
        Results.table("tips", sheet(tips), warnings)
            .with("tolerance", common.tolerance().value())
            .with("converged", tips.stream().allMatch(Tip::converged)));
    tips.forEach(this::requireSafeToRead);
    result.writeText(
        out -> {
          for (Tip tip : tips) {
            out.write(line(tip));
          }
        });
    return ExitStatus.DONE;
  }

  private static void remove(Path file) {
    try {
      if (Files.isSymbolicLink(file) || Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        Files.deleteIfExists(file);
      } else if (file.toFile().isFile() && !file.toFile().delete()) {
        // Only the older API still finds a file if Java cannot decode the current folder's path.
        throw new IOException("not deleted");
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot remove " + file + ", which holds an earlier result; make its folder writable");
    }
  }

  /** A driver counts lines, so a missing one would give it another crack's K. */
  private static void requireTipOnEveryCrack(DeckModel deck, List<Tip> tips) {
    LocatedModel model = deck.spec();
    String when = DeckGrowth.fields(deck).map(fields -> "after " + fields + " ").orElse("");
    for (int i = 0; i < model.cracks().size(); i++) {
      if (i >= tips.size() || tips.get(i).crack() != i) {
        throw model.locate(
            new InvalidInputException(
                new Part(Part.Kind.CRACK, i, -1),
                when + "it ends on a boundary or another crack, so it has no tip"));
      }
    }
  }

  /** A driver reads K_I and nothing else, so it must not get one that needs a warning. */
  private void requireSafeToRead(Tip tip) {
    String refusal = RESULT + " was not written: crack " + (tip.crack() + 1);
    if (!tip.converged()) {
      throw new NumericalException(
          refusal + " missed the tolerance; a larger --tolerance accepts its estimated error");
    }
    if (tip.closed() && tip.k1() > 0 && !allowClosed) {
      throw new NumericalException(
          refusal + " is partly closed, which its K_I does not show; --allow-closed accepts that");
    }
  }

  private Sheet sheet(List<Tip> tips) {
    List<Column> columns =
        List.of(
            Column.of("crack"),
            Column.rounded("x", 12),
            Column.rounded("y", 12),
            Column.result("k1", common.tolerance()),
            Column.result("k2", common.tolerance()),
            Column.error("error", common.tolerance()),
            Column.of("closed"));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Tip tip : tips) {
      double x = tip.position().x();
      double y = tip.position().y();
      double k1 = SolveResults.denoised(tip.k1(), tip.k2(), common.tolerance());
      double k2 = SolveResults.denoised(tip.k2(), tip.k1(), common.tolerance());
      rows.add(List.of(tip.crack() + 1, x, y, k1, k2, tip.error(), tip.closed()));
    }
    return Sheet.of(columns, rows);
  }

  private static String line(Tip tip) {
    return String.format(
        Locale.ROOT,
        "%4d %17.9E %17.9E xxx %22.14E %22.14E %9.2E %s\n",
        tip.crack() + 1,
        tip.position().x(),
        tip.position().y(),
        tip.k1(),
        tip.k2(),
        tip.error(),
        tip.closed() ? "closed" : "open");
  }
}
