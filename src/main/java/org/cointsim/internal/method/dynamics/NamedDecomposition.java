package org.cointsim.internal.method.dynamics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cointsim.data.Series;
import org.cointsim.estimate.Decomposition;
import org.cointsim.estimate.VecmSample;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.report.format.Records;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A decomposition, with the names that its parts have in files and charts.
 *
 * @param decomposition the series
 * @param title what it is, for charts
 * @param prefix what its columns' names start with
 * @param permanent what a permanent part is called
 * @param transitory what a transitory part is called
 * @param first the index in the data of its first observation
 */
public record NamedDecomposition(
    Decomposition decomposition,
    String title,
    String prefix,
    String permanent,
    String transitory,
    int first) {
  /** The option that names the file of the parts. */
  public static final Option<Path> COMPONENTS =
      Option.path(
          "components",
          Option.Role.OUTPUT,
          "FILE.csv",
          "also write the trends and cycles, and any other decomposition, with the data's dates");

  /** Gonzalo and Granger's decomposition. */
  public static NamedDecomposition plain(Decomposition decomposition) {
    return new NamedDecomposition(
        decomposition, "Gonzalo-Granger", "", "permanent", "transitory", 0);
  }

  /** Their orthogonal one. */
  public static NamedDecomposition orthogonal(Decomposition decomposition, int leadsAndLags) {
    return new NamedDecomposition(
        decomposition, "Orthogonal", "orthogonal_", "permanent", "transitory", leadsAndLags + 1);
  }

  /** Beveridge and Nelson's. */
  public static NamedDecomposition beveridgeNelson(Decomposition decomposition, VecmSample sample) {
    return new NamedDecomposition(
        decomposition, "Beveridge-Nelson", "", "trend", "cycle", sample.lags());
  }

  /** The data's dates, its modelled series and all the parts, which are empty where lost. */
  public static Records table(Series data, List<NamedDecomposition> all) {
    List<Column> columns = new ArrayList<>();
    all.get(0)
        .decomposition
        .permanent()
        .names()
        .forEach(name -> columns.add(new Column("series_" + name, data.column(name), 0)));
    for (NamedDecomposition parts : all) {
      parts.addTo(columns, "", parts.decomposition.factors());
      parts.addTo(columns, parts.permanent + "_", parts.decomposition.permanent());
      parts.addTo(columns, parts.transitory + "_", parts.decomposition.transitory());
    }
    return Records.dated(
        Lists.view(data.length(), data::label),
        Lists.map(columns, Column::name),
        t -> Lists.map(columns, column -> column.at(t)));
  }

  /** Each factor, and then each series with its permanent part, and its transitory part. */
  public List<Chart> charts(Series data) {
    List<Chart> charts = new ArrayList<>();
    Series factors = decomposition.factors();
    for (String name : factors.names()) {
      charts.add(
          chart(
              name.replace('_', ' ').replaceFirst("(?=[0-9])", " "),
              line("", factors.column(name), 0)));
    }
    for (String name : decomposition.permanent().names()) {
      charts.add(withPermanent(name, data));
      charts.add(
          chart(
              part(transitory) + " of " + name,
              line("", decomposition.transitory().column(name), 0)));
    }
    return charts;
  }

  /** A permanent part that would never meet its series is moved to the series' level. */
  private Chart withPermanent(String name, Series data) {
    DoubleSummaryStatistics gap =
        Arrays.stream(decomposition.transitory().column(name)).summaryStatistics();
    double shift = gap.getMin() > 0 || gap.getMax() < 0 ? gap.getAverage() : 0;
    double[] drawn =
        Arrays.stream(decomposition.permanent().column(name)).map(value -> value + shift).toArray();
    return chart(
            name + " and its " + part(permanent),
            line(name, data.column(name), first),
            line(part(permanent), drawn, 0))
        .withNote(
            shift == 0
                ? ""
                : "The "
                    + part(permanent)
                    + " is drawn "
                    + Numbers.significant(Math.abs(shift), 4)
                    + (shift > 0 ? " higher" : " lower")
                    + ", by the mean of the "
                    + part(transitory)
                    + ".");
  }

  private String part(String name) {
    return permanent.equals("trend") ? name : name + " part";
  }

  private Chart chart(String what, Chart.Line... lines) {
    Series dated = decomposition.factors();
    return new Chart(
        title + ": " + what, "", "", List.of(lines), Lists.view(dated.length(), dated::label));
  }

  private Chart.Line line(String label, double[] values, int from) {
    return new Chart.Line(
        label,
        Lists.view(decomposition.factors().length(), t -> new Chart.Point(t, values[from + t], 0)),
        Chart.Style.CURVE);
  }

  private void addTo(List<Column> columns, String kind, Series series) {
    series
        .names()
        .forEach(name -> columns.add(new Column(prefix + kind + name, series.column(name), first)));
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Column(String name, double[] values, int first) {

    @Nullable Double at(int t) {
      return t < first || t - first >= values.length ? null : values[t - first];
    }
  }
}
