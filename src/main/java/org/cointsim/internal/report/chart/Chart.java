package org.cointsim.internal.report.chart;

import java.util.List;
import org.cointsim.internal.text.Lists;

/**
 * What a chart shows. All of its text is plain, and the writers escape it.
 *
 * @param title what it shows
 * @param xAxis the name of the horizontal axis
 * @param yAxis the name of the vertical axis
 * @param lines its lines, in the order of the legend
 * @param ticks if x counts from 0 through dates or categories, their names; else empty
 * @param note a sentence or two beneath it, or empty
 * @param across the columns of the grid that it forms with its neighbours on a page, or 0
 */
public record Chart(
    String title,
    String xAxis,
    String yAxis,
    List<Line> lines,
    List<String> ticks,
    String note,
    int across) {
  /** A chart in no grid. */
  public Chart(
      String title, String xAxis, String yAxis, List<Line> lines, List<String> ticks, String note) {
    this(title, xAxis, yAxis, lines, ticks, note, 0);
  }

  /** A chart with no note. */
  public Chart(String title, String xAxis, String yAxis, List<Line> lines, List<String> ticks) {
    this(title, xAxis, yAxis, lines, ticks, "");
  }

  /** How a line is drawn. */
  public enum Style {
    /** A plain curve. */
    CURVE,
    /** Marked points, joined. */
    POINTS,
    /** A dashed grey line to compare with. */
    REFERENCE,
    /** The area between a curve and zero, shaded. */
    AREA,
    /** Only the band around a curve, shaded. Bands that overlap make a fan. */
    BAND,
    /** An upright line through the whole chart, at the x of each point. */
    MARK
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
   * @param label its name in the legend, or empty to leave it out of the legend
   * @param points its points, from left to right
   * @param style how it is drawn
   * @param pen the number of its colour and dashes, or −1 for the next in turn
   */
  public record Line(String label, List<Point> points, Style style, int pen) {
    /** A line that takes the next pen. */
    public Line(String label, List<Point> points, Style style) {
      this(label, points, style, -1);
    }

    /** This line in the colour and the dashes with some numbers. */
    public Line drawn(int colour, int dashes) {
      return new Line(label, points, style, Pen.number(colour, dashes));
    }

    /** An upright line at one x. */
    public static Line mark(String label, double x) {
      return new Line(label, List.of(new Point(x, 0, 0)), Style.MARK);
    }
  }

  /** This chart with a note beneath it. */
  public Chart withNote(String text) {
    return new Chart(title, xAxis, yAxis, lines, ticks, text, across);
  }

  /** This chart in a grid of some columns. */
  public Chart inGrid(int columns) {
    return new Chart(title, xAxis, yAxis, lines, ticks, note, columns);
  }

  /** This chart with an upright line at each of some dates that it has. */
  public Chart marking(String label, List<String> dates) {
    List<Point> points =
        dates.stream()
            .map(ticks::indexOf)
            .filter(x -> x >= 0)
            .map(x -> new Point(x, 0, 0))
            .toList();
    return points.isEmpty()
        ? this
        : new Chart(
            title,
            xAxis,
            yAxis,
            Lists.joined(lines, List.of(new Line(label, points, Style.MARK))),
            ticks,
            note,
            across);
  }

  /** A chart of one column, with no legend. */
  public static Chart overTime(String title, List<String> dates, double[][] rows, int column) {
    return new Chart(
        title, "", "", List.of(new Line("", column(rows, column), Style.CURVE)), dates);
  }

  /** A chart of one series, with no legend. */
  public static Chart overTime(String title, List<String> dates, double[] values) {
    return new Chart(
        title,
        "",
        "",
        List.of(
            new Line("", Lists.view(values.length, t -> new Point(t, values[t], 0)), Style.CURVE)),
        dates);
  }

  private static List<Point> column(double[][] rows, int column) {
    return Lists.view(rows.length, t -> new Point(t, rows[t][column], 0));
  }
}
