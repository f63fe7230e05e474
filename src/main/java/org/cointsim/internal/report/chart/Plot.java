package org.cointsim.internal.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The rectangle that holds a chart's lines.
 *
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param left its left edge, in pixels
 * @param top its top edge
 * @param width its width
 * @param height its height
 */
record Plot(Axis x, Axis y, double left, double top, double width, double height) {
  /** More markers than this would hide their line. */
  private static final int MOST_MARKERS = 60;

  double across(double value) {
    return left + width * x.share(value);
  }

  double down(double value) {
    return top + height * (1 - y.share(value));
  }

  double bottom() {
    return top + height;
  }

  /** The heights that a line needs room for. */
  static DoubleStream heights(Chart.Line line) {
    return switch (line.style()) {
      case MARK -> DoubleStream.empty();
      case AREA -> DoubleStream.concat(DoubleStream.of(0), edges(line));
      case CURVE, POINTS, REFERENCE, BAND -> edges(line);
    };
  }

  /** What lies behind all the lines: the shading, error band or error bars of one. */
  String background(Chart.Line line, Pen pen, boolean bars) {
    List<Chart.Point> points = line.points();
    if (points.isEmpty()) {
      return "";
    }
    if (line.style() == Chart.Style.AREA) {
      return pen.shade(
          outline(
              places(points, 0),
              List.of(place(points.get(0).x(), 0), place(points.get(points.size() - 1).x(), 0))));
    }
    if (points.stream().noneMatch(point -> point.error() > 0)) {
      return "";
    }
    if (bars || points.size() == 1) {
      return pen.stroke(
          points.stream()
              .filter(Plot::isFinite)
              .map(
                  p ->
                      "M"
                          + place(p.x(), p.y() - p.error())
                          + "m-3 0h6h-3V"
                          + Markup.pixels(down(p.y() + p.error()))
                          + "m-3 0h6")
              .collect(Collectors.joining()),
          true);
    }
    return pen.shade(outline(places(points, 1), places(points, -1)));
  }

  /** The line itself. */
  String foreground(Chart.Line line, Pen pen) {
    List<String> places = places(line.points(), 0);
    if (places.isEmpty() || line.style() == Chart.Style.AREA || line.style() == Chart.Style.BAND) {
      return "";
    }
    if (line.style() == Chart.Style.MARK) {
      return pen.stroke(
          line.points().stream()
              .filter(Plot::isFinite)
              .map(point -> "M" + Pen.place(across(point.x()), top) + "V" + Markup.pixels(bottom()))
              .collect(Collectors.joining()),
          false);
    }
    if (places.size() == 1 && line.style() == Chart.Style.REFERENCE) {
      return pen.stroke(
          "M" + Pen.place(left, down(line.points().get(0).y())) + "h" + Markup.pixels(width),
          false);
    }
    boolean marked =
        places.size() == 1 || (line.style() == Chart.Style.POINTS && places.size() <= MOST_MARKERS);
    return pen.stroke("M" + String.join("L", places), places.size() > width / 2)
        + (marked ? pen.markers(places) : "");
  }

  private static DoubleStream edges(Chart.Line line) {
    return line.points().stream()
        .filter(Plot::isFinite)
        .mapMultiToDouble(
            (point, sink) -> {
              sink.accept(point.y() - point.error());
              sink.accept(point.y() + point.error());
            });
  }

  private static boolean isFinite(Chart.Point point) {
    return Double.isFinite(point.x()) && Double.isFinite(Math.abs(point.y()) + point.error());
  }

  private static String outline(List<String> upper, List<String> lower) {
    List<String> back = new ArrayList<>(lower);
    Collections.reverse(back);
    return "M" + String.join("L", upper) + "L" + String.join("L", back);
  }

  /**
   * The places of a line, or of the upper (1) or lower (−1) edge of its band. A line with more
   * points than pixels keeps the lowest and the highest of each column of pixels, so that no spike
   * is lost.
   */
  private List<String> places(List<Chart.Point> points, int edge) {
    boolean thin = points.size() > 2 * width;
    List<String> places = new ArrayList<>();
    List<Chart.Point> column = new ArrayList<>();
    for (Chart.Point point : points) {
      if (isFinite(point)) {
        if (!column.isEmpty()
            && !(thin && (int) across(point.x()) == (int) across(column.get(0).x()))) {
          addExtremes(column, edge, places);
        }
        column.add(new Chart.Point(point.x(), point.y() + edge * point.error(), 0));
      }
    }
    if (!column.isEmpty()) {
      addExtremes(column, edge, places);
    }
    return places;
  }

  /** Empties a column into the places. A band needs only its outer extreme. */
  private void addExtremes(List<Chart.Point> column, int edge, List<String> places) {
    Chart.Point lowest = Collections.min(column, Comparator.comparingDouble(Chart.Point::y));
    Chart.Point highest = Collections.max(column, Comparator.comparingDouble(Chart.Point::y));
    Stream.of(edge > 0 ? highest : lowest, edge < 0 ? lowest : highest)
        .distinct()
        .sorted(Comparator.comparingDouble(Chart.Point::x))
        .forEach(point -> places.add(place(point.x(), point.y())));
    column.clear();
  }

  private String place(double xValue, double yValue) {
    return Pen.place(across(xValue), down(yValue));
  }
}
