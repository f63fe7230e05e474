package org.cointsim.internal.study.procedure;

import java.util.List;
import java.util.stream.Stream;
import org.cointsim.data.Series;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.internal.dgp.Draws;
import org.cointsim.internal.dgp.Truth;
import org.cointsim.internal.engine.Block;

/**
 * What a procedure is told of a study's cell.
 *
 * @param names the series that it will see, in order
 * @param sampleSize T. Its samples have T and {@link Procedure#extraRows} rows
 * @param levels the levels that the user asked for
 * @param truth what the process knows of those series
 */
public record CellFacts(List<String> names, int sampleSize, List<Double> levels, Truth truth) {
  /** The levels of the chart of size against level. */
  private static final List<Double> CHARTED = List.of(0.01, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2);

  /** Every level at which rejections are counted, rising. */
  public List<Double> countedLevels() {
    return counted(levels);
  }

  /** Random walks of the cell's names, with T and some more rows, on which to try a procedure. */
  public Series probe(int extraRows) {
    return probe(names, sampleSize + extraRows);
  }

  /** The same, for a worker that has only the names and the rows. */
  public static Series probe(List<String> names, int rows) {
    double[][] series = new double[names.size()][rows];
    LinearDgp.randomWalks(names.size()).generate(new Draws(new Block(0, 0, 1), 0), series);
    return new Sample(names, series, rows, 0).series();
  }

  public static List<Double> counted(List<Double> levels) {
    return Stream.concat(CHARTED.stream(), levels.stream()).distinct().sorted().toList();
  }
}
