package org.cointsim.internal.report.format;

import java.util.ArrayList;
import java.util.List;

/** Plain text, with aligned columns. */
final class TextWriter implements DocumentWriter {
  private static final String GAP = "  ";

  @Override
  public int maxWidth() {
    return 140;
  }

  @Override
  public List<String> heading(Document.Heading heading) {
    return List.of(
        heading.text(), (heading.level() == 1 ? "=" : "-").repeat(heading.text().length()));
  }

  @Override
  public List<String> paragraph(List<String> lines) {
    return lines;
  }

  @Override
  public List<String> grid(Document.Grid grid) {
    int[] widths = grid.widths();
    List<String> lines = new ArrayList<>();
    if (!grid.caption().isEmpty()) {
      lines.add(grid.caption());
    }
    lines.add(line(grid.header(), widths));
    grid.rows().forEach(row -> lines.add(line(row, widths)));
    return lines;
  }

  private static String line(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      line.append(GAP).append(" ".repeat(widths[i] - cells.get(i).length())).append(cells.get(i));
    }
    return line.toString().stripTrailing();
  }
}
