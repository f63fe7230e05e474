package org.cointsim.internal.analysis.equation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.inference.Bootstrap;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.inference.Resampler;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;

/**
 * The bootstrap of one subject: the whole test, with any choice of lags, on samples of its null
 * process.
 */
final class EquationBootstrap {
  /**
   * From this many rows in all its samples, the lane kernels repay the time that compiling them
   * takes.
   */
  private static final double WORTH_COMPILING = 1e6;

  final List<TestStatistic> statistics;
  private final SampleStatistics data;
  private final NullProcess process;
  private final Bootstrap.Hypothesis hypothesis;
  private final double[] observed;

  EquationBootstrap(SampleStatistics data, Method method) {
    this.data = data;
    statistics = statistics(data);
    List<String> names = SampleStatistics.names(data.spec().test());
    int[] places = statistics.stream().mapToInt(each -> names.indexOf(each.onData())).toArray();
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
            (results, index) -> results[places[index]]);
    observed = data.values();
  }

  /**
   * Those that a subject has. Two bounds have one bootstrap, which goes by the name of the upper.
   */
  static List<TestStatistic> statistics(SampleStatistics data) {
    return List.copyOf(
        EquationOutcomes.limits(data).stream()
            .map(TableKey::statistic)
            .collect(
                Collectors.toMap(
                    TestStatistic::onData,
                    each -> each,
                    (lower, upper) -> upper,
                    LinkedHashMap::new))
            .values());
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
        new Bootstrap(
                observed,
                List.of(hypothesis),
                () ->
                    solver(
                        (double) inference.draws() * data.variables().rows < WORTH_COMPILING
                            ? Optional.empty()
                            : batch()))
            .run(inference, levels, notices)
            .get(0);
    Map<TestStatistic, TestOutcome> outcomes = new LinkedHashMap<>();
    List<String> names = statistics.stream().map(TestStatistic::onData).toList();
    EquationOutcomes.limits(data)
        .forEach(
            key ->
                outcomes.put(key.statistic(), found.get(names.indexOf(key.statistic().onData()))));
    return outcomes;
  }

  /** Only their p-values, from one block of draws. */
  double[] pValues(Optional<Batch> batch, Block block) {
    return hypothesis.pValues(observed, solver(batch), block);
  }

  /** The test on the lane kernels, for samples like these data. */
  Optional<Batch> batch() {
    return data.spec().test().batch(data.spec(), data.variables());
  }

  private Bootstrap.Solver solver(Optional<Batch> batch) {
    return new EquationSolver(data.spec(), data.variables(), batch);
  }
}
