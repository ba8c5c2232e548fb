package betabem.fatigue;

import betabem.fatigue.internal.data.BlockFile;
import betabem.fatigue.internal.data.SequenceFile;
import betabem.fatigue.internal.data.Source;
import betabem.internal.io.toml.Section;
import betabem.internal.io.toml.Value;
import java.util.List;
import java.util.Optional;

/** Reads the load cycles of a model file. */
final class LoadingReader {
  static final List<String> KEYS = List.of("stress_ratio", "blocks", "sequence");

  /** The cycles, and how they were read. */
  record Cycles(Loading loading, DataSource source) {}

  private LoadingReader() {}

  static Cycles read(GrowthTable growth) {
    Section section = growth.section();
    Optional<String> key = growth.oneOf(KEYS);
    Cycles spectrum = key.isEmpty() ? constant(0) : read(growth, key.get());
    if (!section.has("scale")) {
      return spectrum;
    }
    Value scale = section.get("scale");
    return new Cycles(
        growth.at(scale, () -> spectrum.loading.scaled(scale.number())), spectrum.source);
  }

  private static Cycles read(GrowthTable growth, String key) {
    Value value = growth.section().get(key);
    Cycles spectrum =
        switch (key) {
          case "blocks" -> blocks(growth, value);
          case "sequence" -> sequence(growth, value);
          default -> growth.at(value, () -> constant(value.number()));
        };
    if (spectrum.loading.peak() <= 0) {
      throw value.error("has no load above 0; its loads are multiples of the model's");
    }
    return spectrum;
  }

  private static Cycles constant(double ratio) {
    return new Cycles(Loading.constantAmplitude(ratio), Source.inline("constant_amplitude", 1));
  }

  private static Cycles blocks(GrowthTable growth, Value value) {
    if (value.isList()) {
      List<double[]> v = GrowthTable.columns(value, 3, "[max, min, count]");
      return new Cycles(
          Loading.blocks(v.get(0), v.get(1), v.get(2), growth.rows(value)),
          Source.inline("blocks", v.get(0).length, "max", "min", "count"));
    }
    BlockFile file = BlockFile.read(growth.file(value));
    growth.warn(file.warnings());
    return new Cycles(
        Loading.blocks(file.max(), file.min(), file.count(), file::error), file.source());
  }

  private static Cycles sequence(GrowthTable growth, Value value) {
    if (value.isList()) {
      double[] loads = GrowthTable.items(value).stream().mapToDouble(Value::number).toArray();
      return new Cycles(
          Loading.turningPoints(loads, growth.rows(value)),
          Source.inline("sequence", loads.length, "load"));
    }
    SequenceFile file = new SequenceFile(growth.file(value));
    growth.warn(file.warnings());
    return new Cycles(
        Loading.turningPoints(file.loads(), (point, cause) -> file.error(cause)), file.source());
  }
}
