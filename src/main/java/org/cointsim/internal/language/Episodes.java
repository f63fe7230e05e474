package org.cointsim.internal.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.equation.EquationOutcomes;
import org.cointsim.internal.analysis.equation.Exhibit;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * A statistic over windows, by the row in which they end. An episode is a run of rows where that is
 * beyond the critical value of the whole search, so a false one is no likelier than the level.
 *
 * @param name the statistic
 * @param tail the side on which it rejects
 * @param end the row after the regression's last
 * @param values for each of its rows, the most extreme window that ends there, with the tail's sign
 */
@SuppressWarnings("ArrayRecordComponent")
record Episodes(String name, Tail tail, int end, double[] values) implements Exhibit {
  private static final int MOST_MARKED = 6;

  private double value(int index) {
    return tail == Tail.UPPER ? values[index] : -values[index];
  }

  /** The first and the last row of each. */
  private List<int[]> beyond(double critical) {
    List<int[]> episodes = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      int row = end - values.length + i;
      if (!Double.isNaN(values[i]) && tail.rejects(value(i), critical)) {
        if (episodes.isEmpty() || episodes.get(episodes.size() - 1)[1] < row - 1) {
          episodes.add(new int[] {row, row});
        }
        episodes.get(episodes.size() - 1)[1] = row;
      }
    }
    return episodes;
  }

  private static String spell(int[] episode, Series data) {
    return data.label(episode[0])
        + (episode[1] > episode[0] ? " to " + data.label(episode[1]) : "");
  }

  @Override
  public List<String> lines(EquationOutcomes test, double level) {
    List<int[]> episodes = beyond(test.outcome(name).distribution().criticalValue(level));
    return episodes.isEmpty()
        ? List.of()
        : List.of(
            "Episodes in which "
                + name
                + " is beyond its "
                + Numbers.percent(level)
                + " point: "
                + episodes.stream()
                    .map(each -> spell(each, test.sample().data()))
                    .collect(Collectors.joining(", ")));
  }

  @Override
  public Chart chart(EquationOutcomes test, String subject) {
    Series data = test.sample().data();
    double critical = test.outcome(name).distribution().criticalValue(0.05);
    List<Chart.Line> lines = new ArrayList<>();
    lines.add(
        new Chart.Line(
            "most extreme window",
            IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .mapToObj(i -> new Chart.Point(end - values.length + i, value(i), 0))
                .toList(),
            Chart.Style.CURVE));
    lines.add(
        new Chart.Line(
            "5% point of " + name,
            List.of(new Chart.Point(0, critical, 0), new Chart.Point(end - 1, critical, 0)),
            Chart.Style.REFERENCE));
    beyond(critical).stream()
        .sorted(Comparator.comparingInt(each -> each[0] - each[1]))
        .limit(MOST_MARKED)
        .forEach(each -> lines.add(Chart.Line.mark(spell(each, data), each[0])));
    return new Chart(
        name + " of " + subject + ", by the end of the window",
        "last date of the window",
        "",
        lines,
        Lists.view(data.length(), data::label));
  }
}
