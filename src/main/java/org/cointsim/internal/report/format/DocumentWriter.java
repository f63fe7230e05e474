package org.cointsim.internal.report.format;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes a document's parts in one markup, with an empty line between them. */
interface DocumentWriter {
  List<String> heading(Document.Heading heading);

  List<String> paragraph(List<String> lines);

  List<String> grid(Document.Grid grid);

  /** The characters in the widest table; a wider one is split. */
  int maxWidth();

  default String write(Document document) {
    StringJoiner text = new StringJoiner("\n\n", "", "\n");
    for (Document.Part part : document.parts()) {
      List<String> lines;
      if (part instanceof Document.Heading heading) {
        lines = heading(heading);
      } else if (part instanceof Document.Paragraph paragraph) {
        lines = paragraph(paragraph.lines());
      } else {
        lines =
            List.of(
                ((Document.Grid) part)
                    .split(maxWidth()).stream()
                        .map(piece -> String.join("\n", grid(piece)))
                        .collect(Collectors.joining("\n\n")));
      }
      text.add(String.join("\n", lines));
    }
    return text.toString();
  }
}
