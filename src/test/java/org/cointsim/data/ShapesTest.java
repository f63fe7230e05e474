package org.cointsim.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cointsim.data.Texts.lines;
import static org.cointsim.data.Texts.read;
import static org.cointsim.data.Texts.value;
import static org.cointsim.data.Texts.values;

import java.util.List;
import java.util.function.IntFunction;
import org.cointsim.internal.data.ReadOptions.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Codes for missing values, grids, and files of several tables or frequencies. */
class ShapesTest {
  private static String month(int t) {
    return "%d-%02d".formatted(2000 + t / 12, t % 12 + 1);
  }

  private static String row(int cells, IntFunction<Object> cell) {
    return lines(cells, c -> "," + cell.apply(c)).replace("\n", "");
  }

  /** The first three rows hold the code, and the others lie from {@code low} over {@code range}. */
  @ParameterizedTest
  @CsvSource({
    "-99.99, 80, 20, 37",
    "-99.99, -25, 30, 37",
    "-999, 1, 90000, 37",
    "-9999, -300, 600, 37",
    "-999.9, 0, 5, 37",
    "9999, 80, 20, 37",
    "99.99, 3, 7, 37",
    "-888, 5, 9, 37",
    "-1, 80, 20, 37",
    "-32768, 0, 900, 37",
    "1e20, 0, 900, 37",
    "9.96921e36, -20, 50, 37",
    "-3.4028235E38, 0, 9, 37",
    "[x2], 0, 9, 37",
    "-99.99, -120, 40, 40",
    "-99.99, -99.5, 40, 40",
    "-999, -5000, 9000, 40",
    "99.99, 60, 39, 40",
    "-1, 0.1, 5, 40",
    "0, 80, 20, 40",
    "999, 700, 0, 40",
    "-57.3, 80, 20, 40"
  })
  void aRepeatedCodeFarFromTheRestIsMissing(String code, double low, double range, int rows) {
    Series data =
        read(
            "date,a\n"
                + lines(
                    40,
                    t -> month(t) + "," + (t < 3 ? code : low + range * (value(t) - 50) / 101)));
    assertThat(data.length()).isEqualTo(rows);
  }

