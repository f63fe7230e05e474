package org.cointsim.internal.report.format;

/** The output formats. */
public enum Format {
  TEXT,
  CSV,
  JSON,
  MARKDOWN,
  LATEX;

  /** A report in this format, with {@code \n} after every line. */
  public String render(Report report) {
    return switch (this) {
      case TEXT -> report.text();
      case CSV -> Csv.write(report.records());
      case JSON -> Json.write(report.tree());
      case MARKDOWN -> new MarkdownWriter().write(report.document());
      case LATEX -> new LatexWriter().write(report.document());
    };
  }
}
