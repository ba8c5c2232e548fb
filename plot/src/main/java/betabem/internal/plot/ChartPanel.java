package betabem.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a {@link Chart} with XChart, which no other class knows. */
final class ChartPanel {
  /** The colours of Okabe and Ito, which colour-blind eyes tell apart. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  /** A legend with more entries would crowd out the chart. */
  private static final int MAX_LEGEND = 12;

  /** Up to this ratio of its ends, a logarithmic axis has room to label every tick. */
  private static final double NARROW = 5.5;

  private final Chart chart;
  private final XYChart plot;
  private final XYStyler style;
  private final List<String> names = new ArrayList<>();
  private final List<String> listed = new ArrayList<>();
  private final DoubleSummaryStatistics horizontal = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics vertical = new DoubleSummaryStatistics();

  ChartPanel(Chart chart, int width, int height) {
    if (chart.equalScale && (chart.logX || chart.logY)) {
      throw new IllegalArgumentException("axes of equal scale must be linear");
    }
    this.chart = chart;
    plot = new XYChart(width, height);
    style = plot.getStyler();
    plot.setXAxisTitle(PlotStyle.fitted(chart.horizontalTitle, PlotStyle.TEXT, 0.8 * width));
    plot.setYAxisTitle(PlotStyle.fitted(chart.verticalTitle, PlotStyle.TEXT, 0.7 * height));
    chart.series.forEach(this::add);
    decorate();
    double[] x = range(horizontal, chart.logX);
    double[] y = range(vertical, chart.logY);
    setRanges(x, y);
    // The labels of a new range may change the room left for the plot, so this takes a few passes.
    for (int pass = 0; chart.equalScale && horizontal.getCount() > 0 && pass < 3; pass++) {
      Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      paint(scratch);
      scratch.dispose();
      double across =
          plot.getScreenXFromChart(style.getXAxisMax())
              - plot.getScreenXFromChart(style.getXAxisMin());
      double up =
          plot.getScreenYFromChart(style.getYAxisMin())
              - plot.getScreenYFromChart(style.getYAxisMax());
      double unit = Math.max((x[1] - x[0]) / across, (y[1] - y[0]) / up);
      setRanges(widened(x, unit * across), widened(y, unit * up));
    }
  }

  void paint(Graphics2D g) {
    if (horizontal.getCount() == 0) {
      PlotStyle.centred(g, "no points to show", plot.getWidth() / 2.0, plot.getHeight() / 2.0);
    } else {
      plot.paint(g, plot.getWidth(), plot.getHeight());
    }
  }

  private void add(Chart.Series series) {
    boolean line =
        EnumSet.of(Chart.Kind.LINE, Chart.Kind.DASHED, Chart.Kind.OUTLINE).contains(series.kind());
    List<Point2D> run = new ArrayList<>();
    for (Point2D point : series.points()) {
      if (fits(point.getX(), chart.logX) && fits(point.getY(), chart.logY)) {
        run.add(point);
        horizontal.accept(point.getX());
        vertical.accept(point.getY());
      } else if (line) {
        addRun(series, run);
        run.clear();
      }
    }
    addRun(series, run);
  }

  private static boolean fits(double value, boolean log) {
    return Double.isFinite(value) && (!log || value > 0);
  }

  private void addRun(Chart.Series series, List<Point2D> run) {
    if (run.isEmpty()) {
      return;
    }
    Chart.Kind kind = series.kind();
    String name = series.name();
    if (kind != Chart.Kind.OUTLINE && !names.contains(name)) {
      names.add(name);
    }
    Color colour =
        kind == Chart.Kind.OUTLINE
            ? PlotStyle.DARK
            : new Color(COLOURS[names.indexOf(name) % COLOURS.length]);
    XYSeries drawn =
        plot.addSeries(
            "series " + plot.getSeriesMap().size(),
            run.stream().mapToDouble(Point2D::getX).toArray(),
            run.stream().mapToDouble(Point2D::getY).toArray());
    boolean entry = !name.isBlank() && !listed.contains(name) && listed.size() < MAX_LEGEND;
    drawn.setShowInLegend(entry);
    if (entry) {
      listed.add(name);
      drawn.setLabel(PlotStyle.fitted(name, PlotStyle.TEXT, 200));
    }
    drawn.setLineColor(colour);
    drawn.setMarkerColor(colour);
    drawn.setMarker(run.size() == 1 ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE);
    float[] dashes = kind == Chart.Kind.DASHED ? new float[] {6, 5} : null;
    float width = kind == Chart.Kind.LINE ? 2 : 1.3f;
    drawn.setLineStyle(
        new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    if (kind == Chart.Kind.BAND) {
      Color wash = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 48);
      drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
      drawn.setFillColor(wash);
      drawn.setLineColor(wash);
    } else if (kind == Chart.Kind.MARKERS || kind == Chart.Kind.OPEN_MARKERS) {
      drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
      drawn.setMarker(kind == Chart.Kind.MARKERS ? SeriesMarkers.CIRCLE : new OpenTriangle());
    }
  }

