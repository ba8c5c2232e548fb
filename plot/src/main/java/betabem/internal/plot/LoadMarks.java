package betabem.internal.plot;

import betabem.solver.Point;
import betabem.solver.Scene;
import betabem.solver.Scene.Arrow;
import betabem.solver.Scene.Station;
import betabem.solver.Stress;
import betabem.solver.Vector2;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Draws what acts on a body: tractions, point forces, held edges, supports and remote stress. */
final class LoadMarks {

  /** All sizes are in pixels. Arrows this far apart show a varying load without crowding. */
  private static final double ARROW_SPACING = 24;

  /** That of the largest traction, which fits in the margin around the body. */
  private static final double LONGEST_ARROW = 32;

  /** A support's triangle, larger than those of a held edge so that the two are told apart. */
  private static final double SUPPORT_SIZE = 13;

  /** The triangles along a held edge, which must not touch each other. */
  private static final double HELD_EDGE_SIZE = 9;

  /** A traction with a smaller normal share would lie on the edge, and is drawn beside it. */
  private static final double SHEAR_SHARE = 0.2;

  private final Graphics2D g;
  private final Viewport view;
  private final Scene scene;

  LoadMarks(Graphics2D g, Viewport view, Scene scene) {
    this.g = g;
    this.view = view;
    this.scene = scene;
  }

  static double size(Vector2 vector) {
    return Math.hypot(vector.x(), vector.y());
  }

  static double largestTraction(List<List<Station>> lines) {
    return lines.stream()
        .flatMap(List::stream)
        .mapToDouble(s -> size(s.traction()))
        .max()
        .orElse(0);
  }

  /** Draws everything but the remote stress. */
  void paint() {
    List<List<Station>> boundaries = scene.boundaries();
    List<List<Station>> cracks = scene.cracks();
    double largest = Math.max(largestTraction(boundaries), largestTraction(cracks));
    for (List<Station> line : boundaries) {
      // Arrows inside a small hole must not cross each other.
      double room =
          Math.min(
              LONGEST_ARROW,
              0.3 * view.scale() * PlotRegions.span(PlotRegions.bounds(List.of(line))));
      for (Station station : spaced(line, Math.max(8, ARROW_SPACING * room / LONGEST_ARROW))) {
        traction(station, largest > 0 ? room / largest : 0);
        held(station);
      }
    }
    for (List<Station> line : cracks) {
      for (Station station : spaced(line, 1.4 * ARROW_SPACING)) {
        faces(station, largest > 0 ? 0.7 * LONGEST_ARROW / largest : 0);
      }
    }
    for (Arrow support : scene.supports()) {
      Point2D at = view.pixel(support.position());
      double side = at.getX() > view.frame().getCenterX() ? 1 : -1;
      double below = at.getY() < view.frame().getCenterY() - 1 ? -1 : 1;
      hold(
          support.position(),
          side * support.vector().x(),
          below * support.vector().y(),
          SUPPORT_SIZE);
    }
    double strongest = scene.forces().stream().mapToDouble(f -> size(f.vector())).max().orElse(0);
    for (Arrow force : scene.forces()) {
      if (size(force.vector()) > 1e-6 * strongest && view.shows(force.position())) {
        force(force, (22 + 24 * size(force.vector()) / strongest) / size(force.vector()));
      }
    }
  }

  /** Draws the tractions of the remote stress around the window on an infinite body. */
  void remote(Stress stress, Rectangle2D window) {
    double largest =
        Math.max(Math.hypot(stress.xx(), stress.xy()), Math.hypot(stress.yy(), stress.xy()));
    for (int side = 0; side < 4 && largest > 0; side++) {
      double nx = side == 0 ? 1 : side == 1 ? -1 : 0;
      double ny = side == 2 ? 1 : side == 3 ? -1 : 0;
      Vector2 traction =
          new Vector2(stress.xx() * nx + stress.xy() * ny, stress.xy() * nx + stress.yy() * ny);
      for (int i = -4; i <= 4; i++) {
        Point2D at =
            new Point2D.Double(
                window.getCenterX() + window.getWidth() * (nx / 2 + ny * i / 9),
                window.getCenterY() - window.getHeight() * (ny / 2 + nx * i / 9));
        outside(at, new Vector2(nx, ny), traction, LONGEST_ARROW / largest);
      }
    }
  }

  /** A filled triangle holds both directions; an open one holds the direction it points in. */
  private void held(Station station) {
    Vector2 normal = station.normal();
    if (station.fixedX() && station.fixedY()) {
      PlotStyle.fill(
          g, hold(station.position(), normal.x(), -normal.y(), HELD_EDGE_SIZE), PlotStyle.DARK);
    } else if (station.fixedX()) {
      hold(station.position(), normal.x() > 0.01 ? 1 : -1, 0, HELD_EDGE_SIZE);
    } else if (station.fixedY()) {
      hold(station.position(), 0, normal.y() > 0.01 ? -1 : 1, HELD_EDGE_SIZE);
    }
  }

