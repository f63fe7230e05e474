package org.cointsim.internal.analysis.equation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.Numbers;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Panel;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.linalg.internal.Triangular;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.internal.EquationKind;

/** Computes the statistics of the single-equation tests on data. */
public final class EquationEstimator {
  /** Vectors that others explain to this share of their length are dependent. */
  private static final double DEPENDENT = 1e-9;

  private final EquationSpec spec;
  private final EquationTerms terms;
  private final Series data;

  private EquationEstimator(EquationSpec spec, Series data) {
    this.spec = spec;
    this.data = data;
    terms = spec.terms(data.length());
  }

  /**
   * The statistics: one set for each series or vector that {@code adf} is given, and else one.
   *
   * @throws InvalidInputException if the data are too few or collinear, or a vector does not fit
   *     them
   */
  public static List<SampleStatistics> of(EquationSpec spec, Series data) {
    EquationEstimator estimator = new EquationEstimator(spec, data);
    return switch (spec.kind()) {
      case ADF -> estimator.dickeyFuller();
      case ENGLE_GRANGER, PHILLIPS_OULIARIS -> List.of(estimator.residualBased());
      case HORVATH_WATSON -> List.of(estimator.horvathWatson());
      case ARDL_BOUNDS -> List.of(estimator.bounds());
    };
  }

  private List<SampleStatistics> dickeyFuller() {
    List<String> dummies =
        spec.dummies().isEmpty()
            ? List.of()
            : data.select(spec.dummies().toArray(String[]::new)).names();
    List<String> names = data.names().stream().filter(name -> !dummies.contains(name)).toList();
    if (names.isEmpty()) {
      throw new InvalidInputException("every column is a dummy; name a series with --columns");
    }
    if (spec.vectors().isEmpty()) {
      return names.stream().map(name -> dickeyFuller(List.of(name), List.of(1.0))).toList();
    }
    requireVectorsFit(names);
    return spec.vectors().stream()
        .map(
            vector ->
                dickeyFuller(
                    IntStream.range(0, names.size())
                        .filter(i -> vector.get(i) != 0)
                        .mapToObj(names::get)
                        .toList(),
                    vector.stream().filter(weight -> weight != 0).toList()))
        .toList();
  }

  private SampleStatistics dickeyFuller(List<String> names, List<Double> weights) {
    Panel panel =
        Panel.checked(
            terms,
            data.select(
                Stream.concat(names.stream(), spec.dummies().stream()).toArray(String[]::new)));
    String name = spell(names, weights);
    double[] relation = combine(panel, weights);
    LagSearch.Fitted fitted =
        fit(
            panel.withSeries(List.of(name), relation),
            lags -> Design.dickeyFuller(panel.fixed(spec.deterministic()), lags));
    return statistics(panel, fitted, Map.of(), Map.of(name, relation));
  }

  private SampleStatistics residualBased() {
    Panel panel = several();
    List<Regressor> regressors =
        Regressor.join(panel.fixed(spec.deterministic()), Regressor.levels(1, panel.size(), 0));
    LeastSquares first = LeastSquares.of(panel, Regressor.level(0, 0), regressors);
    Map<String, Double> coefficients = new LinkedHashMap<>();
    IntStream.range(0, regressors.size())
        .forEach(i -> coefficients.put(panel.name(regressors.get(i)), first.coefficients().get(i)));
    double[] residuals = first.errors();
    Panel second = Panel.of(List.of("residual"), residuals);
    Map<String, double[]> relations = Map.of("residual", residuals);
    if (spec.kind() == EquationKind.ENGLE_GRANGER) {
      return statistics(
          panel,
          fit(second, lags -> Design.dickeyFuller(List.of(), lags)),
          coefficients,
          relations);
    }
    // The regression on the lagged residual is refused here if it fits exactly.
    second.factor(Design.dickeyFuller(List.of(), 1).columns(), 1, 1, panel.rows);
    int lags = terms.presample();
    return new SampleStatistics(
        spec.kind(),
        new EquationSample(
            terms, data, panel.names, panel.dummyNames, LagOrder.fixed(lags), 1, panel.rows - 1),
        Bartlett.phillipsOuliaris(residuals, lags - 1),
        Set.of(),
        coefficients,
        relations);
  }

