package org.cointsim.internal.study.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.report.DistributionCharts;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/** Parts lines among charts, and keeps the charts few. */
final class Panels {
  static final String BANDS = "Shaded bands and bars are 95% Monte Carlo intervals.";

  private Panels() {}

  /** A chart of lines with error bands; too many lines make several. */
  static List<Chart> banded(
      String title,
      String xAxis,
      String yAxis,
      List<Chart.Line> lines,
      List<Chart.Line> references) {
    List<Chart> charts = new ArrayList<>();
    for (List<Chart.Line> some : batches(lines)) {
      charts.add(
          new Chart(
              title + (charts.isEmpty() ? "" : ", continued"),
              xAxis,
              yAxis.equals("RMSE") ? yAxis : yAxis.toLowerCase(Locale.ROOT),
              Lists.joined(some, references),
              List.of(),
              BANDS));
    }
    return charts;
  }

  /** The first of some charts. The last one kept tells of the rest. */
  static List<Chart> limited(List<Chart> charts, int most) {
    if (charts.size() > most) {
      charts.set(
          most - 1,
          noted(
              charts.get(most - 1),
              "Left out: "
                  + Numbers.counted(charts.size() - most, "more chart")
                  + " of this kind. The tables have every result."));
    }
    return charts.subList(0, Math.min(most, charts.size()));
  }

  static Chart noted(Chart chart, String sentence) {
    return chart.withNote((chart.note().strip() + " " + sentence).strip());
  }

  static <T> List<List<T>> batches(List<T> all) {
    int size = DistributionCharts.MOST_LINES;
    return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)))
        .toList();
  }

  static String joined(String first, String second) {
    return Stream.of(first, second.equals(Cell.DEFAULT_SCENARIO) ? "" : second)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