  private void traction(Station station, double scale) {
    outside(view.pixel(station.position()), station.normal(), station.traction(), scale);
  }

  /** A pull starts at the edge, a push ends there, and a shear runs beside it. */
  private void outside(Point2D at, Vector2 normal, Vector2 traction, double scale) {
    double outward = traction.x() * normal.x() + traction.y() * normal.y();
    boolean shear = Math.abs(outward) < SHEAR_SHARE * size(traction);
    double length = shear ? 0.6 * scale : scale;
    double dx = length * traction.x();
    double dy = -length * traction.y();
    double back = shear ? 0.5 : outward < 0 ? 1 : 0;
    double gap = shear ? 7 : 2;
    PlotStyle.arrow(
        g,
        at.getX() + gap * normal.x() - back * dx,
        at.getY() - gap * normal.y() - back * dy,
        dx,
        dy,
        1.2);
  }

  private void faces(Station station, double scale) {
    Point2D at = view.pixel(station.position());
    Vector2 normal = station.normal();
    Vector2 traction = station.traction();
    for (int side = -1; side <= 1; side += 2) {
      outside(
          at,
          new Vector2(-side * normal.x(), -side * normal.y()),
          new Vector2(side * traction.x(), side * traction.y()),
          scale);
    }
  }

  /** An arrow starts at its point, unless that would lay it over material and its tail is free. */
  private void force(Arrow force, double scale) {
    Point2D at = view.pixel(force.position());
    double dx = scale * force.vector().x();
    double dy = -scale * force.vector().y();
    boolean pushes =
        scene.stressAt(view.point(at.getX() - dx / 8, at.getY() - dy / 8)).isEmpty()
            && scene.stressAt(view.point(at.getX() + dx / 8, at.getY() + dy / 8)).isPresent();
    boolean reaction =
        scene.supports().stream()
            .anyMatch(support -> view.pixel(support.position()).distance(at) < 1);
    double gap = reaction ? (SUPPORT_SIZE + 2) / Math.hypot(dx, dy) : 0;
    double start = pushes ? -1 - gap : gap;
    PlotStyle.arrow(g, at.getX() + start * dx, at.getY() + start * dy, dx, dy, 2.4);
  }

  /** Draws a triangle that points at a held point, from the side (dx, dy) of the picture. */
  private Shape hold(Point point, double dx, double dy, double size) {
    Point2D at = view.pixel(point);
    double x = at.getX() + size * dx;
    double y = at.getY() + size * dy;
    double half = 0.55 * size;
    Shape triangle =
        PlotStyle.polygon(
            at.getX(), at.getY(), x + half * dy, y - half * dx, x - half * dy, y + half * dx);
    PlotStyle.fill(g, triangle, Color.WHITE);
    PlotStyle.stroke(g, triangle, PlotStyle.DARK, 1.1);
    return triangle;
  }

  /** Picks visible stations about a spacing apart, evenly between the corners of a line. */
  private List<Station> spaced(List<Station> line, double spacing) {
    List<Station> picked = new ArrayList<>();
    int start = 0;
    double length = 0;
    for (int i = 1; i <= line.size(); i++) {
      double step = i < line.size() ? step(line, i) : 0;
      length += step;
      if (step > 1e-9) {
        continue;
      }
      double pitch = length / Math.max(1, Math.round(length / spacing));
      double next = pitch / 2;
      for (int j = start + 1; j < i && length > 4; j++) {
        double part = step(line, j);
        // A deep zoom makes a step many frames long; marks are then left out.
        for (; next < part && part < 100 * spacing; next += pitch) {
          picked.add(new Between(line.get(j - 1), line.get(j), next / part));
        }
        next = Math.max(0, next - part);
      }
      start = i;
      length = 0;
    }
    picked.removeIf(station -> !view.shows(station.position()));
    return picked;
  }

  private double step(List<Station> line, int i) {
    return view.pixel(line.get(i).position()).distance(view.pixel(line.get(i - 1).position()));
  }

  private record Between(Station from, Station to, double share) implements Station {
    @Override
    public Point position() {
      Point a = from.position();
      Point b = to.position();
      return new Point(mix(a.x(), b.x()), mix(a.y(), b.y()));
    }

    @Override
    public Vector2 normal() {
      return mix(from.normal(), to.normal());
    }

    @Override
    public Vector2 traction() {
      return mix(from.traction(), to.traction());
    }

    @Override
    public boolean fixedX() {
      return from.fixedX();
    }

    @Override
    public boolean fixedY() {
      return from.fixedY();
    }

    @Override
    public Vector2 jump() {
      return mix(from.jump(), to.jump());
    }

    private Vector2 mix(Vector2 a, Vector2 b) {
      return new Vector2(mix(a.x(), b.x()), mix(a.y(), b.y()));
    }

    private double mix(double a, double b) {
      return a + share * (b - a);
    }
  }
}
