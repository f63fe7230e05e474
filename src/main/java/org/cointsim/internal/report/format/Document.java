package org.cointsim.internal.report.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Headings, paragraphs and tables, in order. All of it is plain text, which the writers escape. */
public final class Document {
  private final List<Part> parts = new ArrayList<>();

  sealed interface Part permits Heading, Paragraph, Grid {}

  record Heading(int level, String text) implements Part {}

  record Paragraph(List<String> lines) implements Part {}

  record Grid(String caption, List<String> header, List<List<String>> rows) implements Part {
    /** The length of each column's longest entry. */
    int[] widths() {
      int[] widths = header.stream().mapToInt(String::length).toArray();
      rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
      return widths;
    }

    /** The characters in a row, with two between columns. */
    int width() {
      return Arrays.stream(widths()).map(width -> width + 2).sum();
    }

    /** The table in pieces of about a width, each repeating the first column. */
    List<Grid> split(int characters) {
      int[] widths = widths();
      List<Grid> pieces = new ArrayList<>();
      for (int from = 1; from < widths.length; ) {
        int to = from + 1;
        int used = widths[0] + widths[from] + 4;
        while (to < widths.length && used + widths[to] + 2 <= characters) {
          used += widths[to++] + 2;
        }
        pieces.add(columns(from, to));
        from = to;
      }
      return pieces.isEmpty() ? List.of(this) : pieces;
    }

    private Grid columns(int from, int to) {
      UnaryOperator<List<String>> cut =
          row -> Stream.concat(Stream.of(row.get(0)), row.subList(from, to).stream()).toList();
      return new Grid(
          from == 1 ? caption : caption + " (continued)",
          cut.apply(header),
          rows.stream().map(cut).toList());
    }
  }

  /** Adds the title of the whole. */
  public void title(String text) {
    parts.add(new Heading(1, oneLine(text)));
  }

  /** Adds the heading of a section. */
  public void heading(String text) {
    parts.add(new Heading(2, oneLine(text)));
  }

  /** Adds lines that belong together. */
  public void paragraph(List<String> lines) {
    parts.add(new Paragraph(oneLineEach(lines)));
  }

  /** Adds a table whose columns are aligned to the right. The caption may be empty. */
  public void grid(String caption, List<String> header, List<List<String>> rows) {
    parts.add(
        new Grid(
            oneLine(caption),
            oneLineEach(header),
            rows.stream().map(Document::oneLineEach).toList()));
  }

  /** Removes and returns the title of the whole, if the document starts with one. */
  Optional<String> takeTitle() {
    if (!parts.isEmpty() && parts.get(0) instanceof Heading heading && heading.level() == 1) {
      parts.remove(0);
      return Optional.of(heading.text());
    }
    return Optional.empty();
  }

  List<Part> parts() {
    return parts;
  }

  private static List<String> oneLineEach(List<String> texts) {
    return texts.stream().map(Document::oneLine).toList();
  }

  /** Line breaks and terminal control codes in a user's text become spaces. */
  private static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars).strip();
  }
}
