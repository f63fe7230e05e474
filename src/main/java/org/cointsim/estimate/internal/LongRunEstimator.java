package org.cointsim.estimate.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.model.internal.EquationCases;
import org.ejml.simple.SimpleMatrix;

/** The four single-equation estimators of a cointegrating relation. */
final class LongRunEstimator {
  private static final int MOST_ITERATIONS = 500;

  /** Cochrane and Orcutt's iteration stops when no autoregressive coefficient moves further. */
  private static final double CONVERGED = 1e-10;

  private final LongRunSpec spec;
  private final Series data;
  private final Panel panel;

  /** The relation's regressors: the powers of time, and then the other series. */
  private final List<Regressor> relation;

  private final Map<String, Object> settings = new LinkedHashMap<>();
  private final List<String> notices = new ArrayList<>();

  LongRunEstimator(LongRunSpec spec, Series data) {
    this.spec = spec;
    this.data = data;
    panel = Panel.checked(spec.terms(), data);
    if (panel.size() < 2) {
      throw new InvalidInputException(
          "a long-run relation needs two series or more, the dependent one first; name them with --columns");
    }
    relation =
        Regressor.join(
            Regressor.polynomials(EquationCases.polynomials(spec.terms().deterministic())),
            Regressor.levels(1, panel.size(), 0));
    settings.put("method", spec.estimator());
  }

  EquationFit fit() {
    return switch (spec.estimator()) {
      case OLS -> levels();
      case ECM -> errorCorrection();
      case DOLS -> dynamicOls();
      case DGLS -> dynamicGls();
    };
  }

  private EquationFit levels() {
    List<Regressor> columns = Regressor.join(relation, panel.seasonal());
    LeastSquares fit = LeastSquares.of(panel, Regressor.level(0, 0), columns);
    notices.add(
        "the standard errors and tests of OLS in levels are not valid, because its errors are serially correlated and correlated with the regressors; use --method dols, dgls or ecm for inference");
    return split(
        "OLS in levels",
        EquationFit.Terms.of(
            panel, columns, fit.coefficients(), fit.classicalRoot(), fit.freedom()),
        fit,
        0);
  }

  /** Δy = δ y(−1) + z(−1)'θ + short-run terms, where the relation is y = z'β with β = −θ / δ. */
  private EquationFit errorCorrection() {
    int k = relation.size();
    List<Regressor> lagged =
        Regressor.join(
            relation.stream()
                .map(column -> new Regressor(column.kind(), column.index(), 1))
                .toList(),
            Regressor.levels(0, 1, 1));
    IntFunction<List<Regressor>> regressors =
        lags ->
            Stream.of(
                    lagged,
                    panel.seasonal(),
                    Regressor.differences(1, panel.size(), 0, 0),
                    Regressor.differences(0, panel.size(), 1, lags - 1))
                .flatMap(List::stream)
                .toList();
    LagSearch.Fitted chosen =
        new LagSearch(
                spec.terms().lags(),
                panel.rows,
                lags -> TestRegression.explaining(regressors.apply(lags)))
            .fit(panel);
    List<Regressor> columns = regressors.apply(chosen.lags());
    LeastSquares fit = LeastSquares.of(panel, Regressor.difference(0, 0), columns);
    SimpleMatrix b = fit.coefficients();
    double adjustment = b.get(k);
    if (adjustment >= 0) {
      notices.add(
          "'"
              + panel.names.get(0)
              + "' does not adjust towards the relation, so the ratios of its equation mean little; put a series that adjusts first, or use --method dols");
    }
    SimpleMatrix beta = Matrices.of(k, 1, (i, j) -> -b.get(i) / adjustment);
    SimpleMatrix jacobian =
        Matrices.of(
            k,
            columns.size(),
            (i, j) -> j == i ? -1 / adjustment : j == k ? -beta.get(i) / adjustment : 0);
    SimpleMatrix root = fit.classicalRoot();
    return new EquationFit(
        "the error-correction estimator",
        panel.names.get(0),
        sample(chosen.lags(), chosen.criterionValues(), chosen.lags(), fit),
        settings,
        EquationFit.Terms.of(panel, relation, beta, jacobian.mult(root), 0),
        EquationFit.Terms.of(panel, columns, b, root, 0).between(k, columns.size()),
        fit,
        notices);
  }

