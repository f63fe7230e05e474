package org.cointsim.internal.simulate.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.Codec;
import org.cointsim.internal.engine.Encoder;
import org.cointsim.internal.engine.Experiment;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Histogram;
import org.cointsim.internal.engine.Histograms;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Lists;

/**
 * Simulates some cells of one test. Cells with the same provenance share their draws. Those with
 * fewer replications than the others take part in only some of the job's blocks, which are spread
 * over it so that it goes at an even pace.
 *
 * @param test the test
 * @param layout the distinct cells, and how each is simulated
 * @param done for each, the replications in whole blocks that an earlier experiment has made
 */
public record TableExperiment(TabulatedTest test, TableLayout layout, List<Long> done)
    implements Experiment<Histograms> {
  /** A whole number of batches at every vector width, and a fraction of a second of work. */
  static final int BLOCK_SIZE = 256;

  /** What some cells have left to do together. */
  private record Stage(Provenance provenance, long done) {
    long left() {
      return provenance.replications() - done;
    }
  }

  public TableExperiment {
    if (layout.keys().isEmpty() || Set.copyOf(layout.keys()).size() < layout.keys().size()) {
      throw new IllegalArgumentException(
          "a table needs cells, each of them once: " + layout.keys());
    }
  }

  /** The whole of a layout. */
  public TableExperiment(TabulatedTest test, TableLayout layout) {
    this(test, layout, Collections.nCopies(layout.keys().size(), 0L));
  }

  /** One simulation of all the cells. */
  public TableExperiment(TabulatedTest test, List<TableKey> keys, Provenance provenance) {
    this(
        test,
        new TableLayout(
            List.copyOf(keys),
            Collections.nCopies(keys.size(), provenance),
            TableCommandLine.of(test, keys, TableCommandLine.options(provenance))));
  }

  /**
   * Checks the cells and settles the method. Throws {@link InvalidInputException} if either fails.
   */
  public static TableExperiment of(TabulatedTest test, List<TableKey> keys, Sampling sampling) {
    keys.forEach(test::require);
    return new TableExperiment(test, keys, test.plan(keys, sampling));
  }

  /** The cells. */
  public List<TableKey> keys() {
    return layout.keys();
  }

  /** That of the first cell with the most replications. */
  public Provenance provenance() {
    return Collections.max(
        layout.provenances(), Comparator.comparingLong(Provenance::replications));
  }

  /** Throws {@link InvalidInputException} if this machine cannot run it. */
  public void requireKernel() {
    if (layout.provenances().stream().anyMatch(Provenance::isSingle)) {
      Kernel.current().requireSingle();
    }
  }

  /** Simulates every block, and returns the cells' distributions in order. */
  public List<Distribution> run(ForkJoinExecutor executor, LongConsumer progress) {
    return layout.rows(executor.run(job(), progress));
  }

  /** The job of simulating every block. */
  public Job<Histograms> job() {
    return new Job<>(this, provenance().seed(), mostLeft());
  }

  @Override
  public Codec<Histograms> codec() {
    return new Histograms.Stored();
  }

  /** Everything that decides the table's digits, and nothing else. */
  public Map<String, String> identity() {
    Map<String, String> identity = layout.identity();
    identity.put("block size", Integer.toString(BLOCK_SIZE));
    identity.put(
        "histogram grids",
        Encoder.digestOf(out -> keys().forEach(key -> out.whole(test.histogramBits(key)))));
    return identity;
  }

  /** The command that simulates these cells again. */
  public String command() {
    return layout.command();
  }

  /** The seconds that it would take one thread of this machine, by short trials of each stage. */
  public double seconds() {
    return stages().entrySet().stream()
        .mapToDouble(
            stage -> {
              Sampler sampler = sampler(stage.getKey(), stage.getValue());
              Histograms tally = newTally();
              return Trials.seconds(
                  stage.getKey().left(),
                  size -> sampler.sample(new Block(0, 0, size), counter(tally, stage.getValue())),
                  () -> 1e-9 * System.nanoTime());
            })
        .sum();
  }

  @Override
  public int blockSize() {
    return BLOCK_SIZE;
  }

  @Override
  public Histograms newTally() {
    return new Histograms(keys().stream().mapToInt(test::histogramBits).toArray());
  }

  @Override
  public Worker<Histograms> newWorker() {
    requireKernel();
    List<Worker<Histograms>> workers = new ArrayList<>();
    stages()
        .forEach(
            (stage, cells) -> {
              Sampler sampler = sampler(stage, cells);
              long blocks = blocks(stage.left());
              long stride = blocks(mostLeft()) / blocks;
              workers.add(
                  (block, tally) -> {
                    if (block.index() % stride == 0 && block.index() / stride < blocks) {
                      long index = stage.done / BLOCK_SIZE + block.index() / stride;
                      int size =
                          (int)
                              Math.min(
                                  BLOCK_SIZE, stage.provenance.replications() - index * BLOCK_SIZE);
                      sampler.sample(
                          new Block(stage.provenance.seed(), index, size), counter(tally, cells));
                    }
                  });
            });
    return (block, tally) -> workers.forEach(worker -> worker.run(block, tally));
  }

  /** The blocks that some replications take. */
  static long blocks(long replications) {
    return (replications + BLOCK_SIZE - 1) / BLOCK_SIZE;
  }

  private long mostLeft() {
    return stages().keySet().stream().mapToLong(Stage::left).max().orElseThrow();
  }

  /** The stages that have work left, with the places of their cells. */
  private Map<Stage, List<Integer>> stages() {
    return Lists.grouped(
        IntStream.range(0, done.size())
            .boxed()
            .filter(cell -> done.get(cell) < layout.provenances().get(cell).replications())
            .toList(),
        cell -> new Stage(layout.provenances().get(cell), done.get(cell)));
  }

  private Sampler sampler(Stage stage, List<Integer> cells) {
    List<TableKey> keys = Lists.map(cells, keys()::get);
    return test.newSampler(keys, stage.provenance, Kernel.current().vector());
  }

  /** Counts a sampler's statistics in the histograms at some places. */
  private static Sampler.Sink counter(Histograms tally, List<Integer> places) {
    Histogram[] own = places.stream().map(tally::get).toArray(Histogram[]::new);
    return new Sampler.Sink() {
      @Override
      public void accept(int cell, double[] values, int from, int count) {
        own[cell].add(values, from, count);
      }

      @Override
      public void accept(int cell, float[] values, int from, int count) {
        own[cell].add(values, from, count);
      }
    };
  }
}
