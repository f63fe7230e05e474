package org.cointsim.internal.dgp;

import java.io.Serializable;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * What is added to the finished series after a break.
 *
 * @param share the share of T before it
 * @param level a number for each series
 * @param trend another, times the periods since
 * @param slopes what the first series gains for each unit of every other series
 */
record Regime(double share, SimpleMatrix level, SimpleMatrix trend, SimpleMatrix slopes)
    implements Serializable {
  Regime {
    if (!(share > 0 && share < 1)) {
      throw new InvalidInputException(
          "a break needs a share of the sample between 0 and 1, not " + Numbers.exact(share));
    }
  }

  /** Adds it to a sample's series. */
  void addTo(double[][] series, int sampleSize, int rows) {
    int start = (int) Math.round(share * sampleSize);
    for (int t = start; t < rows; t++) {
      for (int i = 1; i < series.length; i++) {
        series[0][t] += slopes.get(i - 1) * series[i][t];
      }
      for (int i = 0; i < series.length; i++) {
        series[i][t] += level.get(i) + trend.get(i) * (t - start + 1);
      }
    }
  }
}
