package betabem.solver;

import betabem.internal.solver.Vec;
import betabem.solver.InputSegment.Node;
import betabem.solver.internal.geometry.Curve;
import betabem.solver.internal.geometry.CurveEnvelope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Lays the outlines of bonded regions over a drawing: it puts a shared node wherever an outline
 * meets anything else, and says which region holds a point. Region 0 is the model's own material.
 */
final class Regions {
  /** A crack's point this near an outline, relative to its segment's length, is on it. */
  static final double CRACK_ON = 1e-5;

  /** The same for the points of boundaries and outlines. */
  private static final double ON = 1e-9;

  private final List<InputSegment> outlines = new ArrayList<>();

  private Regions(LocalGeometry drawing) {

    drawing.regions.forEach(outlines::addAll);
  }

  static void join(LocalGeometry drawing) {
    Regions regions = new Regions(drawing);
    List<InputSegment> hosts = drawing.strokes();
    for (List<InputSegment> region : drawing.regions) {
      for (InputSegment outline : region) {
        for (InputSegment host : hosts) {
          cutHost(outline, host);
        }
      }
      hosts.addAll(region);
    }
    // Hosts come in order of precedence, so an outline always takes the earliest node.
    for (InputSegment host : hosts) {
      for (Node node : List.copyOf(host.nodes.values())) {
        regions.share(node.resolved(), host);
      }
    }
    regions.outlines.forEach(InputSegment::closeOval);
  }

  private static double reach(InputSegment a, InputSegment b) {
    return ON * Math.min(a.curve.length(), b.curve.length())
        + 1e-14 * (a.curve.start().length() + a.curve.length() + b.curve.length());
  }

  /** Cuts a stroke at the outline's corners that lie on it, and where the outline crosses it. */
  private static void cutHost(InputSegment outline, InputSegment host) {
    double reach = reach(outline, host);
    double merge = host.crack() ? CRACK_ON * host.curve.length() : reach;
    for (Node corner : outline.nodes.values()) {
      double s = host.curve.nearest(corner.at);
      if (host.curve.at(s).distance(corner.at) <= Math.max(reach, merge)) {
        host.cut(s, corner.at, merge);
      }
    }
    for (double s : CurveEnvelope.crossings(host.curve, outline.curve)) {
      host.cut(s, host.curve.at(s), merge);
    }
  }

  private void share(Node node, InputSegment owner) {
    for (InputSegment outline : outlines) {
      double reach = reach(outline, owner);
      double on = owner.crack() && !node.joined ? CRACK_ON * owner.curve.length() + reach : reach;
      double s = outline.curve.nearest(node.at);
      if (outline.curve.at(s).distance(node.at) > on) {
        continue;
      }
      Node existing = null;
      for (Map.Entry<Double, Node> entry : outline.nodes.entrySet()) {
        existing =
            entry.getValue().at.distance(node.at) <= 2 * on
                ? entry.getValue().resolved()
                : existing;
      }
      if (existing == null) {
        outline.nodes.put(s, node);
      } else if (!existing.equals(node) && !existing.shared) {
        existing.replacement = node;
      }
      node.shared = true;
    }
  }

  /** Returns the region beside the middle of a curve, on its left (+1) or right (−1). */
  static int beside(LocalGeometry drawing, Curve curve, int side, boolean crack) {
    if (drawing.regions.isEmpty()) {
      return 0;
    }
    Vec offset = curve.derivative(0.5).left().times(side * (crack ? 3 * CRACK_ON : 10 * ON));
    return at(drawing, curve.at(0.5).plus(offset));
  }

  /**
   * Returns the region that holds a point of the material.
   *
   * @throws InvalidInputException if two do, or if none does and the model has no material
   */
  static int at(LocalGeometry drawing, Vec point) {
    int found = 0;
    for (int i = 0; i < drawing.regions.size(); i++) {
      double angle = 0;
      for (InputSegment stroke : drawing.regions.get(i)) {
        angle += CurveEnvelope.of(stroke.curve, 0, 1).subtended(point);
      }
      if (Math.abs(angle) > Math.PI && found > 0) {
        throw new InvalidInputException(
            part(i), "it overlaps " + part(found - 1) + " near " + drawing.rough(point));
      }
      found = Math.abs(angle) > Math.PI ? i + 1 : found;
    }
    if (found == 0 && !drawing.regions.isEmpty() && !drawing.filled) {
      throw new InvalidInputException(
          part(drawing.regions.size() - 1),
          "the regions leave a gap near "
              + drawing.rough(point)
              + "; close it, or give the model a material of its own to fill it");
    }
    return found;
  }

  static Part part(int index) {
    return new Part(Part.Kind.REGION, index, -1);
  }
}
