package org.cointsim.internal.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cointsim.internal.text.Lists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SvgTest {
  private static final String MARKUP = "</text><script>&\"'";

  @Test
  void usersTextStaysTextInWellFormedXml() throws Exception {
    String odd = MARKUP + (char) 1 + (char) 0xD800 + (char) 0xFFFF;
    Chart chart =
        new Chart(
            odd, odd, odd, List.of(line(odd, Chart.Style.POINTS, 1, 2)), List.of(odd, "b"), odd);

    assertThat(elements(chart, "script")).isEmpty();
    assertThat(texts(chart)).filteredOn(text -> text.startsWith(MARKUP)).hasSize(6);
  }

  @Test
  void aMillionPointsAreThinnedAndKeepTheirSpikes() throws Exception {
    double[][] rows = new double[1_000_000][];
    Arrays.fill(rows, new double[] {0});
    rows[123_457] = new double[] {10};
    rows[123_458] = new double[] {-5};
    Chart chart = Chart.overTime("", Lists.view(rows.length, Integer::toString), rows, 0);

    assertThat(Svg.of(chart).length()).isLessThan(20_000);
    List<Double> heights =
        curve(chart).stream().map(place -> place[1]).distinct().sorted().toList();
    assertThat(heights).hasSize(3);
    assertThat((heights.get(1) - heights.get(0)) / (heights.get(2) - heights.get(1)))
        .isCloseTo(2, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "5,5",
    "-3e12,-3e12",
    "1e-300,3e-300",
    "-1e308,1e308",
    "1e9,1.000000001e9",
    "4.9e-324,0",
    "1,1.0000000000000002"
  })
  void anyRangeGetsDistinctLabelsAndStaysInThePicture(double first, double second)
      throws Exception {
    Chart chart =
        new Chart(
            "", "", "", List.of(line("", Chart.Style.CURVE, first, second)), List.of("a", "b"));

    assertThat(texts(chart)).hasSizeBetween(5, 11).doesNotHaveDuplicates();
    assertThat(curve(chart))
        .hasSize(2)
        .allSatisfy(place -> assertThat(place[1]).isBetween(20.0, 295.0));
  }

  @Test
  void twentyLinesEachHaveTheirOwnLookAndTheirWholeName() throws Exception {
    List<Chart.Line> lines =
        IntStream.range(0, 20)
            .mapToObj(i -> line("a long name, ".repeat(8) + i, Chart.Style.CURVE, i, 2 * i))
            .toList();

    assertThat(Pen.of(lines).stream().map(pen -> pen.sample(0, 0))).doesNotHaveDuplicates();
    assertThat(String.join(" ", texts(new Chart("", "", "", lines, List.of()))))
        .contains(lines.stream().map(Chart.Line::label).toList());
  }

  @Test
  void theAxisHasRoomForAnErrorBand() throws Exception {
    List<Chart.Point> points = List.of(new Chart.Point(1, 0, 300), new Chart.Point(2, 1, 300));
    Chart chart =
        new Chart("", "", "", List.of(new Chart.Line("", points, Chart.Style.POINTS)), List.of());

    assertThat(texts(chart)).contains("-300", "300");
    assertThat(elements(chart, "path"))
        .filteredOn(path -> path.hasAttribute("fill-opacity"))
        .hasSize(1);
  }

  @Test
  void pointsThatAreNotNumbersAreLeftOut() throws Exception {
    Chart chart =
        new Chart(
            "",
            "",
            "",
            List.of(line("a", Chart.Style.CURVE, 1, Double.NaN, 3), line("b", Chart.Style.AREA)),
            List.of());

    assertThat(curve(chart)).hasSize(2);
  }

  private static Chart.Line line(String label, Chart.Style style, double... heights) {
    return new Chart.Line(
        label, Lists.view(heights.length, i -> new Chart.Point(i, heights[i], 0)), style);
  }

  private static List<double[]> curve(Chart chart) throws Exception {
    String path =
        elements(chart, "path").stream()
            .map(element -> element.getAttribute("d"))
            .filter(d -> d.contains("L"))
            .findFirst()
            .orElseThrow();
    return Stream.of(path.substring(1).split("L"))
        .map(place -> Stream.of(place.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static List<String> texts(Chart chart) throws Exception {
    return elements(chart, "text").stream().map(Element::getTextContent).toList();
  }

  private static List<Element> elements(Chart chart, String name) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Svg.of(chart).getBytes(StandardCharsets.UTF_8)))
            .getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
