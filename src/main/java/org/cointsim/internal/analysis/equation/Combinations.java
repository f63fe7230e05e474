package org.cointsim.internal.analysis.equation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.regression.SeriesChecks;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;

/** Known linear combinations of some series. */
public final class Combinations {
  private Combinations() {}

  /** Throws {@link InvalidInputException} unless each vector has an entry for each series. */
  public static void requireFit(List<double[]> vectors, List<String> names) {
    for (double[] vector : vectors) {
      if (vector.length != names.size()) {
        throw new InvalidInputException(
            "a vector has "
                + vector.length
                + (vector.length == 1 ? " entry" : " entries")
                + ", but needs "
                + names.size()
                + ": one for each of "
                + String.join(", ", names)
                + "; correct it, or "
                + Remedy.CHOOSE_SERIES);
      }
    }
  }

  /** A combination's values. Throws {@link InvalidInputException} if it is constant. */
  public static double[] of(Variables variables, double[] weights) {
    double[] sum = new double[variables.rows];
    write(i -> variables.levels[i], weights, sum);
    SeriesChecks.requireVarying(spell(variables.names, weights), sum);
    return sum;
  }

  /** Writes a combination's first values, unchecked. */
  static void write(IntFunction<double[]> series, double[] weights, double[] sum) {
    Arrays.fill(sum, 0);
    for (int i = 0; i < weights.length; i++) {
      double[] values = series.apply(i);
      for (int t = 0; weights[i] != 0 && t < sum.length; t++) {
        sum[t] += weights[i] * values[t];
      }
    }
  }

  /** A combination in words, such as {@code p - s - 0.5*pstar}. */
  public static String spell(List<String> names, double[] weights) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      double weight = weights[i];
      if (weight != 0) {
        text.append(text.isEmpty() ? (weight < 0 ? "-" : "") : weight < 0 ? " - " : " + ")
            .append(Math.abs(weight) == 1 ? "" : Numbers.exact(Math.abs(weight)) + "*")
            .append(names.get(i));
      }
    }
    return text.toString();
  }
}
