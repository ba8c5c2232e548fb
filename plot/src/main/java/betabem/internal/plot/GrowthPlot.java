package betabem.internal.plot;

import betabem.fatigue.History;
import betabem.internal.solver.Numbers;
import betabem.internal.solver.Vectors;
import betabem.solver.Point;
import betabem.solver.Scene;
import betabem.solver.Solver;
import betabem.solver.Tolerance;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The picture of a history: crack length against cycles, beside the paths in the body. */
public final class GrowthPlot {
  private static final String LINK_UP = "link-up";

  /** The solve is only for the outlines, so any tolerance will do. */
  private static final Tolerance COARSE = Tolerance.of(0.01);

  private GrowthPlot() {}

  /** Refuses a file that {@link #write} could not write. Call it before the run. */
  public static void checkDestination(Path file) {
    Chart.checkDestination(file);
  }

  /** Replaces an .svg or .png atomically. The title gets the outcome added to it. */
  public static void write(History history, String title, Path file) {
    String outcome =
        history.partial() ? "partial, the run failed" : "stopped by " + history.stoppedBy();
    if (history.cycles() > 0) {
      outcome += " at " + Numbers.significant(history.cycles(), 4) + " cycles";
    }
    // A long title is cut at its end, and must not take the word "partial" with it.
    String heading = history.partial() ? outcome + ": " + title : title + ": " + outcome;
    Chart.write(title.isBlank() ? outcome : heading, file, lengths(history), paths(history));
  }

  private static Chart lengths(History history) {
    boolean timed = history.cycles() > 0;
    Chart chart = Chart.of(timed ? "cycles" : "step", "crack length");
    List<Point> links = new ArrayList<>();
    for (History.Trail trail : history.paths()) {
      List<Point> curve = new ArrayList<>();
      for (History.Step step : history.steps()) {
        for (History.TipState tip : step.tips()) {
          if (tip.crack() == trail.crack() && tip.atEnd() == trail.atEnd()) {
            curve.add(new Point(timed ? step.cycles() : step.index(), tip.crackLength()));
          }
        }
      }
      chart.line(name(trail), xs(curve), ys(curve));
      if (history.events().stream()
          .anyMatch(event -> event.crack() == trail.crack() && event.atEnd() == trail.atEnd())) {
        links.add(curve.get(curve.size() - 1));
      }
    }
    return chart.openMarkers(LINK_UP, xs(links), ys(links));
  }

  private static Chart paths(History history) {
    Scene scene = new Solver(COARSE).solve(history.lastSolvedModel()).scene();
    List<List<Point>> boundaries = lines(scene.boundaries());
    List<List<Point>> cracks = lines(scene.cracks());
    List<Point> cracked = new ArrayList<>();
    cracks.forEach(cracked::addAll);
    history.paths().forEach(trail -> cracked.addAll(trail.points()));
    Rectangle2D window = window(cracked, boundaries);

    Chart chart = Chart.of("x", "y").equalScale();
    for (List<Point> boundary : boundaries) {
      clipped(boundary, window).forEach(run -> chart.outline(xs(run), ys(run)));
    }
    cracks.forEach(crack -> chart.outline(xs(crack), ys(crack)));
    for (History.Trail trail : history.paths()) {
      chart.line(name(trail), xs(trail.points()), ys(trail.points()));
    }
    List<Point> links = history.events().stream().map(History.Event::position).toList();
    return chart.openMarkers(LINK_UP, xs(links), ys(links));
  }

  /** Returns a square about the cracks, and about the boundaries that would not dwarf them. */
  private static Rectangle2D window(List<Point> cracked, List<List<Point>> boundaries) {
    Rectangle2D box = bounds(cracked);
    Rectangle2D near = square(box, 6);
    double x = box.getCenterX();
    double y = box.getCenterY();
    for (List<Point> boundary : boundaries) {
      Rectangle2D own = bounds(boundary);
      // Of a long strip, only the width is taken in.
      double longest = 1.5 * Math.min(own.getWidth(), own.getHeight());
      if (own.getWidth() <= longest
          && near.contains(own.getMinX(), y)
          && near.contains(own.getMaxX(), y)) {
        box.add(new Rectangle2D.Double(own.getMinX(), y, own.getWidth(), 0));
      }
      if (own.getHeight() <= longest
          && near.contains(x, own.getMinY())
          && near.contains(x, own.getMaxY())) {
        box.add(new Rectangle2D.Double(x, own.getMinY(), 0, own.getHeight()));
      }
    }
    return square(box, 1.1);
  }

  private static Rectangle2D square(Rectangle2D box, double factor) {
    double side = factor * Math.max(box.getWidth(), box.getHeight());
    return new Rectangle2D.Double(
        box.getCenterX() - side / 2, box.getCenterY() - side / 2, side, side);
  }

  private static Rectangle2D bounds(List<Point> points) {
    Rectangle2D box = new Rectangle2D.Double(points.get(0).x(), points.get(0).y(), 0, 0);
    points.forEach(point -> box.add(point.x(), point.y()));
    return box;
  }

  /** Returns the runs of a polyline that lie in a window, by the method of Liang and Barsky. */
  static List<List<Point>> clipped(List<Point> line, Rectangle2D window) {
    List<List<Point>> runs = new ArrayList<>();
    boolean inside = false;
    for (int i = 1; i < line.size(); i++) {
      Point from = line.get(i - 1);
      Point to = line.get(i);
      double[] span = {0, 1};
      narrow(span, from.x(), to.x(), window.getMinX(), window.getMaxX());
      narrow(span, from.y(), to.y(), window.getMinY(), window.getMaxY());
      if (span[0] < span[1]) {
        if (!inside) {
          runs.add(new ArrayList<>(List.of(Vectors.between(from, to, span[0]))));
        }
        runs.get(runs.size() - 1).add(Vectors.between(from, to, span[1]));
      }
      inside = span[0] < span[1] && span[1] == 1;
    }
    return runs;
  }

  private static void narrow(double[] span, double from, double to, double low, double high) {
    if (from != to) {
      double first = (low - from) / (to - from);
      double second = (high - from) / (to - from);
      span[0] = Math.max(span[0], Math.min(first, second));
      span[1] = Math.min(span[1], Math.max(first, second));
    } else if (from < low || from > high) {
      span[1] = 0;
    }
  }

  private static List<List<Point>> lines(List<List<Scene.Station>> stations) {
    return stations.stream()
        .map(line -> line.stream().map(Scene.Station::position).toList())
        .toList();
  }

  private static String name(History.Trail trail) {
    return "crack " + (trail.crack() + 1);
  }

  private static double[] xs(List<Point> points) {
    return points.stream().mapToDouble(Point::x).toArray();
  }

  private static double[] ys(List<Point> points) {
    return points.stream().mapToDouble(Point::y).toArray();
  }
}
