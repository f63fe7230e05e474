package org.cointsim.internal.report.format;

import java.util.List;
import java.util.stream.Stream;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.chart.Markup;
import org.cointsim.internal.report.chart.Svg;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Recipe;
import org.cointsim.internal.text.Version;

/** A report as one page, which loads nothing and runs nothing. */
public final class HtmlPage {
  /** A section whose tables have more rows in all is folded whole. */
  private static final int MOST_ROWS = 40;

  private static final HtmlWriter WRITER = new HtmlWriter(true);

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      body { margin: 0 auto; padding: 1.5rem; max-width: 81rem; --paper: #fff; background: var(--paper); color: #222;
        font: 15px/1.5 system-ui, Helvetica, Arial, sans-serif; }
      h1, h2, h3, p { overflow-wrap: anywhere; }
      h1 { font-size: 1.6rem; line-height: 1.25; margin: 0 0 .3rem; }
      h2 { font-size: 1.15rem; margin: 2rem 0 .6rem; padding-bottom: .2rem; border-bottom: 1px solid #ddd; }
      h3 { font-size: 1rem; margin: 1.4rem 0 .3rem; }
      nav a { color: #0072b2; margin-right: 1rem; white-space: nowrap; }
      #conclusion { margin-top: 1.2rem; padding: .1rem 1rem .2rem; border-left: 4px solid #0072b2;
        --paper: #f0f6fa; background: var(--paper); }
      #conclusion h2 { margin-top: .6rem; border: 0; padding: 0; }
      .lines { margin: .9rem 0; }
      .lines p { margin: 0; }
      #conclusion .lines p { margin: .35rem 0; }
      details { margin: .6rem 0; }
      summary { cursor: pointer; font-weight: 600; color: #0072b2; overflow-wrap: anywhere; }
      figure { display: inline-block; vertical-align: top; max-width: 100%; margin: .6rem 2.5rem .8rem 0; }
      figcaption { font-weight: 600; margin-bottom: .3rem; overflow-wrap: anywhere; }
      figure p { width: 0; min-width: 100%; margin: .3rem 0 0; font-size: .9em; }
      .scroll { overflow-x: auto; background: linear-gradient(var(--paper) 0 0) right / 1rem 100% no-repeat local,
        linear-gradient(to left, #0005, #0000) right / .8rem 100% no-repeat; }
      table { border-collapse: collapse; border-block: 2px solid #444; font-variant-numeric: tabular-nums; }
      th, td { padding: .15rem .7rem; text-align: right; white-space: nowrap; vertical-align: top; }
      th { font-weight: 600; vertical-align: bottom; }
      thead { border-bottom: 1px solid #444; }
      .name { text-align: left; }
      .over { text-align: center; background: linear-gradient(#888, #888) bottom / calc(100% - 1rem) 1px no-repeat; }
      .parts, .prose { white-space: normal; }
      .parts span { white-space: nowrap; }
      .prose { min-width: 11rem; overflow-wrap: anywhere; }
      tbody tr:nth-child(even) { background: #0000000a; }
      #reproduce th, #reproduce td { text-align: left; white-space: normal; overflow-wrap: anywhere; }
      pre { margin: .4rem 0; padding: .7rem; background: #f5f7f9; white-space: pre-wrap; overflow-wrap: anywhere; }
      .charts { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(min(27rem, 100%), 1fr)); }
      svg { max-width: 100%; height: auto; }
      @media (max-width: 40rem) {
        body { padding: .8rem; }
        h1 { font-size: 1.3rem; }
        figure { display: block; width: fit-content; margin-right: 0; }
        th, td { padding: .15rem .4rem; }
        table { font-size: .9em; }
      }
      @media print {
        nav { display: none; }
        figure, svg { break-inside: avoid; }
        details::details-content { content-visibility: visible; }
      }
      </style>
      """;

  private HtmlPage() {}

  /**
   * The page of a result: its conclusion, its charts, its tables, and how to make it again. A
   * result with no conclusion is its tables, which then come first.
   */
  public static String of(Document document, List<Chart> charts, Recipe recipe) {
    String title =
        document
            .takeTitle()
            .orElse(
                "cointsim "
                    + String.join(
                        " ",
                        recipe.command().stream()
                            .limit(2)
                            .takeWhile(word -> !word.startsWith("-"))
                            .toList()));
    boolean first = document.opening().isEmpty();
    Section pictures = new Section("charts", "Charts", charts(charts));
    Section tables = new Section("tables", "Tables", tables(document.rest(), first));
    List<Section> sections =
        Stream.of(
                new Section("conclusion", "Conclusion", WRITER.write(document.opening())),
                first ? tables : pictures,
                first ? pictures : tables,
                new Section("reproduce", "Command and settings", recipe(recipe)))
            .filter(section -> !section.markup.isBlank())
            .toList();
    StringBuilder page = new StringBuilder(HEAD);
    page.append(Markup.element("title", title) + "\n</head>\n<body>\n")
        .append(Markup.element("h1", title) + "\n<nav>\n");
    for (Section section : sections) {
      page.append("<a href=\"#" + section.id + "\">" + section.heading + "</a>\n");
    }
    page.append("</nav>\n");
    for (Section section : sections) {
      page.append("<section id=\"" + section.id + "\">\n" + Markup.element("h2", section.heading))
          .append('\n')
          .append(section.markup)
          .append("</section>\n");
    }
    return page.append("</body>\n</html>\n").toString();
  }

  private record Section(String id, String heading, String markup) {}

  private static String charts(List<Chart> charts) {
    StringBuilder markup = new StringBuilder();
    for (int from = 0, to = 1; to <= charts.size(); to++) {
      int across = charts.get(from).across();
      if (to == charts.size() || charts.get(to).across() != across) {
        markup.append(
            across == 0
                ? "<div class=\"charts\">\n"
                : "<div class=\"charts\" style=\"overflow-x: auto; grid-template-columns: repeat("
                    + across
                    + ", minmax(16rem, 1fr))\">\n");
        charts.subList(from, to).forEach(chart -> markup.append(Svg.of(chart)));
        markup.append("</div>\n");
        from = to;
      }
    }
    return markup.toString();
  }

  /**
   * The paragraphs after the last table are about the whole, so no section folds them. Nor is the
   * section folded that opens a page.
   */
  private static String tables(List<Document.Part> parts, boolean first) {
    int end = parts.size();
    while (end > 0 && parts.get(end - 1) instanceof Document.Paragraph) {
      end--;
    }
    StringBuilder markup = new StringBuilder();
    for (int from = 0, to = 1; to <= end; to++) {
      if (to == end || parts.get(to) instanceof Document.Heading) {
        List<Document.Part> some = parts.subList(from, to);
        markup.append(first && from == 0 ? WRITER.write(some) : section(some));
        from = to;
      }
    }
    return markup + WRITER.write(parts.subList(end, parts.size()));
  }

  private static String section(List<Document.Part> parts) {
    List<Integer> rows =
        parts.stream()
            .flatMap(
                part -> part instanceof Grid grid ? Stream.of(grid.rows().size()) : Stream.empty())
            .toList();
    if (parts.get(0) instanceof Document.Heading heading
        && rows.size() > 1
        && rows.stream().mapToInt(Integer::intValue).sum() > MOST_ROWS) {
      return HtmlWriter.folded(
              heading.text() + " (" + Numbers.counted(rows.size(), "table") + ")",
              new HtmlWriter(false).write(parts.subList(1, parts.size())))
          + "\n";
    }
    return WRITER.write(parts);
  }

  private static String recipe(Recipe recipe) {
    StringBuilder markup =
        new StringBuilder(
            Markup.element(
                "p",
                "This command makes the page again, with cointsim " + Version.current() + ":"));
    markup.append("\n" + code(recipe.commandLine()) + "\n");
    recipe
        .configs()
        .forEach((name, text) -> markup.append(HtmlWriter.folded(name, code(text)) + "\n"));
    Document settings = new Document();
    settings.grid(
        "Settings given; the rest have their defaults",
        List.of("setting", "value"),
        recipe.settings().entrySet().stream()
            .map(entry -> List.of(entry.getKey(), entry.getValue()))
            .toList());
    return markup + WRITER.write(settings.parts());
  }

  private static String code(String text) {
    return "<pre>" + Markup.element("code", text) + "</pre>";
  }
}
