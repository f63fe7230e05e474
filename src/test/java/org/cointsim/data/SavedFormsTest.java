package org.cointsim.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.data.DataFile;
import org.cointsim.internal.data.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of saving the same numbers must give the same numbers. */
class SavedFormsTest {
  private static final int ROWS = 30;

  @TempDir Path folder;

  private static double first(int t) {
    return 985.25 + 3.5 * (t * t % 11);
  }

  private static double second(int t) {
    return -0.5 + (t * 7 % 13) / 8.0;
  }

  /** A header, then a row from a format whose arguments are the date and the two numbers. */
  private static String file(
      String header, String format, Locale locale, IntFunction<Object> date) {
    return header
        + IntStream.range(0, ROWS)
            .mapToObj(t -> String.format(locale, format, date.apply(t), first(t), second(t)) + "\n")
            .collect(Collectors.joining());
  }

  private static String file(String header, String format) {
    return file(header, format, Locale.US, t -> (1974 + t / 4) + "Q" + (t % 4 + 1));
  }

  private static String reversed(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    Collections.reverse(lines.subList(1, lines.size()));
    return String.join("\n", lines);
  }

  private Series assertClean(String text, Charset charset) throws IOException {
    Series data = Series.read(Files.write(folder.resolve("data"), text.getBytes(charset)));
    assertThat(data.names()).as(text).hasSize(2);
    assertThat(data.column("1"))
        .containsExactly(IntStream.range(0, ROWS).mapToDouble(SavedFormsTest::first).toArray());
    assertThat(data.column("2"))
        .containsExactly(IntStream.range(0, ROWS).mapToDouble(SavedFormsTest::second).toArray());
    return data;
  }

  private Series assertClean(String text) throws IOException {
    return assertClean(text, StandardCharsets.UTF_8);
  }

  static Stream<Arguments> layouts() {
    return Stream.of(
        Arguments.of("date,a,b\n", "%s,%s,%s", "a"),
        Arguments.of("date;a;b\n", "%s;%s;%s", "a"),
        Arguments.of("date\ta\tb\n", "%s\t%s\t%s", "a"),
        Arguments.of("date|a|b\n", "%s|%s|%s", "a"),
        Arguments.of("  date      a    b\n", "  %s   %10s %8s", "a"),
        Arguments.of("date\t\ta\t\tb\n", "%s\t%s\t%s", "a"),
        Arguments.of("date a\tb\n", "%s %s\t%s", "a"),
        Arguments.of("\"date\", \"a, real\", \"b\"\n", "\"%s\", \"%s\", \"%s\"", "a, real"),
        Arguments.of("\"a b\" \"c\"\n", "\"%s\" %s %s", "a b"),
        Arguments.of("date,a,b,\n", "%s,%s,%s,", "a"),
        Arguments.of("sep=;\ndate;a;b\n", "%s;%s;%s", "a"),
        Arguments.of("Table 1: Money, 1974 to 1981\n\nSource,Bank\ndate,a,b\n", "%s,%s,%s", "a"),
        Arguments.of("Table 1,,\n,,\ndate,a,b\n,(bn),(%)\n", "%s,%s,%s\n,,", "a"),
        Arguments.of("date,country,a,b\n", "%s,DK,%s,%s", "a"),
        Arguments.of("date,7203,6758\n", "%s,%s,%s", "7203"),
        Arguments.of("", "%s,%s,%s", "column2"),
        Arguments.of("", "%2$s,%3$s", "column1"),
        Arguments.of("Some data\n", "%2$s,%3$s", "column1"),
        Arguments.of("Money, quarterly\n", "%s,DK,%s,%s", "column3"),
        Arguments.of("\"Money\" data\n2009-10-01\ndate,a,b\n", "%s,%s,%s", "a"),
        Arguments.of("date,day,month\n", "%s,%s,%s", "day"),
        Arguments.of("0,1\n", "%2$s,%3$s", "0"),
        Arguments.of("# a b\n", "%2$.8e %3$.8e", "a"),
        Arguments.of("a,b,date\n", "%2$s,%3$s,%1$s", "a"),
        Arguments.of("date,a,b\n", "%s,\"%,.2f\",%(.3f", "a"));
  }