  private SampleStatistics horvathWatson() {
    Panel panel = Panel.checked(terms, data);
    requireVectorsFit(panel.names);
    int n = panel.size();
    int r = spec.vectors().size();
    // Each weight is measured in its series' steps, so that units do not matter.
    double[] units =
        Matrices.columnLengths(LeastSquares.table(panel, Regressor.differences(0, n, 0, 0)));
    if (r > n
        || Triangular.firstDependence(
                    Triangular.of(n, r, (i, j) -> units[i] * spec.vectors().get(j).get(i)),
                    DEPENDENT)
                .length
            > 0) {
      throw new InvalidInputException(
          "the known vectors are linearly dependent; leave out one that the others make up");
    }
    Map<String, double[]> relations = new LinkedHashMap<>();
    spec.vectors()
        .forEach(vector -> relations.put(spell(panel.names, vector), combine(panel, vector)));
    Panel extended =
        panel.withSeries(
            Stream.concat(panel.names.stream(), relations.keySet().stream()).toList(),
            Stream.concat(Arrays.stream(panel.levels), relations.values().stream())
                .toArray(double[][]::new));
    List<Integer> known = IntStream.range(n, n + r).boxed().toList();
    return statistics(
        panel,
        fit(
            extended,
            lags -> Design.horvathWatson(panel.fixed(spec.deterministic()), lags, n, known)),
        Map.of(),
        relations);
  }

  private SampleStatistics bounds() {
    Panel panel = several();
    int n = panel.size();
    LagSearch.Fitted fitted =
        fit(panel, lags -> Design.conditional(spec.deterministic(), panel.seasonal(), lags, n));
    int k = fitted.regression().regressors();
    double[] solved = new double[k];
    fitted.regression().solve(fitted.factor()::get, solved);
    List<Double> weights =
        IntStream.range(0, n)
            .mapToObj(i -> i == 0 ? 1 : solved[k - n + i - 1] / solved[k - 1])
            .toList();
    Map<String, Double> slopes = new LinkedHashMap<>();
    IntStream.range(1, n).forEach(i -> slopes.put(panel.names.get(i), -weights.get(i)));
    return statistics(panel, fitted, slopes, Map.of("level relationship", combine(panel, weights)));
  }

  private Panel several() {
    Panel panel = Panel.checked(terms, data);
    if (panel.size() < 2) {
      throw new InvalidInputException(
          spec.kind()
              + " needs two series or more, the dependent one first; name them with --columns, or test one series with adf");
    }
    return panel;
  }

  private LagSearch.Fitted fit(Panel panel, IntFunction<Design> regressions) {
    return new LagSearch(terms.lags(), panel.rows, regressions).fit(panel);
  }

  private SampleStatistics statistics(
      Panel panel,
      LagSearch.Fitted fitted,
      Map<String, Double> coefficients,
      Map<String, double[]> relations) {
    return new SampleStatistics(
        spec.kind(),
        new EquationSample(
            terms,
            data,
            panel.names,
            panel.dummyNames,
            fitted.order(),
            fitted.lags(),
            fitted.observations()),
        spec.kind().statistics().stream()
            .collect(Collectors.toMap(statistic -> statistic, fitted::statistic)),
        spec.kind().testsUnitRoot() && !fitted.hasZ() ? Set.of(EquationStatistic.Z) : Set.of(),
        coefficients,
        relations);
  }

  private void requireVectorsFit(List<String> names) {
    for (List<Double> vector : spec.vectors()) {
      if (vector.size() != names.size()) {
        throw new InvalidInputException(
            "a vector has "
                + vector.size()
                + (vector.size() == 1 ? " entry" : " entries")
                + ", but needs "
                + names.size()
                + ": one for each of "
                + String.join(", ", names)
                + "; correct it, or choose the series with --columns");
      }
    }
  }

  private static double[] combine(Panel panel, List<Double> weights) {
    double[] sum = new double[panel.rows];
    for (int i = 0; i < weights.size(); i++) {
      double weight = weights.get(i);
      double[] series = panel.levels[i];
      Arrays.setAll(sum, t -> sum[t] + weight * series[t]);
    }
    Variables.requireVarying(spell(panel.names, weights), sum);
    return sum;
  }

  /** A combination in words, such as {@code p - s - 0.5*pstar}. */
  private static String spell(List<String> names, List<Double> weights) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      double weight = weights.get(i);
      if (weight != 0) {
        text.append(text.isEmpty() ? (weight < 0 ? "-" : "") : weight < 0 ? " - " : " + ")
            .append(Math.abs(weight) == 1 ? "" : Numbers.exact(Math.abs(weight)) + "*")
            .append(names.get(i));
      }
    }
    return text.toString();
  }
}
