package org.cointsim.internal.method.breaks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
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
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Lagged;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Coded;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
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
        .of(statistics, NullDraws.walks(40), GregoryHansen::state);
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
  private static Statement state(Plan plan, EquationSpec spec) {
    Variables like = plan.like();
    BreakModel model = UnknownDate.MODEL.in(spec.own());
    List<Regressor> relation =
        Lists.joined(Regressor.polynomials(powers(model)), Regressor.levels(1, like.size(), 0));
    Design design = Design.of(Regressor.level(0, 0), Lists.joined(relation, like.seasonal()));
    int shifting = isRegime(model) ? relation.size() : 1;
    int rows = like.rows;
    like.requireRoom(design.width() + shifting + 1);
    Slot<Solved> fit = plan.regress(design);
    Slot<Basis> basis = plan.compute(run -> Basis.of(run, run.get(fit), rows));
    Variables jumps = KnownBreaks.withJumps(like);
    Slot<LagOrder> order = order(plan, spec, jumps, plan.residuals(fit));
    Map<Integer, int[]> known = new HashMap<>();
    IntFunction<int[]> leftOut =
        lags -> known.computeIfAbsent(lags, unused -> rows(jumps.impulses(lags, 0)));
    Function<Lagged, Taper> rule = spec.taper(rows);
    Slot<Taper> taper =
        plan.compute(
            run ->
                rule.apply(
                    Lagged.of(
                        errors(run.get(basis).columns()[design.regressors()], leftOut.apply(1)))));
    double trim = UnknownDate.TRIM.in(spec.own());
    int first = UnknownDate.part(trim, rows);
    return Statement.whole(
            plan,
            spec,
            run -> {
              ShiftedRelation shifted = new ShiftedRelation(run.get(basis).columns(), shifting);
              double[][] values =
                  new ResidualScan(shifted, run.get(order).order(), run.get(taper), leftOut)
                      .run(first, UnknownDate.part(1 - trim, rows));
              return Computed.overDates(
                  run.get(order),
                  Map.of(
                      ADF,
                      new DateProfile(first, values[0]),
                      UnitRootStatistics.TAU,
                      new DateProfile(first, values[1]),
                      UnitRootStatistics.Z,
                      new DateProfile(first, values[2])));
            })
        .details(
            (run, computed) -> {
              ShiftedRelation shifted = new ShiftedRelation(run.get(basis).columns(), shifting);
              shifted.moveTo(Objects.requireNonNull(computed.profiles().get(ADF)).date());
              double[][] units = run.get(basis).factor();
              return computed
                  .choosing(Parameter.own("bandwidth"), run.get(taper).bandwidth())
                  .about(
                      Map.of("residual at the date of adf", shifted.residuals(units)),
                      shifted.coefficients(units, Lists.map(design.given(), like::name)));
            });
  }

  /** The criterion's values are those of residuals of length 1. */
  private static Slot<LagOrder> order(
      Plan plan, EquationSpec spec, Variables jumps, Regressor residuals) {
    LagSearch search =
        new LagSearch(
            spec.lags(jumps.rows),
            jumps.rows,
            lags -> UnitRootStatistics.design(jumps.impulses(lags, 0), lags));
    jumps.requireRoom(search.rowsNeeded());
    return !search.searches()
        ? plan.choose(search)
        : plan.choose(
            new Design(search.nested(), List.of(), List.of()).on(residuals.index()).given(),
            all -> {
              double[] u = all.levels[residuals.index()];
              double length = Math.sqrt(Columns.dot(u, u));
              return search.choose(
                  jumps.withSeries(
                      List.of("residual"),
                      Arrays.stream(u).map(value -> value / length).toArray()));
            },
            () -> search.chooser(jumps.rows));
  }

  private static void advise(EquationSpec spec, Checks checks) {
    checks
        .assume(
            Assumption.NO_DRIFT,
            ", and this model's table assumes no drift; consider the model level-trend or regime-trend")
        .unless(powers(UnknownDate.MODEL.in(spec.own())) > 1, Assumption.NO_DRIFT);
  }

  /** Unrelated series with no break, which drift if the model has a trend. */
  private static Function<Run, NullProcess> nullProcess(Plan plan, EquationSpec spec, int lags) {
    EquationCase deterministic =
        powers(UnknownDate.MODEL.in(spec.own())) > 1 ? EquationCase.TREND : EquationCase.CONST;
    return new Sieve(plan, KnownBreaks.withJumps(plan.like()), plan.like().size(), deterministic)
        .byBic();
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
