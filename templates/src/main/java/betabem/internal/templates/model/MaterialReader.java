package betabem.internal.templates.model;

import betabem.internal.io.toml.Section;
import betabem.internal.io.toml.Value;
import betabem.solver.Material;
import betabem.solver.Material.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the material of a model or of a region. */
final class MaterialReader {
  private static final List<String> ORIENTATION =
      List.of("angle", "euler_angles", "x_direction", "y_direction");
  private static final List<String> CONSTANTS =
      Arrays.stream(Kind.values())
          .flatMap(kind -> FileKeys.constants(kind).stream())
          .distinct()
          .toList();

  private MaterialReader() {}

  static Material read(Section table) {
    table.allow(Stream.of(List.of("kind"), CONSTANTS, ORIENTATION).flatMap(List::stream).toList());
    Kind kind = table.has("kind") ? kind(table.get("kind")) : Kind.ISOTROPIC;
    refuseOtherKinds(table, kind);
    List<Double> constants =
        kind == Kind.ANISOTROPIC
            ? stiffness(table.get("stiffness"))
            : FileKeys.constants(kind).stream().map(key -> table.get(key).number()).toList();
    double[] turn = array(orientation(table));
    return PartErrors.at(table, () -> oriented(material(kind, array(constants)), turn));
  }

  private static Kind kind(Value value) {
    String[] words = Arrays.stream(Kind.values()).map(FileKeys::word).toArray(String[]::new);
    return Kind.valueOf(value.choice(words).toUpperCase(Locale.ROOT));
  }

  private static void refuseOtherKinds(Section table, Kind kind) {
    for (String key : CONSTANTS) {
      if (table.has(key) && !FileKeys.constants(kind).contains(key)) {
        List<String> owners =
            Arrays.stream(Kind.values())
                .filter(other -> FileKeys.constants(other).contains(key))
                .map(FileKeys::word)
                .toList();
        throw table
            .get(key)
            .error(
                "belongs to kind = \""
                    + String.join("\" or \"", owners)
                    + "\"; this material is "
                    + FileKeys.word(kind)
                    + ", and takes "
                    + String.join(", ", FileKeys.constants(kind)));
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

  private static Material material(Kind kind, double[] c) {
    return switch (kind) {
      case ISOTROPIC -> Material.isotropic(c[0], c[1]);
      case CUBIC -> Material.cubic(c[0], c[1], c[2]);
      case LAMINATE -> Material.laminate(c[0], c[1], c[2], c[3]);
      case ORTHOTROPIC -> Material.orthotropic(row(c, 0, 3), row(c, 1, 3), row(c, 2, 3));
      case ANISOTROPIC ->
          Material.anisotropic(
              IntStream.range(0, 6).mapToObj(i -> row(c, i, 6)).toArray(double[][]::new));
    };
  }

  private static Material oriented(Material material, double[] turn) {
    return switch (turn.length) {
      case 0 -> material;
      case 3 -> material.orientedByAngles(turn[0], turn[1], turn[2]);
      default -> material.orientedByDirections(row(turn, 0, 3), row(turn, 1, 3));
    };
  }

  private static double[] row(double[] numbers, int index, int width) {
    return Arrays.copyOfRange(numbers, index * width, (index + 1) * width);
  }

  private static double[] array(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
