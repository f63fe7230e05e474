package org.cointsim.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a chart shows. All of its text is plain, and the writers escape it.
 *
 * @param title what it shows
 * @param xAxis the name of the horizontal axis
 * @param yAxis the name of the vertical axis
 * @param lines its lines, in the order of the legend
 * @param ticks if x counts from 0 through dates or categories, their names; else empty
 */
public record Chart(
    String title, String xAxis, String yAxis, List<Line> lines, List<String> ticks) {
  /** How a line is drawn. */
  public enum Style {
    /** A plain curve. */
    CURVE,
    /** Marked points, joined. */
    POINTS,
    /** A dashed grey line to compare with. */
    REFERENCE
  }

  /**
   * One point of a line.
   *
   * @param x its place on the horizontal axis
   * @param y its place on the vertical axis
   * @param error the half-width of the band around it, or 0
   */
  public record Point(double x, double y, double error) {}

  /**
   * One line.
   *
   * @param label its name in the legend
   * @param points its points, from left to right
   * @param style how it is drawn
   */
  public record Line(String label, List<Point> points, Style style) {}

  /** A curve for each column of some values, which have a row for each date. */
  static Chart overTime(String title, List<String> dates, List<String> names, double[][] rows) {
    List<Line> lines = new ArrayList<>();
    for (int c = 0; c < names.size(); c++) {
      int column = c;
      lines.add(
          new Line(
              names.get(c),
              IntStream.range(0, rows.length)
                  .mapToObj(t -> new Point(t, rows[t][column], 0))
                  .toList(),
              Style.CURVE));
    }
    return new Chart(title, "", "", lines, dates);
  }
}
