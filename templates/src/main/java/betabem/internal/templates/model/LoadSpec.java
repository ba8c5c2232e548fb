package betabem.internal.templates.model;

import betabem.solver.Load;
import betabem.solver.Stress;
import betabem.solver.Vector2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A {@link Load} as plain numbers. One place takes at most one load of each kind.
 *
 * @param kind the load's key in a model file
 * @param start its numbers at the start of the path
 * @param end its numbers at the end, which are the same unless it varies linearly
 */
public record LoadSpec(Kind kind, List<Double> start, List<Double> end) {
  /** The loads that a file can hold. */
  public enum Kind {
    TRACTION,
    PRESSURE,
    PRESSURE_PROFILE,
    SHEAR,
    STRESS,
    PIN,
    DISPLACEMENT,
    DISPLACEMENT_X,
    DISPLACEMENT_Y;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the numbers. */
  public LoadSpec {
    start = List.copyOf(start);
    end = List.copyOf(end);
  }

  private static LoadSpec uniform(Kind kind, double... numbers) {
    List<Double> values = Arrays.stream(numbers).boxed().toList();
    return new LoadSpec(kind, values, values);
  }

  private static LoadSpec linear(Kind kind, Vector2 start, Vector2 end) {
    return new LoadSpec(kind, List.of(start.x(), start.y()), List.of(end.x(), end.y()));
  }

  /** Returns a uniform traction. */
  public static LoadSpec traction(double x, double y) {
    return uniform(Kind.TRACTION, x, y);
  }

  /** Returns a traction that varies linearly. */
  public static LoadSpec traction(Vector2 start, Vector2 end) {
    return linear(Kind.TRACTION, start, end);
  }

  /** Returns a uniform pressure. */
  public static LoadSpec pressure(double pressure) {
    return uniform(Kind.PRESSURE, pressure);
  }

  /** Returns a pressure that varies linearly. */
  public static LoadSpec pressure(double start, double end) {
    return new LoadSpec(Kind.PRESSURE, List.of(start), List.of(end));
  }

  /** Returns a pressure that is linear between distances from the start. */
  public static LoadSpec pressureProfile(double[] distances, double[] pressures) {
    double[] rows = new double[2 * distances.length];
    Arrays.setAll(rows, i -> (i % 2 == 0 ? distances : pressures)[i / 2]);
    return uniform(Kind.PRESSURE_PROFILE, rows);
  }

  /** Returns a uniform traction along the path. */
  public static LoadSpec shear(double shear) {
    return uniform(Kind.SHEAR, shear);
  }

  /** Returns the load of a stress field that is linear in x and y. */
  public static LoadSpec stress(Stress atOrigin, Stress perX, Stress perY) {
    List<Double> values = new ArrayList<>();
    for (Stress term : List.of(atOrigin, perX, perY)) {
      values.addAll(List.of(term.xx(), term.yy(), term.xy()));
    }
    return new LoadSpec(Kind.STRESS, values, values);
  }

  /** Returns a pin's force per unit thickness. */
  public static LoadSpec pin(double x, double y) {
    return uniform(Kind.PIN, x, y);
  }

  /** Returns a uniform prescribed displacement. */
  public static LoadSpec displacement(double x, double y) {
    return uniform(Kind.DISPLACEMENT, x, y);
  }

  /** Returns a prescribed displacement that varies linearly. */
  public static LoadSpec displacement(Vector2 start, Vector2 end) {
    return linear(Kind.DISPLACEMENT, start, end);
  }

  /** Returns a displacement along x that varies linearly. */
  public static LoadSpec displacementX(double start, double end) {
    return new LoadSpec(Kind.DISPLACEMENT_X, List.of(start), List.of(end));
  }

  /** Returns a displacement along y that varies linearly. */
  public static LoadSpec displacementY(double start, double end) {
    return new LoadSpec(Kind.DISPLACEMENT_Y, List.of(start), List.of(end));
  }

  /** Returns the solver's loads for these. */
  static Load[] toLoads(List<LoadSpec> loads) {
    return loads.stream()
        .map(load -> Load.of(Load.Kind.valueOf(load.kind.name()), load.start, load.end))
        .toArray(Load[]::new);
  }
}
