package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.text.Lists;

/**
 * A statistic at each date of a break.
 *
 * @param first the index of the first row of the new regime, at the earliest date
 * @param values the statistic from that date on; NaN where its regression is singular
 */
@SuppressWarnings("ArrayRecordComponent")
public record DateProfile(int first, double[] values) {
  /**
   * The index of the first row of the new regime where the statistic is least. Throws {@link
   * InvalidInputException} if it has no value.
   */
  public int date() {
    int best = -1;
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i]) && (best < 0 || values[i] < values[best])) {
        best = i;
      }
    }
    if (best < 0) {
      throw new InvalidInputException(
          "the regression with a break has too few observations, or fits exactly, at every date; use fewer lags or series, a simpler model, or a longer sample");
    }
    return first + best;
  }

  /** The statistic at that date. */
  public double least() {
    return values[date() - first];
  }

  /** What a reader should know about the search. */
  List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      cautions.add(
          "some dates are left out, because the regression with a break there is singular or meets an impulse; a larger trimming or fewer lags may avoid that");
    }
    if (date() == first || date() == first + values.length - 1) {
      cautions.add(
          "a statistic is least at the edge of the dates that were tried, so any break may lie outside them");
    }
    return cautions;
  }

  /** The chart of it, beside a critical value. */
  Chart chart(String title, Series data, double critical) {
    int[] kept =
        IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i])).toArray();
    return new Chart(
        title,
        "first date of the new regime",
        "",
        List.of(
            new Chart.Line(
                "statistic",
                Lists.view(kept.length, i -> new Chart.Point(kept[i], values[kept[i]], 0)),
                Chart.Style.CURVE),
            new Chart.Line(
                "5% point of the minimum",
                List.of(
                    new Chart.Point(0, critical, 0),
                    new Chart.Point(values.length - 1, critical, 0)),
                Chart.Style.REFERENCE),
            Chart.Line.mark("least at " + data.label(date()), date() - first)),
        Lists.view(values.length, i -> data.label(first + i)));
  }
}
