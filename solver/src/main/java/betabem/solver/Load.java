package betabem.solver;

import betabem.solver.internal.geometry.Vec;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What acts on a segment, or on a whole boundary or crack. Loads on the same place add up.
 *
 * <p>Tractions are forces per unit area. On a crack a traction acts on the face to the left of its
 * path, and the opposite traction on the other face. "Start" and "end" follow the path as written.
 * A prescribed displacement replaces that component of any traction, and applies to boundaries.
 */
public final class Load {
  private static final Breaks NO_BREAKS = (length, from, to) -> new double[0];

  /** Which places a load suits, and what its field means. */
  enum Kind {
    TRACTION,
    PIN,
    DISPLACEMENT_X,
    DISPLACEMENT_Y,
    DISPLACEMENT
  }

  private final Kind kind;
  private final Function<Site, Vec> field;
  private final Breaks breaks;

  /** The whole stress, of a load that was given as one. */
  private final @Nullable Function<Point, Stress> stress;

  /** Finds where a load is not smooth, between two fractions of a path of the given length. */
  private interface Breaks {
    double[] find(double length, double from, double to);
  }

  private Load(
      Kind kind,
      Function<Site, Vec> field,
      Breaks breaks,
      @Nullable Function<Point, Stress> stress) {
    this.kind = kind;
    this.field = field;
    this.breaks = breaks;
    this.stress = stress;
  }

  private Load(Kind kind, Function<Site, Vec> field, Breaks breaks) {
    this(kind, field, breaks, null);
  }

  private Load(Kind kind, Function<Site, Vec> field) {
    this(kind, field, NO_BREAKS);
  }

  /** Returns a uniform traction. */
  public static Load traction(double x, double y) {
    Vector2 traction = new Vector2(x, y);
    return traction(traction, traction);
  }

  /** Returns a traction that varies linearly from the start to the end. */
  public static Load traction(Vector2 start, Vector2 end) {
    return new Load(Kind.TRACTION, linear(start, end));
  }

  /** Returns a traction that is a smooth function of position. */
  public static Load traction(Function<Point, Vector2> traction) {
    return new Load(Kind.TRACTION, site -> traction.apply(Point.of(site.position())).vec());
  }

  /** Returns a uniform pressure, which pushes on a boundary and opens a crack. */
  public static Load pressure(double pressure) {
    return pressure(pressure, pressure);
  }

  /** Returns a pressure that varies linearly from the start to the end. */
  public static Load pressure(double start, double end) {
    Require.number("the pressure", start);
    Require.number("the pressure", end);
    return new Load(
        Kind.TRACTION, site -> site.normal().times(-(start + (end - start) * site.fraction())));
  }

  /**
   * Returns a pressure that is linear between the given distances from the start, which must
   * increase and cover the whole length. On a crack it stands for the uncracked body's stress
   * across the crack's line, with tension positive, and with no stress along that line.
   */
  public static Load pressureProfile(double[] distances, double[] pressures) {
    Profile profile = new Profile(distances, pressures);
    return new Load(
        Kind.TRACTION,
        site -> site.normal().times(-profile.at(site.fraction() * site.length())),
        profile::breaks);
  }

  /**
   * Returns a uniform traction along the path's direction, which on a circle or ellipse is
   * anticlockwise. On a crack it gives a positive K_II in either direction.
   */
  public static Load shear(double shear) {
    Require.number("the shear", shear);
    return new Load(Kind.TRACTION, site -> site.tangent().times(shear));
  }

  /**
   * Returns the load of a smooth stress field. On a boundary it is the traction σ·n. On a crack it
   * is the stress that the uncracked body has there, such as a residual stress, to be released. The
   * T-stress then includes this field's stress along the crack, but probes and peaks give only the
   * change that the crack makes to the field.
   */
  public static Load stress(Function<Point, Stress> stress) {
    return new Load(
        Kind.TRACTION,
        site -> {
          Vec traction = stress.apply(Point.of(site.position())).uniform().traction(site.normal());
          return site.onCrack() ? traction.times(-1) : traction;
        },
        NO_BREAKS,
        stress);
  }

  /** Returns a pin's force per unit thickness, as a cosine pressure on half of a circular hole. */
  public static Load pin(double x, double y) {
    Vec force = new Vector2(x, y).vec();
    double turns = Math.atan2(y, x) / (2 * Math.PI);
    return new Load(
        Kind.PIN,
        site -> site.normal().times(4 * Math.min(0, site.normal().dot(force)) / site.length()),
        (length, from, to) -> new double[] {(turns + 0.75) % 1, (turns + 1.25) % 1});
  }

