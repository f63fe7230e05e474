package org.cointsim.internal.report.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cointsim.internal.text.Lists;

/** Headings, paragraphs and tables, in order. All of it is plain text, which the writers escape. */
public final class Document {
  private final List<Part> parts = new ArrayList<>();

  /** What a page opens with. Those that are also among the parts are shown only there. */
  private final List<Part> opening = new ArrayList<>();

  sealed interface Part permits Heading, Paragraph, Grid {}

  record Heading(int level, String text) implements Part {}

  record Paragraph(List<String> lines) implements Part {}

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
    table(caption, List.of(header), 0, rows, "");
  }

  /**
   * Adds a table as a paper prints it. Where it is too wide, what an entry has in brackets goes
   * beneath the entry.
   *
   * @param head the rows of headings. Above the last row, equal neighbours are one heading
   * @param labels how many of the first columns name the rows
   * @param note what stands beneath the table, or empty
   */
  public void table(
      String caption, List<List<String>> head, int labels, List<List<String>> rows, String note) {
    parts.add(
        new Grid(
            oneLine(caption),
            head.stream().map(Document::oneLineEach).toList(),
            labels,
            rows.stream().map(Document::oneLineEach).toList(),
            oneLine(note),
            Grid.Fit.LOOSE));
  }

  /** Adds sentences that only a page has, and that it opens with. */
  public void conclusion(List<String> sentences) {
    if (!sentences.isEmpty()) {
      opening.add(new Paragraph(oneLineEach(sentences)));
    }
  }

  /**
   * Runs a step that adds some parts. A page opens with those; other formats keep them in place.
   */
  public void leading(Runnable step) {
    int from = parts.size();
    step.run();
    opening.addAll(parts.subList(from, parts.size()));
  }

  /** Ends with some notices, which a page shows first. */
  public Document withNotes(List<String> notices) {
    if (!notices.isEmpty()) {
      leading(() -> paragraph(Lists.map(notices, notice -> "Note: " + notice + ".")));
    }
    return this;
  }

  /** Rewords each line of its paragraphs, and returns it. */
  public Document reworded(UnaryOperator<String> wording) {
    Map<Part, Part> done = new IdentityHashMap<>();
    UnaryOperator<Part> reword =
        part ->
            part instanceof Paragraph paragraph
                ? done.computeIfAbsent(
                    part, same -> new Paragraph(paragraph.lines.stream().map(wording).toList()))
                : part;
    parts.replaceAll(reword);
    opening.replaceAll(reword);
    return this;
  }

  /** What a page opens with, in the order in which it was added. */
  List<Part> opening() {
    return opening;
  }

  /** The parts that a page does not open with. Parts may be equal, so they go by identity. */
  List<Part> rest() {
    Set<Part> shown = Collections.newSetFromMap(new IdentityHashMap<>());
    shown.addAll(opening);
    return parts.stream().filter(part -> !shown.contains(part)).toList();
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
