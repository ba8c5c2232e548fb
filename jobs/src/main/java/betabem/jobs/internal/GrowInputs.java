package betabem.jobs.internal;

import betabem.fatigue.DataSource;
import betabem.fatigue.GrowthFile;
import betabem.fatigue.Loading;
import betabem.fatigue.RateSummary;
import betabem.internal.io.output.Results;
import betabem.internal.solver.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says what {@code grow} read: its spectrum, and its rate table if it has one. */
public final class GrowInputs {
  /** Hides the round-off of a load that was worked out from two columns, or scaled. */
  private static final int DIGITS = 12;

  private final GrowthFile input;

  public GrowInputs(GrowthFile input) {
    this.input = input;
  }

  /** Adds the JSON fields {@code spectrum} and {@code rate_table}. */
  public void addTo(Results results) {
    Loading loading = input.loading();
    Map<String, Object> spectrum = fields(input.spectrum());
    spectrum.put("cycles_per_pass", rounded(loading.cyclesPerPass()));
    spectrum.put("max", rounded(loading.peak()));
    spectrum.put("min", rounded(loading.trough()));
    results.with("spectrum", spectrum);
    input.rateTable().ifPresent(table -> results.with("rate_table", rateFields(table)));
  }

  /** Writes the same for people. A constant amplitude was read from no table, and is left out. */
  public void writeText(Writer out) throws IOException {
    if (!input.spectrum().columns().isEmpty()) {
      Loading loading = input.loading();
      writeSource(out, "Spectrum", input.spectrum());
      writeLine(out, "one pass", text(loading.cyclesPerPass()) + " cycles");
      writeLine(out, "loads", span(loading.trough(), loading.peak()) + " times the model's");
    }
    if (input.rateTable().isPresent()) {
      RateSummary table = input.rateTable().get();
      List<Double> ratios = table.stressRatios();
      writeSource(out, "Rate table", table);
      writeLine(
          out,
          "stress_ratio",
          ratios.isEmpty()
              ? "none; one curve serves every R"
              : ratios.stream().map(GrowInputs::text).collect(Collectors.joining(", ")));
      writeLine(out, "delta_k", span(table.lowestDeltaK(), table.highestDeltaK()));
      writeLine(out, "rate", span(table.lowestRate(), table.highestRate()));
    }
  }

  private static Map<String, Object> fields(DataSource source) {
    Map<String, Object> fields = new LinkedHashMap<>();
    source.file().ifPresent(file -> fields.put("file", file.toString()));
    fields.put("layout", source.layout());
    fields.put("columns", source.columns());
    fields.put("unused_columns", source.unusedColumns());
    fields.put("size", source.size());
    return fields;
  }

  private static Map<String, Object> rateFields(RateSummary table) {
    Map<String, Object> fields = fields(table);
    fields.put("stress_ratios", table.stressRatios());
    fields.put("delta_k_min", rounded(table.lowestDeltaK()));
    fields.put("delta_k_max", rounded(table.highestDeltaK()));
    fields.put("rate_min", rounded(table.lowestRate()));
    fields.put("rate_max", rounded(table.highestRate()));
    return fields;
  }

  private static void writeSource(Writer out, String title, DataSource source) throws IOException {
    out.write("\n" + title + source.file().map(file -> " from " + file).orElse("") + "\n");
    boolean blocks = List.of("blocks", "sub_spectra").contains(source.layout());
    String noun = (blocks ? " block" : " point") + (source.size() == 1 ? "" : "s");
    writeLine(out, "layout", source.layout() + " (" + source.size() + noun + ")");
    writeLine(out, "columns", String.join(", ", source.columns()));
    if (!source.unusedColumns().isEmpty()) {
      writeLine(out, "not read", String.join(", ", source.unusedColumns()));
    }
  }

  private static void writeLine(Writer out, String name, String value) throws IOException {
    out.write("%-14s%s".formatted(name, value) + "\n");
  }

  private static String span(double low, double high) {
    return text(low) + " to " + text(high);
  }

  private static String text(double value) {
    return Numbers.plain(rounded(value));
  }

  private static double rounded(double value) {
    return Numbers.rounded(value, DIGITS) + 0.0;
  }
}
