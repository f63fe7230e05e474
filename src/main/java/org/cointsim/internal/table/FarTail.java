package org.cointsim.internal.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.text.Numbers;

/** The critical values that splitting has found, at levels from 0.005 down in steps of 5, 2, 1. */
public final class FarTail {
  /** The smallest level that it follows. */
  public static final double SMALLEST = 1e-12;

  /** A table's own draws always answer for this level and the larger ones. */
  private static final double LARGEST = 0.01;

  /** They answer for a smaller one while this many lie beyond it, which gives p to a tenth. */
  private static final int FEWEST_BEYOND = 100;

  /** The quantiles of those draws with which the curve of the tail starts. */
  static final int SHARED = 3;

  final double[] levels;
  final double[] values;
  final double[] errors;
  final int runs;

  /** Takes the falling {@link #levels}, their critical values and standard errors, and the runs. */
  public FarTail(double[] levels, double[] values, double[] errors, int runs) {
    this.levels = levels;
    this.values = values;
    this.errors = errors;
    this.runs = runs;
  }

  /** The falling levels of a tail that goes down to ten to the minus some power. */
  public static double[] levels(int decades) {
    return IntStream.rangeClosed(3, decades)
        .boxed()
        .flatMapToDouble(
            power ->
                IntStream.of(5, 2, 1).mapToDouble(d -> BigDecimal.valueOf(d, power).doubleValue()))
        .toArray();
  }

  /**
   * The power of ten to which a cell's tail must be followed for some levels, or 0 if its
   * replications reach them all. Throws {@link InvalidInputException} if neither can.
   */
  public static int decades(TableKey key, long replications, List<Double> levels) {
    int decades = 0;
    for (double level : levels) {
      Levels.requireValid(level);
      if (key.sampleSize() == 0 || level >= LARGEST || Levels.supports(replications, level)) {
        Levels.require(replications, level);
      } else {
        decades = Math.max(decades, (int) Math.ceil(-Math.log10(require(level)) - 1e-9));
      }
    }
    return decades;
  }

  /** Returns a level if splitting goes that far, and throws otherwise. */
  public static double require(double level) {
    if (level < SMALLEST) {
      throw new InvalidInputException(
          "splitting follows a tail down to "
              + Numbers.exact(SMALLEST)
              + ", and not to "
              + Numbers.exact(level)
              + "; choose a less extreme level");
    }
    return level;
  }

  /** The smallest level at which a table's own draws are used, where it has a far tail. */
  public static double start(long replications) {
    return Levels.reportable(replications).stream()
        .filter(level -> level >= LARGEST || Math.round(level * replications) >= FEWEST_BEYOND)
        .findFirst()
        .orElseThrow();
  }

  /** 1 for a lower tail and −1 for an upper one: values times this rise with their levels. */
  public static int sign(Tail tail) {
    return tail == Tail.LOWER ? 1 : -1;
  }

  /** Its signed values by rising level, and then the first few of a table from {@link #start}. */
  Quantiles joined(Quantiles table, long replications, Tail tail) {
    double start = start(replications);
    double[] inner =
        Levels.reportable(replications).stream()
            .mapToDouble(level -> level)
            .filter(level -> level >= start)
            .limit(SHARED)
            .toArray();
    double[] below = Arrays.stream(inner).map(tail::probabilityBelow).toArray();
    int sign = sign(tail);
    double edge = sign * table.quantile(below[0]);
    int[] outer =
        IntStream.iterate(levels.length - 1, i -> i >= 0, i -> i - 1)
            .filter(i -> levels[i] < start && sign * values[i] < edge)
            .toArray();
    return new Quantiles(
        both(outer, levels, Arrays.stream(inner)).toArray(),
        both(outer, values, Arrays.stream(below).map(table::quantile)).map(x -> sign * x).toArray(),
        both(outer, errors, Arrays.stream(below).map(table::standardError)).toArray());
  }

  private static DoubleStream both(int[] places, double[] far, DoubleStream near) {
    return DoubleStream.concat(Arrays.stream(places).mapToDouble(i -> far[i]), near);
  }
}
