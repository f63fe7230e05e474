package org.cointsim.internal.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws a chart as SVG, which stands alone or inside a page.
 *
 * <p>Java's chart libraries lay out their text through AWT. That fails on a server's runtime with
 * no fonts or native libraries, and makes the bytes depend on the fonts installed. This writer
 * needs only {@code java.base}, and its labels stay text that can be searched and edited.
 */
public final class Svg {
  private static final int WIDTH = 640;
  private static final int PLOT_HEIGHT = 270;
  private static final int MARGIN = 14;
  private static final int SAMPLE_WIDTH = 30;
  private static final int COLUMN_GAP = 16;
  private static final String CENTRED = " text-anchor=\"middle\"";
  private static final String RIGHT = " text-anchor=\"end\"";

  private final int width;
  private final int plotHeight;
  private final Chart chart;
  private final List<Pen> pens;
  private final StringBuilder body = new StringBuilder();

  /** How far down the picture is filled. */
  private double filled = MARGIN - 4;

  private Svg(Chart chart) {
    this.chart = chart;
    // A chart in a crowded grid is drawn smaller, so that its letters need not shrink.
    width = chart.across() > 2 ? WIDTH * 3 / 5 : WIDTH;
    plotHeight = chart.across() > 2 ? PLOT_HEIGHT * 3 / 5 : PLOT_HEIGHT;
    pens = Pen.of(chart.lines());
  }

  /** The {@code svg} element of a chart. It has no identifiers, so a page may hold many. */
  public static String of(Chart chart) {
    return new Svg(chart).draw();
  }

  private String draw() {
    paragraph(Lettering.TITLE, chart.title(), 3);
    filled += 12;
    plot();
    legend();
    if (!chart.note().isBlank()) {
      filled += 6;
      paragraph(Lettering.NOTE, chart.note(), 8);
    }
    long height = Math.round(filled + MARGIN);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\""
        + width
        + "\" height=\""
        + height
        + "\" viewBox=\"0 0 "
        + width
        + " "
        + height
        + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\" fill=\"#222\" stroke-linejoin=\"round\">\n"
        + Markup.element("title", chart.title())
        + "\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + body
        + "</svg>\n";
  }

  private void paragraph(Lettering type, String text, int maxLines) {
    List<String> lines = type.wrap(text, width - 2 * MARGIN, maxLines);
    body.append(type.draw(lines, MARGIN, filled + type.leading(), ""));
    filled += lines.size() * type.leading();
  }

  private void plot() {
    Axis y =
        Axis.around(
            chart.lines().stream().flatMapToDouble(Plot::heights).summaryStatistics(), 0.04);
    List<Axis.Tick> levels = y.roundTicks(8);
    List<String> name = Lettering.LABEL.wrap(chart.yAxis(), plotHeight, 2);
    double labels =
        levels.stream().mapToDouble(tick -> Lettering.LABEL.width(tick.label())).max().orElse(0);
    double left = Math.max(56, MARGIN + name.size() * Lettering.LABEL.leading() + labels + 12);
    BottomAxis x = BottomAxis.of(chart, width - left - BottomAxis.OVERHANG);
    left = Math.max(left, x.slanted() ? x.depth() - MARGIN : 0);
    Plot plot = new Plot(x.axis(), y, left, filled, width - left - BottomAxis.OVERHANG, plotHeight);

    double middle = filled + plotHeight / 2.0;
    body.append(
        Lettering.LABEL.draw(name, -middle, MARGIN + 10, CENTRED + " transform=\"rotate(-90)\""));
    for (Axis.Tick tick : levels) {
      double down = plot.down(tick.value());
      rule(left, down, "h" + Markup.pixels(plot.width()), tick.value() == 0 ? "#bbb" : "#e8e8e8");
      body.append(Lettering.LABEL.draw(List.of(tick.label()), left - 6, down + 4, RIGHT));
    }
    bottomAxis(x, plot);
    for (int i = 0; i < pens.size(); i++) {
      boolean categories = !chart.ticks().isEmpty() && pens.get(i).style() == Chart.Style.POINTS;
      body.append(plot.background(chart.lines().get(i), pens.get(i), categories));
    }
    for (int i = 0; i < pens.size(); i++) {
      body.append(plot.foreground(chart.lines().get(i), pens.get(i)));
    }
  }

  private void bottomAxis(BottomAxis x, Plot plot) {
    for (Axis.Tick tick : x.ticks()) {
      double across = plot.across(tick.value());
      rule(across, plot.top(), "v" + plotHeight, "#f0f0f0");
      rule(across, plot.bottom(), "v4", "#888");
      List<String> lines = tick.label().lines().toList();
      double half =
          x.slanted() ? 0 : lines.stream().mapToDouble(Lettering.LABEL::width).max().orElse(0) / 2;
      double down = plot.bottom() + 17;
      body.append(
          Lettering.LABEL.draw(
              lines,
              Math.max(half, Math.min(width - half, across)),
              down,
              x.slanted()
                  ? RIGHT + " transform=\"rotate(-45 " + Pen.place(across - 4, down - 6) + ")\""
                  : CENTRED));
    }
    rule(plot.left(), plot.top(), "v" + plotHeight + "h" + Markup.pixels(plot.width()), "#888");
    filled = plot.bottom() + x.depth();
    List<String> name =
        Lettering.LABEL.wrap(
            chart.xAxis() + (x.axis().logarithmic() ? " (log scale)" : ""), plot.width(), 2);
    body.append(Lettering.LABEL.draw(name, plot.left() + plot.width() / 2, filled + 15, CENTRED));
    filled += name.size() * Lettering.LABEL.leading();
  }

  private void rule(double x, double y, String moves, String colour) {
    body.append(
        "<path d=\"M" + Pen.place(x, y) + moves + "\" fill=\"none\" stroke=\"" + colour + "\"/>\n");
  }

  /** As many columns as the longest label allows, filled row by row. */
  private void legend() {
    int[] named = IntStream.range(0, pens.size()).filter(i -> !label(i).isBlank()).toArray();
    double room = width - 2 * MARGIN - SAMPLE_WIDTH;
    double widest =
        Math.min(
            room,
            Arrays.stream(named).mapToDouble(i -> Lettering.LABEL.width(label(i))).max().orElse(0));
    double pitch = SAMPLE_WIDTH + widest + COLUMN_GAP;
    int columns = Math.max(1, (int) ((width - 2 * MARGIN + COLUMN_GAP) / pitch));
    filled += named.length > 0 ? 6 : 0;
    for (int from = 0; from < named.length; from += columns) {
      int depth = 1;
      for (int at = from; at < Math.min(named.length, from + columns); at++) {
        double x = MARGIN + (at - from) * pitch;
        List<String> lines = Lettering.LABEL.wrap(label(named[at]), widest, 3);
        body.append(pens.get(named[at]).sample(x, filled + 12));
        body.append(Lettering.LABEL.draw(lines, x + SAMPLE_WIDTH, filled + 16, ""));
        depth = Math.max(depth, lines.size());
      }
      filled += depth * Lettering.LABEL.leading() + 2;
    }
  }

  private String label(int line) {
    return chart.lines().get(line).label();
  }
}
