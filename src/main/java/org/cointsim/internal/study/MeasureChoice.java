package org.cointsim.internal.study;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.cointsim.internal.table.Levels;
import org.cointsim.internal.text.Numbers;

/**
 * What is asked of every cell of a study.
 *
 * @param levels the levels of tests and of intervals
 * @param quantiles the probabilities of the quantiles
 * @param measures the measures to report
 */
public record MeasureChoice(List<Double> levels, List<Double> quantiles, List<Measure> measures)
    implements Serializable {
  public MeasureChoice {
    levels.forEach(Levels::requireValid);
    quantiles.forEach(Levels::requireValid);
  }

  /** The usual measures, with the median and the quantiles at each level in both tails. */
  public static MeasureChoice at(List<Double> levels) {
    levels.forEach(Levels::requireValid);
    List<Double> quantiles =
        levels.stream()
            .flatMap(level -> Stream.of(level, 0.5, complement(level)))
            .distinct()
            .sorted()
            .toList();
    return new MeasureChoice(levels, quantiles, Measure.USUAL);
  }

  /** Whether the user asked for a measure by name. */
  boolean names(Measure measure) {
    return measures.contains(measure) && !measures.equals(Measure.USUAL);
  }

  /** 1 − level, as the decimal that it is. */
  public static double complement(double level) {
    return BigDecimal.ONE.subtract(new BigDecimal(Numbers.exact(level))).doubleValue();
  }
}
