package betabem.cli;

import betabem.internal.io.output.Column;
import betabem.internal.io.output.OutputFile;
import betabem.internal.io.output.Results;
import betabem.solver.InvalidInputException;
import betabem.templates.Template;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code betabem template}: the list of templates, or one as a model file. */
@Command(
    name = "template",
    description = {
      "List the ready-made geometries, or print one as a model file.",
      "",
      "The file's comments explain each parameter and how the results are normalised.",
      "'betabem solve' solves such a file, and 'betabem sweep' a grid of parameters.",
      ""
    },
    footer = {
      "  betabem template",
      "  betabem template offset-hole d-w=0.5 r-w=0.1 load=pin",
      "  betabem template lug cl-r=0 --out lug.toml"
    })
final class TemplateCommand implements Callable<Integer> {
  @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The template.")
  private @Nullable String name;

  @Parameters(
      index = "1..*",
      paramLabel = "PARAMETER=VALUE",
      description = "A parameter's value; one that is left out has its default.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--json", description = "Print the list, or the model file's text, as JSON.")
  private boolean json;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the model to a .toml file.")
  private @Nullable Path file;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (name != null) {
      printModel(Template.named(name), out);
    } else if (file != null) {
      throw new InvalidInputException("--out needs the NAME of a template");
    } else if (json) {
      List<Map<String, Object>> all = Template.all().stream().map(t -> fields(t)).toList();
      Results.single(List.of(), List.of(), List.of()).with("templates", all).writeJson(out);
    } else {
      Template.all().forEach(template -> printEntry(template, out));
    }
    return ExitStatus.DONE;
  }

  private void printModel(Template template, PrintWriter out) throws IOException {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, List<?>> list :
        TemplateArguments.lists(template, arguments).entrySet()) {
      if (list.getValue().size() != 1) {
        throw new InvalidInputException(
            list.getKey()
                + " takes one value, with a decimal point and no comma; 'betabem sweep' takes lists");
      }
      values.put(list.getKey(), list.getValue().get(0));
    }
    String text = template.modelFile(values);
    if (file != null) {
      OutputFile.check(file, List.of("toml")).writeText(writer -> writer.write(text));
      CommonOptions.wrote(file, spec.commandLine().getErr());
    }
    if (json) {
      List<Column> columns = List.of(Column.of("template"), Column.of("model"));
      Results.single(columns, List.of(template.name(), text), List.of()).writeJson(out);
    } else if (file == null) {
      out.print(text);
    }
  }

  private static void printEntry(Template template, PrintWriter out) {
    out.println(template.name() + ": " + template.summary());
    for (String parameter : template.parameters()) {
      String setting = parameter + "=" + template.defaultValue(parameter);
      out.println(String.format(Locale.ROOT, "  %-14s %s", setting, template.meaning(parameter)));
    }
    out.println("  results: " + String.join(", ", template.results()));
    out.println();
  }

  private static Map<String, Object> fields(Template template) {
    List<Map<String, Object>> parameters = new ArrayList<>();
    for (String name : template.parameters()) {
      Map<String, Object> parameter = new LinkedHashMap<>();
      parameter.put("name", name);
      parameter.put("meaning", template.meaning(name));
      parameter.put("default", template.defaultValue(name));
      parameter.put("words", template.words(name));
      parameters.add(parameter);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", template.name());
    fields.put("summary", template.summary());
    fields.put("parameters", parameters);
    fields.put("results", template.results());
    fields.put("normalisation", String.join(" ", template.normalisation()));
    return fields;
  }
}
