package betabem.internal.templates.deck;

import betabem.internal.io.TextFile;
import betabem.internal.solver.Vectors;
import betabem.internal.templates.deck.ParsedDeck.BoundaryPath;
import betabem.internal.templates.deck.ParsedDeck.BoundarySegment;
import betabem.internal.templates.deck.ParsedDeck.Circle;
import betabem.internal.templates.deck.ParsedDeck.CrackPath;
import betabem.internal.templates.deck.ParsedDeck.CrackSegment;
import betabem.internal.templates.deck.ParsedDeck.Node;
import betabem.internal.templates.model.LocatedModel;
import betabem.solver.Boundary;
import betabem.solver.Crack;
import betabem.solver.Crack.Ending;
import betabem.solver.Material;
import betabem.solver.Model;
import betabem.solver.Part;
import betabem.solver.Point;
import betabem.solver.Stress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The model that a deck describes, and what had to be assumed to get it. */
public final class DeckModel {
  /** The farthest that a mouth is moved, relative to the first segment of its crack. */
  private static final double MOUTH_REACH = 1e-2;

  /** Two translations and a rotation. */
  private static final int RIGID_MOTIONS = 3;

  private final ParsedDeck deck;
  private final Model.Builder model = Model.builder();
  private final Map<Part, Integer> lines = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<Integer, Mouth> mouths = new HashMap<>();
  private final Map<Point, HeldNode> supports = new LinkedHashMap<>();
  private boolean heldSegments;
  private boolean loadedHoles;

  private record Mouth(Point at, int line) {}

  private record HeldNode(Point at, boolean x, boolean y, int line) {}

  private DeckModel(ParsedDeck deck) {
    this.deck = deck;
    lines.put(new Part(Part.Kind.MATERIAL, 0, -1), deck.material().line());
    model.material(Material.isotropic(deck.material().young(), deck.material().poisson()));
    Stress remote = deck.remote();
    if (remote != null) {
      model.remote(remote.xx(), remote.yy(), remote.xy());
    }
    addBoundaries();
    addSupports();
    for (int i = 0; i < deck.cracks().size(); i++) {
      addCrack(i + 1, deck.cracks().get(i));
    }
    if (heldSegments || loadedHoles) {
      warn(
          deck.material().line(),
          "plane stress is assumed, which can affect K where a segment is held or a hole loaded");
    }
  }

  /** Reads a deck's file. */
  public static DeckModel read(Path file) {
    return parse(file.toString(), TextFile.read(file));
  }

  /** Reads the text of a deck, which messages call {@code file}. */
  public static DeckModel parse(String file, String text) {
    return new DeckModel(DeckParser.parse(file, text));
  }

  /** Returns the deck's own fields. */
  public ParsedDeck parsed() {
    return deck;
  }

  /** Returns the model, with the deck's line of each part. */
  public LocatedModel spec() {
    return new LocatedModel(deck.file(), "", model.build(), lines);
  }

  /** Returns a message about the growth fields, after their file and line. */
  public String aboutGrowth(String message) {
    return deck.warning(deck.growth().line(), message);
  }

  /** Returns what was assumed or adjusted. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void addBoundaries() {
    List<BoundaryPath> boundaries = deck.boundaries();
    List<BoundaryGeometry> geometries =
        boundaries.stream().map(boundary -> new BoundaryGeometry(deck, boundary)).toList();
    int largest = 0;
    for (int i = 1; i < boundaries.size(); i++) {
      if (Math.abs(geometries.get(i).area()) > Math.abs(geometries.get(largest).area())) {
        largest = i;
      }
    }
    for (int i = 0; i < boundaries.size(); i++) {
      checkRole(boundaries.get(i), deck.remote() == null && i == largest, geometries.get(i).area());
      addBoundary(i, boundaries.get(i), geometries.get(i));
    }
  }

  private void checkRole(BoundaryPath boundary, boolean outer, double area) {
    if (boundary.outer() != outer) {
      throw deck.error(
          boundary.line(),
          outer
              ? "this is the largest boundary of a finite body, so its first code must be 0"
              : "this boundary must be a hole, with first code 2; only the largest boundary of a"
                  + " finite body has code 0");
    }
    if ((area > 0) != outer) {
      warn(
          boundary.line(),
          outer
              ? "the outer boundary runs clockwise; the material is taken to lie inside it"
              : "the hole runs anticlockwise; the material is taken to lie outside it");
    }
  }

  private void addBoundary(int index, BoundaryPath boundary, BoundaryGeometry geometry) {
    List<SegmentLoad> loads =
        boundary.segments().stream().map(segment -> SegmentLoad.of(deck, segment)).toList();
    Point start = geometry.position(0, 0);
    Boundary path = Boundary.from(start.x(), start.y());
    lines.put(new Part(Part.Kind.BOUNDARY, index, -1), boundary.line());
    for (int i = 0; i < geometry.size(); i++) {
      SegmentLoad load = loads.get(i);
      int before = path.segments().size();
      path = extend(path, geometry.segment(i), geometry.position(i, 2), load);
      for (int added = before; added < path.segments().size(); added++) {
        lines.put(new Part(Part.Kind.BOUNDARY, index, added), geometry.segment(i).line());
      }
      heldSegments |= load.x().held() || load.y().held();
      loadedHoles |= !boundary.outer() && load.between(0, 1).length > 0;
      for (int k = 0; k < 3; k++) {
        Node node = geometry.segment(i).nodes().get(k);
        SegmentLoad neighbour = loads.get(Math.floorMod(i + k - 1, loads.size()));
        noteMouth(node, geometry.position(i, k));
        for (int axis = 0; axis < 2; axis++) {
          if (node.along(axis).held() && !load.along(axis).held()) {
            noteSupport(node, geometry.position(i, k), axis, neighbour.along(axis), k == 0);
          }
        }
      }
    }
    model.boundary(path);
  }

  /** Three points fix an arc poorly as it nears a full turn, so a long one goes in halves. */
  private static Boundary extend(
      Boundary path, BoundarySegment segment, Point end, SegmentLoad load) {
    Circle circle = segment.circle();
    if (circle == null) {
      return path.lineTo(end.x(), end.y(), load.between(0, 1));
    }
    double from = segment.start().degrees();
    double turn = segment.end().degrees() - from;
    Point middle = circle.at(from + turn / 2);
    if (Math.abs(turn) <= 180) {
      return path.arcTo(middle, end, load.between(0, 1));
    }
    return path.arcTo(circle.at(from + turn / 4), middle, load.between(0, 0.5))
        .arcTo(circle.at(from + 3 * turn / 4), end, load.between(0.5, 1));
  }

