package org.cointsim.internal.simulate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.cointsim.InvalidInputException;
import org.cointsim.engine.internal.BlockExecutor;
import org.cointsim.engine.internal.Encoder;
import org.cointsim.engine.internal.Experiment;
import org.cointsim.engine.internal.Histograms;
import org.cointsim.engine.internal.Job;
import org.cointsim.internal.Ranges;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.table.internal.Distribution;
import org.cointsim.table.internal.Parameter;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;

/**
 * The simulation of some cells of a test's table, all from the same replications.
 *
 * @param test the test
 * @param keys the distinct cells
 * @param provenance the method, replications and seed
 */
public record TableExperiment(TabulatedTest test, List<TableKey> keys, Provenance provenance)
    implements Experiment<Histograms> {
  /** A whole number of batches at every vector width, and a fraction of a second of work. */
  private static final int BLOCK_SIZE = 256;

  public TableExperiment {
    keys = List.copyOf(keys);
    if (keys.isEmpty() || Set.copyOf(keys).size() < keys.size()) {
      throw new IllegalArgumentException("a table needs cells, each of them once: " + keys);
    }
  }

  /**
   * Checks the cells and settles the method. Throws {@link InvalidInputException} if either fails.
   */
  public static TableExperiment of(TabulatedTest test, List<TableKey> keys, Sampling sampling) {
    keys.forEach(test::require);
    return new TableExperiment(test, keys, test.plan(keys, sampling));
  }

  /** Simulates every block, and returns the cells' distributions in order. */
  public List<Distribution> run(BlockExecutor executor, LongConsumer progress) {
    return layout().rows(executor.run(this, job().blocks(), progress));
  }

  /** The job of simulating every block. */
  public Job<Histograms> job() {
    return new Job<>(
        this, provenance.seed(), 1, provenance.replications(), new Histograms.Stored());
  }

  /** What the tally counts. */
  public TableLayout layout() {
    return new TableLayout(keys, provenance, command());
  }

  /** Everything that decides the table's digits, and nothing else. */
  public Map<String, String> identity() {
    Map<String, String> identity = layout().identity();
    identity.put("block size", Integer.toString(BLOCK_SIZE));
    identity.put(
        "histogram grids",
        Encoder.digestOf(out -> keys.forEach(key -> out.whole(test.histogramBits(key)))));
    return identity;
  }

  /** The command that simulates these cells again, with every default spelled out. */
  public String command() {
    return "cointsim simulate "
        + test.name()
        + " --case "
        + distinct(TableKey::deterministic)
        + " --statistic "
        + distinct(TableKey::statistic)
        + " --trends "
        + range(Parameter.TRENDS)
        + " --exogenous "
        + range(Parameter.EXOGENOUS)
        + keys.get(0).own().stream()
            .map(
                own ->
                    " "
                        + Option.flag(own.name())
                        + " '"
                        + distinct(key -> key.parameters().getOrDefault(own, ""))
                        + "'")
            .collect(Collectors.joining())
        + " --replications "
        + provenance.replications()
        + " --seed "
        + provenance.seed()
        + (provenance.steps() > 0 ? " --steps " + provenance.steps() : "")
        + (provenance.terms() > 0 ? " --terms " + provenance.terms() : "")
        + (keys.get(0).sampleSize() > 0
            ? " --sample-size " + distinct(TableKey::sampleSize) + " --lags " + keys.get(0).lags()
            : "");
  }

  @Override
  public int blockSize() {
    return BLOCK_SIZE;
  }

  @Override
  public Histograms newTally() {
    return new Histograms(keys.stream().mapToInt(test::histogramBits).toArray());
  }

  @Override
  public Worker<Histograms> newWorker() {
    Sampler sampler = test.newSampler(keys, provenance, Kernel.current().vector());
    return (block, tally) ->
        sampler.sample(
            block, (cell, values, from, count) -> tally.get(cell).add(values, from, count));
  }

  private String range(String column) {
    return Ranges.format(keys.stream().map(key -> key.column(column)).toList());
  }

  private String distinct(Function<TableKey, Object> part) {
    return keys.stream()
        .map(part)
        .distinct()
        .map(Object::toString)
        .collect(Collectors.joining(","));
  }
}
