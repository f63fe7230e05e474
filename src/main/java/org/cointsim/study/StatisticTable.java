package org.cointsim.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cointsim.InvalidInputException;
import org.cointsim.dgp.Dgp;
import org.cointsim.internal.data.Frame;
import org.cointsim.internal.engine.Experiment;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Histogram;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.io.OutputFile;
import org.cointsim.internal.method.Catalogue;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.finite.Generated;
import org.cointsim.internal.simulate.job.OwnStatistic;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.study.Cell;
import org.cointsim.internal.study.StudyExperiment;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableFile;
import org.cointsim.internal.table.TableKey;
import org.cointsim.table.NullDistribution;

/**
 * The table of your own statistic, under a process that stands for its null. Instances are
 * immutable.
 *
 * <pre>{@code
 * StatisticTable table = StatisticTable.rejectingAbove("range", LinearDgp.randomWalks(1), 100, Example::range);
 * NullDistribution range = table.simulate(Path.of("range.h5"));
 * }</pre>
 *
 * <p>{@code cointsim table range --from range.h5} and {@code pvalue} then read the file. The digits
 * do not depend on the threads.
 */
public final class StatisticTable {
  private static final long USUAL_REPLICATIONS = 100_000;
  private static final int BLOCK_SIZE = 256;

  private final TableKey key;
  private final Dgp process;
  private final Study.SampleFunction statistic;
  private final Sampling sampling;

  private StatisticTable(
      TableKey key, Dgp process, Study.SampleFunction statistic, Sampling sampling) {
    this.key = key;
    this.process = process;
    this.statistic = Objects.requireNonNull(statistic, "statistic");
    this.sampling = sampling;
  }

  /**
   * A statistic whose large values reject, in samples of some rows, with 100,000 replications and
   * seed 1.
   *
   * @param name small letters, digits and hyphens, and not the name of a test that cointsim has
   */
  public static StatisticTable rejectingAbove(
      String name, Dgp process, int rows, Study.SampleFunction statistic) {
    return of(name, Tail.UPPER, process, rows, statistic);
  }

  /** The same for one whose small values reject. */
  public static StatisticTable rejectingBelow(
      String name, Dgp process, int rows, Study.SampleFunction statistic) {
    return of(name, Tail.LOWER, process, rows, statistic);
  }

  private static StatisticTable of(
      String name, Tail tail, Dgp process, int rows, Study.SampleFunction statistic) {
    if (Catalogue.TESTS.stream().anyMatch(test -> test.name().equals(name))) {
      throw new InvalidInputException(
          "cointsim has a test named " + name + "; choose another name");
    }
    return new StatisticTable(
        new OwnStatistic(name).key(tail, process.names().size(), Cell.requireSampleSize(rows)),
        process,
        statistic,
        Sampling.of(USUAL_REPLICATIONS, Sampling.DEFAULT_SEED));
  }

  /** Sets the replications, from 100 to 10¹². */
  public StatisticTable withReplications(long count) {
    return new StatisticTable(key, process, statistic, Sampling.of(count, sampling.seed()));
  }

  /** Sets the seed. */
  public StatisticTable withSeed(long seed) {
    return new StatisticTable(key, process, statistic, Sampling.of(sampling.replications(), seed));
  }

  /**
   * Simulates it on every processor. Throws {@link ArithmeticException} if the statistic is ever
   * not finite.
   */
  public NullDistribution simulate() {
    return distribution();
  }

  /** Simulates it, and stores it in a table file, which it replaces if there is one. */
  public NullDistribution simulate(Path file) throws IOException {
    OutputFile out = OutputFile.prepare("the table", file, true);
    Distribution table = distribution();
    TableFile.write(out, List.of(table), "");
    return table;
  }

  private Distribution distribution() {
    int bits = new OwnStatistic(key.test()).histogramBits(key);
    Experiment<Histogram> experiment =
        Experiment.local(BLOCK_SIZE, () -> new Histogram(bits), this::worker);
    Histogram tally =
        ForkJoinExecutor.onAllProcessors()
            .run(new Job<>(experiment, sampling.seed(), sampling.replications()), done -> {});
    return Distribution.of(
        key,
        new Provenance(
            sampling.replications(),
            sampling.seed(),
            Provenance.OWN,
            0,
            0,
            StudyExperiment.VERSION),
        tally.sample());
  }

  private Experiment.Worker<Histogram> worker() {
    int rows = key.sampleSize();
    Run.Reading reading =
        run -> statistic.of(Frame.ofColumns(process.names(), run.variables().levels));
    Plan plan = new Plan(Variables.of(process.names(), new double[process.names().size()][rows]));
    Sampler sampler =
        new Road(List.of(new Road.Leg(plan, List.of(reading))), false)
            .from(new Generated(process, rows, rows));
    return (block, tally) ->
        sampler.sample(block, (cell, values, from, count) -> tally.add(values, from, count));
  }
}
