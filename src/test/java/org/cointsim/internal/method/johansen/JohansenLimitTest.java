package org.cointsim.internal.method.johansen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.engine.BinnedSample;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Histograms;
import org.cointsim.internal.simulate.SamplerDraws;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.limit.Expansions;
import org.cointsim.internal.simulate.limit.Legendre;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableFile;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class JohansenLimitTest {
  private static final TabulatedJohansen TEST = new TabulatedJohansen();

  private static List<Distribution> simulate(List<TableKey> keys, Sampling sampling) {
    return TableExperiment.of(TEST, keys, sampling).run(new ForkJoinExecutor(2), done -> {});
  }

  private static TableKey key(Case deterministic, int trends, Statistic statistic) {
    return TabulatedJohansen.key(statistic, deterministic, trends, 0);
  }

  /** The log of a standard deviation from n values has standard error 1 / √(2(n − 1)). */
  @Test
  @Tag("slow")
  void standardErrorsMatchTheSpreadOverSeeds() {
    int seeds = 400;
    List<TableKey> keys =
        List.of(key(Case.CONST, 1, Statistic.TRACE), key(Case.RTREND, 3, Statistic.MAXEIG));
    List<List<Distribution>> runs =
        IntStream.range(0, seeds)
            .mapToObj(seed -> simulate(keys, Sampling.of(10_000, seed)))
            .toList();
    for (int c = 0; c < keys.size(); c++) {
      int cell = c;
      for (double level : new double[] {0.9, 0.5, 0.1, 0.05, 0.0125, 0.01, 0.001}) {
        double[] values =
            runs.stream().mapToDouble(run -> run.get(cell).criticalValue(level)).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double spread =
            Math.sqrt(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / (seeds - 1));
        double reported =
            runs.stream()
                .mapToDouble(run -> run.get(cell).standardError(level))
                .average()
                .orElseThrow();
        assertThat(Math.log(reported / spread))
            .as("%s at %s", keys.get(c), level)
            .isCloseTo(0, within(3.5 / Math.sqrt(2.0 * (seeds - 1))));
      }
    }
  }

  /** Expected: the 5% points of Osterwald-Lenum (1992), from 6,000 walks of 400 steps. */
  @Test
  void fourHundredStepsGiveOsterwaldLenumsValues() {
    List<Case> cases = List.of(Case.NONE, Case.RCONST, Case.CONST, Case.RTREND, Case.TREND);
    double[][] published = {
      {12.53, 11.44, 59.46, 30.04, 255.27, 65.30},
      {19.96, 15.67, 76.07, 34.40, 291.40, 69.74},
      {15.41, 14.07, 68.52, 33.46, 277.71, 68.83},
      {25.32, 18.96, 87.31, 37.52, 310.81, 72.72},
      {18.17, 16.87, 77.74, 36.41, 295.99, 71.68}
    };
    List<TableKey> keys =
        LaneJohansenTest.keys("2,5,11", "0").stream()
            .filter(key -> cases.contains(key.deterministic()))
            .toList();
    List<Distribution> rows =
        simulate(keys, new Sampling(100_000, 1, OptionalInt.empty(), OptionalInt.of(400)));
    for (int i = 0; i < rows.size(); i++) {
      double error = rows.get(i).standardError(0.05) * Math.sqrt(1 + 100_000.0 / 6000);
      assertThat(rows.get(i).criticalValue(0.05))
          .as("%s", keys.get(i))
          .isCloseTo(published[i / 6][i % 6], within(3.5 * error));
    }
  }

  /** The two runs share their first terms, so their difference is mostly bias. */
  @Test
  void doublingTheTermsMovesLittleAndQuarteringThemMuch() {
    List<TableKey> keys = List.of(key(Case.TREND_NODRIFT, 2, Statistic.MAXEIG));
    int terms = Legendre.sufficient(2, 1_000_000).terms();
    IntFunction<Distribution> run =
        n ->
            simulate(keys, new Sampling(1_000_000, 1, OptionalInt.of(n), OptionalInt.empty()))
                .get(0);
    Distribution doubled = run.apply(2 * terms);
    double error = doubled.standardError(0.5);
    assertThat(run.apply(terms).criticalValue(0.5))
        .isCloseTo(doubled.criticalValue(0.5), within(error));
    assertThat(run.apply(terms / 4).criticalValue(0.5))
        .isNotCloseTo(doubled.criticalValue(0.5), within(10 * error));
  }

  @Test
  void binsAreFineEnoughForEverySize() {
    List<TableKey> keys = LaneJohansenTest.keys("1,3,12", "0,8");
    TableExperiment experiment = TableExperiment.of(TEST, keys, Sampling.of(20_000, 1));
    Block block = new Block(1, 0, 20_000);
    double[][] values =
        SamplerDraws.draw(TEST.newSampler(keys, experiment.provenance(), true), keys.size(), block);
    Histograms tally = experiment.newTally();
    for (int c = 0; c < keys.size(); c++) {
      tally.get(c).add(values[c], 0, values[c].length);
      Arrays.sort(values[c]);
      BinnedSample sample = tally.get(c).sample();
      double squares = 0;
      for (int rank = 100; rank < 20_000; rank += 200) {
        double p = (rank - 1.0 / 3) / (20_000 + 1.0 / 3);
        squares +=
            Math.pow((sample.quantile(p) - values[c][rank - 1]) / sample.standardError(p), 2);
      }
      assertThat(Math.sqrt(squares / 100)).as("%s", keys.get(c)).isLessThan(0.1);
    }
  }

  @Test
  void anExperimentAndItsTallySurviveSerialisation() throws Exception {
    TableExperiment experiment =
        TableExperiment.of(TEST, LaneJohansenTest.keys("2", "0"), Sampling.of(1001, 9));

    Histograms sent = copy(new ForkJoinExecutor(1).run(copy(experiment.job()), done -> {}));
    assertThat(sent.get(3).sample().mean())
        .isEqualTo(experiment.run(new ForkJoinExecutor(2), done -> {}).get(3).mean());
  }

  /** If this fails, the draws have changed: raise the sampler's version and add a new fixture. */
  @Test
  void theSamplersVersionGivesItsStoredDigits() {
    for (String method : List.of("legendre", "steps")) {
      List<Distribution> stored =
          TableFile.read(
              Path.of("src/test/resources/fixtures/table-v1-" + method + ".h5"),
              Tests.tabulated("johansen"));
      Provenance provenance = stored.get(0).provenance();
      assertThat(provenance.samplerVersion()).isEqualTo(Expansions.SAMPLER_VERSION);
      List<Distribution> fresh =
          new TableExperiment(TEST, stored.stream().map(Distribution::key).toList(), provenance)
              .run(new ForkJoinExecutor(2), done -> {});
      assertThat(fresh.stream().map(Distribution::mean))
          .containsExactlyElementsOf(stored.stream().map(Distribution::mean).toList());
    }
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(T value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
