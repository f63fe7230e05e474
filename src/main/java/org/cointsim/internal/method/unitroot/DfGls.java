package org.cointsim.internal.method.unitroot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.StatisticOnDraws;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.limit.Coordinates;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;

/**
 * Elliott, Rothenberg and Stock's (1996) Dickey-Fuller test of a series that is detrended by GLS.
 */
public record DfGls() implements EquationDefinition {
  /**
   * T times the distance from a unit root at which the test is most powerful, with a constant and
   * with a trend.
   */
  private static final double[] DISTANCE = {7, 13.5};

  @Override
  public String name() {
    return "df-gls";
  }

  @Override
  public String title() {
    return "DF-GLS test of a unit root";
  }

  @Override
  public String nullHypothesis() {
    return "a unit root";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test df-gls examples/denmark.csv",
        "test df-gls examples/us-macro.csv --case trend --diff-lags 4");
  }

  @Override
  public Subject subject() {
    return Subject.EACH_SERIES;
  }

  @Override
  public List<EquationCase> cases() {
    return List.of(EquationCase.CONST, EquationCase.TREND);
  }

  @Override
  public List<TestStatistic> statistics() {
    return UnitRootStatistics.of(title()).subList(0, 1);
  }

  @Override
  public Correction correction() {
    return Correction.byLags(Lags.chosenBy(Criterion.AIC));
  }

  @Override
  public Computed compute(EquationSpec spec, Variables variables) {
    List<Regressor> fixed = variables.fixed(spec.deterministic());
    LagSearch search = search(spec, variables);
    variables.requireRoom(search.rowsNeeded() + fixed.size());
    List<Regressor> columns = Regressor.join(fixed, Regressor.levels(0, 1, 0));
    // Refuses collinear columns by name.
    variables.factor(columns, 1, 0, variables.rows);
    SimpleMatrix table = LeastSquares.table(variables, columns);
    double root = root(spec, variables);
    LeastSquares gls =
        LeastSquares.of(
            Matrices.of(
                variables.rows,
                columns.size(),
                (t, j) -> table.get(t, j) - (t == 0 ? 0 : root * table.get(t - 1, j))));
    LagOrder order =
        search.searches()
            ? modified(search, Variables.of(variables.names, LeastSquares.of(table).errors()))
            : LagOrder.fixed(search.most());
    Variables detrended =
        Variables.of(
            variables.names, LeastSquares.residuals(table, gls.coefficients()).getDDRM().data);
    Computed tau =
        Computed.of(
            order,
            Map.of(
                UnitRootStatistics.TAU,
                SolvedDesign.of(
                        UnitRootStatistics.design(List.of(), order.order()), detrended, order)
                    .value(Formula.T_RATIO)));
    return search.searches() ? tau.choosing(Parameter.own("penalty"), "modified") : tau;
  }

  @Override
  public Optional<Batch> batch(EquationSpec spec, Variables like) {
    return GlsBatch.of(
        like, like.fixed(spec.deterministic()), root(spec, like), search(spec, like));
  }

  private static LagSearch search(EquationSpec spec, Variables variables) {
    return new LagSearch(
        spec.lags(variables.rows),
        variables.rows - variables.fixed(spec.deterministic()).size(),
        order -> UnitRootStatistics.design(List.of(), order));
  }

  /** That of the quasi-differences. */
  private double root(EquationSpec spec, Variables variables) {
    return 1 - DISTANCE[cases().indexOf(spec.deterministic())] / variables.rows;
  }

  private static LagOrder modified(LagSearch search, Variables residuals) {
    int most = search.choose(residuals).values().size();
    SimpleMatrix r =
        residuals.factor(ModifiedCriterion.design(search, most).columns(), 1, most, residuals.rows);
    return ModifiedCriterion.choose(search, most, r::get, residuals.rows - most);
  }

  @Override
  public List<String> cautions(EquationSpec spec, Variables variables) {
    LeastSquares fit =
        LeastSquares.of(variables, Regressor.level(0, 0), variables.fixed(spec.deterministic()));
    return Math.pow(fit.residuals().get(0), 2) > 4 * fit.squares() / variables.rows
        ? List.of(
            "'"
                + variables.names.get(0)
                + "' starts over two standard deviations from its mean or trend, where this test has little power; compare adf")
        : List.of();
  }

  @Override
  public Optional<Limit> limit() {
    return Optional.of(
        new Limit(
            List.of(name() + ".h5"),
            name(),
            key -> 1,
            6,
            (keys, expansion, route) -> sampler(keys, new Coordinates(expansion)),
            Limit.Kind.DOUBLE));
  }

  /**
   * The limit is (V(1)² − 1) / (2 √∫V²), where V is W less a line through the origin, if there is a
   * trend.
   */
  private static Sampler sampler(List<TableKey> keys, Coordinates space) {
    double c = DISTANCE[1];
    double share = (1 + c) / (1 + c + c * c / 3);
    double[] one = space.constant();
    double[] time = space.integrate(one, new double[space.length]);
    double timeSquared = space.product(time, time);
    double[] steps = new double[space.length];
    double[] w = new double[space.length];
    double[] tau = new double[1];
    return (block, sink) -> {
      NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(block.stream(0));
      for (int left = block.size(); left > 0; left--) {
        space.integrate(space.draw(normal, steps), w);
        double end = space.product(one, steps);
        double moment = space.product(time, w);
        double square = space.product(w, w) + space.remainder;
        for (int cell = 0; cell < keys.size(); cell++) {
          double slope =
              keys.get(cell).deterministic() == EquationCase.TREND
                  ? share * end + 3 * (1 - share) * moment
                  : 0;
          tau[0] =
              ((end - slope) * (end - slope) - 1)
                  / (2 * Math.sqrt(square - slope * (2 * moment - slope * timeSquared)));
          sink.accept(cell, tau, 0, 1);
        }
      }
    };
  }

  @Override
  public int fewObservations(int series) {
    return 200;
  }

  @Override
  public FiniteSamples finite() {
    return new StatisticOnDraws(this, series -> false, 4);
  }

  @Override
  public Optional<NullEstimator> nullProcess() {
    return Optional.of(DickeyFuller::sieve);
  }
}
