package betabem.cli;

import betabem.internal.solver.Parallel;
import betabem.tables.TemplateSweep;
import betabem.templates.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code betabem sweep}: a template on a grid. */
@Command(
    name = "sweep",
    description = {
      "Solve a template on a grid of its parameters, and print CSV.",
      "",
      "'betabem template' lists the templates, with their parameters and results.",
      "A LIST is 0.1,0.2,0.5 or from:step:to, or words such as tension,bending.",
      "A point that cannot exist gets NA, and the reason in the column note.",
      "The FILE of --out may end in .csv, .json or .xlsx.",
      ""
    },
    footer = {
      "  betabem sweep single-edge-crack a-w=0.1:0.1:0.6 load=tension,bending",
      "  betabem sweep lug w-r=1.5,2,3 cl-r=0 cr-r=0.1:0.1:1 --out lug.xlsx"
    })
final class SweepCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "NAME", description = "The template.")
  private String name = "";

  @Parameters(
      index = "1..*",
      paramLabel = "PARAMETER=LIST",
      description = "A parameter's values; one that is left out has its default.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  private int threads = Parallel.allCores();

  @Mixin private CommonOptions common;

  @Override
  public Integer call() throws IOException {
    Template template = Template.named(name);
    Map<String, List<?>> lists = TemplateArguments.lists(template, arguments);
    common.checkFile();
    TemplateSweep sweep;
    try (TerminalProgress progress = new TerminalProgress("Solving", common.err())) {
      sweep = TemplateSweep.solve(template, lists, common.tolerance(), threads, progress);
    }
    Path file = common.file();
    if (common.json()) {
      sweep.writeJson(common.out());
    } else if (file == null) {
      sweep.writeCsv(common.out());
    }
    common.warn(sweep.warnings());
    if (file != null) {
      sweep.write(file);
      CommonOptions.wrote(file, common.err());
    }
    return ExitStatus.of(sweep.converged());
  }
}
