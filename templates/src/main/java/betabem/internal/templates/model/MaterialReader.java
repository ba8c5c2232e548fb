package betabem.internal.templates.model;

import betabem.internal.io.toml.Section;
import betabem.internal.io.toml.Value;
import betabem.internal.templates.model.MaterialSpec.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads the material of a model or of a region. */
final class MaterialReader {
  private static final List<String> ORIENTATION =
      List.of("angle", "euler_angles", "x_direction", "y_direction");
  private static final List<String> CONSTANTS =
      Arrays.stream(Kind.values()).flatMap(kind -> kind.keys().stream()).distinct().toList();

  private MaterialReader() {}

  static MaterialSpec read(Section table) {
    table.allow(Stream.of(List.of("kind"), CONSTANTS, ORIENTATION).flatMap(List::stream).toList());
    Kind kind = Kind.ISOTROPIC;
    if (table.has("kind")) {
      String[] words =
          Arrays.stream(Kind.values()).map(MaterialReader::word).toArray(String[]::new);
      kind = Kind.valueOf(table.get("kind").choice(words).toUpperCase(Locale.ROOT));
    }
    refuseOtherKinds(table, kind);
    List<Double> constants =
        kind == Kind.ANISOTROPIC
            ? stiffness(table.get("stiffness"))
            : kind.keys().stream().map(key -> table.get(key).number()).toList();
    return new MaterialSpec(kind, constants, orientation(table), table.line());
  }

  private static void refuseOtherKinds(Section table, Kind kind) {
    for (String key : CONSTANTS) {
      if (table.has(key) && !kind.keys().contains(key)) {
        List<String> owners =
            Arrays.stream(Kind.values())
                .filter(other -> other.keys().contains(key))
                .map(MaterialReader::word)
                .toList();
        throw table
            .get(key)
            .error(
                "belongs to kind = \""
                    + String.join("\" or \"", owners)
                    + "\"; this material is "
                    + word(kind)
                    + ", and takes "
                    + String.join(", ", kind.keys()));
      }
    }
    for (String key : ORIENTATION) {
      if (table.has(key) && kind == Kind.ISOTROPIC) {
        throw table.get(key).error("cannot orient an isotropic material; give another 'kind'");
      }
    }
  }

  private static List<Double> stiffness(Value value) {
    List<Value> rows = value.items();
    if (rows.size() != 6) {
      throw value.error("must be six rows of six numbers, but has " + rows.size() + " items");
    }
    return rows.stream().flatMap(row -> row.numbers(6, "rows of six numbers").stream()).toList();
  }

  private static List<Double> orientation(Section table) {
    table.exclude("angle", "euler_angles");
    List<Double> numbers = new ArrayList<>();
    for (String key : List.of("x_direction", "y_direction")) {
      table.exclude("angle", key);
      table.exclude("euler_angles", key);
    }
    if (table.has("angle")) {
      numbers.addAll(List.of(table.get("angle").number(), 0.0, 0.0));
    } else if (table.has("euler_angles")) {
      numbers.addAll(table.get("euler_angles").numbers(3, "[about z, about x, about y]"));
    } else if (table.has("x_direction") || table.has("y_direction")) {
      numbers.addAll(table.get("x_direction").numbers(3, "three numbers, as in [1, -1, 0]"));
      numbers.addAll(table.get("y_direction").numbers(3, "three numbers, as in [1, 1, 1]"));
    }
    return numbers;
  }

  private static String word(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
