package betabem.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;

/**
 * Colours for values from zero to {@code top}: viridis (van der Walt and Smith, CC0), whose
 * lightness rises evenly, so that it also reads in grey and to colour-blind eyes.
 */
record ColourScale(double top) {
  private static final int[] STOPS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };
  private static final int BAR_HEIGHT = 12;

  /** Returns a scale that ends on a round number at or above a value, but for sampling noise. */
  static ColourScale reaching(double value) {
    if (!(value > 0)) {
      return new ColourScale(1);
    }
    double step = PlotStyle.roundDown(value / 3);
    return new ColourScale(step * Math.ceil(value / step - 0.02));
  }

  int rgb(double value) {
    double place = Math.min(1, value / top) * (STOPS.length - 1);
    int stop = Math.min(STOPS.length - 2, (int) place);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int low = (STOPS[stop] >> shift) & 0xff;
      int high = (STOPS[stop + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(low + (high - low) * (place - stop)) << shift;
    }
    return rgb;
  }

  /** Draws the legend, with a pointed end if some values lie above it. */
  void paint(Graphics2D g, int x, int y, int width, boolean clipped) {
    BufferedImage bar = new BufferedImage(width, BAR_HEIGHT, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < width * BAR_HEIGHT; i++) {
      bar.setRGB(i % width, i / width, rgb(top * (i % width + 0.5) / width));
    }
    g.drawImage(bar, x, y, null);
    int end = x + width;
    int bottom = y + BAR_HEIGHT;
    if (clipped) {
      PlotStyle.fill(
          g,
          PlotStyle.polygon(end, y, end + 12, (y + bottom) / 2.0, end, bottom),
          new Color(rgb(top)));
    }
    String name = "von Mises stress in the plane" + (clipped ? ", clipped" : "");
    PlotStyle.text(g, name, PlotStyle.TEXT, PlotStyle.DARK, x, y - 6);
    double step = PlotStyle.roundDown(top / 2.9);
    double room = PlotStyle.width(PlotStyle.number(top - step), PlotStyle.TEXT) + 14;
    int count = (int) (top / step + 1e-6);
    int stride = (int) Math.ceil(room * top / (step * width));
    for (int i = 0; i <= count; i++) {
      double at = x + width * i * step / top;
      PlotStyle.stroke(g, new Line2D.Double(at, bottom, at, bottom + 3), PlotStyle.DARK, 1);
      if (i % stride == 0) {
        PlotStyle.centred(g, PlotStyle.number(i * step), at, bottom + 16);
      }
    }
  }
}
