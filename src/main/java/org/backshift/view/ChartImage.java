package org.backshift.view;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.backshift.view.AxisMarks.Tick;
import org.backshift.view.Plot.Scale;

/**
 * A forecast chart as an SVG image. Writing SVG measures no text, so unlike Java2D it needs no font
 * on the server, and gives the same bytes everywhere.
 */
public final class ChartImage {
  static final String MUTED = "fill=\"#5c6773\"";
  private static final String CENTRED = MUTED + " text-anchor=\"middle\"";
  private static final String GRID = "stroke=\"#e4e8ec\"";
  private static final String AXIS = "stroke=\"#aab3bd\"";
  private static final int MARGIN = 24;
  private static final int ROW = 19;
  private static final int BOTTOM = Svg.HEIGHT - 62;
  private static final int TITLE_CHARACTERS = 85;
  private static final int LINE_CHARACTERS = 125;
  private static final int Y_TITLE_CHARACTERS = 45;
  private static final int MOST_REMARK_LINES = 4;
  private static final int MOST_BANDS_IN_LEGEND = 16;

  private final Svg svg;

  /** The baseline of the last row of text above the plot. */
  private int row = 34;

  private ChartImage(String title, String remark) {
    svg = new Svg(title);
    String bold = "fill=\"#1f2933\" font-size=\"17\" font-weight=\"bold\"";
    svg.text(MARGIN, row, Svg.shorten(title, TITLE_CHARACTERS), bold);
    if (!remark.isBlank()) {
      String brief = Svg.shorten(remark, (MOST_REMARK_LINES - 1) * LINE_CHARACTERS);
      for (String line : Svg.wrap(brief, LINE_CHARACTERS)) {
        row += ROW;
        svg.text(MARGIN, row, line, MUTED);
      }
    }
  }

  /**
   * Draws lines, bands, points and vertical rules, over the range that the view opens with.
   *
   * @param series goes before the chart's title; may be empty
   * @param remark goes under the title; may be empty
   */
  public static String svg(String series, String remark, Chart chart) {
    ChartImage image = new ChartImage(caption(series, chart.title()), remark);
    image.legend(chart.layers());
    image.plot(chart);
    return image.svg.finish();
  }

  /** An image that says why there is no chart. */
  public static String notice(String series, String reason) {
    return new ChartImage(caption(series, "No forecast"), reason).svg.finish();
  }

  private static String caption(String series, String title) {
    return series.isEmpty() ? title : series + ": " + title;
  }

  private void legend(List<Layer> layers) {
    List<Layer> entries = layers.stream().filter(l -> !l.isRule() && !l.name().isEmpty()).toList();
    row += ROW + 8;
    double x = MARGIN;
    int bands = 0;
    for (Layer layer : entries) {
      boolean isBand = layer.shape() == Layer.Shape.BAND;
      bands += isBand ? 1 : 0;
      if (isBand && bands > MOST_BANDS_IN_LEGEND) {
        continue;
      }
      double width = 42 + Svg.CHARACTER_WIDTH * layer.name().length();
      if (x + width > Svg.WIDTH) {
        x = MARGIN;
        row += ROW;
      }
      if (isBand) {
        // The widest band comes first, so each is seen through all before it.
        double opacity = 1 - Math.pow(1 - Plot.BAND_OPACITY, bands);
        svg.box(x, row - 10, 20, 11, Plot.fill(layer.role(), opacity));
      } else if (layer.shape() == Layer.Shape.LINE) {
        svg.line(x, row - 4, x + 20, row - 4, Plot.stroke(layer.role(), 2));
      } else {
        svg.dot(x + 10, row - 4, layer.role().colour());
      }
      svg.text(x + 26, row, layer.name(), MUTED);
      x += width;
    }
  }

  private void plot(Chart chart) {
    double opening = Opening.of(chart).orElse(Double.NEGATIVE_INFINITY);
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Layer layer : chart.layers().stream().filter(one -> !one.isRule()).toList()) {
      for (int i : Plot.runs(layer, opening).stream().flatMap(List::stream).toList()) {
        xs.accept(layer.x()[i]);
        ys.accept(layer.y()[i]);
        ys.accept(layer.upper().length > 0 ? layer.upper()[i] : layer.y()[i]);
      }
    }
    Scale up = Scale.around(ys, 0.05).between(BOTTOM, row + 16);
    List<Tick> amounts = AxisMarks.amounts(up.low(), up.high());
    int longest = amounts.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    double left = MARGIN + 32 + Svg.CHARACTER_WIDTH * longest;
    Scale across = Scale.around(xs, 0.01).between(left, Svg.WIDTH - MARGIN);
    yAxis(chart.axes().yTitle(), amounts, across, up);
    xAxis(chart.axes(), across);
    Plot plot = new Plot(svg, across, up, opening);
    chart.layers().stream()
        .sorted(Comparator.comparing(layer -> layer.shape() != Layer.Shape.BAND))
        .forEach(plot::draw);
  }

  private void yAxis(String title, List<Tick> ticks, Scale across, Scale up) {
    for (Tick tick : ticks) {
      double y = up.pixel(tick.at());
      svg.line(across.lowPixel(), y, across.highPixel(), y, GRID);
      svg.text(across.lowPixel() - 8, y + 4, tick.label(), MUTED + " text-anchor=\"end\"");
    }
    svg.text(
        -(up.lowPixel() + up.highPixel()) / 2,
        MARGIN + 10,
        Svg.shorten(title, Y_TITLE_CHARACTERS),
        CENTRED + " transform=\"rotate(-90)\"");
  }

  private void xAxis(Chart.Axes axes, Scale across) {
    svg.line(across.lowPixel(), BOTTOM, across.highPixel(), BOTTOM, AXIS);
    List<Tick> ticks =
        axes.scale() == Chart.Scale.DATES
            ? AxisMarks.dates(across.low(), across.high())
            : AxisMarks.counts(across.low(), across.high());
    double free = 0;
    for (Tick tick : ticks) {
      double x = across.pixel(tick.at());
      double half = Svg.CHARACTER_WIDTH * tick.label().length() / 2;
      svg.line(x, BOTTOM, x, BOTTOM + 5, AXIS);
      if (x - half >= free && x + half <= Svg.WIDTH) {
        svg.text(x, BOTTOM + 20, tick.label(), CENTRED);
        free = x + half;
      }
    }
    double middle = (across.lowPixel() + across.highPixel()) / 2;
    svg.text(middle, BOTTOM + 44, Svg.shorten(axes.xTitle(), TITLE_CHARACTERS), CENTRED);
  }
}
