package org.cointsim.internal.study;

import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.internal.dgp.Draws;
import org.cointsim.internal.dgp.Generator;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.study.procedure.Sample;
import org.cointsim.internal.table.Levels;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Spelling;

/**
 * A study as the user described it.
 *
 * @param seed the seed
 * @param replications the replications of each cell
 * @param questions what is asked of each cell
 * @param axes the grid's keys
 * @param cells the cells
 * @param uses the procedures, each applied to every cell
 */
public record StudySpec(
    long seed,
    long replications,
    MeasureChoice questions,
    List<String> axes,
    List<Cell> cells,
    List<LabelledProcedure> uses) {
  /** The replications when none are given. */
  public static final long DEFAULT_REPLICATIONS = 10_000;

  public StudySpec {
    requireReplications(replications);
    List<String> labels = uses.stream().map(LabelledProcedure::label).toList();
    for (String label : labels) {
      if (Collections.frequency(labels, label) > 1) {
        throw new InvalidInputException(
            "two procedures are labelled '" + label + "'; give each its own label");
      }
    }
  }

  /** Returns a number of replications if a study can have it, and throws otherwise. */
  public static long requireReplications(long count) {
    return Complaints.requireWithin("replications", count, 1, Levels.MAX_REPLICATIONS, "");
  }

  /** The rows of a cell's samples: T, and what the most demanding procedure needs besides. */
  public int rows(Cell cell) {
    return cell.sampleSize()
        + uses.stream().mapToInt(use -> use.procedure().apply(cell).extraRows()).max().orElse(0);
  }

  /** The sample of a replication, counted from 1, just as the study draws it. */
  public Series sample(Cell cell, long replication) {
    return samples(cell).apply(replication);
  }

  /** The same for any replications, and quickly if they come in order. It serves one thread. */
  public LongFunction<Series> samples(Cell cell) {
    Generator generator = Generator.of(cell.dgp(), cell.sampleSize(), rows(cell));
    double[][] series = new double[cell.dgp().names().size()][rows(cell)];
    Sample sample = new Sample(cell.dgp().names(), series, rows(cell), 0);
    return new LongFunction<>() {
      private Draws random = block(0);
      private long drawn;

      @Override
      public Series apply(long replication) {
        long block = (requireReplications(replication) - 1) / StudyExperiment.BLOCK_SIZE;
        if (replication <= drawn || drawn <= block * StudyExperiment.BLOCK_SIZE) {
          random = block(block);
          drawn = block * StudyExperiment.BLOCK_SIZE;
        }
        for (; drawn < replication; drawn++) {
          generator.generate(random, series);
        }
        return sample.series();
      }

      private Draws block(long index) {
        return new Draws(new Block(seed, index, 0), cell.stream());
      }
    };
  }

  /** The index of the cell that a cell's power is adjusted by, or −1. */
  int nullCell(Cell cell) {
    if (cell.nullScenario().isEmpty() || cell.nullScenario().equals(cell.scenario())) {
      return -1;
    }
    List<String> scenarios = cells.stream().map(Cell::scenario).distinct().toList();
    if (!scenarios.contains(cell.nullScenario())) {
      throw Spelling.unknown("null scenario", cell.nullScenario(), scenarios);
    }
    return IntStream.range(0, cells.size())
        .filter(
            i ->
                cells.get(i).scenario().equals(cell.nullScenario())
                    && cell.grid().entrySet().containsAll(cells.get(i).grid().entrySet()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the null scenario '"
                        + cell.nullScenario()
                        + "' varies along an axis that "
                        + cell.label()
                        + " does not; fix that key in the null scenario"));
  }
}
