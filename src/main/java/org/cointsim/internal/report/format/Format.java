package org.cointsim.internal.report.format;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cointsim.internal.text.Lists;

/** The output formats. */
public enum Format {
  TEXT,
  CSV,
  JSON,
  MARKDOWN,
  LATEX;

  /** Sends a report on in pieces, so that millions of rows are never held as one text. */
  public void write(Report report, Consumer<String> sink) {
    write(report, UnaryOperator.identity(), sink);
  }

  private void write(Report report, UnaryOperator<String> wording, Consumer<String> sink) {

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
        case TEXT -> {
          for (String line : report.text().lines().map(wording).toList()) {
            out.append(line).append('\n');
          }
          out.flush();
        }
        case MARKDOWN ->
            sink.accept(new MarkdownWriter().write(report.document().reworded(wording).parts()));
        case LATEX ->
            sink.accept(new LatexWriter().write(report.document().reworded(wording).parts()));
        case CSV -> Csv.write(out, report.records());
        case JSON -> {
          Json.write(tree(report, wording), out);
          sink.accept("\n");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A report in this format, with {@code \n} after every line, and its advice reworded. */
  public String render(Report report, UnaryOperator<String> wording) {
    StringBuilder text = new StringBuilder();
    write(report, wording, text::append);
    return text.toString();
  }

  /** A report's JSON, likewise. */
  public static Map<String, Object> tree(Report report, UnaryOperator<String> wording) {
    Map<String, Object> tree = report.tree();
    for (String key : List.of("notices", "sentences", "commands")) {
      if (tree.get(key) instanceof List<?> lines) {
        tree.put(key, Lists.map(lines, line -> wording.apply(line.toString())));
      }
    }
    return tree;
  }
}
