package org.cointsim.internal.method.breaks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.DateProfile;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Lagged;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Coded;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.BreakModel;
import org.cointsim.model.EquationCase;

/** Gregory and Hansen's (1996) tests of no cointegration, against a relation that shifts once. */
public record GregoryHansen() implements EquationDefinition.Source {
  /** What changes at the break. */
  public static final Coded<BreakModel> MODEL =
      UnknownDate.model(
          BreakModel.LEVEL, BreakModel.LEVEL_TREND, BreakModel.REGIME, BreakModel.REGIME_TREND);

  private static final String TITLE = "Gregory-Hansen test of no cointegration";
  private static final String ADF = "adf";

  @Override
  public String name() {
    return "gregory-hansen";
  }

  @Override
  public EquationDefinition define() {
    List<TestStatistic> statistics =
        List.of(
            TestStatistic.of(ADF, Tail.LOWER, TITLE + ": ADF* (adf)"),
            TestStatistic.of(UnitRootStatistics.TAU, Tail.LOWER, TITLE + ": Z_t* (tau)"),
            TestStatistic.of(UnitRootStatistics.Z, Tail.LOWER, TITLE + ": Z_alpha* (z)"));
    return UnknownDate.builder(this, TITLE, "no cointegration", Subject.RESIDUALS, MODEL)
        .examples("examples/denmark.csv --model regime --diff-lags 2 --bandwidth 4")
        .describe(deterministic -> "constant, and the terms of the model")
        .parameter(SmoothingOptions.TABLES)
        .options(RegressionOptions.BANDWIDTH)
        .complete(SmoothingOptions::folded)
        .shippedAs(key -> key.statistic().name().equals(ADF) ? key.with(statistics.get(1)) : key)
        .advice(GregoryHansen::advise)
        .nullProcess(GregoryHansen::nullProcess)
        .of(
            statistics,
            NullDraws.walks(40),
            (plan, spec) -> Statement.whole(plan, spec, data -> compute(spec, data)));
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
  private static Computed compute(EquationSpec spec, Variables variables) {
    BreakModel model = UnknownDate.MODEL.in(spec.own());
    List<Regressor> relation =
        Lists.joined(
            Regressor.polynomials(powers(model)), Regressor.levels(1, variables.size(), 0));
    List<Regressor> columns =
        Lists.joined(relation, Lists.joined(variables.seasonal(), Regressor.levels(0, 1, 0)));
    int shifting = isRegime(model) ? relation.size() : 1;
    int rows = variables.rows;
    variables.requireRoom(columns.size() + shifting + 1);
    Basis basis = Basis.of(variables, columns, 0);
    double[] unbroken = basis.columns()[columns.size() - 1];
    Variables jumps = KnownBreaks.withJumps(variables);
    LagSearch search =
        new LagSearch(
            spec.lags(rows),
            rows,
            lags -> UnitRootStatistics.design(jumps.impulses(lags, 0), lags));
    variables.requireRoom(search.rowsNeeded());
    LagOrder order = search.choose(jumps.withSeries(List.of("residual"), unbroken));
    Taper taper = spec.taper(rows).apply(Lagged.of(errors(unbroken, rows(jumps.impulses(1, 0)))));

    double trim = UnknownDate.TRIM.in(spec.own());
    int first = UnknownDate.part(trim, rows);
    ShiftedRelation shifted = new ShiftedRelation(basis.columns(), shifting);
    double[][] values =
        new ResidualScan(shifted, order.order(), taper, lags -> rows(jumps.impulses(lags, 0)))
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

  private static void advise(EquationSpec spec, Checks checks) {
    checks
        .assume(
            Assumption.NO_DRIFT,
            ", and this model's table assumes no drift; consider the model level-trend or regime-trend")
        .unless(powers(UnknownDate.MODEL.in(spec.own())) > 1, Assumption.NO_DRIFT);
  }

  /** Unrelated series with no break, which drift if the model has a trend. */
  private static NullProcess nullProcess(EquationSpec spec, Variables data, int lags) {
    EquationCase deterministic =
        powers(UnknownDate.MODEL.in(spec.own())) > 1 ? EquationCase.TREND : EquationCase.CONST;
    Variables jumping = KnownBreaks.withJumps(data);
    return Sieve.of(jumping, data.size(), deterministic, Sieve.order(jumping, deterministic));
  }

  private static int[] rows(List<Regressor> impulses) {
    return impulses.stream().mapToInt(each -> each.index() + each.lag()).sorted().toArray();
  }

  /**
   * The errors of some residuals' regression on their last values, without the steps into some
   * rows.
   */
  private static double[] errors(double[] residuals, int[] skipped) {
    double[] levels = Arrays.copyOf(residuals, residuals.length - 1);
    double[] steps = new double[levels.length];
    Arrays.setAll(steps, t -> residuals[t + 1] - residuals[t]);
    for (int row : skipped) {
      levels[row - 1] = 0;
      steps[row - 1] = 0;
    }
    Columns.sweep(steps, levels);
    return steps;
  }
}
