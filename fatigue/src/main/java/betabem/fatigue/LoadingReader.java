package betabem.fatigue;

import betabem.fatigue.internal.data.BlockFile;
import betabem.fatigue.internal.data.SequenceFile;
import betabem.fatigue.internal.data.Source;
import betabem.templates.internal.model.Section;
import betabem.templates.internal.model.Value;
import java.util.List;
import java.util.Optional;

/** Reads the load cycles of a model file. */
final class LoadingReader {
  static final List<String> KEYS = List.of("stress_ratio", "blocks", "sequence");

  /** The cycles, and how they were read. */
  record Spectrum(Loading loading, DataSource source) {}

  private LoadingReader() {}

  static Spectrum read(GrowthTable growth) {
    Section section = growth.section();
    Optional<String> key = growth.oneOf(KEYS);
    Spectrum spectrum = key.isEmpty() ? constant(0) : read(growth, key.get());
    if (!section.has("scale")) {
      return spectrum;
    }
    Value scale = section.get("scale");
    return new Spectrum(
        growth.at(scale, () -> spectrum.loading.scaled(scale.number())), spectrum.source);
  }

  private static Spectrum read(GrowthTable growth, String key) {
    Value value = growth.section().get(key);
    Spectrum spectrum =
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

  private static Spectrum constant(double ratio) {
    return new Spectrum(Loading.constantAmplitude(ratio), Source.inline("constant_amplitude", 1));
  }

  private static Spectrum blocks(GrowthTable growth, Value value) {
    if (value.isList()) {
      List<double[]> v = GrowthTable.columns(value, 3, "[max, min, count]");
      return new Spectrum(
          Loading.blocks(v.get(0), v.get(1), v.get(2), growth.rows(value)),
          Source.inline("blocks", v.get(0).length, "max", "min", "count"));
    }
    BlockFile file = new BlockFile(growth.file(value));
    growth.warn(file.warnings());
    return new Spectrum(
        Loading.blocks(file.max(), file.min(), file.count(), file::error), file.source());
  }

  private static Spectrum sequence(GrowthTable growth, Value value) {
    if (value.isList()) {
      double[] loads = GrowthTable.items(value).stream().mapToDouble(Value::number).toArray();
      return new Spectrum(
          Loading.turningPoints(loads, growth.rows(value)),
          Source.inline("sequence", loads.length, "load"));
    }
    SequenceFile file = new SequenceFile(growth.file(value));
    growth.warn(file.warnings());
    return new Spectrum(
        Loading.turningPoints(file.loads(), (point, cause) -> file.error(cause)), file.source());
  }
}
