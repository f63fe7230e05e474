package org.cointsim.internal.data.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.data.cell.Cells;
import org.cointsim.internal.data.cell.Row;
import org.cointsim.internal.text.Numbers;

/** What parts the cells of a text file, and the rows that it gives. */
public enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private static final int SAMPLE_LINES = 200;

  /** Text in quotes, a date with its time, or anything up to a space. */
  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*)\"|(?:\\d+[-/.]\\d+[-/.]\\d+ (?=\\d\\d?:\\d\\d))?[^\\s\\h]+");

  private final char character;

  Delimiter(char character) {
    this.character = character;
  }

  /**
   * Finds a file's delimiter from its first lines. Tabs, semicolons and bars come before commas,
   * because a comma may be part of a number, and spaces come last, because they may be padding.
   */
  public static Delimiter detect(TextFile text) {
    List<String> all =
        text.open().lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
    List<String> lines =
        all.subList(all.size() / 2, all.size()).stream()
            .map(line -> line.replaceAll("\"[^\"]*\"", "0"))
            .toList();
    for (Delimiter delimiter : List.of(TAB, SEMICOLON, BAR)) {
      if (mostly(lines, line -> line.indexOf(delimiter.character) >= 0)) {
        return delimiter == TAB && isPaddedWithTabs(all.get(0), lines) ? SPACES : delimiter;
      }
    }
    if (!mostly(lines, line -> line.contains(","))) {
      return SPACES;
    }
    boolean commasInNumbers =
        mostly(
            lines,
            line ->
                words(line).stream().allMatch(word -> Cells.isValue(word) && !word.endsWith(",")));
    boolean severalWords = mostly(lines, line -> words(line).size() > 1);
    boolean headerWithoutCommas =
        !all.get(0).contains(",")
            && all.size() > 1
            && words(all.get(1)).stream().allMatch(Cells::isValue)
            && words(all.get(0)).size() == 1;
    return commasInNumbers && (severalWords || headerWithoutCommas) ? SPACES : COMMA;
  }

  /** Sends every row to {@code sink}. */
  @SuppressWarnings("removal") // A title may have words after a quotation; nothing else allows it.
  public void read(TextFile text, String name, Consumer<Row> sink) {
    long[] line = {0};
    if (this == SPACES) {
      text.open().lines().forEach(content -> sink.accept(Row.of(++line[0], words(content))));
      return;
    }
    boolean padded = hasPaddedQuotes(text);
    try {
      CsvReader.builder()
          .fieldSeparator(character)
          .skipEmptyLines(false)
          .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
          .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
          .trimWhitespacesAroundQuotes(padded)
          .allowExtraCharsAfterClosingQuote(!padded)
          .allowUnclosedQuote(false)
          .ofCsvRecord(text.open())
          .forEach(
              row -> {
                line[0] = row.getStartingLineNumber();
                sink.accept(Row.of(line[0], row.getFields()));
              });
    } catch (CsvParseException e) {
      throw new InvalidInputException(
          name
              + ", row "
              + (line[0] + 1)
              + ": a quotation mark is not closed, or the row is too long (the limit is "
              + Numbers.grouped(Limits.MAX_COLUMNS)
              + " columns); mend that row",
          e);
    }
  }

  /** Whether spaces stand between delimiters and quotes, which needs FastCSV's slower parser. */
  private boolean hasPaddedQuotes(TextFile text) {
    return this != TAB
        && text.open()
            .lines()
            .limit(SAMPLE_LINES)
            .anyMatch(line -> line.contains(character + " \"") || line.contains("\" " + character));
  }

  /** Whether tabs only line columns up: several in a row, or mixed with spaces between values. */
  private static boolean isPaddedWithTabs(String first, List<String> lines) {
    int words = words(lines.get(0)).size();
    boolean allValues =
        lines.stream()
            .allMatch(
                line ->
                    words(line).size() == words && words(line).stream().allMatch(Cells::isValue));
    boolean tabsPartValues =
        mostly(
            lines,
            line ->
                Arrays.stream(line.split("\t", -1)).allMatch(cell -> Cells.isValue(cell.strip())));
    boolean tabsVary =
        Stream.concat(
                    Stream.of(first)
                        .filter(line -> words(line).size() == words && line.contains("\t")),
                    lines.stream())
                .map(line -> line.stripTrailing().split("\t", -1).length)
                .distinct()
                .count()
            > 1;
    return allValues && (!tabsPartValues || tabsVary);
  }

  private static boolean mostly(List<String> lines, Predicate<String> test) {
    return 2 * lines.stream().filter(test).count() > lines.size();
  }

  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(line);
    while (word.find()) {
      words.add(word.group(1) != null ? word.group(1) : word.group());
    }
    return words;
  }
}
