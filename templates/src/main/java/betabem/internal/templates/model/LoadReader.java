package betabem.internal.templates.model;

import betabem.internal.io.toml.Section;
import betabem.internal.io.toml.Value;
import betabem.solver.Load;
import betabem.solver.Load.Kind;
import betabem.solver.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the loads of a segment, a boundary or a crack. */
final class LoadReader {
  private LoadReader() {}

  /** Returns these keys followed by those of the loads. */
  static List<String> keysAnd(String... others) {
    List<String> keys = new ArrayList<>(List.of(others));
    for (Kind kind : FileKeys.LOADS) {
      keys.add(FileKeys.word(kind));
      if (kind.linear()) {
        keys.add(FileKeys.atEnd(kind));
      }
    }
    return keys;
  }

  static List<Load> read(Section section, Part part) {
    section.exclude("displacement", "displacement_x");
    section.exclude("displacement", "displacement_y");
    List<Load> loads = new ArrayList<>();
    for (Kind kind : FileKeys.LOADS) {
      String key = FileKeys.word(kind);
      String endKey = FileKeys.atEnd(kind);
      if (section.has(key)) {
        List<Double> start = numbers(kind, section.get(key));
        List<Double> end = section.has(endKey) ? numbers(kind, section.get(endKey)) : start;
        loads.add(PartErrors.at(section, part, () -> Load.of(kind, start, end)));
      } else if (section.has(endKey)) {
        throw section.get(endKey).error("needs '" + key + "', the value at the start");
      }
    }
    return loads;
  }

  private static List<Double> numbers(Kind kind, Value value) {
    return switch (kind) {
      case PRESSURE, SHEAR, DISPLACEMENT_X, DISPLACEMENT_Y -> List.of(value.number());
      case TRACTION, PIN, DISPLACEMENT -> value.numbers(2, "[x, y]");
      case PRESSURE_PROFILE ->
          value.items().stream()
              .flatMap(row -> row.numbers(2, "rows of [distance, pressure]").stream())
              .toList();
      case STRESS -> stress(value.table().allow(FileKeys.STRESS));
      case FUNCTION -> throw new IllegalArgumentException("a file holds no function");
    };
  }

  /** Returns the three components at the origin, then their slopes along x, then along y. */
  private static List<Double> stress(Section field) {
    double[] terms = new double[9];
    for (int i = 0; i < 3; i++) {
      String key = FileKeys.STRESS.get(i);
      if (field.has(key) && field.get(key).isList()) {
        List<Double> linear = field.get(key).numbers(3, "[at the origin, per x, per y]");
        for (int j = 0; j < 3; j++) {
          terms[i + 3 * j] = linear.get(j);
        }
      } else {
        terms[i] = field.number(key, 0);
      }
    }
    return Arrays.stream(terms).boxed().toList();
  }
}
