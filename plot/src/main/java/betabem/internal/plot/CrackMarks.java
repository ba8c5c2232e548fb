package betabem.internal.plot;

import betabem.solver.Point;
import betabem.solver.Scene.Station;
import betabem.solver.Solution;
import betabem.solver.Tip;
import betabem.solver.Vector2;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;

/** Draws the cracks of one view, with each face moved by half of the magnified opening. */
final class CrackMarks {

  /** In pixels: enough to show the shape of the opening, and not to hide the stress beside it. */
  private static final double WIDEST_OPENING = 20;

  /** A short crack that opened by more than this share of its length would look like a hole. */
  private static final double OPENING_OVER_LENGTH = 0.25;

  /** An inward jump below this share of the whole is the error of a crack that only slides. */
  private static final double OVERLAP_SHARE = 1e-3;

  private final Viewport view;
  private final List<List<Station>> cracks;
  private final List<Tip> tips;
  private final double factor;

  CrackMarks(Viewport view, Solution solution) {
    this.view = view;
    cracks = solution.scene().cracks();
    tips = solution.tips();
    double allowed = Double.POSITIVE_INFINITY;
    for (List<Station> crack : cracks) {
      double room =
          Math.min(
              WIDEST_OPENING / view.scale(),
              OPENING_OVER_LENGTH * PlotRegions.span(PlotRegions.bounds(List.of(crack))));
      for (Station station : crack) {
        if (view.shows(station.position())) {
          allowed = Math.min(allowed, room / LoadMarks.size(station.jump()));
        }
      }
    }
    factor = Double.isFinite(allowed) ? PlotStyle.roundDown(allowed) : 0;
  }

  /** Returns the round magnification of the openings, or zero if nothing opens. */
  double factor() {
    return factor;
  }

  void paint(Graphics2D g) {
    for (int i = 0; i < cracks.size(); i++) {
      int crack = i;
      boolean closed = tips.stream().anyMatch(tip -> tip.crack() == crack && tip.closed());
      List<Station> line = cracks.get(i);
      Path2D gap = new Path2D.Double();
      Path2D faces = new Path2D.Double();
      for (int side = 1; side >= -1; side -= 2) {
        for (int j = 0; j < line.size(); j++) {
          Station station = line.get(side > 0 ? j : line.size() - 1 - j);
          Point2D at = face(station, overlaps(station) ? 0 : side);
          extend(gap, at, side > 0 && j == 0);
          extend(faces, at, j == 0);
        }
      }
      PlotStyle.stroke(g, faces, Color.WHITE, closed ? 3.6 : 2);
      PlotStyle.fill(g, gap, Color.WHITE);
      PlotStyle.stroke(g, faces, closed ? PlotStyle.CLOSED : PlotStyle.DARK, closed ? 2 : 1);
    }
  }

  /** Faces that pass through each other must not look open; pure sliding is no overlap. */
  private static boolean overlaps(Station station) {
    Vector2 jump = station.jump();
    double inward = jump.x() * station.normal().x() + jump.y() * station.normal().y();
    return inward > OVERLAP_SHARE * LoadMarks.size(jump);
  }

  private Point2D face(Station station, int side) {
    double share = side * factor / 2;
    Point at = station.position();
    return view.pixel(
        new Point(at.x() + share * station.jump().x(), at.y() + share * station.jump().y()));
  }

  private static void extend(Path2D path, Point2D to, boolean first) {
    if (first) {
      path.moveTo(to.getX(), to.getY());
    } else {
      path.lineTo(to.getX(), to.getY());
    }
  }
}
