package org.cointsim.internal.method.unitroot;

import java.util.List;
import java.util.Optional;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.WalkRegression;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/** The augmented Dickey-Fuller test (Hamilton 1994, section 17.7). */
public record DickeyFuller() implements EquationDefinition {
  @Override
  public String name() {
    return "adf";
  }

  @Override
  public String title() {
    return "Dickey-Fuller test of a unit root";
  }

  @Override
  public String nullHypothesis() {
    return "a unit root";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test adf examples/ppp.csv --vectors 1,-1,-1 --diff-lags 12",
        "test adf examples/us-macro.csv --case trend --lags bic",
        "test adf examples/denmark.csv --columns IBO --method wild");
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
    return Correction.byLags(Lags.chosenBy(Criterion.AIC));
  }

  @Override
  public Computed compute(EquationSpec spec, Variables variables) {
    return UnitRootStatistics.compute(
        variables, variables.fixed(spec.deterministic()), spec.lags(variables.rows));
  }

  @Override
  public Optional<Batch> batch(EquationSpec spec, Variables like) {
    return UnitRootStatistics.batch(like, like.fixed(spec.deterministic()), spec.lags(like.rows));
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
    return UnitRootStatistics.finite(WalkRegression.Form.WALKS);
  }

  @Override
  public Optional<NullEstimator> nullProcess() {
    return Optional.of(DickeyFuller::sieve);
  }

  @Override
  public boolean takesBreaks() {
    return true;
  }

  /** An autoregression of the differences. */
  static NullProcess sieve(EquationSpec spec, Variables variables, int lags) {
    return Sieve.of(variables, 1, spec.deterministic(), lags);
  }
}
