package betabem.internal.templates.deck;

import betabem.internal.solver.Vectors;
import betabem.internal.templates.deck.ParsedDeck.BoundaryPath;
import betabem.internal.templates.deck.ParsedDeck.BoundarySegment;
import betabem.internal.templates.deck.ParsedDeck.Circle;
import betabem.solver.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The shape of one boundary, with the gaps that rounding leaves between its segments closed. */
final class BoundaryGeometry {
  /** The last decimal that a deck prints. */
  static final double LAST_DECIMAL = 1e-6;

  /** Two points whose coordinates were each rounded to that decimal differ by less than this. */
  private static final double COORDINATE_GAP = 3 * LAST_DECIMAL;

  /** On a very short segment a gap above this share of its length is a fault, however small. */
  private static final double LARGEST_RELATIVE_GAP = 1e-2;

  /** The relative error of a number that was written with about seven significant digits. */
  static final double RELATIVE_ROUNDING = 1e-6;

  /** The radians by which rounded angles may make a full circle exceed a full turn. */
  private static final double FULL_TURN_EXCESS = 1e-7;

  private final ParsedDeck deck;
  private final List<BoundarySegment> segments;
  private final List<Point> corners = new ArrayList<>();

  BoundaryGeometry(ParsedDeck deck, BoundaryPath boundary) {
    this.deck = deck;
    segments = boundary.segments();
    segments.forEach(this::check);
    for (int i = 0; i < segments.size(); i++) {
      corners.add(join(segment(i - 1), segment(i)));
    }
  }

  int size() {
    return segments.size();
  }

  /** Returns a segment; the index wraps round. */
  BoundarySegment segment(int index) {
    return segments.get(Math.floorMod(index, size()));
  }

  /** Returns the position of a segment's node 0, 1 or 2. */
  Point position(int segment, int node) {
    return node == 1 ? segment(segment).middle().at() : corners.get((segment + node / 2) % size());
  }

  /** Returns the enclosed area, which is positive if the boundary runs anticlockwise. */
  double area() {
    // The polygon of the chords, and R²(θ − sin θ)/2 between each arc and its chord.
    double twice = 0;
    for (BoundarySegment segment : segments) {
      twice += cross(corners.get(0), segment.start().at(), segment.end().at());
      Circle circle = segment.circle();
      if (circle != null) {
        twice += circle.radius() * circle.radius() * (turn(segment) - Math.sin(turn(segment)));
      }
    }
    return twice / 2;
  }

  static double turn(BoundarySegment segment) {
    return Math.toRadians(segment.end().degrees() - segment.start().degrees());
  }

  static double length(BoundarySegment segment) {
    Circle circle = segment.circle();
    return circle == null
        ? Vectors.distance(segment.start().at(), segment.end().at())
        : circle.radius() * Math.abs(turn(segment));
  }

  /** Returns how far along its segment the middle node lies, from 0 to 1. */
  static double middleFraction(BoundarySegment segment) {
    return segment.circle() == null
        ? Vectors.distance(segment.start().at(), segment.middle().at()) / length(segment)
        : Math.toRadians(segment.middle().degrees() - segment.start().degrees()) / turn(segment);
  }

  /** Returns the gap that the rounding of a few coordinates explains, on a part of this length. */
  static double roundingGap(double length) {
    return Math.min(COORDINATE_GAP, LARGEST_RELATIVE_GAP * length) + RELATIVE_ROUNDING * length;
  }

  static String text(double distance) {
    return String.format(Locale.ROOT, "%.3g", distance);
  }

  private static double cross(Point pivot, Point a, Point b) {
    return (a.x() - pivot.x()) * (b.y() - pivot.y()) - (a.y() - pivot.y()) * (b.x() - pivot.x());
  }

  private void check(BoundarySegment segment) {
    double length = length(segment);
    if (length == 0) {
      throw deck.error(segment.line(), "the segment has no length: it ends where it starts");
    }
    if (Math.abs(turn(segment)) > 2 * Math.PI + FULL_TURN_EXCESS) {
      throw deck.error(segment.line(), "the arc turns through more than 360 degrees");
    }
    Point middle = segment.middle().at();
    boolean between = middleFraction(segment) > 0 && middleFraction(segment) < 1;
    if (segment.circle() == null) {
      double offset = Math.abs(cross(segment.start().at(), middle, segment.end().at())) / length;
      if (offset > roundingGap(length)) {
        throw deck.error(
            segment.middle().line(),
            "the middle node lies " + text(offset) + " off the line between the other two");
      }
      between &= Vectors.distance(middle, segment.end().at()) < length;
    }
    if (!between) {
      throw deck.error(segment.middle().line(), "the middle node must lie between the other two");
    }
  }

  /** An arc's end is computed and a line's is rounded, so the arc's is kept. */
  private Point join(BoundarySegment before, BoundarySegment after) {
    double gap = Vectors.distance(before.end().at(), after.start().at());
    if (gap
        > roundingGap(Math.min(length(before), length(after)))
            + angleRoundingGap(before)
            + angleRoundingGap(after)) {
      throw deck.error(
          after.start().line(),
          "the boundary does not close: this node lies "
              + text(gap)
              + " from the end of the segment before it, on line "
              + before.end().line());
    }
    return after.circle() == null ? before.end().at() : after.start().at();
  }

  private static double angleRoundingGap(BoundarySegment segment) {
    Circle circle = segment.circle();
    return circle == null ? 0 : circle.radius() * Math.toRadians(LAST_DECIMAL);
  }
}
