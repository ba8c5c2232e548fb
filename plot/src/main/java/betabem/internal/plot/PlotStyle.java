package betabem.internal.plot;

import betabem.internal.solver.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/** The colours, type and small marks that the pictures share. */
final class PlotStyle {
  static final Color DARK = new Color(0x1b1b1f);
  static final Color GREY = new Color(0x666a73);
  static final Color LOAD = new Color(0xd9480f);
  static final Color CLOSED = new Color(0xd6006e);
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font BOLD = TEXT.deriveFont(Font.BOLD);
  static final Font TITLE = TEXT.deriveFont(Font.BOLD, 16f);

  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  /** More than any picture is wide, so that a huge title is cut before it is measured. */
  private static final int MAX_CHARACTERS = 300;

  private PlotStyle() {}

  static double width(String text, Font font) {
    return font.getStringBounds(text, METRICS).getWidth();
  }

  /** Replaces what XML cannot hold, and line breaks, by spaces. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  /** Makes a user's text printable, and shortens it with an ellipsis to fit a width. */
  static String fitted(String text, Font font, double room) {
    String whole = printable(text);
    int count = Math.min(MAX_CHARACTERS, whole.codePointCount(0, whole.length()));
    String shown = whole;
    while (count > 0 && (shown.length() > 2 * MAX_CHARACTERS || width(shown, font) > room)) {
      shown = whole.substring(0, whole.offsetByCodePoints(0, --count)) + "…";
    }
    return shown;
  }

  static void text(Graphics2D g, String text, Font font, Color colour, double x, double y) {
    g.setFont(font);
    g.setColor(colour);
    g.drawString(text, (float) x, (float) y);
  }

  static void centred(Graphics2D g, String text, double x, double y) {
    text(g, text, TEXT, DARK, x - width(text, TEXT) / 2, y);
  }

  static void stroke(Graphics2D g, Shape shape, Color colour, double width) {
    g.setColor(colour);
    g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(shape);
  }

  /** Strokes with a white rim, which shows on every colour of the map. */
  static void rimmed(Graphics2D g, Shape shape, Color colour, double width) {
    stroke(g, shape, Color.WHITE, width + 1.6);
    stroke(g, shape, colour, width);
  }

  static void fill(Graphics2D g, Shape shape, Color colour) {
    g.setColor(colour);
    g.fill(shape);
  }

  /** Draws a load's arrow from (x, y) to (x + dx, y + dy). */
  static void arrow(Graphics2D g, double x, double y, double dx, double dy, double width) {
    double length = Math.hypot(dx, dy);
    if (length < 3) {
      return;
    }
    double head = Math.min(0.6, (3 + 3 * width) / length);
    double baseX = x + dx * (1 - head);
    double baseY = y + dy * (1 - head);
    double sideX = -0.38 * head * dy;
    double sideY = 0.38 * head * dx;
    Path2D shape =
        polygon(x + dx, y + dy, baseX + sideX, baseY + sideY, baseX - sideX, baseY - sideY);
    shape.append(new Line2D.Double(x, y, baseX, baseY), false);
    rimmed(g, shape, LOAD, width);
    g.fill(shape);
  }

  /** Returns the polygon with the corners x0, y0, x1, y1 and so on. */
  static Path2D polygon(double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }

  /** Prints at most four significant digits. */
  static String number(double value) {
    return Numbers.brief(value, 4);
  }

  /** Returns the largest of 1, 2 and 5 times a power of ten that is not above a positive value. */
  static double roundDown(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }
}
