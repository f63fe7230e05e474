package org.cointsim.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.engine.Experiment;
import org.cointsim.internal.engine.ForkJoinExecutor;
import org.cointsim.internal.engine.Job;
import org.cointsim.internal.engine.Ledgers;
import org.cointsim.internal.study.procedure.Quantity;

/**
 * Runs a study so that every replication's results come out in order. The threads share a stretch
 * of blocks, whose results are handed on before the next begins, so memory does not grow.
 */
public final class Replications {
  /** About the most results of a stretch, unless the threads need more. */
  private static final int STRETCH = 200_000;

  private static final int BLOCK = StudyExperiment.BLOCK_SIZE;

  /**
   * One number of one replication.
   *
   * @param value NaN if the procedure failed
   * @param pValue NaN if there is none
   */
  public record Draw(
      StudyLayout.Place cell,
      long replication,
      String procedure,
      Quantity quantity,
      double value,
      double pValue) {}

  /** A quantity that is written: its procedure's step, and its place in that one's findings. */
  private record Column(int step, int place, Quantity quantity) {}

  private final StudyExperiment study;
  private final Ledgers tally = new Ledgers();

  public Replications(StudyExperiment study) {
    this.study = study;
  }

  /** The study's cells and questions. */
  public StudyLayout layout() {
    return study.layout();
  }

  /** How many draws there are. */
  public long count() {
    return layout().replications()
        * IntStream.range(0, layout().cells().size()).mapToLong(cell -> columns(cell).size()).sum();
  }

  /** The tally of what has been run. */
  public Ledgers tally() {
    return tally;
  }

  /** Runs the study, as its draws are taken by {@link Stream#forEach}. */
  public Stream<Draw> run(ForkJoinExecutor threads, LongConsumer progress) {
    long each = study.blocksInACell();
    return IntStream.range(0, layout().cells().size())
        .boxed()
        .flatMap(
            cell -> {
              int blocks =
                  Math.max(
                      2 * threads.threads(), STRETCH / BLOCK / Math.max(1, columns(cell).size()));
              return Stream.iterate(0L, from -> from < each, from -> from + blocks)
                  .flatMap(
                      from ->
                          stretch(cell, from, Math.min(each, from + blocks), threads, progress));
            });
  }

  /** A decision is no number, and follows from the statistic beside it. */
  private List<Column> columns(int cell) {
    List<Column> columns = new ArrayList<>();
    List<CellPlan.Step> steps = study.plan(cell).steps();
    for (int step = 0; step < steps.size(); step++) {
      for (int place : steps.get(step).kept()) {
        columns.add(new Column(step, place, steps.get(step).plan().quantities().get(place)));
      }
    }
    columns.removeIf(column -> column.quantity.kind() == Quantity.Kind.DECISION);
    return columns;
  }

  private Stream<Draw> stretch(
      int cell, long from, long to, ForkJoinExecutor threads, LongConsumer progress) {
    List<Column> columns = columns(cell);
    int width = columns.size();
    long first = from * BLOCK + 1;
    int count = (int) (Math.min(to * BLOCK, layout().replications()) - first + 1);
    double[] values = new double[count * width];
    Arrays.fill(values, Double.NaN);
    double[] pValues = values.clone();
    CellRunner.Listener keeper =
        (step, replication, findings, kept) -> {
          for (int c = 0, at = (int) (replication - first) * width; c < width; c++, at++) {
            Column column = columns.get(c);
            if (column.step == step && !findings.leftOut[column.place]) {
              double value = findings.values[column.place];
              values[at] = value;
              pValues[at] =
                  column.quantity.kind() == Quantity.Kind.P_VALUE
                      ? findings.companions[column.place]
                      : study
                          .plan(cell)
                          .steps()
                          .get(step)
                          .plan()
                          .table(column.place)
                          .map(table -> table.pValue(value).value())
                          .orElse(Double.NaN);
            }
          }
        };
    long skipped = cell * study.blocksInACell() + from;
    Experiment<Ledgers> later =
        Experiment.local(
            BLOCK,
            Ledgers::new,
            () -> {
              Experiment.Worker<Ledgers> worker = study.newWorker(same -> keeper);
              return (block, found) ->
                  worker.run(new Block(block.seed(), skipped + block.index(), block.size()), found);
            });
    tally.merge(threads.run(new Job<>(later, layout().seed(), count), progress));
    StudyLayout.Place place = layout().cells().get(cell);
    return IntStream.range(0, values.length)
        .mapToObj(
            at -> {
              Column column = columns.get(at % width);
              String label = place.parts().get(column.step).label();
              return new Draw(
                  place, first + at / width, label, column.quantity, values[at], pValues[at]);
            });
  }
}
