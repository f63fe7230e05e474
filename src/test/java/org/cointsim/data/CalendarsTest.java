package org.cointsim.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.Period;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dates of any language and spelling order their rows. */
class CalendarsTest {
  private static final int ROWS = 48;
  private static final LocalDate FIRST = LocalDate.of(1997, 1, 1);
  private static final List<String> ROMAN = List.of("I", "II", "III", "IV");

  private static String newestFirst(String header, IntFunction<String> date) {
    return header
        + "\n"
        + Texts.lines(ROWS, i -> date.apply(ROWS - 1 - i) + ";" + Texts.value(ROWS - 1 - i));
  }

  private static void assertOrdered(String header, IntFunction<String> date) {
    String text = newestFirst(header, date);
    Series data = Texts.read(text);
    assertThat(data.names()).as(text).containsExactly("a");
    assertThat(data.column("a")).as(text).containsExactly(Texts.values(ROWS));
  }

  private static IntFunction<String> dates(String language, String pattern, String step) {
    Locale locale = Locale.forLanguageTag(language);
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(pattern, locale).withChronology(Chronology.ofLocale(locale));
    return t -> format.format(FIRST.plus(Period.parse(step).multipliedBy(t)).atTime(9, 30));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "de", "de-AT", "fr", "fr-CA", "es", "es-PE", "pt", "it", "nl", "sv", "da", "fi", "pl", "cs",
        "hr", "hu", "ro", "tr", "ru", "uk", "el", "id", "th", "hi", "ar", "he", "vi", "zh", "ja",
        "ko", "lt", "et", "sr-Latn"
      })
  void monthsAreReadInAnyLanguage(String language) {
    for (String pattern : List.of("MMM yyyy", "LLLL yyyy", "yyyy MMMM")) {
      assertOrdered("k;a", dates(language, pattern, "P1M"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      es | EEEE, d 'de' MMMM 'de' yyyy | P9D
      de | d. MMMM yyyy HH:mm          | P9D
      fr | dd-MMM-yy                   | P9D
      it | MMM-yy                      | P1M
      pt | MMM/yyyy                    | P3M
      sv | MMM yyyy                    | P3M
      ru | LLLL yyyy 'г.'              | P1M
      ko | yyyy년 M월 d일                 | P1D
      ko | yyyy. MM. dd.               | P1D
      ko | yyyy년 MM월                   | P1M
      ko | yyyy Q/4                    | P3M
      ja | yyyy年M月d日(E)                | P1D
      ja | yyyy年度                      | P1Y
      ja-u-ca-japanese | Gy年M月         | P6M
      zh-u-ca-roc | y年M月               | P1M
      zh | yyyy年QQQQ                   | P3M
      da | Q. 'kvartal' yyyy           | P3M
      fr | QQQQ yyyy                   | P3M
      fr | QQQ yyyy                    | P3M
      en | QQQQ yyyy                   | P3M
      no | yyyy'K'Q                    | P3M
      en | 'FY'yyyy                    | P1Y
      en | yyyy.MM                     | P1M
      en | yyyy.M                      | P1M
      en | yyyy,MM                     | P1M
      en | MM.yyyy                     | P1M
      en | yyyy.Q                      | P3M
      """)
  void aSpellingIsRead(String language, String pattern, String step) {
    assertOrdered("Title\nk;a", dates(language, pattern, step));
  }

  @ParameterizedTest
  @CsvSource({"M, P1M", "MMMM, P1M", "Q, P3M", "QQQ, P3M", "MMM, P3M"})
  void aYearHasItsPeriodBesideItUnderAnyHeading(String period, String step) {
    assertOrdered("Anno;Periodo;a", dates("it", "yyyy;" + period, step));
    IntFunction<String> full = dates("tr", "yyyy;" + period, step);
    int perYear = step.equals("P1M") ? 12 : 4;
    assertOrdered("Yıl;Ay;a", t -> full.apply(t).substring(t % perYear == 0 ? 0 : 4));
    assertOrdered("Yıl;Ay;a", t -> full.apply(t).substring(t % perYear == perYear - 1 ? 0 : 4));
  }

  @Test
  void rangesNumeralsAndFiscalYearsAreRead() {
    IntFunction<String> months = dates("es", "MMM", "P1M");
    assertOrdered(
        "k;a", t -> months.apply(3 * t) + "–" + months.apply(3 * t + 2) + " " + (2000 + t / 4));
    assertOrdered(
        "k;a", t -> months.apply(t) + "-" + months.apply(t + 2) + " " + (2000 + (t + 2) / 12));
    assertOrdered("k;a", t -> 2000 + t / 4 + "年" + (t % 4 * 3 + 1) + "-" + (t % 4 * 3 + 3) + "月期");
    assertOrdered("k;a", t -> ROMAN.get(t % 4) + " kw. " + (2000 + t / 4));
    assertOrdered("k;a", t -> 2000 + t / 4 + "-" + ROMAN.get(t % 4));
    assertOrdered("k;a", t -> (t % 12 == 11 ? 2000 + t / 12 + " " : "") + months.apply(t));
    assertOrdered("k;a", t -> 1970 + t + "/" + (1971 + t));
    assertOrdered("k;a", t -> "FY%d–%02d".formatted(1970 + t, (71 + t) % 100));
    assertOrdered(
        "k;a",
        t -> "Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez".split(" ")[t % 12] + " 0" + t / 12);
  }

  @Test
  void datesNeedNotComeFirst() {
    for (String pattern : List.of("yyyy.MM", "yyyyMM")) {
      assertOrdered("kod;kuukausi;a", t -> "FI;" + dates("en", pattern, "P1M").apply(t));
    }
  }

  @Test
  void theColumnSettlesTheLanguage() {
    assertThat(Texts.read(newestFirst("k;a", dates("hr", "LLLL yyyy", "P1M")), "1997-10").label(0))
        .isEqualTo("listopad 1997");
    assertThat(Texts.read(newestFirst("k;a", dates("cs", "LLLL yyyy", "P1M")), "1997-11").label(0))
        .isEqualTo("listopad 1997");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s %d", "5 %s %d", "H%2$ty.%1$s"})
  void unreadableDatesAreNeverTestedBackwards(String pattern) {
    List<String> words =
        IntStream.range(0, 12).mapToObj(m -> "zq" + (char) ('a' + m) + "x").toList();
    IntFunction<String> date =
        t ->
            pattern.formatted(
                words.get(t % 12),
                pattern.startsWith("H") ? FIRST.plusMonths(60 + t) : 2000 + t / 12);
    assertThatThrownBy(() -> Texts.read(newestFirst("k;a", date)))
        .hasMessageContaining("sort the rows");
    Series sorted =
        Texts.read("k;a\n" + Texts.lines(ROWS, t -> date.apply(t) + ";" + Texts.value(t)));
    assertThat(sorted.column("a")).containsExactly(Texts.values(ROWS));
    assertThat(sorted.notices()).anyMatch(notice -> notice.contains("unchecked"));
  }
}
