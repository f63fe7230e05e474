package org.cointsim.internal.method.vecm.report;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/** A part of a VECM's report that follows from its estimates. */
interface Supplement {
  /** Adds its tables. */
  void addTo(Document document);

  /** Adds its rows of parameter, lag, row, column, value and standard error. */
  void addTo(Records records);

  /** Adds its keys to the tree, and to those of the tree's parts that have some names. */
  void addTo(Map<String, Object> tree, Function<String, Map<String, Object>> parts);

  /** Its charts. */
  List<Chart> charts();

  /** A value beside its band. */
  static String banded(double value, double lower, double upper, int digits) {
    return Numbers.significant(value, digits)
        + (lower == upper
            ? ""
            : " ["
                + Numbers.significant(lower, digits)
                + ", "
                + Numbers.significant(upper, digits)
                + "]");
  }

  /** Adds a table with a label and some series in each row. */
  static void grid(
      Document document,
      String caption,
      String corner,
      List<String> labels,
      List<String> series,
      BiFunction<Integer, Integer, String> cell) {
    document.grid(
        caption,
        Lists.led(corner, series),
        IntStream.range(0, labels.size())
            .mapToObj(
                h ->
                    Stream.concat(
                            Stream.of(labels.get(h)),
                            IntStream.range(0, series.size()).mapToObj(i -> cell.apply(h, i)))
                        .toList())
            .toList());
  }

  /** The point of a band between two values. */
  static Chart.Point between(double x, double lower, double upper) {
    return new Chart.Point(x, (lower + upper) / 2, (upper - lower) / 2);
  }
}
