package betabem.internal.templates.deck;

import betabem.internal.templates.deck.ParsedDeck.BoundaryPath;
import betabem.internal.templates.deck.ParsedDeck.BoundarySegment;
import betabem.internal.templates.deck.ParsedDeck.Circle;
import betabem.internal.templates.deck.ParsedDeck.CrackPath;
import betabem.internal.templates.deck.ParsedDeck.CrackSegment;
import betabem.internal.templates.deck.ParsedDeck.Elasticity;
import betabem.internal.templates.deck.ParsedDeck.Growth;
import betabem.internal.templates.deck.ParsedDeck.NodalValue;
import betabem.internal.templates.deck.ParsedDeck.Node;
import betabem.solver.InvalidInputException;
import betabem.solver.Material;
import betabem.solver.Point;
import betabem.solver.Stress;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a deck's fields. The layout is that of the two decks in W. Waldman's report
 * DST-Group-RR-0437; a value whose meaning they do not show is refused.
 */
public final class DeckParser {
  /** The most segments of cracks and boundaries together. */
  static final int MAX_SEGMENTS = 5000;

  /**
   * The most elements on a segment. The count is only checked, since the solver meshes for itself.
   */
  private static final int MAX_ELEMENTS = 1_000_000;

  /** The most growth steps, each of which is a solve. */
  private static final int MAX_STEPS = 1000;

  private static final String SEGMENTS = "the number of segments";
  private static final String SEGMENT = "the segment's number";
  private static final String KIND = "the segment's kind";
  private static final String ELEMENTS = "the number of elements";
  private static final String MATERIAL = "the material";
  private static final String MOUTH = "the crack at the node";

  private final DeckText text;
  private int segmentsSoFar;
  private int crackCount;

  private DeckParser(DeckText text) {
    this.text = text;
  }

  /** Reads the text of a deck, which messages call {@code file}. */
  public static ParsedDeck parse(String file, String text) {
    return new DeckParser(new DeckText(file, text)).deck(file);
  }

  private ParsedDeck deck(String file) {
    text.skipHead();
    Stress remote = isInfinite() ? remote() : null;
    Elasticity material = material();

    text.caption("Material, Cracks");
    String cracksField = "the number of cracks";
    String boundariesField = "the number of boundaries";
    String loadsField = "the number of point loads";
    DeckLine counts = text.values("the counts", MATERIAL, cracksField, boundariesField, loadsField);
    counts.requireKnown(MATERIAL, 1);
    crackCount = counts.integer(cracksField, 0, MAX_SEGMENTS);
    int boundaryCount = counts.integer(boundariesField, 1, MAX_SEGMENTS);
    if (counts.integer(loadsField) != 0) {
      throw counts.refusal(loadsField, "their layout is not known, so give them in a model file");
    }
    Growth growth = growth();
    skipPrintSwitches();

    List<CrackPath> cracks = new ArrayList<>();
    text.section("Definition of Crack", crackCount);
    while (cracks.size() < crackCount) {
      cracks.add(crack(cracks.size() + 1));
    }
    List<BoundaryPath> boundaries = new ArrayList<>();
    text.section("Definition of Boundary", boundaryCount);
    while (boundaries.size() < boundaryCount) {
      boundaries.add(boundary(boundaries.size() + 1));
    }
    text.requireEnd();
    return new ParsedDeck(
        file, remote, material, growth, List.copyOf(cracks), List.copyOf(boundaries));
  }

  private boolean isInfinite() {
    String typeField = "the problem type";
    String materialsField = "the number of materials";
    DeckLine line = text.values("the kind of problem", typeField, materialsField);
    int type = line.integer(typeField);
    if (type != 2 && type != 3) {
      throw line.refusal(typeField, "only 2, a finite body, and 3, an infinite one, are known");
    }
    line.requireKnown(materialsField, 1);
    return type == 3;
  }

  private Stress remote() {
    text.caption("Material, SigXX");
    DeckLine line =
        text.values("the remote stress", MATERIAL, "SigXX", "SigYY", "SigXY", "Zx", "Zy");
    line.requireKnown(MATERIAL, 1);
    line.requireKnown("Zx", 0);
    line.requireKnown("Zy", 0);
    return new Stress(line.real("SigXX"), line.real("SigYY"), line.real("SigXY"));
  }

  private Elasticity material() {
    text.caption("Materials, Elastic modulus");
    DeckLine line =
        text.values("the elastic constants", MATERIAL, "the elastic modulus", "Poisson's ratio");
    line.requireKnown(MATERIAL, 1);
    double young = line.real("the elastic modulus");
    double poisson = line.real("Poisson's ratio");
    try {
      Material.isotropic(young, poisson);
    } catch (InvalidInputException e) {
      throw line.error(String.valueOf(e.getMessage()));
    }
    return new Elasticity(line.number(), young, poisson);
  }

  private Growth growth() {
    text.caption("Crack-growth steps");
    String steps = "the number of growth steps";
    String increment = "the increment";
    String exponent = "the Paris exponent";
    DeckLine line = text.values("the growth", steps, increment, exponent);
    Growth growth =
        new Growth(
            line.number(),
            line.integer(steps, 0, MAX_STEPS),
            line.real(increment),
            line.real(exponent));
    if (growth.steps() > 0 && growth.increment() <= 0) {
      throw line.refusal(increment, "it must be positive if there are growth steps");
    }
    if (growth.steps() > 0 && growth.exponent() < 0) {
      throw line.refusal(exponent, "it may not be negative if there are growth steps");
    }
    return growth;
  }