  private EquationFit dynamicOls() {
    List<Regressor> columns = dynamic();
    LeastSquares fit = LeastSquares.of(panel, Regressor.level(0, 0), columns);
    int t = fit.observations();
    int bandwidth =
        spec.bandwidth() == LongRunSpec.USUAL_BANDWIDTH
            ? Bartlett.usualBandwidth(t)
            : spec.bandwidth();
    settings.put("bandwidth", bandwidth);
    SimpleMatrix root = fit.root().scale(Math.sqrt(Bartlett.sum(fit.errors(), bandwidth) / t));
    return split(
        "dynamic OLS",
        EquationFit.Terms.of(panel, columns, fit.coefficients(), root, 0),
        fit,
        LeastSquares.presample(columns));
  }

  private EquationFit dynamicGls() {
    List<Regressor> columns = dynamic();
    int order = spec.terms().presample();
    settings.put("error_order", order);
    panel.requireRoom(spec.extraRows() + columns.size() + order + 1);
    LeastSquares fit = LeastSquares.of(panel, Regressor.level(0, 0), columns);
    SimpleMatrix table =
        LeastSquares.table(panel, Regressor.join(columns, Regressor.levels(0, 1, 0)));
    SimpleMatrix rho = new SimpleMatrix(order, 1);
    LeastSquares errors;
    boolean moved;
    int iterations = 0;
    do {
      SimpleMatrix u = LeastSquares.residuals(table, fit.coefficients());
      errors =
          LeastSquares.of(
              Matrices.of(
                  u.getNumRows() - order,
                  order + 1,
                  (t, j) -> u.get(j == order ? t + order : t + order - 1 - j)));
      moved = errors.coefficients().minus(rho).elementMaxAbs() > CONVERGED;
      rho = errors.coefficients();
      fit = LeastSquares.of(filtered(table, rho));
    } while (moved && ++iterations < MOST_ITERATIONS);
    if (moved || rho.elementSum() >= 1) {
      notices.add(
          (moved
                  ? "Cochrane and Orcutt's iteration did not converge in "
                      + MOST_ITERATIONS
                      + " steps"
                  : "the errors' autoregression is not stationary")
              + ", so the series may not be cointegrated");
    }
    EquationFit.Terms terms =
        EquationFit.Terms.of(panel, columns, fit.coefficients(), fit.classicalRoot(), 0);
    return split(
        "dynamic GLS", withErrors(terms, errors), fit, LeastSquares.presample(columns) + order);
  }

  /**
   * The coefficients, and then those of the errors' autoregression, which are asymptotically
   * independent of them.
   */
  private static EquationFit.Terms withErrors(EquationFit.Terms terms, LeastSquares errors) {
    int k = terms.names().size();
    int all = k + errors.coefficients().getNumRows();
    SimpleMatrix root = new SimpleMatrix(all, all);
    root.insertIntoThis(0, 0, terms.root());
    root.insertIntoThis(k, k, errors.classicalRoot());
    return new EquationFit.Terms(
        Stream.concat(
                terms.names().stream(),
                IntStream.rangeClosed(1, all - k).mapToObj(lag -> "error(-" + lag + ")"))
            .toList(),
        terms.estimates().concatRows(errors.coefficients()),
        root,
        0);
  }

  private static SimpleMatrix filtered(SimpleMatrix table, SimpleMatrix rho) {
    int order = rho.getNumRows();
    SimpleMatrix filtered = table.rows(order, table.getNumRows());
    for (int lag = 1; lag <= order; lag++) {
      filtered =
          filtered.plus(-rho.get(lag - 1), table.rows(order - lag, table.getNumRows() - lag));
    }
    return filtered;
  }

  private List<Regressor> dynamic() {
    int p = spec.leadsAndLags();
    settings.put("leads_lags", p);
    return Stream.of(relation, panel.seasonal(), Regressor.differences(1, panel.size(), -p, p))
        .flatMap(List::stream)
        .toList();
  }

  private EquationFit split(String title, EquationFit.Terms all, LeastSquares fit, int first) {
    return new EquationFit(
        title,
        panel.names.get(0),
        sample(0, List.of(), first, fit),
        settings,
        all.between(0, relation.size()),
        all.between(relation.size(), all.names().size()),
        fit,
        notices);
  }

  private EquationSample sample(
      int lags, List<Double> criterionValues, int first, LeastSquares fit) {
    return new EquationSample(
        spec.terms(),
        data,
        panel.names,
        panel.dummyNames,
        lags,
        criterionValues,
        first,
        fit.observations());
  }
}
