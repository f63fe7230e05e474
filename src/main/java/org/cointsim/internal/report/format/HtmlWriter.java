package org.cointsim.internal.report.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cointsim.internal.report.chart.Markup;
import org.cointsim.internal.text.Numbers;

/**
 * The parts of a page.
 *
 * @param folds whether long tables and paragraphs are folded away, for a click to open
 */
record HtmlWriter(boolean folds) implements DocumentWriter {
  /** A table with more rows is folded. */
  private static final int MOST_ROWS = 16;

  /** A paragraph with more lines shows half as many, and folds the rest. */
  private static final int MOST_LINES = 12;

  private static final int LONGEST_UNBROKEN = 24;
  private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+");

  /** Some markup, hidden behind a line of text. */
  static String folded(String summary, String markup) {
    return "<details>\n" + Markup.element("summary", summary) + "\n" + markup + "\n</details>";
  }

  @Override
  public List<String> heading(Document.Heading heading) {
    return List.of(Markup.element("h3", heading.text()));
  }

  @Override
  public List<String> paragraph(List<String> lines) {
    if (!folds || lines.size() <= MOST_LINES) {
      return List.of(lines(lines));
    }
    int shown = MOST_LINES / 2;
    return List.of(
        lines(lines.subList(0, shown)),
        folded(
            Numbers.counted(lines.size() - shown, "more line"),
            lines(lines.subList(shown, lines.size()))));
  }

  @Override
  public List<String> grid(Grid grid) {
    if (!folds || grid.rows().size() <= MOST_ROWS) {
      return List.of(figure(grid, grid.caption()));
    }
    String size = Numbers.counted(grid.rows().size(), "row");
    return List.of(
        folded(
            grid.caption().isEmpty() ? size : grid.caption() + " (" + size + ")",
            figure(grid, "")));
  }

  private static String lines(List<String> lines) {
    return lines.stream()
        .map(line -> Markup.element("p", line))
        .collect(Collectors.joining("\n", "<div class=\"lines\">\n", "\n</div>"));
  }

  private static String figure(Grid grid, String caption) {
    List<String> lines = new ArrayList<>(List.of("<figure>"));
    if (!caption.isEmpty()) {
      lines.add(Markup.element("figcaption", caption));
    }
    lines.add("<div class=\"scroll\">\n<table>\n<thead>");
    for (int level = 0; level < grid.head().size(); level++) {
      boolean over = level < grid.head().size() - 1;
      StringBuilder row = new StringBuilder("<tr>");
      for (Grid.Span span : grid.spans(level)) {
        String attributes =
            classes(
                over && !span.text().isEmpty() ? "over" : span.from() < grid.labels() ? "name" : "",
                span.text().contains(" ") ? "parts" : "");
        int columns = span.to() - span.from();
        row.append("<th" + attributes + (columns > 1 ? " colspan=\"" + columns + "\">" : ">"))
            .append(Markup.escape(span.text()) + "</th>");
      }
      lines.add(row + "</tr>");
    }
    lines.add("</thead>\n<tbody>");
    grid.rows().forEach(cells -> lines.add(row(cells, grid.labels())));
    lines.add("</tbody>\n</table>\n</div>");
    if (!grid.note().isEmpty()) {
      lines.add(Markup.element("p", grid.note()));
    }
    lines.add("</figure>");
    return String.join("\n", lines);
  }

  private static String row(List<String> cells, int labels) {
    StringBuilder row = new StringBuilder("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      row.append(cell(cells.get(i), i < labels));
    }
    return row + "</tr>";
  }

  /** Where room is short, long words wrap, and a number's error or interval goes beneath it. */
  private static String cell(String text, boolean name) {
    List<String> parts = Grid.parts(text);
    if (!name && parts.size() > 1 && NUMBER.matcher(parts.get(0)).matches()) {
      return parts.stream()
          .map(part -> Markup.element("span", part))
          .collect(Collectors.joining(" ", "<td class=\"parts\">", "</td>"));
    }
    return "<td"
        + classes(name ? "name" : "", text.length() > LONGEST_UNBROKEN ? "prose" : "")
        + ">"
        + Markup.escape(text)
        + "</td>";
  }

  private static String classes(String first, String second) {
    String both = (first + " " + second).strip();
    return both.isEmpty() ? "" : " class=\"" + both + "\"";
  }
}
