package org.cointsim.internal.report.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.text.Lists;

/**
 * A table of text, and the ways to fit it to a width.
 *
 * @param caption its caption, or empty
 * @param head its rows of headings. Above the last row, equal neighbours are one heading
 * @param labels how many of the first columns name the rows, and are aligned to the left
 * @param rows its entries
 * @param note what stands beneath it, or empty
 * @param fit how tightly it is set
 */
record Grid(
    String caption,
    List<List<String>> head,
    int labels,
    List<List<String>> rows,
    String note,
    Fit fit)
    implements Document.Part {
  /** How tightly a table is set. */
  enum Fit {
    /** Each row takes one line. */
    LOOSE,
    /** What an entry has in brackets goes beneath it. */
    STACKED,
    /** Long headings and names wrap too. */
    WRAPPED
  }

  /** The characters between columns. */
  static final int GAP = 2;

  /** What ends the caption of a later piece. */
  static final String CONTINUED = " (continued)";

  private static final Pattern BEFORE_BRACKET = Pattern.compile(" (?=[(\\[])");

  /** A name wraps at this length. */
  private static final int LONGEST_NAME = 28;

  /** A heading over the columns from one up to, but not including, another. */
  record Span(int from, int to, String text) {
    int width(int[] widths) {
      return Arrays.stream(widths, from, to).sum() + GAP * (to - from - 1);
    }
  }

  int columns() {
    return head.get(0).size();
  }

  /** The headings of one row of the head. */
  List<Span> spans(int level) {
    List<Span> spans = new ArrayList<>();
    for (int from = 0, to = 1; to <= columns(); to++) {
      if (to == columns() || level == head.size() - 1 || !continues(to, level)) {
        spans.add(new Span(from, to, head.get(level).get(from)));
        from = to;
      }
    }
    return spans;
  }

  /** The lines that one row of the head takes. A short heading stands on the last of them. */
  List<List<Span>> headLines(int level) {
    int[] widths = widths();
    List<Span> spans = spans(level);
    List<List<String>> texts =
        spans.stream().map(span -> wrapped(span.text, span.width(widths))).toList();
    int height = texts.stream().mapToInt(List::size).max().orElse(1);
    List<List<Span>> lines = new ArrayList<>();
    for (int line = 0; line < height; line++) {
      List<Span> pieces = new ArrayList<>();
      for (int i = 0; i < spans.size(); i++) {
        String text = at(texts.get(i), line - height + texts.get(i).size());
        pieces.add(new Span(spans.get(i).from, spans.get(i).to, text));
      }
      lines.add(pieces);
    }
    return lines;
  }

  /** The lines that a row takes. */
  List<List<String>> lines(List<String> row) {
    if (fit == Fit.LOOSE) {
      return List.of(row);
    }
    List<List<String>> parts =
        IntStream.range(0, row.size())
            .mapToObj(
                i ->
                    i < labels
                        ? wrapped(row.get(i), fit == Fit.WRAPPED ? LONGEST_NAME : Integer.MAX_VALUE)
                        : parts(row.get(i)))
            .toList();
    return IntStream.range(0, parts.stream().mapToInt(List::size).max().orElse(1))
        .mapToObj(line -> parts.stream().map(part -> at(part, line)).toList())
        .toList();
  }

  /** The characters that each column needs. */
  int[] widths() {
    int[] widths = new int[columns()];
    rows.stream()
        .flatMap(row -> lines(row).stream())
        .forEach(line -> Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length())));
    for (int level = head.size() - 1; level >= 0; level--) {
      for (Span span : spans(level)) {
        for (int i = 0, needed = room(span.text); span.width(widths) < needed; i++) {
          widths[span.from + i % (span.to - span.from)]++;
        }
      }
    }
    return widths;
  }

  /** The characters in a row. */
  int width() {
    return Arrays.stream(widths()).map(width -> width + GAP).sum();
  }

  /** This table, set as loosely as some characters allow, or else as tightly as it can be. */
  Grid within(int characters) {
    return Stream.of(Fit.values())
        .map(choice -> new Grid(caption, head, labels, rows, note, choice))
        .filter(grid -> grid.fit == Fit.WRAPPED || grid.width() <= characters)
        .findFirst()
        .orElseThrow();
  }

  /**
   * The table in pieces of about a width, each repeating the names of the rows, or else the first
   * column. The columns under one heading stay together if they can.
   */
  List<Grid> split(int characters) {
    int[] widths = widths();
    int repeated = Math.max(1, labels);
    int room = characters - new Span(0, repeated, "").width(widths) - 2 * GAP;
    List<Grid> pieces = new ArrayList<>();
    for (int from = repeated; from < widths.length; ) {
      int to = from + 1;
      while (to < widths.length && new Span(from, to + 1, "").width(widths) <= room) {
        to++;
      }
      int whole = to;
      while (whole > from && whole < widths.length && head.size() > 1 && continues(whole, 0)) {
        whole--;
      }
      to = whole > from ? whole : to;
      pieces.add(piece(repeated, from, to));
      from = to;
    }
    return pieces.isEmpty() ? List.of(this) : pieces;
  }

  /** An entry's value, and then each thing that it has in brackets. */
  static List<String> parts(String entry) {
    return List.of(BEFORE_BRACKET.split(entry, -1));
  }

  /** A text in lines of at most a width, broken at spaces where it has them. */
  static List<String> wrapped(String text, int width) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (rest.length() > width) {
      int space = rest.lastIndexOf(' ', width);
      int end = space > 0 ? space : width + (Character.isLowSurrogate(rest.charAt(width)) ? 1 : 0);
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  /** A wrapped heading may take three lines, or more if it is very long. */
  private int room(String heading) {
    if (fit != Fit.WRAPPED) {
      return heading.length();
    }
    int room = Stream.of(heading.split(" ", -1)).mapToInt(String::length).max().orElse(0);
    while (room < LONGEST_NAME && wrapped(heading, room).size() > 3) {
      room++;
    }
    return Math.min(room, LONGEST_NAME);
  }

  /** Whether a column has the headings of the one before it, down to a level. */
  private boolean continues(int column, int level) {
    return column > labels
        && head.subList(0, level + 1).stream()
            .allMatch(row -> row.get(column).equals(row.get(column - 1)));
  }

  private Grid piece(int repeated, int from, int to) {
    UnaryOperator<List<String>> cut =
        row -> Lists.joined(row.subList(0, repeated), row.subList(from, to));
    return new Grid(
        from == repeated ? caption : caption + CONTINUED,
        head.stream().map(cut).toList(),
        labels,
        rows.stream().map(cut).toList(),
        to == columns() ? note : "",
        fit);
  }

  private static String at(List<String> lines, int index) {
    return index >= 0 && index < lines.size() ? lines.get(index) : "";
  }
}
