package betabem.solver;

import betabem.internal.solver.Require;
import betabem.internal.solver.Vec;
import betabem.solver.InputSegment.Attached;
import betabem.solver.InputSegment.Node;
import betabem.solver.internal.geometry.Arc;
import betabem.solver.internal.geometry.Curve;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model's boundaries and cracks as strokes, in local coordinates and with their loads. */
final class LocalGeometry {
  /** The most segments of a model; a model this large already has too many unknowns. */
  static final int MAX_SEGMENTS = 5000;

  /** The shortest segment, relative to its distance from the origin, that keeps enough digits. */
  private static final double SHORTEST = 1e-10;

  private static final int SAMPLES = 16;

  final Vec origin;
  final List<List<InputSegment>> boundaries = new ArrayList<>();
  final List<List<InputSegment>> cracks = new ArrayList<>();
  final List<List<InputSegment>> regions = new ArrayList<>();
  final List<Double> crackLengths = new ArrayList<>();
  final List<InputSegment> boundaryStrokes = new ArrayList<>();
  final List<InputSegment> crackStrokes = new ArrayList<>();

  /** The index of the outline, or −1. */
  final int outer;

  /** Whether the model has a material of its own, for what its regions leave. */
  final boolean filled;

  final double size;

  /** Draws a model; {@code groups} gives each crack's group of alternatives, or −1. */
  LocalGeometry(Model model, int[] groups, @Nullable Vec fixedOrigin) {
    checkCounts(model);
    origin = fixedOrigin == null ? chooseOrigin(model) : fixedOrigin;
    for (Boundary boundary : model.boundaries) {
      boundaries.add(draw(boundary, Part.Kind.BOUNDARY, boundaries.size()));
      boundaryStrokes.addAll(boundaries.get(boundaries.size() - 1));
    }
    for (Crack crack : model.cracks) {
      int index = cracks.size();
      cracks.add(draw(crack.path(), Part.Kind.CRACK, index, groups[index]));
      crackStrokes.addAll(cracks.get(index));
      crackLengths.add(length(cracks.get(index)));
    }
    for (Model.Region region : model.regions) {
      regions.add(draw(region.outline(), Part.Kind.REGION, regions.size()));
    }
    filled = model.material != null;
    outer = orient(model.infinite());
    size = measure();
  }

  private static void checkCounts(Model model) {
    long segments = (long) model.forces.size() + model.supports.size();
    for (Boundary boundary : model.boundaries) {
      segments += Math.max(1, boundary.path().segments().size());
    }
    for (Crack crack : model.cracks) {
      segments += crack.path().segments().size() + crack.faceForces().size();
    }
    for (Model.Region region : model.regions) {
      segments += Math.max(1, region.outline().path().segments().size());
    }
    if (segments > MAX_SEGMENTS) {
      throw new InvalidInputException(
          "the model has " + segments + " segments and point loads; the limit is " + MAX_SEGMENTS);
    }
    if (model.boundaries.isEmpty() && model.cracks.isEmpty() && model.regions.isEmpty()) {
      throw new InvalidInputException("the model has no boundary and no crack");
    }
  }

  /** Coordinates keep the most digits near the origin, where the smallest crack needs them. */
  private static Vec chooseOrigin(Model model) {
    Vec origin =
        model.cracks.isEmpty() && !model.boundaries.isEmpty()
            ? model.boundaries.get(0).path().start().vec()
            : Vec.ZERO;
    double shortest = Double.POSITIVE_INFINITY;
    for (Crack crack : model.cracks) {
      double span = crack.path().start().vec().distance(crack.path().end().vec());
      if (span < shortest) {
        shortest = span;
        origin = crack.path().end().vec();
      }
    }
    return origin;
  }

  Vec local(Point point) {
    return point.vec().minus(origin);
  }

  /** Returns a local position as the model's coordinates, for a message. */
  String text(Vec local) {
    return Require.text(local.plus(origin));
  }

  /** Returns the same, to five digits of the body's size. */
  String rough(Vec local) {
    Vec at = local.plus(origin);
    double grain = Math.pow(10, Math.floor(Math.log10(size)) - 5);
    return Require.text(new Vec(Math.rint(at.x() / grain), Math.rint(at.y() / grain)).times(grain));
  }

  private List<InputSegment> draw(Boundary boundary, Part.Kind kind, int index) {
    Path path = boundary.path();
    Arc oval = boundary.oval();
    Part whole = new Part(kind, index, -1);
    if (oval != null) {
      List<InputSegment> strokes =
          List.of(new InputSegment(whole, -1, oval.from(oval.start().plus(local(path.start())))));
      attach(path.loads(), strokes, whole);
      return strokes;
    }
    List<InputSegment> strokes = draw(path, kind, index, -1);
    double gap = path.start().vec().distance(path.end().vec());
    if (gap > 1e-10 * length(strokes)) {
      throw new InvalidInputException(
          whole,
          "the path does not close: it starts at "
              + Require.text(path.start().vec())
              + " and ends at "
              + Require.text(path.end().vec()));
    }
    strokes.get(strokes.size() - 1).join(true, strokes.get(0).end(false));
    return strokes;
  }

