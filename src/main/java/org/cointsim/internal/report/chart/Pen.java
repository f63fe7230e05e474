package org.cointsim.internal.report.chart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How one line differs from the others: by colour, and also by its marker and dashes.
 *
 * @param style the kind of line
 * @param index its place among the lines that share its colours
 */
record Pen(Chart.Style style, int index) {
  /** Starts with the colours of Okabe and Ito, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222", "#882255");

  private static final List<String> DASHES = List.of("", "7 3", "2 2.5", "9 3 2 3");
  private static final List<String> GREY_DASHES = List.of("5 4", "1.5 3", "10 3 2 3");

  /** Paths from the centre: a circle, a square, a triangle, a diamond and a triangle on its tip. */
  private static final List<String> MARKERS =
      List.of(
          "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
          "m-2.8-2.8h5.6v5.6h-5.6z",
          "m0-4l3.8 6.6h-7.6z",
          "m0-4l4 4l-4 4l-4-4z",
          "m0 4l3.8-6.6h-7.6z");

  /** The pen of each line. */
  static List<Pen> of(List<Chart.Line> lines) {
    Map<Chart.Style, Integer> used = new EnumMap<>(Chart.Style.class);
    List<Pen> pens = new ArrayList<>();
    for (Chart.Line line : lines) {
      Chart.Style kind = line.style() == Chart.Style.POINTS ? Chart.Style.CURVE : line.style();
      pens.add(
          new Pen(
              line.style(), line.pen() < 0 ? used.merge(kind, 1, Integer::sum) - 1 : line.pen()));
    }
    return pens;
  }

  /** The index of a colour with some dashes. Colours past the last come round again, dashed. */
  static int number(int colour, int dashes) {
    return colour + COLOURS.size() * dashes;
  }

  /** Strokes a path. A crowded one gets a finer line. */
  String stroke(String path, boolean crowded) {
    String dashes =
        style == Chart.Style.REFERENCE
            ? cycle(GREY_DASHES, index)
            : cycle(DASHES, style == Chart.Style.MARK ? index : index / COLOURS.size());
    return "<path d=\""
        + path
        + "\" fill=\"none\" stroke=\""
        + colour()
        + "\" stroke-width=\""
        + (crowded || style == Chart.Style.REFERENCE ? "1.1" : "1.7")
        + (dashes.isEmpty() ? "" : "\" stroke-dasharray=\"" + dashes)
        + "\"/>\n";
  }

  /** Shades the inside of a path. */
  String shade(String path) {
    return "<path d=\""
        + path
        + "z\" fill=\""
        + colour()
        + "\" fill-opacity=\""
        + (style == Chart.Style.AREA ? "0.35" : "0.16")
        + "\"/>\n";
  }

  /** Puts a marker at each of some places, which are spelled {@code x y}. */
  String markers(List<String> places) {
    return places.stream()
        .map(place -> "M" + place + cycle(MARKERS, index))
        .collect(Collectors.joining("", "<path d=\"", "\" fill=\"" + colour() + "\"/>\n"));
  }

  /** A sample for the legend, 24 pixels wide, from a point on its middle line. */
  String sample(double x, double y) {
    String start = "M" + place(x, y);
    return switch (style) {
      case AREA, BAND -> shade(start + "v-5h24v10h-24");
      case MARK -> stroke(start + "m12-6v12", false);
      case POINTS -> stroke(start + "h24", false) + markers(List.of(place(x + 12, y)));
      case CURVE, REFERENCE -> stroke(start + "h24", false);
    };
  }

  /** A point as a path spells it. */
  static String place(double x, double y) {
    return Markup.pixels(x) + " " + Markup.pixels(y);
  }

  private String colour() {
    return switch (style) {
      case REFERENCE -> "#666666";
      case MARK -> "#222222";
      case BAND -> COLOURS.get(0);
      case AREA -> cycle(COLOURS, index + 1);
      case CURVE, POINTS -> cycle(COLOURS, index);
    };
  }

  private static String cycle(List<String> choices, int index) {
    return choices.get(index % choices.size());
  }
}
