package org.cointsim.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.internal.data.DataFile;
import org.cointsim.internal.data.Piped;
import org.cointsim.internal.data.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A clean table, written in any layout of a download, reads back the same. */
class LayoutsTest {
  private static final List<String> MISSING =
      List.of("", "ND", "…", ":", ": c", "[x]", "(NA)", "--", ".", "#N/A N/A");
  private static final List<String> NAMES = List.of("KO", "3M", "ND", "x");

  @TempDir Path folder;

  /** Random series on business days. The second has a hole at {@code HOLE}. */
  private static final class Table {
    static final int HOLE = 9;

    final int rows;
    final long[][] cents;
    final List<String> dates;
    final List<String> names;
    final IntFunction<String> spelling;
    final String missing;

    Table(Random random) {
      rows = 30 + random.nextInt(220);
      names = NAMES.subList(0, 2 + random.nextInt(3));
      cents =
          names.stream()
              .map(name -> random.longs(rows, -5000, 90_000).toArray())
              .toArray(long[][]::new);
      List<LocalDate> days =
          LocalDate.of(2001, 1, 1)
              .plusDays(random.nextInt(7000))
              .datesUntil(LocalDate.MAX)
              .filter(day -> day.getDayOfWeek().getValue() < 6)
              .limit(rows)
              .toList();
      String form =
          pick(
              random,
              List.of(
                  "yyyy-MM-dd",
                  "dd/MM/yyyy",
                  "M/d/yyyy",
                  "yyyyMMdd",
                  "EEE dd MMM yyyy",
                  "yyyy-MM-dd (EEEE)",
                  "yyyy MMM d",
                  ""));
      dates =
          days.stream()
              .map(
                  day ->
                      form.isEmpty()
                          ? day.toEpochDay() * 86_400_000 + ""
                          : DateTimeFormatter.ofPattern(form, Locale.US).format(day))
              .toList();
      String number =
          pick(
              random,
              List.of("%.2f", "$%.2f", "%.2f €", "US$ %.2f", "%.2f%%", "%.2f p", "%.2f [e]", "K"));
      spelling =
          value ->
              number.equals("K")
                  ? BigDecimal.valueOf(value, 5) + "K"
                  : String.format(Locale.US, number, value / 100.0);
      missing = pick(random, MISSING);
    }

    String cell(int series, int t) {
      return series == 1 && t == HOLE ? missing : spelling.apply((int) cents[series][t]);
    }

    String each(IntFunction<String> cell) {
      return IntStream.range(0, names.size())
              .mapToObj(i -> "," + cell.apply(i))
              .collect(Collectors.joining())
          + "\n";
    }

    String body(boolean newestFirst) {
      return IntStream.range(0, rows)
          .map(t -> newestFirst ? rows - 1 - t : t)
          .mapToObj(t -> dates.get(t) + each(i -> cell(i, t)))
          .collect(Collectors.joining());
    }
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String stacked(Table table, Random random) {
    List<String> lines = new ArrayList<>();
    for (int t = 0; t < table.rows; t++) {
      for (int i = 0; i < table.names.size(); i++) {
        lines.add(table.names.get(i) + "," + table.dates.get(t) + "," + table.cell(i, t));
      }
    }
    Collections.shuffle(lines, random);
    return "name,date,value\n" + String.join("\n", lines);
  }

  private static String across(Table table) {
    StringBuilder text =
        new StringBuilder("Source,Bank\nUnit,Code," + String.join(",", table.dates));
    for (int i = 0; i < table.names.size(); i++) {
      text.append("\nIndex,").append(table.names.get(i));
      for (int t = 0; t < table.rows; t++) {
        text.append(',').append(table.cell(i, t));
      }
    }
    return text.toString();
  }