  @ParameterizedTest
  @MethodSource
  void layouts(String header, String format, String name) throws IOException {
    String text = file(header, format);
    Series data = Series.read(Files.writeString(folder.resolve("named"), text));
    assertThat(data.names()).hasSize(2).first().isEqualTo(name);
    assertThat(data.column(name))
        .containsExactly(IntStream.range(0, ROWS).mapToDouble(SavedFormsTest::first).toArray());
    assertThat(data.column(data.names().get(1)))
        .containsExactly(IntStream.range(0, ROWS).mapToDouble(SavedFormsTest::second).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      de-DE | date;a;b    | %s;%.2f;%.3f
      de-DE | date;a;b    | %s;%,.2f;%.3f
      de-DE | date,a,b    | %s,"%,.2f","%.3f"
      de-DE | date a b    | %s %.2f %.3f
      de-DE | date\ta\tb  | %s\t%,.2f\t%.3f
      fr-FR | date;a;b    | %s;%,.2f;%.3f
      de-CH | date;a;b    | %s;%,.2f;%.3f
      en-US | date\ta\tb  | %s\t%,.2f\t%.3f
      """)
  void decimalMarksAndThousands(String locale, String header, String format) throws IOException {
    assertClean(file(header + "\n", format, Locale.forLanguageTag(locale), t -> 1974 + t));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void encodingsAndLineEnds(String charset, boolean mark) throws IOException {
    for (String end : List.of("\r\n", "\r")) {
      String text =
          (mark ? Character.toString(0xFEFF) : "")
              + file("Größe,b\n", "%2$s,%3$s").replace("\n", end);
      assertThat(assertClean(text, Charset.forName(charset)).select("GRÖßE").names())
          .containsExactly("Größe");
    }
  }

  /** Monthly from 1998, so that two-digit years cross a century; then daily. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM",
        "yyyy'M'MM",
        "yyyy:M",
        "yyyy-MM-dd",
        "dd/MM/yyyy",
        "MM/dd/yyyy",
        "d.M.yy",
        "MMM-yy",
        "MMMM yyyy",
        "dd-MMM-yyyy",
        "yyyyMMdd",
        "yyyyMM",
        "MM/yyyy",
        "yyyy/M/d",
        "yyyy-MM-dd'T'HH:mm'Z'",
        "yyyy-MM-dd HH:mm:ss",
        "M/d/yyyy h:mm a"
      })
  void datesInEitherOrder(String pattern) throws IOException {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    LocalDateTime start = LocalDate.of(1998, 11, 1).atStartOfDay();
    for (boolean daily : pattern.contains("d") ? List.of(false, true) : List.of(false)) {
      String text =
          file(
              "when,a,b\n",
              "%s,%s,%s",
              Locale.US,
              t -> format.format(daily ? start.plusDays(t * 7L / 5) : start.plusMonths(t)));
      assertThat(assertClean(text).label(0)).isEqualTo(format.format(start));
      assertThat(assertClean(reversed(text)).notices())
          .anyMatch(notice -> notice.contains("newest first"));
    }
  }

  @Test
  void indicesAreNotSeries() throws IOException {
    assertClean(
        file("time,a,b\n", "%s,%s,%s", Locale.US, t -> 1_000_000_000 + 86_400 * (t * 7 / 5)));
    assertClean(file("when,a,b\n", "%s,%s,%s", Locale.US, t -> 19741 + t / 4 * 10 + t % 4));
    assertClean(
        file(
            "year,quarter,a,b\n", "%s,%s,%s", Locale.US, t -> (1974 + t / 4) + ",Q" + (t % 4 + 1)));
    assertClean(file("when a b\n", "%s %s %s", Locale.US, t -> "2020-01-01 10:" + (10 + t)));
    assertClean(file(",a,b\n", "%s,%s,%s", Locale.US, t -> t));
    assertClean(file("", "%s %s %s", Locale.US, t -> t + 1));
    assertClean(file("\"a\" \"b\"\n", "\"%s\" %s %s", Locale.US, t -> t + 1));
    assertClean(reversed(file("x,a,b\n", "%s,%s,%s", Locale.US, t -> 1974 + t / 4.0)));
    assertThat(
            assertClean(
                    reversed(
                        file(
                            "year,quarter,a,b\n",
                            "%s,%s,%s",
                            Locale.US,
                            t -> (1974 + t / 4) + "," + (t % 4 + 1))))
                .label(5))
        .isEqualTo("1975:2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", ".", "#N/A", "NaN"})
  void missingValuesAtTheEndsAreTrimmedWithANotice(String mark) throws IOException {
    Series data =
        assertClean(
            file(
                    "date,a,b\n1973Q3," + mark + ",1.5\n1973Q4," + mark + "," + mark + "\n",
                    "%s,%s,%s")
                + "1981Q3,2.5,"
                + mark
                + "\nSource: the bank\n");
    assertThat(data.notices())
        .satisfiesExactly(
            top -> assertThat(top).contains("2 rows", "row 2 to 3"),
            bottom -> assertThat(bottom).contains("2 rows", "row 34 to 35"));
  }

  @Test
  void oneColumnWithDecimalCommas() throws IOException {
    assertThat(
            Series.read(Files.writeString(folder.resolve("one"), "a\n1,5\n2,25\n0,125\n"))
                .column("A"))
        .containsExactly(1.5, 2.25, 0.125);
  }

  /**
   * The fixture was written by openpyxl, with a title, real dates, an error cell and two sheets.
   */
  @Test
  void aWorkbook() {
    Path file = Path.of("src/test/resources/fixtures/ppp-head.xlsx");
    Series data = Series.read(file);
    assertThat(data.column("pstar"))
        .containsExactly(Series.read(Path.of("examples/ppp.csv")).slice(0, 30).column("pstar"));
    assertThat(data.label(1)).isEqualTo("1973-02-01");
    ReadOptions other =
        new ReadOptions(
            ReadOptions.Decimal.DETECT,
            "other",
            "",
            "",
            "",
            ReadOptions.Missing.REFUSE,
            List.of(),
            ReadOptions.Layout.PLAIN);
    assertThat(DataFile.read(file, other).select(List.of(), List.of()).column("x"))
        .containsExactly(1.234, 987, 2.345);
  }
}
