package betabem.cli;

import betabem.solver.Tolerance;
import betabem.tables.internal.Column;
import betabem.tables.internal.Numbers;
import betabem.tables.internal.Results;
import betabem.templates.Betas;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code betabem beta}: one case of two cracks at a hole. */
@Command(
    name = "beta",
    customSynopsis = {
      "betabem beta --d-w=D/W --r-w=R/W --cl-r=CL/R --cr-r=CR/R [OPTION...]",
      "   or: betabem beta --infinite --cl-r=CL/R --cr-r=CR/R [OPTION...]",
      "   or: betabem beta --width=LENGTH --offset=LENGTH --diameter=LENGTH",
      "            --c-left=LENGTH --c-right=LENGTH --stress=STRESS [OPTION...]"
    },
    description = {
      "Solve one case of two cracks at a hole in a plate under tension.",
      "",
      "K = Fa*S*sqrt(pi*a), with 2a from tip to tip.",
      "K = Fc*S*sqrt(pi*c), with c that crack's length; 0 means no crack on that side.",
      "W is the plate's half-width. Dimensions may be in any consistent units.",
      "FILE may end in .csv, .json or .xlsx.",
      ""
    },
    footer = {
      "  betabem beta --d-w 0.5 --r-w 0.2 --cl-r 1 --cr-r 1",
      "  betabem beta --infinite --cl-r 1 --cr-r 0.5 --json",
      "  betabem beta --width 40 --offset 12.5 --diameter 2.5 \\",
      "      --c-left 1 --c-right 20 --stress 100"
    })
final class BetaCommand implements Callable<Integer> {
  @Option(names = "--h-w", paramLabel = "H/W", description = "Half-height over W (default 4).")
  @Nullable Double hW;

  @Option(
      names = "--d-w",
      paramLabel = "D/W",
      description = "Left edge to the hole's centre, over W.")
  @Nullable Double dW;

  @Option(names = "--r-w", paramLabel = "R/W", description = "Hole radius over W.")
  @Nullable Double rW;

  @Option(names = "--cl-r", paramLabel = "CL/R", description = "Left crack length over the radius.")
  @Nullable Double clR;

  @Option(
      names = "--cr-r",
      paramLabel = "CR/R",
      description = "Right crack length over the radius.")
  @Nullable Double crR;

  @Option(names = "--infinite", description = "An infinite plate; give only --cl-r and --cr-r.")
  private boolean infinite;

  @Option(names = "--width", paramLabel = "LENGTH", description = "Full width.")
  @Nullable Double width;

  @Option(
      names = "--height",
      paramLabel = "LENGTH",
      description = "Full height (default: 4 widths).")
  @Nullable Double height;

  @Option(
      names = "--offset",
      paramLabel = "LENGTH",
      description = "Left edge to the hole's centre.")
  @Nullable Double offset;

  @Option(names = "--diameter", paramLabel = "LENGTH", description = "Hole diameter.")
  @Nullable Double diameter;

  @Option(
      names = "--c-left",
      paramLabel = "LENGTH",
      description = "Left crack length, from the hole.")
  @Nullable Double cLeft;

  @Option(
      names = "--c-right",
      paramLabel = "LENGTH",
      description = "Right crack length, from the hole.")
  @Nullable Double cRight;

  @Option(names = "--stress", paramLabel = "STRESS", description = "Remote tension S.")
  @Nullable Double stress;

  @Mixin private CommonOptions common;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    Map<String, Double> given = given();
    BetaForm form = BetaForm.of(infinite, given);
    Map<String, Double> input = form.complete(given);
    common.checkFile();
    Betas betas = form.solve(input, common.tolerance());
    common.print(results(form, input, betas));
    return ExitStatus.of(betas.converged());
  }

  /** Returns the numbers on the command line, by their options' names without the dashes. */
  private Map<String, Double> given() {
    Map<String, Double> given = new LinkedHashMap<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      Object value = option.getValue();
      if (value instanceof Double number) {
        given.put(option.longestName().substring("--".length()), number);
      }
    }
    return given;
  }

  private Results results(BetaForm form, Map<String, Double> input, Betas betas) {
    Tolerance tolerance = common.tolerance();
    List<Column> columns = new ArrayList<>();
    List<@Nullable Object> row = new ArrayList<>(input.values());
    for (String name : input.keySet()) {
      columns.add(Column.of(name.replace('-', '_')));
    }
    for (String name : List.of("fa_l", "fa_r", "fc_l", "fc_r")) {
      columns.add(Column.result(name, tolerance));
    }
    row.addAll(List.of(betas.faL(), betas.faR(), betas.fcL(), betas.fcR()));
    if (form == BetaForm.DIMENSIONS) {
      double reference = BetaForm.referenceK(input);
      columns.addAll(List.of(Column.result("k_l", tolerance), Column.result("k_r", tolerance)));
      row.addAll(List.of(betas.faL() * reference, betas.faR() * reference));
    }
    columns.add(Column.error("error", tolerance));
    row.add(betas.error());
    return Results.single(columns, row, warnings(betas))
        .with("tolerance", tolerance.value())
        .with("converged", betas.converged());
  }

  private List<String> warnings(Betas betas) {
    List<String> warnings = new ArrayList<>(betas.warnings());
    if (!betas.converged()) {
      warnings.add(
          "the tolerance " + Numbers.plain(common.tolerance().value()) + " was not reached");
    }
    if (stress != null && stress < 0) {
      warnings.add("compression closes the cracks; a negative K is valid only in superposition");
    }
    return warnings;
  }
}
