package betabem.internal.plot;

import betabem.internal.solver.Numbers;
import betabem.solver.Scene;
import betabem.solver.Solution;
import betabem.solver.Stress;
import betabem.solver.Tip;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The picture of a solved body: its loads, opened cracks, labelled tips and stress. */
public final class BodyPlot {

  /** All sizes are in pixels. This is the white space around and between the panels. */
  private static final int BORDER = 16;

  /** Holds the title and one line about the loads. */
  private static final int TITLE_HEIGHT = 60;

  /** The room around the body for arrows and supports. */
  private static final int MARGIN = 52;

  /** The largest side of a body beside its zoom, so that both fit across a screen. */
  private static final int PANEL_SIZE = 520;

  /** The largest width of a body that has no zoom. */
  private static final int LONE_PANEL_WIDTH = 820;

  /** The colour scale and the ruler need this much below a slender body. */
  private static final int LEAST_WIDTH = 420;

  /** The tips' labels need this much around a flat body. */
  private static final int LEAST_HEIGHT = 240;

  private final Solution solution;
  private final Rectangle2D whole;
  private final Viewport main;
  private final Optional<Viewport> zoom;

  private BodyPlot(Solution solution) {
    this.solution = solution;
    whole = PlotRegions.whole(solution.scene());
    Optional<Rectangle2D> detail = PlotRegions.zoom(solution, whole);
    double scale =
        Math.min(
            (detail.isPresent() ? PANEL_SIZE : LONE_PANEL_WIDTH) / whole.getWidth(),
            PANEL_SIZE / whole.getHeight());
    double width = Math.max(LEAST_WIDTH, Math.ceil(scale * whole.getWidth()) + 2 * MARGIN);
    double height =
        Math.max(
            detail.isPresent() ? PANEL_SIZE : LEAST_HEIGHT,
            Math.ceil(scale * whole.getHeight()) + 2 * MARGIN);
    main = Viewport.of(whole, new Rectangle2D.Double(BORDER, TITLE_HEIGHT, width, height), MARGIN);
    Rectangle2D frame =
        new Rectangle2D.Double(2 * BORDER + width, TITLE_HEIGHT, PANEL_SIZE, height);
    zoom = detail.map(region -> Viewport.of(region, frame, 0));
  }

  /**
   * Checks a destination before any long work, without touching it.
   *
   * @throws InvalidInputException if it is not a writable .svg or .png, or Java has no fonts
   */
  public static void checkDestination(Path file) {
    PictureFile.check(file);
  }

  /** Replaces a file atomically with the picture, in the format that its extension names. */
  public static void write(Solution solution, String title, Path file) {
    PictureFile picture = PictureFile.check(file);
    BodyPlot plot = new BodyPlot(solution);
    Rectangle2D last = plot.zoom.orElse(plot.main).frame();
    int width = (int) last.getMaxX() + BORDER;
    int height = (int) last.getMaxY() + BodyPanel.LEGEND_HEIGHT + 8;
    picture.write(width, height, title, g -> plot.paint(g, title, width - 2 * BORDER - 8));
  }

  private void paint(Graphics2D g, String title, int room) {
    Scene scene = solution.scene();
    PlotStyle.text(
        g,
        PlotStyle.fitted(title, PlotStyle.TITLE, room),
        PlotStyle.TITLE,
        PlotStyle.DARK,
        BORDER + 8,
        28);
    Rectangle2D window = main.frame();
    if (scene.infinite()) {
      window =
          new Rectangle2D.Double(
              window.getX() + MARGIN,
              window.getY() + MARGIN,
              window.getWidth() - 2 * MARGIN,
              window.getHeight() - 2 * MARGIN);
    }
    new BodyPanel(solution, main, window).paint(g);
    List<String> notes = new ArrayList<>();
    if (scene.infinite()) {
      Stress remote = scene.remote();
      new LoadMarks(g, main, scene).remote(remote, window);
      notes.add(
          "infinite body, remote σxx = "
              + PlotStyle.number(remote.xx())
              + ", σyy = "
              + PlotStyle.number(remote.yy())
              + ", σxy = "
              + PlotStyle.number(remote.xy()));
    }
    double traction =
        Math.max(
            LoadMarks.largestTraction(scene.boundaries()),
            LoadMarks.largestTraction(scene.cracks()));
    if (traction > 0) {
      notes.add("largest traction " + PlotStyle.number(traction));
    }
    scene.forces().stream()
        .mapToDouble(force -> LoadMarks.size(force.vector()))
        .max()
        .ifPresent(force -> notes.add("largest force " + PlotStyle.number(force)));
    PlotStyle.text(
        g,
        PlotStyle.fitted(String.join("; ", notes), PlotStyle.TEXT, room),
        PlotStyle.TEXT,
        PlotStyle.GREY,
        BORDER + 8,
        47);
    List<Tip> rest = new ArrayList<>(solution.tips());
    zoom.ifPresent(view -> rest.removeAll(paintZoom(g, view)));
    new TipLabels(main, solution).paint(g, rest);
  }

  /** Draws the zoomed panel and its outline on the main one, and returns the tips it labelled. */
  private List<Tip> paintZoom(Graphics2D g, Viewport view) {
    Rectangle2D frame = view.frame();
    new BodyPanel(solution, view, frame).paint(g);
    PlotStyle.stroke(g, frame, PlotStyle.GREY, 1);
    double ratio = main.scale() / view.scale();
    double width = Math.max(8, ratio * frame.getWidth());
    double height = width * frame.getHeight() / frame.getWidth();
    Point2D centre = main.pixel(view.centre());
    Rectangle2D outline =
        new Rectangle2D.Double(
            centre.getX() - width / 2, centre.getY() - height / 2, width, height);
    PlotStyle.rimmed(g, outline, PlotStyle.DARK, 0.8);
    String note = "the boxed region, × " + Numbers.significant(1 / ratio, 2);
    PlotStyle.text(
        g,
        note,
        PlotStyle.TEXT,
        PlotStyle.GREY,
        frame.getMaxX() - 16 - PlotStyle.width(note, PlotStyle.TEXT),
        frame.getMaxY() + 76);
    List<Tip> shown = solution.tips().stream().filter(tip -> view.shows(tip.position())).toList();
    new TipLabels(view, solution).paint(g, shown);
    return shown;
  }
}
