package betabem.internal.templates.deck;

import betabem.internal.templates.deck.ParsedDeck.Circle;
import betabem.internal.templates.deck.ParsedDeck.Loop;
import betabem.internal.templates.deck.ParsedDeck.Side;
import betabem.solver.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The shape of one boundary, with the gaps that rounding leaves between its segments closed. */
final class Outline {
  /** The last decimal that a deck prints. */
  static final double LAST_DECIMAL = 1e-6;

  private final ParsedDeck deck;
  private final List<Side> sides;
  private final List<Point> corners = new ArrayList<>();

  Outline(ParsedDeck deck, Loop loop) {
    this.deck = deck;
    sides = loop.sides();
    sides.forEach(this::check);
    for (int i = 0; i < sides.size(); i++) {
      corners.add(join(side(i - 1), side(i)));
    }
  }

  int size() {
    return sides.size();
  }

  /** Returns a segment; the index wraps round. */
  Side side(int index) {
    return sides.get(Math.floorMod(index, size()));
  }

  /** Returns the position of a segment's node 0, 1 or 2. */
  Point position(int side, int node) {
    return node == 1 ? side(side).middle().at() : corners.get((side + node / 2) % size());
  }

  /** Returns the enclosed area, which is positive if the boundary runs anticlockwise. */
  double area() {
    double twice = 0;
    for (Side side : sides) {
      twice += cross(corners.get(0), side.start().at(), side.end().at());
      Circle circle = side.circle();
      if (circle != null) {
        twice += circle.radius() * circle.radius() * (sweep(side) - Math.sin(sweep(side)));
      }
    }
    return twice / 2;
  }

  static double sweep(Side side) {
    return Math.toRadians(side.end().degrees() - side.start().degrees());
  }

  static double length(Side side) {
    Circle circle = side.circle();
    return circle == null
        ? distance(side.start().at(), side.end().at())
        : circle.radius() * Math.abs(sweep(side));
  }

  /** Returns how far along its segment the middle node lies, from 0 to 1. */
  static double middleFraction(Side side) {
    return side.circle() == null
        ? distance(side.start().at(), side.middle().at()) / length(side)
        : Math.toRadians(side.middle().degrees() - side.start().degrees()) / sweep(side);
  }

  /** Returns the gap that the rounding of a few coordinates explains, on a part of this length. */
  static double rounding(double length) {
    return Math.min(3 * LAST_DECIMAL, 1e-2 * length) + 1e-6 * length;
  }

  static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  static String text(double distance) {
    return String.format(Locale.ROOT, "%.3g", distance);
  }

  private static double cross(Point pivot, Point a, Point b) {
    return (a.x() - pivot.x()) * (b.y() - pivot.y()) - (a.y() - pivot.y()) * (b.x() - pivot.x());
  }

  private void check(Side side) {
    double length = length(side);
    if (length == 0) {
      throw deck.error(side.line(), "the segment has no length: it ends where it starts");
    }
    if (Math.abs(sweep(side)) > 2 * Math.PI + 1e-7) {
      throw deck.error(side.line(), "the arc turns through more than 360 degrees");
    }
    Point middle = side.middle().at();
    boolean between = middleFraction(side) > 0 && middleFraction(side) < 1;
    if (side.circle() == null) {
      double offset = Math.abs(cross(side.start().at(), middle, side.end().at())) / length;
      if (offset > rounding(length)) {
        throw deck.error(
            side.middle().line(),
            "the middle node lies " + text(offset) + " off the line between the other two");
      }
      between &= distance(middle, side.end().at()) < length;
    }
    if (!between) {
      throw deck.error(side.middle().line(), "the middle node must lie between the other two");
    }
  }

  /** An arc's end is computed and a line's is rounded, so the arc's is kept. */
  private Point join(Side before, Side after) {
    double gap = distance(before.end().at(), after.start().at());
    if (gap > rounding(Math.min(length(before), length(after))) + slack(before) + slack(after)) {
      throw deck.error(
          after.start().line(),
          "the boundary does not close: this node lies "
              + text(gap)
              + " from the end of the segment before it, on line "
              + before.end().line());
    }
    return after.circle() == null ? before.end().at() : after.start().at();
  }

  private static double slack(Side side) {
    Circle circle = side.circle();
    return circle == null ? 0 : circle.radius() * Math.toRadians(LAST_DECIMAL);
  }
}