  private void skipPrintSwitches() {
    text.caption("Input echo");
    String[] names = {"the echo switch", "the stress switch", "the displacement switch"};
    DeckLine line = text.values("the print switches", names);
    for (String name : names) {
      line.integer(name, 0, 1);
    }
  }

  /** Reads the first line of a crack or boundary, and returns where it is. */
  private int firstLine(String kind, int place) {
    String number = "the " + kind + "'s number";
    DeckLine line = text.values("the start of " + kind + " " + place, number, MATERIAL);
    line.requirePlace(number, place);
    line.requireKnown(MATERIAL, 1);
    return line.number();
  }

  private int segmentCount(DeckLine line) {
    int count = line.integer(SEGMENTS, 1, MAX_SEGMENTS);
    segmentsSoFar += count;
    if (segmentsSoFar > MAX_SEGMENTS) {
      throw line.error(
          "this makes " + segmentsSoFar + " segments in all; the limit is " + MAX_SEGMENTS);
    }
    return count;
  }

  private CrackPath crack(int place) {
    int start = firstLine("crack", place);
    String[] names = {"crack code 1", "crack code 2", "crack code 3", "crack code 4", SEGMENTS};
    int[] known = {1, 0, 0, 2};
    DeckLine codes = text.values("the codes of crack " + place, names);
    for (int i = 0; i < known.length; i++) {
      if (codes.integer(names[i]) != known[i]) {
        throw codes.refusal(
            names[i],
            "only the codes 1 0 0 2, a crack from a boundary with one tip, are known;"
                + " give other cracks in a model file");
      }
    }
    int count = segmentCount(codes);
    List<CrackSegment> segments = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      String subject = "segment " + i + " of crack " + place;
      DeckLine line = text.values(subject, SEGMENT, KIND, "x1", "y1", "x2", "y2", ELEMENTS);
      line.requirePlace(SEGMENT, i);
      line.requireKnown(KIND, 1);
      line.integer(ELEMENTS, 1, MAX_ELEMENTS);
      segments.add(
          new CrackSegment(line.number(), point(line, "x1", "y1"), point(line, "x2", "y2")));
    }
    return new CrackPath(start, List.copyOf(segments));
  }

  private BoundaryPath boundary(int place) {
    int start = firstLine("boundary", place);
    String kindField = "boundary code 1";
    DeckLine codes =
        text.values("the codes of boundary " + place, kindField, "boundary code 2", SEGMENTS);
    int kind = codes.integer(kindField);
    if (kind != 0 && kind != 2) {
      throw codes.refusal(kindField, "only 0, the outer boundary, and 2, a hole, are known");
    }
    codes.requireKnown("boundary code 2", 0);
    int count = segmentCount(codes);
    List<BoundarySegment> segments = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      segments.add(segment(i, "segment " + i + " of boundary " + place));
    }
    return new BoundaryPath(start, kind == 0, List.copyOf(segments));
  }

  private BoundarySegment segment(int place, String subject) {
    boolean arc = text.secondField().equals("0");
    DeckLine line =
        arc
            ? text.values(subject, SEGMENT, KIND, "centre x", "centre y", "the radius", ELEMENTS)
            : text.values(subject, SEGMENT, KIND, ELEMENTS);
    line.requirePlace(SEGMENT, place);
    if (!arc && line.integer(KIND) != 1) {
      throw line.refusal(KIND, "only 0, an arc, and 1, a line, are known");
    }
    line.integer(ELEMENTS, 1, MAX_ELEMENTS);
    Circle circle = null;
    if (arc) {
      circle = new Circle(point(line, "centre x", "centre y"), line.real("the radius"));
      if (circle.radius() <= 0) {
        throw line.refusal("the radius", "it must be positive");
      }
    }
    return new BoundarySegment(
        line.number(),
        circle,
        node("the first node of " + subject, circle),
        node("the middle node of " + subject, circle),
        node("the last node of " + subject, circle));
  }

  private Node node(String subject, @Nullable Circle circle) {
    DeckLine line =
        circle == null
            ? text.values(subject, "x", "y", "flag x", "value x", "flag y", "value y", MOUTH)
            : text.values(subject, "the angle", "flag x", "value x", "flag y", "value y", MOUTH);
    double degrees = circle == null ? 0 : line.real("the angle");
    return new Node(
        line.number(),
        circle == null ? point(line, "x", "y") : circle.at(degrees),
        degrees,
        nodalValue(line, "x"),
        nodalValue(line, "y"),
        line.integer(MOUTH, 0, crackCount));
  }

  private static NodalValue nodalValue(DeckLine line, String axis) {
    int flag = line.integer("flag " + axis);
    if (flag != 0 && flag != -1) {
      throw line.refusal("flag " + axis, "only -1, a traction, and 0, a displacement, are known");
    }
    return new NodalValue(flag == 0, line.real("value " + axis));
  }

  private static Point point(DeckLine line, String x, String y) {
    return new Point(line.real(x), line.real(y));
  }
}
