package org.cointsim.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.dgp.Dgp;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.InferenceOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.inference.Simulator;
import org.cointsim.internal.method.johansen.JohansenDefinition;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.LabelledProcedure;
import org.cointsim.internal.study.MeasureChoice;
import org.cointsim.internal.study.StudyExperiment;
import org.cointsim.internal.study.StudySpec;
import org.cointsim.internal.study.UserProcedure;
import org.cointsim.internal.study.procedure.Procedure;
import org.cointsim.internal.study.procedure.Quantity;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;

/**
 * A Monte Carlo study: scenarios and sample sizes, crossed with tests and estimators that all see
 * the same samples. Instances are immutable. The results depend on the seed and not on the threads.
 *
 * <pre>{@code
 * Study.Result result =
 *     Study.of(LinearDgp.randomWalks(4), 50, 100)
 *         .withJohansen("asymptotic", Case.RCONST, Lags.inLevels(2), Method.ASYMPTOTIC)
 *         .withStatistic("last", data -> data.column("y1")[data.length() - 1])
 *         .run();
 * }</pre>
 *
 * <p>A sample size is T, the observations left after the lags. Each procedure sees the first T rows
 * and as many more as its lags take. Methods throw {@link InvalidInputException} on bad input.
 */
public final class Study {
  private final StudySpec spec;
  private final List<Integer> sampleSizes;
  private final ForkJoinExecutor executor;

  private Study(StudySpec spec, List<Integer> sampleSizes, ForkJoinExecutor executor) {
    this.spec = spec;
    this.sampleSizes = sampleSizes;
    this.executor = executor;
  }

  /**
   * A study of one process, as the scenario {@code default}: 10,000 replications, seed 1, level
   * 0.05.
   */
  public static Study of(Dgp dgp, int... sampleSizes) {
    StudySpec empty =
        new StudySpec(
            Sampling.DEFAULT_SEED,
            StudySpec.DEFAULT_REPLICATIONS,
            MeasureChoice.at(List.of(0.05)),
            List.of(Cell.SAMPLE_SIZE),
            List.of(),
            List.of());
    return new Study(
            empty,
            Arrays.stream(sampleSizes).distinct().boxed().toList(),
            ForkJoinExecutor.onAllProcessors())
        .withAlternative(Cell.DEFAULT_SCENARIO, dgp);
  }

  /** Adds a scenario, whose power is also given adjusted for the size under the first process. */
  public Study withAlternative(String scenario, Dgp dgp) {
    if (spec.cells().stream().anyMatch(cell -> cell.scenario().equals(scenario))) {
      throw new InvalidInputException(
          "there is a scenario '" + scenario + "' already; choose another name");
    }
    Stream<Cell> added =
        sampleSizes.stream()
            .map(
                size ->
                    new Cell(
                        scenario,
                        Map.of(Cell.SAMPLE_SIZE, size.toString()),
                        Objects.requireNonNull(dgp),
                        size,
                        Cell.DEFAULT_SCENARIO));
    return with(
        new StudySpec(
            spec.seed(),
            spec.replications(),
            spec.questions(),
            spec.axes(),
            Stream.concat(spec.cells().stream(), added).toList(),
            spec.uses()));
  }

  /** Sets the replications of each cell. */
  public Study withReplications(long count) {
    return with(
        new StudySpec(
            spec.seed(), count, spec.questions(), spec.axes(), spec.cells(), spec.uses()));
  }

  /** Sets the seed. */
  public Study withSeed(long seed) {
    return with(
        new StudySpec(
            seed, spec.replications(), spec.questions(), spec.axes(), spec.cells(), spec.uses()));
  }

  /** Sets the levels. Quantiles are given at each, in both tails, and at the median. */
  public Study withLevels(double... levels) {
    return with(
        new StudySpec(
            spec.seed(),
            spec.replications(),
            MeasureChoice.at(Arrays.stream(levels).distinct().boxed().toList()),
            spec.axes(),
            spec.cells(),
            spec.uses()));
  }

  /** Sets the threads, which are otherwise one for each processor. */
  public Study withThreads(int count) {
    return new Study(spec, sampleSizes, new ForkJoinExecutor(count));
  }

  /** Adds Johansen's tests of every rank. A bootstrap makes 999 draws. */
  public Study withJohansen(String label, Case deterministic, Lags lags, Method method) {
    Settings settings =
        Settings.NONE
            .with(VecmOptions.CASE, deterministic)
            .with(RegressionOptions.LAGS, lags)
            .with(InferenceOptions.METHOD, method)
            .with(InferenceOptions.THREADS, executor.threads());
    return with(label, new JohansenDefinition().procedure(settings, Context.ofLibrary()));
  }

  /** Adds a statistic of your own. For size-adjusted power, large values are taken to reject. */
  public Study withStatistic(String name, SampleFunction statistic) {
    return with(
        name, new UserProcedure(Quantity.statistic(name, "", Tail.UPPER), List.of(statistic)));
  }

  /** Adds a test of your own, by its p-value. */
  public Study withTest(String name, SampleFunction pValue) {
    return with(
        name,
        new UserProcedure(Quantity.withPValue(name, "", Tail.LOWER), List.of(pValue, pValue)));
  }

  /** Adds an estimator of your own, for its bias and RMSE. */
  public Study withEstimator(String name, double truth, SampleFunction estimate) {
    return with(
        name,
        new UserProcedure(Quantity.estimate(name, Optional.of(truth), false), List.of(estimate)));
  }

  /** Adds an estimator with its standard error, for the coverage of its normal intervals too. */
  public Study withEstimator(
      String name, double truth, SampleFunction estimate, SampleFunction standardError) {
    return with(
        name,
        new UserProcedure(
            Quantity.estimate(name, Optional.of(truth), true), List.of(estimate, standardError)));
  }

  /** Runs the study. */
  public Result run() {
    return StudyExperiment.of(spec).run(simulator());
  }

  /** The sample of one replication, counted from 1, with the rows that any procedure sees. */
  public Series sample(String scenario, int sampleSize, long replication) {
    Cell cell =
        spec.cells().stream()
            .filter(one -> one.scenario().equals(scenario) && one.sampleSize() == sampleSize)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the study has no scenario '"
                            + scenario
                            + "' with T = "
                            + sampleSize
                            + "; name one that it has"));
    return spec.sample(cell, replication);
  }

  private Study with(StudySpec changed) {
    return new Study(changed, sampleSizes, executor);
  }

  private Study with(String label, Procedure procedure) {
    List<LabelledProcedure> uses =
        Lists.joined(spec.uses(), List.of(LabelledProcedure.of(label, procedure)));
    return with(
        new StudySpec(
            spec.seed(), spec.replications(), spec.questions(), spec.axes(), spec.cells(), uses));
  }

  private Simulator simulator() {
    return new Simulator(executor, Observer.logging());
  }

  /**
   * A number computed from a sample. Several threads call it at once. If it throws, or gives a
   * number that is not finite, the replication counts as failed.
   */
  @FunctionalInterface
  public interface SampleFunction extends Serializable {
    /** The number for one sample. */
    double of(Series data);
  }

  /** The results of a study. For use, not for implementing. */
  public interface Result {
    /** Every result, cell by cell. */
    List<Measurement> measurements();

    /** Where replications failed, and why. */
    List<String> notices();
  }
}
