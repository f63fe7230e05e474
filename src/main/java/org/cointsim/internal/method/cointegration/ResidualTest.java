package org.cointsim.internal.method.cointegration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.EquationCase;

/** What the tests of a regression's residuals for a unit root have in common. */
interface ResidualTest extends EquationDefinition {
  /**
   * The statistics of the residuals, as the one series of some variables. The residuals jump at a
   * break, by an amount of the order of their whole range, so the steps into new segments must be
   * left out. The limit would otherwise depend on the serial correlation.
   */
  Computed ofResiduals(EquationSpec spec, Variables residuals);

  /** The same on the lane kernels. */
  Optional<Batch> batchOfResiduals(EquationSpec spec, Variables like);

  @Override
  default Optional<Batch> batch(EquationSpec spec, Variables like) {
    return batchOfResiduals(spec, like.withSeries(List.of("residual"), like.levels[0]))
        .flatMap(next -> Batch.ofResiduals(regressors(spec, like), like, next));
  }

  /** Those of the regression in levels: the fixed terms, and every series but the first. */
  static List<Regressor> regressors(EquationSpec spec, Variables variables) {
    return Regressor.join(
        variables.fixed(spec.deterministic()), Regressor.levels(1, variables.size(), 0));
  }

  @Override
  default String nullHypothesis() {
    return "no cointegration";
  }

  @Override
  default Subject subject() {
    return Subject.RESIDUALS;
  }

  @Override
  default List<EquationCase> cases() {
    return EquationCases.POLYNOMIAL;
  }

  @Override
  default String describe(EquationCase deterministic) {
    return UnitRootStatistics.describe(deterministic, 3);
  }

  @Override
  default Computed compute(EquationSpec spec, Variables variables) {
    List<Regressor> regressors = regressors(spec, variables);
    LeastSquares first = LeastSquares.of(variables, Regressor.level(0, 0), regressors);
    Map<String, Double> coefficients = new LinkedHashMap<>();
    IntStream.range(0, regressors.size())
        .forEach(
            i -> coefficients.put(variables.name(regressors.get(i)), first.coefficients().get(i)));
    double[] residuals = first.errors();
    return ofResiduals(spec, variables.withSeries(List.of("residual"), residuals))
        .about(Map.of("residual", residuals), coefficients);
  }

  @Override
  default Optional<String> gap(TableKey key) {
    return UnitRootStatistics.gap(key);
  }

  @Override
  default Optional<Limit> limit() {
    return Optional.of(UnitRootStatistics.limit());
  }

  @Override
  default Optional<NullEstimator> nullProcess() {
    return Optional.of(
        (spec, variables, lags) ->
            Sieve.of(
                variables,
                variables.size(),
                spec.deterministic(),
                correction().hasBandwidth() ? Sieve.order(variables, spec.deterministic()) : lags));
  }

  @Override
  default boolean takesBreaks() {
    return true;
  }
}
