package org.cointsim.internal.method.breaks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.DateProfile;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.SampleStatistics;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.BreakModel;

/** Gregory and Hansen's (1996) tests of no cointegration, against a relation that shifts once. */
public record GregoryHansen() implements UnknownDate {
  private static final String ADF = "adf";

  @Override
  public String name() {
    return "gregory-hansen";
  }

  @Override
  public String title() {
    return "Gregory-Hansen test of no cointegration";
  }

  @Override
  public String nullHypothesis() {
    return "no cointegration";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test gregory-hansen examples/denmark.csv --model regime --diff-lags 2 --bandwidth 4");
  }

  @Override
  public Subject subject() {
    return Subject.RESIDUALS;
  }

  @Override
  public List<BreakModel> models() {
    return List.of(
        BreakModel.LEVEL, BreakModel.LEVEL_TREND, BreakModel.REGIME, BreakModel.REGIME_TREND);
  }

  @Override
  public List<TestStatistic> statistics() {
    return List.of(
        TestStatistic.of(ADF, Tail.LOWER, title() + ": ADF* (adf)"),
        TestStatistic.of(UnitRootStatistics.TAU, Tail.LOWER, title() + ": Z_t* (tau)"),
        TestStatistic.of(UnitRootStatistics.Z, Tail.LOWER, title() + ": Z_alpha* (z)"));
  }

  @Override
  public List<Option<?>> ownOptions() {
    return List.of(RegressionOptions.BANDWIDTH);
  }

  @Override
  public List<Dimension> finiteParameters() {
    return List.of(SmoothingOptions.TABLES);
  }

  @Override
  public Settings complete(Settings settings) {
    return SmoothingOptions.folded(settings);
  }

  @Override
  public TableKey shippedAs(TableKey key) {
    return key.statistic().name().equals(ADF) ? key.with(statistics().get(1)) : key;
  }

  /** The powers of time in a model. */
  static int powers(BreakModel model) {
    return model == BreakModel.LEVEL_TREND || model == BreakModel.REGIME_TREND ? 2 : 1;
  }

  /** Whether all of a model's coefficients shift. */
  static boolean isRegime(BreakModel model) {
    return model == BreakModel.REGIME || model == BreakModel.REGIME_TREND;
  }

  /** The residuals with no break settle the lags and the bandwidth. */
  @Override
  public Computed compute(EquationSpec spec, Variables variables) {
    BreakModel model = UnknownDate.model(spec.own());
    List<Regressor> relation =
        Regressor.join(
            Regressor.polynomials(powers(model)), Regressor.levels(1, variables.size(), 0));
    List<Regressor> columns =
        Regressor.join(relation, Regressor.join(variables.seasonal(), Regressor.levels(0, 1, 0)));
    int shifting = isRegime(model) ? relation.size() : 1;
    int rows = variables.rows;
    variables.requireRoom(columns.size() + shifting + 1);
    Basis basis = Basis.of(variables, columns, 0);
    double[] unbroken = basis.columns()[columns.size() - 1];
    LagSearch search =
        new LagSearch(spec.lags(rows), rows, lags -> UnitRootStatistics.design(List.of(), lags));
    variables.requireRoom(search.rowsNeeded());
    LagOrder order = search.choose(Variables.of("residual", unbroken));
    Taper taper =
        Bartlett.corrected(unbroken, List.of(), errors -> spec.taper(rows, errors), new double[2]);

    double trim = UnknownDate.trim(spec.own());
    int first = UnknownDate.part(trim, rows);
    ShiftedRelation shifted = new ShiftedRelation(basis.columns(), shifting);
    double[][] values =
        new ResidualScan(shifted, order.order(), taper)
            .run(first, UnknownDate.part(1 - trim, rows));
    DateProfile adf = new DateProfile(first, values[0]);
    shifted.restartAt(adf.date());
    return Computed.overDates(
            order,
            Map.of(
                ADF,
                adf,
                UnitRootStatistics.TAU,
                new DateProfile(first, values[1]),
                UnitRootStatistics.Z,
                new DateProfile(first, values[2])))
        .choosing(Parameter.own("bandwidth"), taper.bandwidth())
        .about(
            Map.of("residual at the date of adf", shifted.residuals(basis.factor())),
            shifted.coefficients(basis.factor(), columns.stream().map(variables::name).toList()));
  }

  @Override
  public List<String> cautions(EquationSpec spec, Variables variables) {
    boolean trendless = powers(UnknownDate.model(spec.own())) == 1;
    return IntStream.range(0, variables.size())
        .filter(i -> trendless && SampleStatistics.drifts(variables.levels[i]))
        .limit(1)
        .mapToObj(
            i ->
                "'"
                    + variables.names.get(i)
                    + "' seems to drift, and this model's table assumes no drift; consider the model level-trend or regime-trend")
        .toList();
  }

  @Override
  public Optional<NullEstimator> nullProcess() {
    return Optional.empty();
  }
}
