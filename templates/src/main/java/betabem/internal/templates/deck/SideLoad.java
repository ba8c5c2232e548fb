package betabem.internal.templates.deck;

import betabem.internal.templates.deck.ParsedDeck.Given;
import betabem.internal.templates.deck.ParsedDeck.Node;
import betabem.internal.templates.deck.ParsedDeck.Side;
import betabem.solver.Load;
import betabem.solver.Vector2;
import java.util.ArrayList;
import java.util.List;

/** What the three nodes of a segment prescribe along it, in x and in y. */
record SideLoad(Ramp x, Ramp y) {
  /** A displacement if held, and else a traction, that is linear along the segment. */
  record Ramp(boolean held, double start, double end) {
    double at(double fraction) {
      return fraction == 1 ? end : start + fraction * (end - start);
    }

    private double traction(double fraction) {
      return held ? 0 : at(fraction);
    }
  }

  static SideLoad of(ParsedDeck deck, Side side) {
    return new SideLoad(ramp(deck, side, 0), ramp(deck, side, 1));
  }

  Ramp along(int axis) {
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

  private static Ramp ramp(ParsedDeck deck, Side side, int axis) {
    String name = axis == 0 ? "x" : "y";
    List<Given> free = new ArrayList<>();
    for (Node node : side.nodes()) {
      if (!node.along(axis).held()) {
        free.add(node.along(axis));
      }
    }
    if (free.size() == 1) {
      throw deck.error(
          side.line(),
          "flag "
              + name
              + " is 0 at two of the segment's nodes, and the meaning of that is not known; hold"
              + " one node for a point support, or all three for the segment");
    }
    if (free.size() == 2) {
      if (Double.compare(free.get(0).value(), free.get(1).value()) != 0) {
        throw deck.error(
            side.line(),
            "one node is held along "
                + name
                + " and the tractions at the others differ, so the load between them is not"
                + " known; make them equal, or use a model file");
      }
      return new Ramp(false, free.get(0).value(), free.get(0).value());
    }
    Ramp ramp =
        new Ramp(free.isEmpty(), side.start().along(axis).value(), side.end().along(axis).value());
    double linear = ramp.at(Outline.middleFraction(side));
    double miss = Math.abs(side.middle().along(axis).value() - linear);
    double scale = Math.max(Math.abs(ramp.start), Math.abs(ramp.end));
    if (miss > 1e-6 * scale + Math.min(Outline.LAST_DECIMAL, 1e-4 * scale)) {
      throw deck.error(
          side.middle().line(),
          "value "
              + name
              + " differs by "
              + Outline.text(miss)
              + " from a linear variation between the segment's ends; only linear variations are"
              + " taken, so correct it or divide the segment");
    }
    return ramp;
  }
}