  private static List<String> files(String layout, Table table, Random random) {
    String header = table.each(table.names::get);
    String body = table.body(random.nextBoolean());
    return switch (layout) {
      case "codes" ->
          List.of(
              "date"
                  + header
                  + "factors"
                  + table.each(i -> "" + i % 2)
                  + "tcode"
                  + table.each(i -> "5.0")
                  + body);
      case "described" ->
          List.of(
              "Title"
                  + table.each(i -> "Rate " + i)
                  + "Multiplier:"
                  + table.each(i -> "0.01")
                  + "Start"
                  + table.each(i -> "1990-01-01")
                  + "Time"
                  + header
                  + body
                  + "Source: a bank, its staff, others, and more, too, yes\n");
      case "notes" ->
          List.of("Title" + header + "Code" + table.each(i -> "D7B" + i) + "Notes,\n" + body);
      case "levels" ->
          List.of(
              "Price"
                  + table.each(i -> "Close")
                  + "Ticker"
                  + header
                  + "Date"
                  + table.each(i -> "")
                  + body);
      case "long" -> List.of(stacked(table, random));
      case "across" -> List.of(across(table));
      default ->
          IntStream.range(0, table.names.size())
              .mapToObj(
                  i ->
                      IntStream.range(0, table.rows)
                          .mapToObj(t -> table.dates.get(t) + "," + table.cell(i, t))
                          .collect(
                              Collectors.joining("\n", "date," + table.names.get(i) + "\n", "")))
              .toList();
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"codes", "described", "notes", "levels", "long", "across", "joined"})
  void aTableReadsBackTheSame(String layout) throws IOException {
    ReadOptions options =
        new ReadOptions(
            ReadOptions.Decimal.DETECT,
            "",
            "",
            "",
            "",
            ReadOptions.Missing.BY_FREQUENCY,
            List.of(),
            new ReadOptions.Layout(
                layout.equals("long") ? "name,value" : "", layout.equals("across"), 0, "", ""));
    Random random = new Random(layout.hashCode());
    for (int trial = 0; trial < Integer.getInteger("trials", 10); trial++) {
      Table table = new Table(random);
      List<String> texts = files(layout, table, random);
      List<Path> paths = new ArrayList<>();
      for (String text : texts) {
        paths.add(Files.writeString(folder.resolve("file" + paths.size()), text));
      }
      String shown = texts.get(0).substring(0, 300);
      DataFile file = DataFile.read(paths, Piped.NOTHING, options);
      assertThat(file.select(List.of(), List.of()).names()).as(shown).hasSameSizeAs(table.names);
      Series data = file.select(table.names, List.of());
      for (int i = 0; i < table.names.size(); i++) {
        long[] cents = table.cents[i];
        assertThat(data.column(data.names().get(i)))
            .as(shown)
            .containsExactly(
                IntStream.range(0, table.rows)
                    .filter(t -> t != Table.HOLE)
                    .mapToDouble(t -> cents[t] / 100.0)
                    .toArray());
      }
      assertThat(data.label(Table.HOLE)).isEqualTo(table.dates.get(Table.HOLE + 1));
      assertThat(data.notices()).anyMatch(notice -> notice.startsWith("dropped 1 row"));
    }
  }

  private Series read(String header, IntFunction<String> row) throws IOException {
    return Series.read(
        Files.writeString(
            folder.resolve("d"),
            IntStream.range(0, 30)
                .mapToObj(row)
                .collect(Collectors.joining("\n", header.replace("/", "\n") + "\n", ""))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ,A,,B,/date,Bid,Ask,Bid,Ask                        | 2020-01-%02d,%2$s,%2$s,%2$s,%2$s | A Bid, A Ask, B Bid, B Ask | 2020-01-02
      ,X1,X1_FLAGS/Decimals,4,/unit,USD,/update,2024-01-05, | 2020-01-%02d,%s,                 | X1      | 2020-01-02
      ,X1,X2/,Dollar,Pound/Kind,Mean,Mean/Unit,[$],[£]   | 2020-01-%02d,%2$s,%2$s           | X1, X2  | 2020-01-02
      <DATE>,<TIME>,a                                    | 20200107,09%02d00,%s             | a       | 20200107 09:02:00
      year,month,day,a                                   | 2020,1,%d,%s                     | a       | 2020-1-2
      realtime,date,a                                    | 2024-05-05,2020-01-%02d,%s       | a       | 2020-01-02
      1M,3M                                              | %2$s,%2$s                        | 1M, 3M  | 2
      """)
  void namesAndDatesAreFoundByStructure(String header, String format, String names, String second)
      throws IOException {
    Series data = read(header, t -> String.format(Locale.US, format, t + 1, t * t % 7 + 0.5));
    assertThat(String.join(", ", data.names())).isEqualTo(names);
    assertThat(data.length()).isEqualTo(30);
    assertThat(data.label(1)).isEqualTo(second);
  }

  @Test
  void aColumnIsNotTakenOrPassedOverInSilence() throws IOException {
    assertThat(read("people,a", t -> 1_000_000_000 + 7_000_000 * t + t * t + "," + t % 7).notices())
        .singleElement()
        .asString()
        .contains("took column 'people' as a series");
    assertThat(
            read("date,a,date,b", t -> "2020-01-" + (t + 1) + ",1.5,2020-01-" + (t + 2) + ",2.5")
                .notices())
        .singleElement()
        .asString()
        .contains("other dates");
    assertThatThrownBy(
            () -> read(",a", t -> (t < 24 ? 200_001 + t / 12 * 100 + t % 12 : 1976 + t) + ",1.5"))
        .hasMessageContaining("months from '200001' to '200112', years from '2000' to '2005'")
        .hasMessageNotContaining("--");
  }
}