  private void decorate() {
    style.setLocale(Locale.ROOT);
    style.setChartTitleVisible(false);
    style.setChartBackgroundColor(Color.WHITE);
    style.setChartFontColor(PlotStyle.DARK);
    style.setChartPadding(16);
    style.setPlotBorderColor(PlotStyle.GREY);
    style.setPlotGridLinesColor(new Color(0xe4e5e9));
    style.setPlotGridLinesStroke(new BasicStroke(1));
    style.setPlotMargin(0);
    style.setAxisTicksLineVisible(false);
    style.setAxisTitleFont(PlotStyle.TEXT);
    style.setAxisTickLabelsFont(PlotStyle.TEXT);
    style.setMarkerSize(7);
    style.setXAxisLogarithmic(chart.logX);
    style.setYAxisLogarithmic(chart.logY);
    style.setLegendVisible(!listed.isEmpty());
    style.setLegendFont(PlotStyle.TEXT);
    style.setLegendBorderColor(Color.WHITE);
    double row =
        listed.stream().mapToDouble(name -> PlotStyle.width(name, PlotStyle.TEXT) + 48).sum();
    if (row < plot.getWidth() - 120) {
      style.setLegendPosition(Styler.LegendPosition.OutsideS);
      style.setLegendLayout(Styler.LegendLayout.Horizontal);
    }
  }

  private void setRanges(double[] x, double[] y) {
    style.setXAxisMin(x[0]);
    style.setXAxisMax(x[1]);
    style.setYAxisMin(y[0]);
    style.setYAxisMax(y[1]);
    style.setXAxisLogarithmicDecadeOnly(x[1] > NARROW * x[0]);
    style.setYAxisLogarithmicDecadeOnly(y[1] > NARROW * y[0]);
    if (chart.logX) {
      style.setXAxisDecimalPattern(pattern(x, true));
    } else {
      style.setxAxisTickLabelsFormattingFunction(labels(x));
    }
    if (chart.logY) {
      style.setYAxisDecimalPattern(pattern(y, true));
    } else {
      style.setyAxisTickLabelsFormattingFunction(labels(y));
    }
  }

  /** Returns the labels of a linear axis, on which zero has no exponent, sign or rounding noise. */
  static Function<Double, String> labels(double[] range) {
    DecimalFormat format =
        new DecimalFormat(pattern(range, false), DecimalFormatSymbols.getInstance(Locale.ROOT));
    return tick -> Math.abs(tick) < 1e-9 * (range[1] - range[0]) ? "0" : format.format(tick);
  }

  private static String pattern(double[] range, boolean log) {
    double largest = Math.max(Math.abs(range[0]), Math.abs(range[1]));
    boolean plain = largest < (log ? 1e5 : 1e6) && (log ? range[0] : largest) >= 1e-4;
    return plain ? "0.############" : "0.#########E0";
  }

  /** A logarithmic axis ends on round numbers, so that it has labels however narrow the data. */
  private static double[] range(DoubleSummaryStatistics values, boolean log) {
    double low = values.getCount() > 0 ? values.getMin() : 1;
    double high = values.getCount() > 0 ? values.getMax() : 1;
    if (high - low <= 1e-9 * Math.abs(high)) {
      double pad = high == 0 ? 1 : 0.1 * Math.abs(high);
      low -= pad;
      high += pad;
    }
    if (!log) {
      return new double[] {low, high};
    }
    double[] round = {PlotStyle.roundDown(low), 1 / PlotStyle.roundDown(1 / high)};
    if (round[1] <= NARROW * round[0]) {
      return round;
    }
    return new double[] {
      Math.pow(10, Math.floor(Math.log10(low))), Math.pow(10, Math.ceil(Math.log10(high)))
    };
  }

  private static double[] widened(double[] range, double span) {
    double middle = (range[0] + range[1]) / 2;
    return new double[] {middle - span / 2, middle + span / 2};
  }

  private static final class OpenTriangle extends Marker {
    @Override
    public void paint(Graphics2D g, double x, double y, int size) {
      double half = 0.6 * size;
      g.setStroke(new BasicStroke(1.3f));
      g.draw(PlotStyle.polygon(x - half, y - half, x + half, y, x - half, y + half));
    }
  }
}