  private List<InputSegment> draw(Path path, Part.Kind kind, int index, int group) {
    Part whole = new Part(kind, index, -1);
    if (path.segments().isEmpty()) {
      throw new InvalidInputException(whole, "its path has no segment");
    }
    List<InputSegment> strokes = new ArrayList<>();
    Node node = new Node(local(path.start()));
    for (Segment segment : path.segments()) {
      Part part = new Part(kind, index, strokes.size());
      InputSegment stroke = new InputSegment(part, group, path.curve(part, origin));
      stroke.nodes.put(0.0, node);
      node = new Node(local(segment.to()));
      stroke.nodes.put(1.0, node);
      attach(segment.loads(), List.of(stroke), part);
      strokes.add(stroke);
    }
    attach(path.loads(), strokes, whole);
    return strokes;
  }

  private static void attach(List<Load> loads, List<InputSegment> strokes, Part part) {
    double length = length(strokes);
    for (Load given : loads) {
      LoadField load = given.field();
      InputSegment first = strokes.get(0);
      if (part.kind() == Part.Kind.REGION) {
        throw new InvalidInputException(part, "the outline of a region cannot carry a load");
      }
      if (load.isDisplacement() && first.crack()) {
        throw new InvalidInputException(part, "a crack cannot have a prescribed displacement");
      }
      if (load.kind() == Load.Kind.PIN && !(first.oval() && ((Arc) first.curve).isCircular())) {
        throw new InvalidInputException(part, "a pin load needs a circular hole");
      }
      double covered = 0;
      for (InputSegment stroke : strokes) {
        double from = covered / length;
        covered += stroke.curve.length();
        stroke.loads.add(new Attached(load, from, covered / length, length));
      }
    }
  }

  private static double length(List<InputSegment> strokes) {
    double sum = 0;
    for (InputSegment stroke : strokes) {
      sum += stroke.curve.length();
    }
    return sum;
  }

  /** Marks the strokes that have the material on their right, and returns the outline's index. */
  private int orient(boolean infinite) {
    double[] areas = new double[boundaries.size()];
    int largest = -1;
    for (int i = 0; i < areas.length; i++) {
      Vec pivot = boundaries.get(i).get(0).curve.start();
      for (InputSegment stroke : boundaries.get(i)) {
        for (int k = 0; k < SAMPLES; k++) {
          Vec step = stroke.curve.chord((double) k / SAMPLES, (k + 1.0) / SAMPLES);
          areas[i] += stroke.curve.at((double) k / SAMPLES).minus(pivot).cross(step);
        }
      }
      if (!infinite && (largest < 0 || Math.abs(areas[i]) > Math.abs(areas[largest]))) {
        largest = i;
      }
    }
    for (int i = 0; i < areas.length; i++) {
      for (InputSegment stroke : boundaries.get(i)) {
        stroke.reversed = (areas[i] > 0) != (i == largest);
      }
    }
    return largest;
  }

  private double measure() {
    double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    List<InputSegment> measured = strokes();
    if (outer < 0) {
      regions.forEach(measured::addAll);
    }
    for (InputSegment stroke : measured) {
      Curve curve = stroke.curve;
      double shortest = Math.max(SHORTEST * curve.start().length(), 1 / Require.LARGEST);
      if (!(curve.length() > shortest)) {
        throw new InvalidInputException(
            stroke.part,
            "its length is "
                + Require.brief(curve.length())
                + "; at this place it must exceed "
                + Require.brief(shortest));
      }
      for (int k = 0; k <= SAMPLES; k += curve.sweep() == 0 ? SAMPLES : 1) {
        Vec point = curve.at((double) k / SAMPLES);
        for (int c = 0; c < 2; c++) {
          low[c] = Math.min(low[c], point.get(c));
          high[c] = Math.max(high[c], point.get(c));
        }
      }
    }
    return new Vec(high[0] - low[0], high[1] - low[1]).length();
  }

  /**
   * If all cracks lie on the x axis, cuts straight boundaries there, for a half model to end at.
   */
  void cutAtCrackLine() {
    for (InputSegment stroke : crackStrokes) {
      if (stroke.end(false).at.y() != 0 || stroke.end(true).at.y() != 0) {
        return;
      }
    }
    for (InputSegment stroke : boundaryStrokes) {
      // A symmetric line that crosses the axis has its middle on it.
      Vec middle = stroke.curve.at(0.5);
      if (stroke.curve.sweep() == 0 && Math.abs(middle.y()) <= 1e-15 * stroke.curve.length()) {
        stroke.cut(0.5, middle, 1e-3 * stroke.curve.length());
      }
    }
  }

  /** Returns the strokes of the boundaries, then those of the cracks. */
  List<InputSegment> strokes() {
    List<InputSegment> all = new ArrayList<>(boundaryStrokes);
    all.addAll(crackStrokes);
    return all;
  }
}
