package betabem.fatigue;

import betabem.tables.internal.input.Field;
import betabem.tables.internal.input.InputTable;
import betabem.tables.internal.input.NumberColumns;
import betabem.templates.internal.model.Section;
import betabem.templates.internal.model.Value;
import java.nio.file.Path;
import java.util.List;

/** Reads the growth law of a model file. */
final class LawReader {
  static final List<String> KEYS = List.of("paris", "walker", "nasgro", "rate_table");

  private LawReader() {}

  static GrowthLaw read(GrowthTable growth) {
    String key =
        growth
            .oneOf(KEYS)
            .orElseThrow(
                () ->
                    growth
                        .section()
                        .error(
                            "needs a growth law: paris, walker, nasgro or rate_table,"
                                + " as in paris = { c = 1e-12, m = 3 }"));
    Value value = growth.section().get(key);
    GrowthLaw law = key.equals("rate_table") ? table(growth, value) : formula(growth, key, value);
    if (!growth.section().has("threshold")) {
      return law;
    }
    Value threshold = growth.section().get("threshold");
    return growth.at(threshold, () -> law.withThreshold(threshold.number()));
  }

  private static GrowthLaw formula(GrowthTable growth, String key, Value value) {
    Section table = value.table();
    if (key.equals("paris")) {
      double[] v = constants(table, "c", "m");
      return growth.at(value, () -> GrowthLaw.paris(v[0], v[1]));
    }
    if (key.equals("walker")) {
      double[] v = constants(table, "c", "m", "gamma");
      return growth.at(value, () -> GrowthLaw.walker(v[0], v[1], v[2]));
    }
    double[] v = constants(table, "c", "n", "p", "q", "k_crit", "alpha", "smax_ratio");
    return growth.at(value, () -> GrowthLaw.nasgro(v[0], v[1], v[2], v[3], v[4], v[5], v[6]));
  }

  private static double[] constants(Section table, String... keys) {
    table.allow(keys);
    return List.of(keys).stream().mapToDouble(key -> table.get(key).number()).toArray();
  }

  private static GrowthLaw table(GrowthTable growth, Value value) {
    if (value.isList()) {
      List<double[]> v = GrowthTable.columns(value, 3, "[delta_k, stress_ratio, rate]");
      return GrowthLaw.of(new RateTable(v.get(0), v.get(1), v.get(2), growth.rows(value)));
    }
    Field range = Field.of("delta_k", "dk", "Δk", "∆k", "del k", "k range");
    Field ratio = Field.of("stress_ratio", "r", "ratio", "r ratio", "load ratio");
    Field rate = Field.of("rate", "da/dN", "dc/dN", "growth rate", "crack growth rate");
    Path file = growth.file(value);
    InputTable table =
        InputTable.readColumns(file, List.of(range, ratio, rate), List.of(range, rate));
    if (!table.has(ratio) && table.header().size() > 2) {
      growth.warn(List.of(file + " has no column stress_ratio, so its one curve serves every R"));
    }
    NumberColumns columns = NumberColumns.of(table, List.of(range, rate));
    growth.warn(columns.warnings());
    double[] ratios = table.has(ratio) ? table.numbers(ratio) : new double[table.size()];
    return GrowthLaw.of(new RateTable(columns.column(0), ratios, columns.column(1), table::error));
  }
}
