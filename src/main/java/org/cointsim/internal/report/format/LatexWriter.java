package org.cointsim.internal.report.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A LaTeX fragment for {@code \input}. It needs no package, and has no floats to pile up. */
final class LatexWriter implements DocumentWriter {
  /** A tabular cannot break across pages, so a long table becomes several. */
  private static final int ROWS_TO_A_PAGE = 40;

  /** The characters in a row that fit the standard classes' line at the normal size. */
  private static final int CHARACTERS_TO_A_LINE = 70;

  @Override
  public int maxWidth() {
    return 115;
  }

  @Override
  public List<String> heading(Document.Heading heading) {
    return List.of(
        (heading.level() == 1 ? "\\section*{" : "\\subsection*{")
            + LatexText.escape(heading.text())
            + "}");
  }

  @Override
  public List<String> paragraph(List<String> lines) {
    return lines.stream().map(line -> "\\noindent " + LatexText.escape(line) + "\\par").toList();
  }

  @Override
  public List<String> grid(Document.Grid grid) {
    boolean wide = grid.width() > CHARACTERS_TO_A_LINE;
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < grid.rows().size(); from += ROWS_TO_A_PAGE) {
      lines.add("\\begin{center}\\begin{minipage}{\\linewidth}\\centering");
      if (!grid.caption().isEmpty()) {
        lines.add(
            LatexText.escape(grid.caption())
                + (from > 0 ? " (continued)" : "")
                + "\\par\\smallskip");
      }
      if (wide) {
        lines.add("\\scriptsize\\setlength{\\tabcolsep}{2pt}");
      }
      lines.add(
          "\\makebox[\\linewidth]{\\begin{tabular}{" + "r".repeat(grid.header().size()) + "}");
      lines.add("\\hline");
      lines.add(line(grid.header()));
      lines.add("\\hline");
      grid.rows().stream().skip(from).limit(ROWS_TO_A_PAGE).forEach(row -> lines.add(line(row)));
      lines.add("\\hline");
      lines.add("\\end{tabular}}");
      lines.add("\\end{minipage}\\end{center}");
    }
    return lines;
  }

  private static String line(List<String> cells) {
    return cells.stream().map(LatexText::escape).collect(Collectors.joining(" & ", "", " \\\\"));
  }
}
