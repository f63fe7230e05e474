package org.cointsim.internal.report.format;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;

/** The output formats. */
public enum Format {
  TEXT,
  CSV,
  JSON,
  MARKDOWN,
  LATEX;

  /** Sends a report on in pieces, so that millions of rows are never held as one text. */
  public void write(Report report, Consumer<String> sink) {

    StringWriter pieces =
        new StringWriter() {
          @Override
          public void write(char[] text, int from, int length) {
            sink.accept(new String(text, from, length));
          }
        };
    Writer out = new BufferedWriter(pieces, 1 << 16);
    try {
      switch (this) {
        case TEXT -> sink.accept(report.text());
        case MARKDOWN -> sink.accept(new MarkdownWriter().write(report.document().parts()));
        case LATEX -> sink.accept(new LatexWriter().write(report.document().parts()));
        case CSV -> Csv.write(out, report.records());
        case JSON -> {
          Json.write(report.tree(), out);
          sink.accept("\n");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A report in this format, with {@code \n} after every line. */
  public String render(Report report) {
    StringBuilder text = new StringBuilder();
    write(report, text::append);
    return text.toString();
  }
}
