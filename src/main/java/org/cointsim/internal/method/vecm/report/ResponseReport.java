package org.cointsim.internal.method.vecm.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.estimate.VecmDynamics;
import org.cointsim.internal.method.dynamics.Bands;
import org.cointsim.internal.method.dynamics.Impulses;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Document;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/** The impulse responses and the variance decomposition in a VECM's report. */
final class ResponseReport implements Supplement {
  /**
   * The grid of charts has a row for each response and a column for each shock, up to this many.
   */
  private static final int MOST_CHARTED = 8;

  private final List<String> series;
  private final VecmDynamics.Shock shock;
  private final Bands bands;
  private final double[][][] values;
  private final double[][][] lower;
  private final double[][][] upper;
  private final double[][][] shares;

  ResponseReport(FittedVecm fit, Impulses impulses, VecmDynamics.Shock shock, Bands bands) {
    this.shock = shock;
    this.bands = bands;
    series = fit.sample().series();
    values = impulses.values();
    lower = bands.resamples() ? impulses.lower() : values;
    upper = bands.resamples() ? impulses.upper() : values;
    shares = Impulses.shares(fit, values.length - 1);
  }

  @Override
  public void addTo(Document document) {
    List<String> numbers = IntStream.range(0, values.length).mapToObj(Integer::toString).toList();
    document.heading("Impulse responses");
    document.paragraph(
        Stream.concat(
                Stream.of(
                    switch (shock) {
                      case CHOLESKY ->
                          "Shocks are orthogonal, of one standard deviation, and depend on the order of the series (Cholesky).";
                      case UNIT -> "A shock adds 1 to one equation's error.";
                      case GENERALISED ->
                          "A shock is one standard deviation of an equation's error, and the others move with it (generalised).";
                    }),
                Stream.of(
                        "Bands hold "
                            + Numbers.percent(bands.coverage())
                            + " at each horizon, "
                            + bands.source()
                            + ".")
                    .filter(line -> bands.resamples()))
            .toList());
    IntStream.range(0, series.size())
        .forEach(
            j ->
                Supplement.grid(
                    document,
                    "Responses to a shock in " + series.get(j),
                    "horizon",
                    numbers,
                    series,
                    (h, i) ->
                        Supplement.banded(values[h][i][j], lower[h][i][j], upper[h][i][j], 3)));
    document.heading("Variance decomposition");
    IntStream.range(0, series.size())
        .forEach(
            i ->
                Supplement.grid(
                    document,
                    "Cholesky shocks' shares in the forecast variance of " + series.get(i),
                    "steps",
                    numbers.subList(1, numbers.size()),
                    series,
                    (h, j) -> Numbers.fixed(shares[h][i][j], 3)));
  }

  @Override
  public void addTo(Records records) {
    add(records, "responses", values, 0);
    if (bands.resamples()) {
      add(records, "responses_lower", lower, 0);
      add(records, "responses_upper", upper, 0);
    }
    add(records, "variance_shares", shares, 1);
  }

  private void add(Records records, String key, double[][][] matrices, int first) {
    int n = series.size();
    for (int h = 0; h < matrices.length; h++) {
      for (int k = 0; k < n * n; k++) {
        records.add(
            Arrays.asList(
                key,
                first + h,
                series.get(k / n),
                series.get(k % n),
                matrices[h][k / n][k % n],
                null));
      }
    }
  }

  @Override
  public void addTo(Map<String, Object> tree, Function<String, Map<String, Object>> parts) {
    tree.put("shock", shock);
    parts.apply("estimates").put("responses", List.of(values));
    parts.apply("estimates").put("variance_shares", List.of(shares));
    if (bands.resamples()) {
      parts.apply("bands").put("responses_lower", List.of(lower));
      parts.apply("bands").put("responses_upper", List.of(upper));
    }
  }

  @Override
  public List<Chart> charts() {
    int n = Math.min(MOST_CHARTED, series.size());
    return Stream.concat(
            IntStream.range(0, n * n).mapToObj(k -> response(k / n, k % n).inGrid(n)),
            IntStream.range(0, n).mapToObj(this::decomposition))
        .toList();
  }

  private Chart response(int i, int j) {
    return new Chart(
        "Response of "
            + series.get(i)
            + " to a "
            + (shock == VecmDynamics.Shock.CHOLESKY ? "Cholesky" : shock)
            + " shock in "
            + series.get(j),
        "horizon",
        "",
        List.of(
            new Chart.Line(
                "",
                Lists.view(values.length, h -> new Chart.Point(h, values[h][i][j], 0)),
                Chart.Style.CURVE),
            new Chart.Line(
                bands.resamples() ? Numbers.percent(bands.coverage()) + " band" : "",
                Lists.view(
                    values.length, h -> Supplement.between(h, lower[h][i][j], upper[h][i][j])),
                Chart.Style.BAND),
            new Chart.Line("", List.of(new Chart.Point(0, 0, 0)), Chart.Style.REFERENCE)),
        List.of());
  }

  private Chart decomposition(int i) {
    return new Chart(
        "Shares in the forecast variance of " + series.get(i),
        "steps",
        "share",
        IntStream.range(0, series.size())
            .mapToObj(
                j ->
                    new Chart.Line(
                        series.get(j),
                        Lists.view(shares.length, h -> new Chart.Point(h + 1, shares[h][i][j], 0)),
                        Chart.Style.CURVE))
            .toList(),
        List.of());
  }
}
