package betabem.internal.templates.deck;

import betabem.internal.templates.deck.ParsedDeck.BoundarySegment;
import betabem.internal.templates.deck.ParsedDeck.NodalValue;
import betabem.internal.templates.deck.ParsedDeck.Node;
import betabem.solver.Load;
import betabem.solver.Vector2;
import java.util.ArrayList;
import java.util.List;

/** What the three nodes of a segment prescribe along it, in x and in y. */
record SegmentLoad(LinearValue x, LinearValue y) {
  /** Among very small values a miss above this share of them is a fault, however small. */
  private static final double LARGEST_RELATIVE_MISS = 1e-4;

  /** A displacement if held, and else a traction, that is linear along the segment. */
  record LinearValue(boolean held, double start, double end) {
    double at(double fraction) {
      return fraction == 1 ? end : start + fraction * (end - start);
    }

    private double traction(double fraction) {
      return held ? 0 : at(fraction);
    }
  }

  static SegmentLoad of(ParsedDeck deck, BoundarySegment segment) {
    return new SegmentLoad(variation(deck, segment, 0), variation(deck, segment, 1));
  }

  LinearValue along(int axis) {
    return axis == 0 ? x : y;
  }

  /** Returns the loads between two fractions of the segment. */
  Load[] between(double from, double to) {
    List<Load> loads = new ArrayList<>();
    Vector2 first = new Vector2(x.traction(from), y.traction(from));
    Vector2 last = new Vector2(x.traction(to), y.traction(to));
    if (first.x() != 0 || first.y() != 0 || last.x() != 0 || last.y() != 0) {
      loads.add(Load.traction(first, last));
    }
    if (x.held) {
      loads.add(Load.displacementX(x.at(from), x.at(to)));
    }
    if (y.held) {
      loads.add(Load.displacementY(y.at(from), y.at(to)));
    }
    return loads.toArray(Load[]::new);
  }

  private static LinearValue variation(ParsedDeck deck, BoundarySegment segment, int axis) {
    String name = axis == 0 ? "x" : "y";
    List<NodalValue> free = new ArrayList<>();
    for (Node node : segment.nodes()) {
      if (!node.along(axis).held()) {
        free.add(node.along(axis));
      }
    }
    if (free.size() == 1) {
      throw deck.error(
          segment.line(),
          "flag "
              + name
              + " is 0 at two of the segment's nodes, and the meaning of that is not known; hold"
              + " one node for a point support, or all three for the segment");
    }
    if (free.size() == 2) {
      if (Double.compare(free.get(0).value(), free.get(1).value()) != 0) {
        throw deck.error(
            segment.line(),
            "one node is held along "
                + name
                + " and the tractions at the others differ, so the load between them is not"
                + " known; make them equal, or use a model file");
      }
      return new LinearValue(false, free.get(0).value(), free.get(0).value());
    }
    LinearValue variation =
        new LinearValue(
            free.isEmpty(), segment.start().along(axis).value(), segment.end().along(axis).value());
    double linear = variation.at(BoundaryGeometry.middleFraction(segment));
    double miss = Math.abs(segment.middle().along(axis).value() - linear);
    double scale = Math.max(Math.abs(variation.start), Math.abs(variation.end));
    if (miss
        > BoundaryGeometry.RELATIVE_ROUNDING * scale
            + Math.min(BoundaryGeometry.LAST_DECIMAL, LARGEST_RELATIVE_MISS * scale)) {
      throw deck.error(
          segment.middle().line(),
          "value "
              + name
              + " differs by "
              + BoundaryGeometry.text(miss)
              + " from a linear variation between the segment's ends; only linear variations are"
              + " taken, so correct it or divide the segment");
    }
    return variation;
  }
}
