package org.cointsim.internal.method.johansen;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.Experiment;
import org.cointsim.internal.engine.Histograms;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.simulate.job.TableExperiment;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.limit.LaneExpansion;
import org.cointsim.internal.simulate.limit.LaneMoments;
import org.cointsim.internal.simulate.limit.Legendre;
import org.cointsim.internal.simulate.limit.VariableDraws;
import org.cointsim.internal.table.TableKey;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The time that one replication of all seven cases, from 1 to {@code trends} trends, spends in the
 * stages. Each numbered benchmark adds a stage to the one before, so a stage's cost is a difference
 * and is measured with the caches as the whole job leaves them.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(StageBenchmark.BLOCK)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "--add-modules=jdk.incubator.vector",
      "-Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0",
      "@scripts/jvm.options"
    })
public class StageBenchmark {
  static final int BLOCK = 256;

  @Param("12")
  public int trends;

  @Param("3000000")
  public long replications;

  private long blocks;
  private Legendre legendre;
  private LaneExpansion expansion;
  private LaneMoments moments;
  private double[] m;
  private Sampler traces;
  private Sampler both;
  private Sampler plain;
  private Experiment.Worker<Histograms> worker;
  private Histograms tally;

  @Setup
  public void setUp() {
    TabulatedJohansen test = new TabulatedJohansen();
    List<TableKey> keys = new ArrayList<>();
    for (Case deterministic : Case.values()) {
      for (int g = 1; g <= trends; g++) {
        for (Statistic statistic : Statistic.values()) {
          keys.add(TabulatedJohansen.key(statistic, deterministic, g, 0));
        }
      }
    }
    TableExperiment experiment = TableExperiment.of(test, keys, Sampling.of(replications, 1));
    legendre = new Legendre(experiment.provenance().terms());
    Arena arena = new Arena();
    expansion = LaneExpansion.of(legendre, arena, trends);
    moments = new LaneMoments(legendre, arena, trends, trends);
    m = arena.allocate();
    List<JohansenCell> cells = keys.stream().map(JohansenCell::of).toList();
    traces =
        new LaneJohansen(
            legendre, cells.stream().filter(cell -> cell.statistic() == Statistic.TRACE).toList());
    both = new LaneJohansen(legendre, cells);
    plain = new PlainJohansen(legendre, cells);
    worker = experiment.newWorker();
    tally = experiment.newTally();
  }

  @Benchmark
  public double[] upTo1Draws() {
    return drawBlock(false);
  }

  @Benchmark
  public double[] upTo2Moments() {
    return drawBlock(true);
  }

  @Benchmark
  public void upTo3Traces(Blackhole hole) {
    sample(traces, hole);
  }

  @Benchmark
  public void upTo4Eigenvalues(Blackhole hole) {
    sample(both, hole);
  }

  @Benchmark
  public Histograms upTo5Histograms() {
    worker.run(nextBlock(), tally);
    return tally;
  }

  /** The plain twin, up to the eigenvalues. */
  @Benchmark
  public void plainTwin(Blackhole hole) {
    sample(plain, hole);
  }

  private double[] drawBlock(boolean withMoments) {
    VariableDraws[] draws = VariableDraws.of(legendre, nextBlock(), trends);
    for (int done = 0; done < BLOCK; done += Lanes.WIDTH) {
      expansion.draw(m, draws);
      if (withMoments) {
        expansion.moments(m, moments);
      }
    }
    return m;
  }

  private void sample(Sampler sampler, Blackhole hole) {
    sampler.sample(nextBlock(), (cell, values, from, count) -> hole.consume(values[from]));
  }

  private Block nextBlock() {
    return new Block(1, blocks++, BLOCK);
  }
}
