package org.cointsim.internal.analysis.equation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cointsim.InvalidInputException;
import org.cointsim.engine.internal.Block;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.inference.Resampler;
import org.cointsim.table.internal.TableKey;
import org.cointsim.table.internal.TestStatistic;

/**
 * The bootstrap of one subject: the whole test, with any choice of lags, on samples of its null
 * process.
 */
final class EquationBootstrap {
  final List<TestStatistic> statistics;
  private final SampleStatistics data;
  private final NullProcess process;
  private final Bootstrap.Hypothesis hypothesis;
  private final double[] observed;

  EquationBootstrap(SampleStatistics data, Method method) {
    this.data = data;
    statistics = EquationOutcomes.limits(data).stream().map(TableKey::statistic).toList();
    process =
        data.spec()
            .test()
            .nullProcess()
            .orElseThrow()
            .fit(data.spec(), data.variables(), data.sample().lags());
    hypothesis =
        new Bootstrap.Hypothesis(
            "the null hypothesis",
            0,
            new Resampler(process, method == Method.WILD),
            statistics.stream().map(TestStatistic::tail).toList(),
            (results, index) -> results[index]);
    observed = statistics.stream().mapToDouble(data.computed()::value).toArray();
  }

  /** Each statistic beside its bootstrap distribution. */
  Map<TestStatistic, TestOutcome> run(
      Inference inference, List<Double> levels, Consumer<String> notices) {
    process
        .explosiveRoot()
        .ifPresent(
            root ->
                notices.accept(
                    "the estimates under the null have "
                        + root
                        + ", so the bootstrap may be unreliable"));
    List<TestOutcome> found =
        new Bootstrap(observed, List.of(hypothesis), () -> this::solve)
            .run(inference, levels, notices)
            .get(0);
    Map<TestStatistic, TestOutcome> outcomes = new LinkedHashMap<>();
    statistics.forEach(statistic -> outcomes.put(statistic, found.get(outcomes.size())));
    return outcomes;
  }

  /** Only their p-values, from one block of draws. */
  double[] pValues(Block block) {
    return hypothesis.pValues(observed, this::solve, block);
  }

  private void solve(double[][][] samples, int count, double[][] results) {
    for (int b = 0; b < count; b++) {
      try {
        Computed computed =
            data.spec()
                .test()
                .compute(
                    data.spec(), data.variables().withSeries(data.variables().names, samples[b]));
        Arrays.setAll(results[b], s -> computed.value(statistics.get(s)));
      } catch (InvalidInputException e) {
        results[b][0] = Double.NaN;
      }
    }
  }
}
