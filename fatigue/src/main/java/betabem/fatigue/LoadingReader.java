package betabem.fatigue;

import betabem.tables.internal.input.Field;
import betabem.tables.internal.input.NumberColumns;
import betabem.templates.internal.model.Section;
import betabem.templates.internal.model.Value;
import java.util.List;
import java.util.Optional;

/** Reads the load cycles of a model file. */
final class LoadingReader {
  static final List<String> KEYS = List.of("stress_ratio", "blocks", "sequence");

  private LoadingReader() {}

  static Loading read(GrowthTable growth) {
    Section section = growth.section();
    Optional<String> key = growth.oneOf(KEYS);
    Loading loading = key.isEmpty() ? Loading.constantAmplitude(0) : read(growth, key.get());
    if (!section.has("scale")) {
      return loading;
    }
    Value scale = section.get("scale");
    return growth.at(scale, () -> loading.scaled(scale.number()));
  }

  private static Loading read(GrowthTable growth, String key) {
    Value value = growth.section().get(key);
    Loading loading =
        switch (key) {
          case "blocks" -> blocks(growth, value);
          case "sequence" -> sequence(growth, value);
          default -> growth.at(value, () -> Loading.constantAmplitude(value.number()));
        };
    if (loading.peak() <= 0) {
      throw value.error("has no load above 0; its loads are multiples of the model's");
    }
    return loading;
  }

  private static Loading blocks(GrowthTable growth, Value value) {
    if (value.isList()) {
      List<double[]> v = GrowthTable.columns(value, 3, "[max, min, count]");
      return Loading.blocks(v.get(0), v.get(1), v.get(2), growth.rows(value));
    }
    NumberColumns v =
        columns(
            growth,
            value,
            Field.of("max", "maximum", "peak", "smax", "max load", "max stress"),
            Field.of("min", "minimum", "valley", "smin", "min load", "min stress"),
            Field.of("count", "counts", "cycles", "n", "repeats", "occurrences"));
    return Loading.blocks(v.column(0), v.column(1), v.column(2), v::error);
  }

  private static Loading sequence(GrowthTable growth, Value value) {
    if (value.isList()) {
      double[] loads = GrowthTable.items(value).stream().mapToDouble(Value::number).toArray();
      return Loading.turningPoints(loads, growth.rows(value));
    }
    NumberColumns v =
        columns(growth, value, Field.of("load", "loads", "stress", "force", "value", "sigma"));
    return Loading.turningPoints(v.column(0), v::error);
  }

  private static NumberColumns columns(GrowthTable growth, Value value, Field... fields) {
    NumberColumns columns = NumberColumns.read(growth.file(value), List.of(fields));
    growth.warn(columns.warnings());
    return columns;
  }
}
