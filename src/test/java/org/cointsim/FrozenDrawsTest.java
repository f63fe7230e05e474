package org.cointsim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.dgp.Draws;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.inference.Resampler;
import org.cointsim.internal.io.Digests;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.simulate.SamplerDraws;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.finite.Gaussian;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Arithmetic;
import org.cointsim.internal.table.TableKey;
import org.cointsim.study.StatisticTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The bits of each sampler's draws, as release 0.3.0 made them. The goldens allow for rounding, but
 * a changed bit can make a checkpoint foreign.
 */
class FrozenDrawsTest {
  private static final Block BLOCK = new Block(7, 3, 16);

  private final List<double[]> seen = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "johansen, const, trace, 3, DOUBLE, 47ee26c9886a1e3e",
    "johansen, rtrend, maxeig, 3, SINGLE, 0e4fc67f6f683b52",
    "johansen, none, maxeig, 32, LANCZOS, 5a1705e734fe3001",
    "engle-granger, trend, tau, 3, DOUBLE, d2d2f1dc91845560",
    "horvath-watson, const, wald, 3, DOUBLE, 5d533cb37b03a234",
    "ardl-bounds, const, f_lower, 1, DOUBLE, 2e3708eab9162e08",
    "kpss, trend, eta, 1, DOUBLE, b9b186048d196a92",
    "df-gls, trend, tau, 1, DOUBLE, f70afd93b7015af0",
    "shin, const, eta, 3, DOUBLE, 2d2292e79744037d",
    "zivot-andrews, const, tau, 1, DOUBLE, 4499b6cf32b2ebf5",
    "gregory-hansen, const, tau, 2, DOUBLE, d42ab441dd6689a4"
  })
  void limits(
      String name, String terms, String statistic, int size, Arithmetic arithmetic, String digest) {
    TabulatedTest test = Tests.tabulated(name);
    int[] columns = {size, name.matches("horvath.*|ardl.*") ? 2 : 0, 0, 0};
    String own = name.matches("zivot.*|gregory.*") ? "model=level;trim=0.15" : "";
    List<TableKey> keys = List.of(test.stored(terms, columns, statistic, own));
    var plan = test.plan(keys, Sampling.of(1000, 7)).in(arithmetic);
    keep(SamplerDraws.draw(test.newSampler(keys, plan, true), 1, BLOCK));
    assertThat(digest()).isEqualTo(digest);
  }

  @Test
  void walksOfPlainTables() {
    keep(new Gaussian(List.of(new Gaussian.Walk(1, false, 0)), 9, false, true), 1);
    assertThat(digest()).isEqualTo("682ad5d96f396c48");
  }

  @Test
  void samplesOfTablesWithSeasonsDummiesOrBreaks() {
    keep(
        new Gaussian(
            List.of(
                new Gaussian.Walk(0, false, 0),
                new Gaussian.Walk(1, true, 0),
                new Gaussian.Walk(2, false, 100)),
            9,
            true,
            true),
        3);
    assertThat(digest()).isEqualTo("496ac961b4450c73");
  }

  @ParameterizedTest
  @CsvSource({"false, 5545d782be008cfc", "true, 33632f6d383d937e"})
  void bootstrapSamples(boolean wild, String digest) {
    NullProcess process =
        new NullProcess(
            List.of(Matrices.of(2, 2, (i, j) -> i == j ? 0.9 : 0.05)),
            Matrices.of(1, 2, (t, i) -> i + 1),
            Matrices.of(9, 2, (t, i) -> 0.1 * t),
            Matrices.of(9, 2, (t, i) -> (t * t + 3 * i) % 7 - 2.5));
    keep(new Resampler(process, new double[2][10], wild, 2), 2);
    assertThat(digest()).isEqualTo(digest);
  }

  @Test
  void samplesOfAStudysProcess() {
    Draws draws = new Draws(BLOCK, 5);
    for (int i = 0; i < 100; i++) {
      double[][] series = new double[2][9];
      LinearDgp.randomWalks(2).generate(draws, series);
      keep(series);
    }
    assertThat(digest()).isEqualTo("8adae15e22986c1d");
  }

  @Test
  void samplesOfACallersStatistic() {
    var table =
        StatisticTable.rejectingAbove(
                "last", LinearDgp.randomWalks(1), 9, data -> data.column(data.names().get(0))[8])
            .withReplications(600)
            .simulate();
    keep(new double[] {table.mean(), table.variance(), table.criticalValue(0.1)});
    assertThat(digest()).isEqualTo("f34df165f8c818fc");
  }

  private void keep(Road.Process process, int series) {
    var batches = process.start(BLOCK);
    for (int done = 0; done < BLOCK.size(); done += process.batch()) {
      var batch = batches.apply(process.batch());
      for (int i = 0; i < batch.count() * series; i++) {
        keep(batch.series(i / series, i % series));
      }
    }
  }

  private void keep(double[]... series) {
    Arrays.stream(series).map(double[]::clone).forEach(seen::add);
  }

  private String digest() {
    assertThat(seen).isNotEmpty();
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * seen.size() * seen.get(0).length);
    seen.stream().flatMapToDouble(Arrays::stream).forEach(bytes::putDouble);
    return Digests.hex(bytes.array()).substring(0, 16);
  }
}
