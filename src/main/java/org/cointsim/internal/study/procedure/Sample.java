package org.cointsim.internal.study.procedure;

import java.util.Arrays;
import java.util.List;
import org.cointsim.data.Series;
import org.cointsim.internal.data.Frame;
import org.cointsim.internal.simulate.plan.Samples;

/** One replication's data as one procedure sees them. It is overwritten by later replications. */
public final class Sample {
  private final List<String> names;
  private final double[][] columns;
  private final int rows;
  private final int place;

  public Sample(List<String> names, double[][] columns, int rows, int place) {
    this.names = names;
    this.columns = columns;
    this.rows = rows;
    this.place = place;
  }

  /** The series, not copied and not to be changed. Only the first {@link #rows} of each count. */
  public double[][] columns() {
    return columns;
  }

  /** Some samples as a batch. */
  public static Samples all(List<Sample> batch) {
    double[][][] samples = new double[batch.size()][][];
    Arrays.setAll(samples, place -> batch.get(place).columns);
    return Samples.of(samples, samples.length);
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** A copy of the data. */
  public Series series() {
    double[][] copy = new double[columns.length][];
    Arrays.setAll(copy, i -> Arrays.copyOf(columns[i], rows));
    return Frame.ofColumns(names, copy);
  }

  /** Its index in the batch that was last previewed. */
  public int place() {
    return place;
  }
}
