package org.cointsim.internal.method.vecm.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.method.dynamics.Bands;
import org.cointsim.internal.method.dynamics.Forecasts;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * The forecasts in a VECM's report.
 *
 * @param terms the model's sample
 * @param forecasts the forecasts
 * @param bands how their intervals were made
 */
record ForecastReport(VecmTerms terms, Forecasts forecasts, Bands bands) implements Supplement {
  private static final List<Double> INNER_BANDS = List.of(0.5, 0.8);
  private static final int FEWEST_SHOWN = 24;

  @Override
  public void addTo(Document document) {
    double[][] values = forecasts.values();
    double[][] lower = forecasts.lower();
    double[][] upper = forecasts.upper();
    document.heading("Forecasts");
    Supplement.grid(
        document,
        "With " + Numbers.percent(bands.coverage()) + " intervals " + bands.source(),
        "date",
        forecasts.dates(),
        terms.series(),
        (h, i) -> Supplement.banded(values[h][i], lower[h][i], upper[h][i], 5));
  }

  @Override
  public void addTo(Records records) {
    double[][] errors = forecasts.standardErrors();
    for (Map.Entry<String, double[][]> part :
        List.of(
            Map.entry("forecast", forecasts.values()),
            Map.entry("forecast_lower", forecasts.lower()),
            Map.entry("forecast_upper", forecasts.upper()))) {
      for (int h = 0; h < errors.length; h++) {
        for (int i = 0; i < errors[h].length; i++) {
          records.put(
              part.getKey(),
              h + 1,
              forecasts.dates().get(h),
              terms.series().get(i),
              part.getValue()[h][i],
              part.getKey().equals("forecast") ? Double.valueOf(errors[h][i]) : null);
        }
      }
    }
  }

  @Override
  public void addTo(Map<String, Object> tree, Function<String, Map<String, Object>> parts) {
    tree.put("forecast_dates", forecasts.dates());
    parts.apply("estimates").put("forecast", forecasts.values());
    parts.apply("standard_errors").put("forecast", forecasts.standardErrors());
    parts.apply("bands").put("forecast_lower", forecasts.lower());
    parts.apply("bands").put("forecast_upper", forecasts.upper());
  }

  @Override
  public List<Chart> charts() {
    int rows = terms.data.length();
    int shown = Math.min(rows, Math.max(FEWEST_SHOWN, 3 * forecasts.dates().size()));
    List<String> dates =
        Stream.concat(
                IntStream.range(rows - shown, rows).mapToObj(terms.data::label),
                forecasts.dates().stream())
            .toList();
    List<Double> shares =
        Stream.concat(
                INNER_BANDS.stream().filter(share -> share < bands.coverage()),
                Stream.of(bands.coverage()))
            .toList();
    List<double[][]> lower =
        shares.stream().map(share -> forecasts.quantiles((1 - share) / 2)).toList();
    List<double[][]> upper =
        shares.stream().map(share -> forecasts.quantiles((1 + share) / 2)).toList();
    double[][] values = forecasts.values();
    return IntStream.range(0, terms.series().size())
        .mapToObj(
            i -> {
              double[] past = Arrays.copyOfRange(terms.variables.levels[i], rows - shown, rows);
              BiFunction<double[][], double[][], List<Chart.Point>> ahead =
                  (low, high) ->
                      Lists.view(
                          values.length + 1,
                          h ->
                              h == 0
                                  ? new Chart.Point(shown - 1, past[shown - 1], 0)
                                  : Supplement.between(
                                      shown - 1 + h, low[h - 1][i], high[h - 1][i]));
              List<Chart.Line> lines =
                  new ArrayList<>(
                      List.of(
                          new Chart.Line(
                              "data",
                              Lists.view(shown, t -> new Chart.Point(t, past[t], 0)),
                              Chart.Style.CURVE),
                          new Chart.Line(
                              "forecast", ahead.apply(values, values), Chart.Style.CURVE)));
              IntStream.range(0, shares.size())
                  .forEach(
                      k ->
                          lines.add(
                              new Chart.Line(
                                  "", ahead.apply(lower.get(k), upper.get(k)), Chart.Style.BAND)));
              return new Chart(
                  "Forecast of " + terms.series().get(i),
                  "",
                  "",
                  lines,
                  dates,
                  "From dark to light, the fan holds "
                      + shares.stream().map(Numbers::percent).collect(Collectors.joining(", "))
                      + ".");
            })
        .toList();
  }
}
