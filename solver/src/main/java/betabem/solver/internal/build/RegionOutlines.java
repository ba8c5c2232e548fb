package betabem.solver.internal.build;

import betabem.internal.solver.Vec;
import betabem.solver.InvalidInputException;
import betabem.solver.Part;
import betabem.solver.internal.body.OnEdge;
import betabem.solver.internal.build.InputSegment.Node;
import betabem.solver.internal.geometry.Curve;
import betabem.solver.internal.geometry.CurveEnvelope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Lays the outlines of bonded regions over a geometry: it puts a shared node wherever an outline
 * meets anything else, and says which region holds a point. Region 0 is the model's own material.
 */
final class RegionOutlines {
  /** The round-off of a computed crossing, as a share of the coordinates and lengths. */
  private static final double ROUND_OFF = 1e-14;

  /**
   * A crack's sides are tested this share of its length away, clear of an outline that it is on.
   */
  private static final double BESIDE_CRACK = 3 * OnEdge.CRACK;

  /** The same for boundaries and outlines. */
  private static final double BESIDE_OUTLINE = 10 * OnEdge.OUTLINE;

  final LocalGeometry geometry;

  private final List<InputSegment> outlines = new ArrayList<>();

  private RegionOutlines(LocalGeometry geometry) {

    this.geometry = geometry;
    geometry.regions.forEach(outlines::addAll);
  }

  /** Adds the last nodes, once those of junctions and loads, which take precedence, are there. */
  static RegionOutlines overlay(PointLoads loaded) {
    LocalGeometry geometry = loaded.geometry;
    RegionOutlines regions = new RegionOutlines(geometry);
    List<InputSegment> hosts = geometry.segments();
    for (List<InputSegment> region : geometry.regions) {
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
    regions.outlines.forEach(InputSegment::splitEllipse);
    return regions;
  }

  private static double reach(InputSegment a, InputSegment b) {
    return OnEdge.OUTLINE * Math.min(a.curve.length(), b.curve.length())
        + ROUND_OFF * (a.curve.start().length() + a.curve.length() + b.curve.length());
  }

  /** Cuts a segment at the outline's corners that lie on it, and where the outline crosses it. */
  private static void cutHost(InputSegment outline, InputSegment host) {
    double reach = reach(outline, host);
    double merge = host.crack() ? OnEdge.CRACK * host.curve.length() : reach;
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
      double on =
          owner.crack() && !node.joined ? OnEdge.CRACK * owner.curve.length() + reach : reach;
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
  static int beside(LocalGeometry geometry, Curve curve, int side, boolean crack) {
    if (geometry.regions.isEmpty()) {
      return 0;
    }
    Vec offset = curve.derivative(0.5).left().times(side * (crack ? BESIDE_CRACK : BESIDE_OUTLINE));
    return at(geometry, curve.at(0.5).plus(offset));
  }

  /**
   * Returns the region that holds a point of the material.
   *
   * @throws InvalidInputException if two do, or if none does and the model has no material
   */
  static int at(LocalGeometry geometry, Vec point) {
    int found = 0;
    for (int i = 0; i < geometry.regions.size(); i++) {
      double angle = 0;
      for (InputSegment segment : geometry.regions.get(i)) {
        angle += CurveEnvelope.of(segment.curve, 0, 1).subtended(point);
      }
      if (Math.abs(angle) > Math.PI && found > 0) {
        throw new InvalidInputException(
            part(i), "it overlaps " + part(found - 1) + " near " + geometry.rough(point));
      }
      found = Math.abs(angle) > Math.PI ? i + 1 : found;
    }
    if (found == 0 && !geometry.regions.isEmpty() && !geometry.hasOwnMaterial) {
      throw new InvalidInputException(
          part(geometry.regions.size() - 1),
          "the regions leave a gap near "
              + geometry.rough(point)
              + "; close it, or give the model a material of its own to fill it");
    }
    return found;
  }

  static Part part(int index) {
    return new Part(Part.Kind.REGION, index, -1);
  }
}
