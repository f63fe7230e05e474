package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.analysis.Analysis;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.dgp.Truth;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.simulate.plan.Solver;
import org.cointsim.internal.study.procedure.CellFacts;
import org.cointsim.internal.study.procedure.Findings;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Sample;
import org.cointsim.model.BreakModel;
import org.cointsim.model.Lags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A procedure finds in a batch on the lane kernels what it finds in each sample alone, by QR. */
class FastStudiesTest {
  private static final List<String> NAMES = List.of("y1", "y2", "y3");
  private static final int T = 70;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adf lags=3 case=none",
        "adf lags=aic case=quadratic seasons=4",
        "adf lags=bic max_lags=5 vectors=1,-1,0;0,2,1",
        "adf case=const_drift lags=1",
        "kpss case=trend seasons=4",
        "engle-granger lags=hq case=trend",
        "engle-granger lags=2 case=none",
        "phillips-ouliaris bandwidth=5",
        "horvath-watson vectors=1,-1,0;0,1,-1 lags=aic",
        "horvath-watson vectors=1,-1,0 case=trend",
        "ardl-bounds case=rconst lags=bic",
        "ardl-bounds case=rtrend",
        "ardl-bounds orders=aic max_lags=3 statistic=f,t,f_regressors",
        "phillips-ouliaris bandwidth=auto kernel=qs statistic=tau,z,pu,pz",
        "johansen lags=aic case=rtrend",
        "johansen case=rconst weakly_exogenous=y1",
        "vecm rank=1",
        "vecm rank=2 case=trend lags=aic seasons=4",
        "vecm rank=3 case=rconst lags=1",
        "vecm rank=2 case=rtrend weakly_exogenous=y2",
        "vecm rank=1 case=none lags=3",
        "vecm rank=1 beta_span=1,-1,0;0,0,1",
        "factors rank=2 lags=bic",
        "cycles rank=1 cycles=1",
        "common-cycles rank=1",
        "long-run method=ols case=trend",
        "long-run method=ecm lags=aic",
        "long-run method=dols errors=prewhitened seasons=4",
        "ols dependent=d(y1) regressors=y2(+1),y1(-2)",
        "df-gls case=trend seasons=4",
        "df-gls lags=3",
        "phillips-perron case=trend",
        "shin leads_lags=1 case=trend",
        "shin leads_lags=none bandwidth=auto",
        "ardl-bounds case=rconst lags=aic statistic=f,t,f_regressors",
        "ardl-bounds orders=2,0,3 statistic=f_regressors",
        "causality case=trend",
        "causality lags=aic extra_lags=2 seasons=4",
        "adf lags=aic dummies=y1",
        "df-gls dummies=y1 seasons=4",
        "kpss dummies=y1",
        "engle-granger lags=bic dummies=y1",
        "shin dummies=y1",
        "horvath-watson vectors=1,-1 dummies=y1",
        "ardl-bounds lags=aic dummies=y1",
        "johansen case=rconst dummies=y1",
        "causality dummies=y1",
        "vecm rank=1 lags=aic dummies=y1",
        "long-run method=ecm lags=aic dummies=y1",
        "long-run method=dols dummies=y1",
        "zivot-andrews model=both seasons=4",
        "zivot-andrews lags=3 dummies=y1",
        "gregory-hansen model=regime",
        "gregory-hansen lags=2 bandwidth=auto dummies=y1",
        "ardl orders=2,0,3 case=rtrend",
        "ardl orders=aic max_lags=3 case=rconst",
        "ardl lags=bic dummies=y1",
        "long-run method=fmols case=trend seasons=4",
        "long-run method=fmols case=none",
        "long-run method=ccr case=const_drift bandwidth=auto kernel=qs",
        "long-run method=ccr dummies=y1",
        "adf lags=aic max_lags=4 case=trend method=bootstrap",
        "phillips-ouliaris seasons=4 method=wild",
        "ardl-bounds orders=aic max_lags=3 method=bootstrap",
        "johansen lags=aic max_lags=3 case=rtrend method=wild",
        "johansen case=rconst weakly_exogenous=y1 method=bootstrap"
      })
  void onOrdinaryAndOnIllConditionedSamples(String line) {
    Procedure procedure = procedure(line);
    Procedure.Prepared plan = procedure.plan(new CellFacts(NAMES, T, List.of(0.05), Truth.UNKNOWN));
    int rows = T + procedure.extraRows();
    List<Sample> batch =
        IntStream.range(0, Procedure.BATCH - 1).mapToObj(place -> sample(rows, place)).toList();
    Procedure.Evaluator fast = plan.evaluators().create();
    Procedure.Evaluator careful = Solver.byQr(plan.evaluators()::create);
    fast.preview(batch);
    careful.preview(batch);
    for (Sample sample : batch) {
      List<Long> before = Solver.counts();
      double[] actual = found(plan, fast, sample);
      List<Long> between = Solver.counts();
      double[] expected = Solver.byQr(() -> found(plan, careful, sample));
      if (sample.place() == 0) {
        assertThat(between.get(0)).as("batches on the lanes").isGreaterThan(before.get(0));
      }
      if (sample.place() < Procedure.BATCH - 2) {
        assertThat(between.get(1)).as("samples left to QR").isEqualTo(before.get(1));
      }
      assertThat(Solver.counts().get(0)).isEqualTo(between.get(0));
      assertThat(Solver.counts().get(1)).as("samples of the oracle").isGreaterThan(between.get(1));
      assertThat(Arrays.stream(actual).boxed().toList())
          .zipSatisfy(
              Arrays.stream(expected).boxed().toList(),
              (value, other) ->
                  assertThat(value)
                      .isNotNaN()
                      .isCloseTo(other, within(1e-8 * (1 + Math.abs(other)))));
    }
  }

  /** The plans are made on random walks, which have no such rows. */
  @Test
  void eachSampleLeavesOutTheRowsOfItsOwnImpulses() {
    Procedure procedure = procedure("gregory-hansen lags=2 dummies=y1");
    Procedure.Prepared plan = procedure.plan(new CellFacts(NAMES, T, List.of(0.05), Truth.UNKNOWN));
    List<Sample> batch = IntStream.range(0, 3).mapToObj(place -> sample(T + 2, place)).toList();
    Arrays.setAll(batch.get(0).columns()[0], t -> t == 20 ? 1 : 0);
    Arrays.setAll(batch.get(1).columns()[0], t -> t == 45 ? 1 : 0);
    Procedure.Evaluator evaluator = plan.evaluators().create();
    evaluator.preview(batch);
    EquationTest test =
        EquationTest.gregoryHansen(BreakModel.LEVEL).with(Lags.inLevels(2)).withDummies("y1");
    for (Sample sample : batch) {
      assertThat(found(plan, evaluator, sample)[0])
          .isCloseTo(test.test(sample.series()).outcome("adf").value(), within(1e-8));
    }
  }

  private static Procedure procedure(String line) {
    String[] words = line.split(" ");
    Map<String, Settings.Entry> entries =
        Arrays.stream(words)
            .skip(1)
            .map(word -> word.split("="))
            .collect(
                Collectors.toMap(pair -> pair[0], pair -> new Settings.Entry(pair[1], pair[0])));
    Analysis analysis =
        Catalogue.named(
            "name",
            words[0],
            Stream.concat(Catalogue.TESTS.stream(), Catalogue.MODELS.stream()).toList());
    assertThat(Option.keys(analysis.options())).containsAll(entries.keySet());
    return analysis.procedure(
        new Settings(List.of(words[0]), entries, List.of()), Context.ofLibrary());
  }

  /**
   * Serially correlated series, so that criteria choose several orders. In the last sample two
   * nearly coincide.
   */
  private static Sample sample(int rows, int place) {
    Series walks = Samples.relation(2, 0.7, rows + 2, place);
    double[][] columns = walks.names().stream().map(walks::column).toArray(double[][]::new);
    for (double[] column : columns) {
      Arrays.setAll(column, t -> t < rows ? 20 + column[t + 2] + 0.12 * place * column[t] : 0);
    }
    if (place == Procedure.BATCH - 2) {
      Arrays.setAll(columns[2], t -> columns[1][t] + 1e-4 * columns[2][t]);
    }
    return new Sample(NAMES, columns, rows, place);
  }

  private static double[] found(
      Procedure.Prepared plan, Procedure.Evaluator evaluator, Sample sample) {
    int count = plan.quantities().size();
    Findings findings = new Findings(count, IntStream.range(0, count).boxed().toList());
    findings.clear();
    // A bootstrap then reports the statistics of one draw, which show every digit of its process.
    findings.warp();
    evaluator.evaluate(sample, findings);
    findings.complete();
    return DoubleStream.concat(Arrays.stream(findings.values), Arrays.stream(findings.companions))
        .toArray();
  }
}