  @Test
  void codesMayBeSeveralOrLoneOrNamed() {
    IntFunction<String> cell =
        t -> t < 2 ? "-99.99" : t < 4 ? "-999" : t == 39 ? "k.A." : "" + value(t);
    String text = "date,a\n" + lines(40, t -> month(t) + "," + cell.apply(t));
    assertThat(read(text, "", Layout.PLAIN, "k.A.").length()).isEqualTo(35);
    assertThat(read(text, "", Layout.PLAIN, "none", "k.A.", "-99.99").length()).isEqualTo(37);
    Series lone = read("date,a\n" + lines(40, t -> month(t) + "," + (t == 9 ? -999 : value(t))));
    assertThat(lone.column("a")[9]).isEqualTo(-999);
    assertThat(lone.notices()).singleElement().asString().contains("if it is a code");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,HALF1,HALF2 | 12 | 2000-01
      Année,janv.,févr.,mars,avr.,mai,juin,juil.,août,sept.,oct.,nov.,déc.,Moyenne | 12 | 2000-01
      年,1月,2月,3月,4月,5月,6月,7月,8月,9月,10月,11月,12月,平均 | 12 | 2000-01
      Jahr,1,2,3,4,5,6,7,8,9,10,11,12,Summe                 | 12 | 2000-01
      Year,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb,Mar  | 12 | 2000-04
      Year,Q1,Q2,Q3,Q4,Total                                | 4  | 2000Q1
      Year,Qtr1,Qtr2,Qtr3,Qtr4                              | 4  | 2000Q1
      Rok,I,II,III,IV,Razem                                 | 4  | 2000Q1
      Año,1er trimestre,2º trimestre,3er trimestre,4º trimestre | 4 | 2000Q1
      Year,Jan-Mar,Apr-Jun,Jul-Sep,Oct-Dec,Jan-Dec          | 4  | 2000-03
      """)
  void aGridIsOneSeriesWhicheverWayItsYearsRun(String header, int periods, String first) {
    int cells = header.split(",", -1).length - 1;
    IntFunction<String> year =
        y -> 2000 + y + row(cells, c -> c < periods ? value(y * periods + c) : y + 0.5);
    for (String body : List.of(lines(8, year), lines(8, y -> year.apply(7 - y)) + "Source: us\n")) {
      Series data = read(header + "\n" + body);
      assertThat(data.names()).containsExactly("value");
      assertThat(data.column("value")).containsExactly(values(8 * periods));
      assertThat(data.label(0)).isEqualTo(first);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"M1,M2,M3,M4", "x1,x2,x3,x4", "1,2,3,4", "Q1,Q2,Q3,Q4,Q5", "mar,jun,gdp,cpi"})
  void yearlySeriesAreNoGrid(String names) {
    int count = names.split(",", -1).length;
    Series data =
        read("Year," + names + "\n" + lines(9, y -> 2000 + y + row(count, c -> value(y + c))));
    assertThat(data.names()).hasSize(count);
  }

  @Test
  void aPivotTableMayHaveItsMonthsByAlphabetAndItsYearsLast() {
    int[] months = {3, 7, 11, 1, 0, 6, 5, 2, 4, 10, 9, 8};
    String body =
        lines(8, y -> row(12, c -> value(12 * y + months[c])).substring(1) + "," + (2000 + y));
    assertThat(
            read("Apr,Aug,Dec,Feb,Jan,Jul,Jun,Mar,May,Nov,Oct,Sep,Year\n" + body).column("value"))
        .containsExactly(values(96));
  }

  @Test
  void aGridOfSeveralSeriesIsALongFile() {
    String text =
        "area,year,Q1,Q2,Q3,Q4\n"
            + lines(
                12, i -> (i < 6 ? "N," : "S,") + (2000 + i % 6) + row(4, q -> value(4 * i + q)));
    assertThatThrownBy(() -> read(text)).hasMessageEndingWith("area,value");
    assertThat(read(text, "", new Layout("area,value", false, 0, "", "")).column("N"))
        .containsExactly(values(24));
  }

  @ParameterizedTest
  @CsvSource({
    "'//Second/date,a/', 1",
    "'Second/', 1",
    "'date,b/', 1",
    "'/Table 2: 2000-2001/date,b,c/', 2"
  })
  void eachOfSeveralTablesCanBeChosen(String between, int width) {
    String text =
        "First\ndate,a\n"
            + lines(24, t -> month(t) + "," + value(t + 1))
            + between.replace('/', '\n')
            + lines(20, t -> month(t) + row(width, c -> value(t)))
            + "\nThird\ndate,a\n"
            + lines(5, t -> 2000 + t + ",1.5");
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("3 tables", "'First'", "'Third'");
    assertThat(read(text, "", new Layout("", false, 1, "", "")).length()).isEqualTo(24);
    Series second = read(text, "", new Layout("", false, 2, "", ""));
    assertThat(second.names()).hasSize(width).allMatch(name -> name.length() == 1);
    assertThat(second.column(second.names().get(0))).containsExactly(values(20));
  }

  @Test
  void remarksMayBeWiderThanTheDataButARowOfDataMayNot() {
    String text = "date,a\n" + lines(40, t -> month(t) + "," + value(t));
    assertThat(read(text + "\nNotes\nWeight,0.25,2015\n,Source,us\n").length()).isEqualTo(40);
    assertThatThrownBy(() -> read(text + month(40) + ",1,5\n")).hasMessageContaining("3 cells");
  }

  @Test
  void pagesOfOneTableStayOne() {
    Series data = read(lines(40, t -> (t % 10 == 0 ? "date,a\n" : "") + month(t) + "," + value(t)));
    assertThat(data.column("a")).containsExactly(values(40));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x           | %d%02d | %d        | 12 | monthly
      x           | %dQ%d  | %d        | 4  | quarterly
      x           | %d年%d月 | %d年       | 12 | monthly
      Year,Period | %d,M%02d | %d,M13  | 12 | monthly
      Year,Quarter | %d,Q%d | %d,Annual | 4 | quarterly
      """)
  void aFrequencyCanBeChosen(String heading, String period, String year, int count, String name) {
    IntFunction<String> block =
        y ->
            lines(count, p -> period.formatted(2000 + y, p + 1) + "," + value(y * count + p))
                + year.formatted(2000 + y)
                + ","
                + value(y);
    String text = heading + ",a\n" + lines(6, block);
    assertThatThrownBy(() -> read(text)).hasMessageEndingWith(name + " or yearly");
    assertThat(read(text, "", new Layout("", false, 0, name, "")).column("a"))
        .containsExactly(values(6 * count));
    assertThat(read(text, "", new Layout("", false, 0, "yearly", "")).column("a"))
        .containsExactly(values(6));
  }

  @Test
  void eachSeriesMayHaveItsOwnDayOfUpdate() {
    String text =
        "Stand,geo,Zeit,Wert\n"
            + lines(
                40,
                i ->
                    (i < 20 ? "14.03.2024,N," : "02.05.2024,S,")
                        + (1990 + i % 20)
                        + ","
                        + value(i));
    assertThatThrownBy(() -> read(text)).hasMessageEndingWith("Wert");
    assertThat(read(text, "", new Layout("geo,Wert", false, 0, "", "")).column("N"))
        .containsExactly(values(20));
  }

  @Test
  void monthsOfAnyLanguageMayRunAcross() {
    String text =
        "name"
            + row(24, t -> (2001 - t / 12) + "年" + (12 - t % 12) + "月")
            + "\na"
            + row(24, t -> value(23 - t))
            + "\nb"
            + row(24, Texts::value);
    assertThatThrownBy(() -> read(text)).hasMessageContaining("run across");
    assertThat(read(text, "", new Layout("", true, 0, "", "")).column("a"))
        .containsExactly(values(24));
  }
}
