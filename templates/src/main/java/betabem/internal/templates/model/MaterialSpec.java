package betabem.internal.templates.model;

import betabem.solver.Material;
import java.util.Arrays;
import java.util.List;

/**
 * A {@link Material} as plain numbers, built in the same way.
 *
 * @param constants the values of the kind's keys, or a stiffness row by row
 * @param orientation nothing, three Euler angles, or the directions of x and then y
 * @param line the line in the source file, or 0
 */
public record MaterialSpec(Kind kind, List<Double> constants, List<Double> orientation, int line) {
  /** The ways to give a material, each with the keys of its constants. */
  public enum Kind {
    ISOTROPIC("young poisson"),
    CUBIC("young poisson shear"),
    LAMINATE("young1 young2 poisson12 shear12"),
    ORTHOTROPIC("young1 young2 young3 poisson12 poisson13 poisson23 shear12 shear13 shear23"),
    ANISOTROPIC("stiffness");

    private final String keys;

    Kind(String keys) {
      this.keys = keys;
    }

    List<String> keys() {
      return List.of(keys.split(" "));
    }
  }

  /** Copies the lists. */
  public MaterialSpec {
    constants = List.copyOf(constants);
    orientation = List.copyOf(orientation);
  }

  /** Returns the material of a kind, with its constants in the order of the kind's keys. */
  public static MaterialSpec of(Kind kind, double... constants) {
    return new MaterialSpec(kind, boxed(constants), List.of(), 0);
  }

  /** See {@link Material#isotropic}. */
  public static MaterialSpec isotropic(double young, double poisson) {
    return of(Kind.ISOTROPIC, young, poisson);
  }

  /** See {@link Material#cubic}. */
  public static MaterialSpec cubic(double young, double poisson, double shear) {
    return of(Kind.CUBIC, young, poisson, shear);
  }

  /** See {@link Material#orientedByAngles}. Replaces any earlier orientation. */
  public MaterialSpec orientedByAngles(double aboutZ, double aboutX, double aboutY) {
    return new MaterialSpec(kind, constants, List.of(aboutZ, aboutX, aboutY), line);
  }

  /** See {@link Material#orientedByDirections}. Replaces any earlier orientation. */
  public MaterialSpec orientedByDirections(double[] x, double[] y) {
    return new MaterialSpec(kind, constants, List.of(x[0], x[1], x[2], y[0], y[1], y[2]), line);
  }

  MaterialSpec atLine(int number) {
    return new MaterialSpec(kind, constants, orientation, number);
  }

  /** Returns the solver's material. */
  public Material toMaterial() {
    double[] c = unboxed(constants, 0, constants.size());
    Material material =
        switch (kind) {
          case ISOTROPIC -> Material.isotropic(c[0], c[1]);
          case CUBIC -> Material.cubic(c[0], c[1], c[2]);
          case LAMINATE -> Material.laminate(c[0], c[1], c[2], c[3]);
          case ORTHOTROPIC ->
              Material.orthotropic(
                  unboxed(constants, 0, 3), unboxed(constants, 3, 6), unboxed(constants, 6, 9));
          case ANISOTROPIC -> {
            double[][] rows = new double[6][];
            Arrays.setAll(rows, i -> unboxed(constants, 6 * i, 6 * i + 6));
            yield Material.anisotropic(rows);
          }
        };
    return switch (orientation.size()) {
      case 0 -> material;
      case 3 ->
          material.orientedByAngles(orientation.get(0), orientation.get(1), orientation.get(2));
      default ->
          material.orientedByDirections(unboxed(orientation, 0, 3), unboxed(orientation, 3, 6));
    };
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private static double[] unboxed(List<Double> values, int from, int to) {
    return values.subList(from, to).stream().mapToDouble(Double::doubleValue).toArray();
  }
}
