package org.cointsim.internal.language;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cointsim.data.Series;
import org.cointsim.internal.analysis.equation.EquationOutcomes;
import org.cointsim.internal.analysis.equation.Exhibit;
import org.cointsim.internal.report.chart.Chart;
import org.cointsim.internal.simulate.plan.Best;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;

/**
 * The course of a file's search on a user's data.
 *
 * @param search the search
 * @param counts how many places each key has in a point
 * @param points its points
 * @param best the best of them
 */
record SearchProfile(Search search, List<Integer> counts, List<double[]> points, Best<?> best)
    implements Exhibit {
  /** A notice if points were passed over. */
  Optional<String> caution() {
    long skipped = Arrays.stream(best.profile()).filter(Double::isNaN).count();
    return Optional.of(
            Numbers.counted(skipped, "point")
                + " of the search could not be fitted, as in the simulated samples; a larger trimming or fewer lags may avoid that")
        .filter(unused -> skipped > 0);
  }

  @Override
  public Map<Parameter, String> chosen(Series data) {
    Map<Parameter, String> chosen = new LinkedHashMap<>();
    for (int k = 0, at = 0; k < counts.size(); at += counts.get(k++)) {
      Search.Key key = search.keys().get(k);
      chosen.put(
          key.parameter(),
          Arrays.stream(points.get(best.point()), at, at + counts.get(k))
              .mapToObj(value -> spell(key, value, data))
              .collect(Collectors.joining(" and ")));
    }
    return chosen;
  }

  private static String spell(Search.Key key, double value, Series data) {
    return key.isDates() ? data.label((int) value - 1) : Numbers.exact(value);
  }

  /** The objective by the first place that varies, at the best values of any others. */
  @Override
  public Chart chart(EquationOutcomes test, String subject) {
    int place =
        IntStream.range(0, points.get(0).length)
            .filter(i -> points.get(0)[i] != points.get(points.size() - 1)[i])
            .findFirst()
            .orElse(0);
    Search.Key key =
        IntStream.range(0, counts.size())
            .boxed()
            .flatMap(k -> Collections.nCopies(counts.get(k), search.keys().get(k)).stream())
            .toList()
            .get(place);
    double offset = key.isDates() ? 1 : 0;
    Map<Double, Double> least = new TreeMap<>();
    IntStream.range(0, points.size())
        .filter(i -> !Double.isNaN(best.profile()[i]))
        .forEach(i -> least.merge(points.get(i)[place] - offset, best.profile()[i], Math::min));
    Series data = test.sample().data();
    double chosen = points.get(best.point())[place];
    return new Chart(
        search.objective() + " of " + subject + ", by " + key.name(),
        key.name(),
        "",
        List.of(
            new Chart.Line(
                search.objective(),
                least.entrySet().stream()
                    .map(each -> new Chart.Point(each.getKey(), search.sign() * each.getValue(), 0))
                    .toList(),
                Chart.Style.CURVE),
            Chart.Line.mark("chosen: " + spell(key, chosen, data), chosen - offset)),
        key.isDates() ? Lists.view(data.length(), data::label) : List.of());
  }
}
