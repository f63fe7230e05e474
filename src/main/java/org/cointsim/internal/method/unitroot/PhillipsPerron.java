package org.cointsim.internal.method.unitroot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.StatisticOnDraws;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;

/**
 * Phillips and Perron's (1988) Z_t and Z_α, in the form of Hamilton's (1994) 17.6.8 and 17.6.12.
 */
public record PhillipsPerron() implements EquationDefinition {
  @Override
  public String name() {
    return "phillips-perron";
  }

  @Override
  public String title() {
    return "Phillips-Perron test of a unit root";
  }

  @Override
  public String nullHypothesis() {
    return "a unit root";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test phillips-perron examples/denmark.csv",
        "test phillips-perron examples/us-macro.csv --case trend --kernel qs --bandwidth auto");
  }

  @Override
  public Subject subject() {
    return Subject.EACH_SERIES;
  }

  @Override
  public List<EquationCase> cases() {
    return EquationCases.POLYNOMIAL;
  }

  @Override
  public String describe(EquationCase deterministic) {
    return UnitRootStatistics.describe(deterministic, 4);
  }

  @Override
  public List<TestStatistic> statistics() {
    return UnitRootStatistics.of(title());
  }

  @Override
  public Correction correction() {
    return Correction.byBandwidth(1);
  }

  @Override
  public Computed compute(EquationSpec spec, Variables variables) {
    Design design = design(spec, variables);
    LeastSquares fit =
        LeastSquares.of(
            variables,
            Regressor.difference(0, 0),
            design.columns().subList(0, design.regressors()));
    double[] both = new double[2];
    Taper taper = correct(spec, fit, both);
    return Computed.of(
            LagOrder.fixed(taper.bandwidth() + 1),
            Map.of(UnitRootStatistics.TAU, both[0], UnitRootStatistics.Z, both[1]))
        .noting(UnitRootStatistics.overDifferenced(variables.names.get(0), fit.errors()));
  }

  @Override
  public Optional<Batch> batch(EquationSpec spec, Variables like) {
    return Batch.reading(
        LagSearch.of(design(spec, like)),
        like,
        (factor, statistics) -> correct(spec, factor.fit(), statistics));
  }

  private static Design design(EquationSpec spec, Variables variables) {
    return UnitRootStatistics.design(variables.fixed(spec.deterministic()), 1);
  }

  /**
   * Writes Z_t and Z_α of a regression that ends with the lagged level, and returns their weights.
   */
  private static Taper correct(EquationSpec spec, LeastSquares fit, double[] both) {
    int n = fit.observations();
    int last = fit.coefficients().getNumRows() - 1;
    double slope = fit.coefficients().get(last);
    double spread = Math.abs(fit.root().get(last, last));
    double[] errors = fit.errors();
    Taper taper = spec.taper(n + 1, errors);
    double longRun = taper.sum(errors);
    double excess = (longRun - fit.squares()) / 2;
    both[0] =
        (slope / spread * Math.sqrt(fit.freedom()) - excess * spread * Math.sqrt(n))
            / Math.sqrt(longRun);
    both[1] = n * (slope - excess * spread * spread);
    return taper;
  }

  @Override
  public Optional<String> gap(TableKey key) {
    return UnitRootStatistics.gap(key);
  }

  @Override
  public Optional<Limit> limit() {
    return Optional.of(UnitRootStatistics.limit());
  }

  @Override
  public FiniteSamples finite() {
    return new StatisticOnDraws(this, series -> false, 4);
  }

  /** AIC chooses the autoregression's order, since a bandwidth is none. */
  @Override
  public Optional<NullEstimator> nullProcess() {
    return Optional.of(
        (spec, variables, lags) ->
            DickeyFuller.sieve(spec, variables, Sieve.order(variables, spec.deterministic())));
  }
}
