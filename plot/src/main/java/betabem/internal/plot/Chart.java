package betabem.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An XY chart, built by chained calls and written as SVG or PNG.
 *
 * <p>Series with the same name share a colour and one entry in the legend. An empty name keeps a
 * series out of the legend. Points that an axis cannot show (not finite, or not positive on a
 * logarithmic axis) are left out, and a line breaks there.
 */
public final class Chart {

  /** In pixels, as is the height of the panels below the title. */
  private static final int TITLE_HEIGHT = 40;

  private static final int HEIGHT = 500;

  final String horizontalTitle;
  final String verticalTitle;
  final List<Series> series = new ArrayList<>();
  boolean logX;
  boolean logY;
  boolean equalScale;

  enum Kind {
    LINE,
    DASHED,
    OUTLINE,
    MARKERS,
    OPEN_MARKERS,
    BAND
  }

  record Series(Kind kind, String name, List<Point2D> points) {}

  private Chart(String horizontalTitle, String verticalTitle) {
    this.horizontalTitle = horizontalTitle;
    this.verticalTitle = verticalTitle;
  }

  /** Starts a chart with the titles of its axes. */
  public static Chart of(String horizontalTitle, String verticalTitle) {
    return new Chart(horizontalTitle, verticalTitle);
  }

  /** Makes the x axis logarithmic. */
  public Chart logX() {
    logX = true;
    return this;
  }

  /** Makes the y axis logarithmic. */
  public Chart logY() {
    logY = true;
    return this;
  }

  /** Gives both axes the same scale, so that shapes stay true. They must be linear. */
  public Chart equalScale() {
    equalScale = true;
    return this;
  }

  /** Adds a line through the points in their order, which may double back. */
  public Chart line(String name, double[] x, double[] y) {
    return add(Kind.LINE, name, points(x, y));
  }

  /** Adds a dashed line. */
  public Chart dashed(String name, double[] x, double[] y) {
    return add(Kind.DASHED, name, points(x, y));
  }

  /** Adds a thin dark line with no entry in the legend, such as the edge of a part. */
  public Chart outline(double[] x, double[] y) {
    return add(Kind.OUTLINE, "", points(x, y));
  }

  /** Adds filled dots. */
  public Chart markers(String name, double[] x, double[] y) {
    return add(Kind.MARKERS, name, points(x, y));
  }

  /** Adds open triangles that point right, the usual sign of a run-out. */
  public Chart openMarkers(String name, double[] x, double[] y) {
    return add(Kind.OPEN_MARKERS, name, points(x, y));
  }

  /** Shades the region between two curves that run in the same direction. */
  public Chart band(String name, double[] x1, double[] y1, double[] x2, double[] y2) {
    List<Point2D> polygon = points(x2, y2);
    Collections.reverse(polygon);
    polygon.addAll(0, points(x1, y1));
    return add(Kind.BAND, name, polygon);
  }

  /** Checks a destination as {@link BodyPlot#checkDestination} does. */
  public static void checkDestination(Path file) {
    PictureFile.check(file);
  }

  /** Replaces a file atomically with one chart, or several side by side. */
  public static void write(String title, Path file, Chart... panels) {
    if (panels.length == 0) {
      throw new IllegalArgumentException("there is no chart to draw");
    }
    PictureFile picture = PictureFile.check(file);
    int width = panels.length == 1 ? 780 : 580;
    int whole = width * panels.length;
    picture.write(
        whole,
        TITLE_HEIGHT + HEIGHT,
        title,
        g -> {
          PlotStyle.text(
              g,
              PlotStyle.fitted(title, PlotStyle.TITLE, whole - 48),
              PlotStyle.TITLE,
              PlotStyle.DARK,
              24,
              28);
          for (int i = 0; i < panels.length; i++) {
            Graphics2D panel = (Graphics2D) g.create(i * width, TITLE_HEIGHT, width, HEIGHT);
            new ChartPanel(panels[i], width, HEIGHT).paint(panel);
            panel.dispose();
          }
        });
  }

  private Chart add(Kind kind, String name, List<Point2D> points) {
    series.add(new Series(kind, name, points));
    return this;
  }

  private static List<Point2D> points(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " values of x, but " + y.length + " of y");
    }
    List<Point2D> points = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      points.add(new Point2D.Double(x[i], y[i]));
    }
    return points;
  }
}
