package org.cointsim.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cointsim.internal.cli.Run;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.Shift;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits with known breaks. */
class BreakLimitsTest {
  @TempDir Path folder;

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** Expected: another implementation's 2 million replications, with their errors. */
  @ParameterizedTest
  @CsvSource({
    "johansen --case rconst --trends 3 --statistic trace, 43.70, 0.014",
        "johansen --case rconst --trends 3 --statistic maxeig, 25.97, 0.010",
    "johansen --case rtrend --trends 3 --statistic trace, 59.41, 0.016",
        "johansen --case rtrend --trends 3 --statistic maxeig, 32.75, 0.011",
    "adf --case const --statistic tau, -3.344, 0.0012",
        "engle-granger --case const --trends 2 --statistic tau, -3.696, 0.0012",
    "adf --case trend --shift level --statistic tau, -3.715, 0.0012",
        "engle-granger --case trend --trends 2 --statistic tau, -4.441, 0.0012",
    "ardl-bounds --case const --exogenous 2 --statistic f_upper, 5.557, 0.003",
        "ardl-bounds --case const --exogenous 2 --statistic t_upper, -3.808, 0.0013"
  })
  @Tag("slow")
  void theLimitsWithABreakInTheMiddle(String cell, double known, double error) {
    Map<String, String> row =
        Run.of(
                folder,
                "simulate "
                    + cell
                    + " --break-fractions 0.5 --levels 0.05 --replications 100000 --format csv")
            .rows()
            .get(0);

    assertThat(number(row, "value"))
        .isCloseTo(known, within(3.5 * Math.hypot(error, number(row, "se"))));
    assertThat(row).containsEntry("break_fractions", "0.5").containsKey("shift");
  }

  static Stream<Arguments> cells() {
    return Catalogue.tabulated().stream()
        .filter(test -> !test.casesWithBreaks().isEmpty())
        .flatMap(test -> Stream.of(Shift.values()).map(shift -> Arguments.of(test, shift)));
  }

  private static List<TableKey> keys(TabulatedTest test, Shift shift, int sampleSize) {
    List<String> size =
        test.dimensions().stream()
            .map(each -> each.usual().get(Math.min(1, each.usual().size() - 1)))
            .toList();
    return test.casesWithBreaks().stream()
        .flatMap(
            each ->
                test.statistics().stream()
                    .map(
                        statistic ->
                            test.key(each, statistic, size)
                                .at(sampleSize, sampleSize == 0 ? 0 : 1)))
        .map(FixedTerms.breaks(shift, 0.2, 0.7)::in)
        .filter(key -> test.gap(key).isEmpty())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cells")
  void theLanesDrawWhatTheirTwinDoes(TabulatedTest test, Shift shift) {
    for (int sampleSize : new int[] {0, 40}) {
      List<TableKey> keys = keys(test, shift, sampleSize);
      Provenance plan = test.plan(keys, Sampling.of(1000, 1));
      double[][] sums = new double[2][keys.size()];
      for (double[] sum : sums) {
        test.newSampler(keys, plan, sum == sums[0])
            .sample(
                new Block(1, 0, 11),
                (cell, values, from, count) ->
                    sum[cell] += Arrays.stream(values, from, from + count).sum());
      }

      assertThat(sums[0]).containsExactly(sums[1], within(1e-7)).doesNotContain(0.0);
    }
  }

  /** The regression on data and the limit share no code. The allowance is for T = 600. */
  @ParameterizedTest
  @MethodSource("cells")
  @Tag("slow")
  void aLongSampleApproachesItsLimit(TabulatedTest test, Shift shift) {
    Function<Integer, List<Distribution>> table =
        size ->
            TableExperiment.of(test, keys(test, shift, size), Sampling.of(8000, 2))
                .run(new ForkJoinExecutor(2), done -> {});

    assertThat(table.apply(600))
        .zipSatisfy(
            table.apply(0),
            (finite, limit) ->
                assertThat(finite.criticalValue(0.5))
                    .as("%s", finite)
                    .isCloseTo(
                        limit.criticalValue(0.5),
                        within(
                            0.025 * Math.abs(limit.criticalValue(0.5))
                                + 5 * limit.standardError(0.5))));
  }

  @Test
  void theOrderOfTheSegmentsDoesNotMatterToJohansensLimits() {
    String line =
        "simulate johansen --case rconst,rtrend --trends 2 --replications 50000 --format csv --break-fractions ";

    assertThat(Run.of(folder, line + "0.1,0.4").rows())
        .zipSatisfy(
            Run.of(folder, line + "0.6,0.7 --seed 2").rows(),
            (one, other) ->
                assertThat(number(one, "value"))
                    .isCloseTo(
                        number(other, "value"), within(4 * Math.sqrt(2) * number(one, "se"))));
  }
}
