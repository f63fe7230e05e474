package org.cointsim.internal.report.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * A size of type. There may be no font to measure, so widths are estimates that are generous for
 * Arial and Helvetica, and just enough for DejaVu Sans.
 *
 * @param size its height in pixels
 * @param attributes what else its {@code text} elements say
 */
record Lettering(int size, String attributes) {
  static final Lettering TITLE = new Lettering(15, " font-size=\"15\" font-weight=\"bold\"");
  static final Lettering LABEL = new Lettering(12, "");
  static final Lettering NOTE = new Lettering(12, " fill=\"#555\"");

  private static final String ELLIPSIS = "…";
  private static final int FIRST_WIDE_SCRIPT = 0x1100;

  /** The distance between lines. */
  int leading() {
    return size + 4;
  }

  double width(String text) {
    return text.codePoints().mapToDouble(this::advance).sum();
  }

  /** The text in lines of a width, broken at spaces if possible, and cut short after the last. */
  List<String> wrap(String text, double width, int maxLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    while (!rest.isEmpty()) {
      int end = fitting(rest, width);
      if (end < rest.length() && lines.size() == maxLines - 1) {
        // Names often differ only at their ends, so the middle goes.
        String reversed = new StringBuilder(rest).reverse().toString();
        lines.add(
            rest.substring(0, fitting(rest, 0.6 * width - size))
                + ELLIPSIS
                + rest.substring(rest.length() - fitting(reversed, 0.4 * width)));
        break;
      }
      int space = rest.lastIndexOf(' ', end);
      end = end < rest.length() && space > end / 3 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** Lines whose first baseline starts at a point, or is anchored there by {@code more}. */
  String draw(List<String> lines, double x, double y, String more) {
    StringBuilder svg = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      svg.append(
              "<text x=\"" + Markup.pixels(x) + "\" y=\"" + Markup.pixels(y + i * leading()) + "\"")
          .append(attributes + more + ">" + Markup.escape(lines.get(i)) + "</text>\n");
    }
    return svg.toString();
  }

  /** The length of the longest start of a text that fits a width: one character at least. */
  private int fitting(String text, double width) {
    int end = 0;
    double used = 0;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      used += advance(c);
      if (used > width + 1e-6 && end > 0) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  private double advance(int c) {
    double ems;
    if (c >= FIRST_WIDE_SCRIPT || "mwMW%@".indexOf(c) >= 0) {
      ems = 1;
    } else if (" .,:;!|'()[]-ijlftrI".indexOf(c) >= 0) {
      ems = 0.38;
    } else {
      ems = Character.isUpperCase(c) || c > '~' ? 0.76 : 0.63;
    }
    return ems * size * (attributes.contains("bold") ? 1.14 : 1);
  }
}
