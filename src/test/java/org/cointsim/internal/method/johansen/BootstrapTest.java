package org.cointsim.internal.method.johansen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.estimate.Vecm;
import org.cointsim.inference.JohansenTables;
import org.cointsim.inference.JohansenTest;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.dgp.LagPolynomial;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.regression.Breaks;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.cointsim.model.Statistic;
import org.cointsim.study.Study;
import org.cointsim.table.NullDistribution;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BootstrapTest {
  private static final JohansenTest TEST =
      JohansenTest.withDefaults().with(Vecm.withDefaults().with(Case.RCONST).withSeasons(4));

  private static List<Double> pValues(JohansenTest test, Series data) {
    JohansenTest.Result result = test.test(data);
    return IntStream.range(0, result.eigenvalues().length)
        .boxed()
        .flatMap(
            rank -> Stream.of(result.trace(rank).pValue(), result.maxEigenvalue(rank).pValue()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"BOOTSTRAP", "WILD"})
  void pValuesDependOnTheSeedAndNotOnThreadsScaleOrOrder(Method method) {
    JohansenTables few = JohansenTables.withDefaults().withReplications(199);
    JohansenTest test = TEST.with(method).with(few);
    List<Double> p = pValues(test, Samples.DENMARK);
    List<String> names = Samples.DENMARK.names();
    assertThat(
            pValues(
                test.with(few.withThreads(3)),
                Samples.scaled(Samples.DENMARK, names.get(1), -1e6)
                    .select(names.get(2), names.get(0), names.get(3), names.get(1))))
        .isEqualTo(p);
    assertThat(pValues(test.with(few.withSeed(2)), Samples.DENMARK)).isNotEqualTo(p);
  }

  @Test
  void criticalValuesAgreeWithPValues() {
    TestOutcome outcome = TEST.with(Method.BOOTSTRAP).test(Samples.DENMARK).trace(0);
    assertThat(outcome.distribution().replications()).isEqualTo(999);
    assertThat(outcome.distribution().criticalValue(outcome.pValue())).isLessThan(outcome.value());
    assertThat(outcome.distribution().criticalValue(outcome.pValue() - 0.001))
        .isGreaterThan(outcome.value());
  }

  /**
   * In a long sample, the bootstrap of the true rank must give the limit; that of rank 0 would not.
   */
  @ParameterizedTest
  @CsvSource({"BOOTSTRAP, RCONST", "WILD, RTREND", "BOOTSTRAP, CONST"})
  void aLongSampleGivesTheLimit(Method method, Case deterministic) {
    LinearDgp dgp =
        LinearDgp.vecm(
                new double[][] {{-0.3}, {0.1}, {0}}, new double[][] {{1}, {-1}, {0}}, List.of())
            .withDrift(0, 0, deterministic == Case.RCONST ? 0 : 1);
    Series data = Study.of(dgp, 800).sample("default", 800, 1);
    NullDistribution drawn =
        JohansenTest.withDefaults()
            .with(deterministic)
            .with(Lags.inLevels(1))
            .with(method)
            .test(data)
            .trace(1)
            .distribution();
    assertThat(drawn.mean())
        .isCloseTo(
            JohansenTables.withDefaults().lookup(Statistic.TRACE, deterministic, 2, 0).mean(),
            within(4 * Math.sqrt(drawn.variance() / 999)));
  }

  @Test
  void theRecursionGivesBackTheDataFromItsResiduals() {
    Series data = Samples.with(Samples.DENMARK, "blip", t -> t == 20 ? 1 : 0);
    VecmDesign design =
        VecmDesign.of(
            new VecmSpec(
                Case.RTREND,
                Lags.inLevels(3),
                4,
                List.of("blip"),
                List.of(data.names().get(3)),
                Breaks.NONE),
            data);
    NullProcess fit =
        RankStatistics.hypothesis(design, RankStatistics.increments(design), 0).process();
    // At rank 0, with no exogenous levels, the offsets hold no trend and the lags sum to the
    // identity.
    assertThat(
            fit.lags().stream()
                .reduce(SimpleMatrix::plus)
                .orElseThrow()
                .isIdentical(SimpleMatrix.identity(3), 1e-12))
        .isTrue();
    double[] path = fit.initial().concatRows(fit.offsets().plus(fit.residuals())).getDDRM().data;
    new LagPolynomial(3, fit.lags()).feedBack(path, 9);
    assertThat(path[path.length - 2])
        .isCloseTo(data.column(data.names().get(1))[data.length() - 1], within(1e-10));
  }
}
