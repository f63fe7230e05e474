package org.cointsim.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cointsim.internal.simulate.SamplerDraws.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Ranges;

/** What the tests of the single-equation samplers share. */
public final class EquationDraws {
  private EquationDraws() {}

  /** Every cell of a test that exists for some sizes; a sample size of 0 means the limit. */
  public static List<TableKey> keys(
      String kind, String trends, String exogenous, int sampleSize, int lags) {
    TabulatedTest test = Tests.tabulated(kind);
    List<TableKey> keys = new ArrayList<>();
    for (Enum<?> deterministic : test.cases()) {
      for (int n : Ranges.parse(trends)) {
        for (int k : Ranges.parse(exogenous)) {
          test.statistics()
              .forEach(s -> keys.add(key(kind, deterministic, s, n, k, sampleSize, lags)));
        }
      }
    }
    return keys.stream().filter(key -> test.gap(key).isEmpty()).toList();
  }

  /** A key by the values of its trends, exogenous, sample size and lags. */
  public static TableKey key(String test, Enum<?> deterministic, Object statistic, int... columns) {
    TabulatedTest tables = Tests.tabulated(test);
    String own =
        tables.dimensions().stream()
            .filter(each -> each.parameter().isOwn() && !each.parameter().optional())
            .map(each -> each.parameter().name() + "=" + each.usual().get(0))
            .collect(Collectors.joining(";"));
    return tables.stored(deterministic.toString(), columns, statistic.toString(), own);
  }

  /** Checks that two samplers give the same statistics but for rounding. */
  public static void assertTwins(List<TableKey> keys, Sampler vector, Sampler plain, Block block) {
    double[][] actual = draw(vector, keys.size(), block);
    double[][] expected = draw(plain, keys.size(), block);
    for (int c = 0; c < keys.size(); c++) {
      for (int i = 0; i < block.size(); i++) {
        assertThat(actual[c][i])
            .as("%s", keys.get(c))
            .isCloseTo(expected[c][i], within(1e-7 * (1 + Math.abs(expected[c][i]))));
      }
    }
  }

  /** Checks that each cell has the same digits alone as among the others. */
  public static void assertIndependentOfNeighbours(
      List<TableKey> keys, Function<List<TableKey>, Sampler> samplers) {
    Block block = new Block(3, 0, 19);
    double[][] together = draw(samplers.apply(keys), keys.size(), block);
    for (int c = 0; c < keys.size(); c++) {
      assertThat(draw(samplers.apply(List.of(keys.get(c))), 1, block)[0])
          .as("%s", keys.get(c))
          .containsExactly(together[c]);
    }
  }
}
