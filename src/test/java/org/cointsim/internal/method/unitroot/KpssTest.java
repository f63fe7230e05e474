package org.cointsim.internal.method.unitroot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.analysis.equation.EquationTables;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.limit.Legendre;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.cointsim.table.NullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KpssTest {
  /** Expected: urca's ur.kpss. */
  @ParameterizedTest
  @CsvSource({
    "denmark, LRM, CONST, 0.6445125", "denmark, LRM, TREND, 0.2265282",
    "us-macro, gdp, CONST, 4.112274", "us-macro, gdp, TREND, 0.3546883"
  })
  void theStatisticAtAnyScale(String file, String column, EquationCase deterministic, double eta) {
    Series data = Series.read(Path.of("examples/" + file + ".csv"), column);
    EquationTest test = EquationTest.kpss().with(deterministic).with(Lags.inDifferences(4));

    assertThat(test.test(data).outcome("eta").value()).isCloseTo(eta, within(1e-6));
    assertThat(test.test(Samples.scaled(data, column, -1e6)).outcome("eta").value())
        .isCloseTo(eta, within(1e-6));
  }

  /** Expected: the exact points, by inverting the characteristic functions. */
  @ParameterizedTest
  @CsvSource({
    "CONST, 0.1, 0.34730", "CONST, 0.05, 0.46136", "CONST, 0.01, 0.74346",
    "TREND, 0.1, 0.11922", "TREND, 0.05, 0.14789", "TREND, 0.01, 0.21775"
  })
  void theShippedPointsAreTheExactOnes(EquationCase deterministic, double level, double exact) {
    NullDistribution limit = EquationTest.kpss().with(deterministic).limit("eta", 1);

    assertThat(limit.criticalValue(level))
        .isCloseTo(exact, within(5e-6 + 3 * limit.standardError(level)));
  }

  @Test
  void theLanesDrawWhatTheirTwinDoes() {
    EquationTables tables = new EquationTables(new Kpss().define());
    List<TableKey> keys =
        tables.cases().stream()
            .map(each -> tables.key(each, tables.statistic("eta"), List.of(1)))
            .toList();
    double[][] sums = new double[2][keys.size()];
    for (double[] sum : sums) {
      BridgeSquares.newSampler(
              keys, new Legendre(12), sum == sums[0] ? Limit.Route.LANES : Limit.Route.PLAIN)
          .sample(
              new Block(1, 0, 21),
              (cell, values, from, count) ->
                  sum[cell] += Arrays.stream(values, from, from + count).sum());
    }

    assertThat(sums[0]).containsExactly(sums[1], within(1e-12)).doesNotContain(0.0);
  }

  @Test
  void aBandwidthNearTheSampleSizeGetsACaution() {
    EquationTest.Result result =
        EquationTest.kpss(1, -1).with(Lags.inDifferences(119)).test(Samples.relation(1, 0, 120, 1));

    assertThat(result.outcome("eta").value()).isCloseTo(0.5, within(1e-9));
    assertThat(result.notices()).singleElement().asString().contains("bandwidth");
  }

  @Test
  void onlyAPersistentSeriesGetsACaution() {
    assertThat(EquationTest.kpss(1, -1).test(Samples.relation(1, 0.8, 200, 1)).notices())
        .singleElement()
        .asString()
        .contains("persistent");
    assertThat(EquationTest.kpss(1, -1).test(Samples.relation(1, 0, 200, 1)).notices()).isEmpty();
  }
}