  private void noteMouth(Node node, Point at) {
    if (node.crack() > 0) {
      Mouth first = mouths.putIfAbsent(node.crack(), new Mouth(at, node.line()));
      if (first != null && Vectors.distance(first.at(), at) > 0) {
        throw deck.error(
            node.line(),
            "crack " + node.crack() + " already has its mouth elsewhere, on line " + first.line());
      }
    }
  }

  /** A held node that only repeats the end of a held neighbour is no support of its own. */
  private void noteSupport(
      Node node, Point at, int axis, SegmentLoad.LinearValue neighbour, boolean first) {
    double allowed = neighbour.held() ? neighbour.at(first ? 1 : 0) : 0;
    if (Double.compare(node.along(axis).value(), allowed) != 0) {
      throw deck.error(
          node.line(),
          "the displacement of a single node must be "
              + allowed
              + ", since a point support only stops rigid motion");
    }
    if (!neighbour.held()) {
      supports.merge(
          at,
          new HeldNode(at, axis == 0, axis == 1, node.line()),
          (a, b) -> new HeldNode(at, a.x() || b.x(), a.y() || b.y(), a.line()));
    }
  }

  private void addSupports() {
    int restraints = 0;
    int line = 0;
    int index = 0;
    for (HeldNode support : supports.values()) {
      line = support.line();
      lines.put(new Part(Part.Kind.SUPPORT, index++, -1), line);
      model.support(support.at(), support.x(), support.y());
      restraints += (support.x() ? 1 : 0) + (support.y() ? 1 : 0);
    }
    if (restraints > (heldSegments ? 0 : RIGID_MOTIONS)) {
      warn(line, "single held nodes only stop rigid motion; any not needed for that do nothing");
    }
  }

  private void addCrack(int number, CrackPath path) {
    Point mouth = mouth(number, path.segments().get(0));
    Crack crack = Crack.from(mouth.x(), mouth.y());
    lines.put(new Part(Part.Kind.CRACK, number - 1, -1), path.line());
    Point reached = path.segments().get(0).from();
    for (CrackSegment segment : path.segments()) {
      double gap = Vectors.distance(reached, segment.from());
      if (gap > BoundaryGeometry.roundingGap(length(segment))) {
        throw deck.error(
            segment.line(),
            "the segment starts "
                + BoundaryGeometry.text(gap)
                + " from the end of the one before it");
      }
      reached = segment.to();
      lines.put(new Part(Part.Kind.CRACK, number - 1, crack.segments().size()), segment.line());
      crack = crack.lineTo(reached.x(), reached.y());
    }
    model.crack(crack.withEnds(Ending.JOINED, Ending.AUTO));
  }

  private double length(CrackSegment segment) {
    double length = Vectors.distance(segment.from(), segment.to());
    if (length == 0) {
      throw deck.error(segment.line(), "the segment has no length: it ends where it starts");
    }
    return length;
  }

  private Point mouth(int number, CrackSegment first) {
    Mouth node = mouths.get(number);
    if (node == null) {
      throw deck.error(
          first.line(),
          "no boundary node names crack " + number + "; end the node at its mouth with " + number);
    }
    double gap = Vectors.distance(node.at(), first.from());
    double length = length(first);
    if (gap > BoundaryGeometry.roundingGap(length)) {
      String miss =
          "the mouth of crack "
              + number
              + " lies "
              + BoundaryGeometry.text(gap)
              + " from the node that names it, on line "
              + node.line();
      if (gap > MOUTH_REACH * length) {
        throw deck.error(first.line(), miss + "; a crack starts at that node and ends at its tip");
      }
      warn(first.line(), miss + ", and was moved there");
    }
    return node.at();
  }

  private void warn(int line, String cause) {
    warnings.add(deck.warning(line, cause));
  }
}