  /** Returns a uniform prescribed displacement. */
  public static Load displacement(double x, double y) {
    Vector2 displacement = new Vector2(x, y);
    return new Load(Kind.DISPLACEMENT, linear(displacement, displacement));
  }

  /** Returns a prescribed displacement that is a smooth function of position. */
  public static Load displacement(Function<Point, Vector2> displacement) {
    return new Load(Kind.DISPLACEMENT, site -> displacement.apply(Point.of(site.position())).vec());
  }

  /** Returns a displacement along x that varies linearly from the start to the end. */
  public static Load displacementX(double start, double end) {
    return new Load(Kind.DISPLACEMENT_X, linear(new Vector2(start, 0), new Vector2(end, 0)));
  }

  /** Returns a displacement along y that varies linearly from the start to the end. */
  public static Load displacementY(double start, double end) {
    return new Load(Kind.DISPLACEMENT_Y, linear(new Vector2(0, start), new Vector2(0, end)));
  }

  /**
   * Returns this prescribed displacement with only its x component, leaving y to the tractions.
   *
   * @throws InvalidInputException if this load does not prescribe x
   */
  public Load onlyX() {
    return only(0, Kind.DISPLACEMENT_X);
  }

  /**
   * Returns this prescribed displacement with only its y component, leaving x to the tractions.
   *
   * @throws InvalidInputException if this load does not prescribe y
   */
  public Load onlyY() {
    return only(1, Kind.DISPLACEMENT_Y);
  }

  private Load only(int component, Kind single) {
    if (!fixes(component)) {
      throw new InvalidInputException("only a displacement can be limited to a component it has");
    }
    Vec mask = component == 0 ? new Vec(1, 0) : new Vec(0, 1);
    return new Load(single, site -> mask.times(field.apply(site).dot(mask)));
  }

  private static Function<Site, Vec> linear(Vector2 start, Vector2 end) {
    Vec first = start.vec();
    Vec change = end.vec().minus(first);
    return site -> first.plus(change.times(site.fraction()));
  }

  Kind kind() {
    return kind;
  }

  boolean fixes(int component) {
    return kind == Kind.DISPLACEMENT
        || kind == (component == 0 ? Kind.DISPLACEMENT_X : Kind.DISPLACEMENT_Y);
  }

  boolean isDisplacement() {
    return fixes(0) || fixes(1);
  }

  Vec at(Site site) {
    return field.apply(site);
  }

  /** Returns the normal stress in a direction, if this load is a stress field, and else 0. */
  double normalStress(Vec position, Vec direction) {
    return stress == null
        ? 0
        : stress.apply(Point.of(position)).uniform().traction(direction).dot(direction);
  }

  /** Returns the fractions of a path of the given length at which this load is not smooth. */
  double[] breaks(double length, double from, double to) {
    return breaks.find(length, from, to);
  }

  /** A table of values that is linear between its rows. */
  private static final class Profile {
    private final double[] distances;
    private final double[] values;

    Profile(double[] distances, double[] values) {
      this.distances = distances.clone();
      this.values = values.clone();
      if (distances.length != values.length || values.length < 2 || values.length > 500) {
        throw new InvalidInputException(
            "a profile needs from 2 to 500 distances, and as many values");
      }
      for (int i = 0; i < values.length; i++) {
        Require.number("a profile's value", values[i]);
        Require.number("a profile's distance", distances[i]);
        if (i > 0 && distances[i] <= distances[i - 1]) {
          throw new InvalidInputException(
              "a profile's distance " + distances[i] + " must exceed the one before it");
        }
      }
    }

    double at(double distance) {
      int found = Arrays.binarySearch(distances, distance);
      int i = Math.max(1, Math.min(values.length - 1, found >= 0 ? found : -found - 1));
      double share = (distance - distances[i - 1]) / (distances[i] - distances[i - 1]);
      return values[i - 1] + share * (values[i] - values[i - 1]);
    }

    double[] breaks(double length, double from, double to) {
      double last = distances[distances.length - 1];
      if (distances[0] > length * (from + 1e-5) || last < length * (to - 1e-5)) {
        throw new InvalidInputException(
            "the profile runs from "
                + Require.text(distances[0], 7)
                + " to "
                + Require.text(last, 7)
                + "; it must cover the distances from "
                + Require.text(Math.min(0, from * length), 7)
                + " to "
                + Require.text(Math.max(1, to) * length, 7));
      }
      return Arrays.stream(distances, 1, distances.length - 1).map(d -> d / length).toArray();
    }
  }
}
