package org.cointsim.internal.method.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.cointsim.Samples;
import org.cointsim.data.Series;
import org.cointsim.estimate.Close;
import org.cointsim.estimate.Vecm;
import org.cointsim.estimate.VecmDynamics;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.model.Case;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The coverage of 95% bands on simulated data. It prints the figures of
 * docs/validation/estimates.md.
 */
@Tag("slow")
class BandCoverageTest {
  private static final int SAMPLES = 500;
  private static final int HORIZON = 12;
  private static final double[] BETA = {1, -1, 0};

  /**
   * The process is Δy = α β' y + ε with Ω = I, so its Cholesky responses are the powers of I + α
   * β'.
   */
  @ParameterizedTest
  @CsvSource({
    "200, 0.3, RCONST, true",
    "200, 0.3, CONST, true",
    "200, 0.05, RCONST, false",
    "50, 0.3, RCONST, false"
  })
  void bandsHoldTheTruth(int size, double speed, Case deterministic, boolean informative) {
    double[] alpha = {-speed, speed / 3, 0};
    SimpleMatrix step = Matrices.of(3, 3, (i, j) -> (i == j ? 1 : 0) + alpha[i] * BETA[j]);
    double[][] forecasts = new double[HORIZON][3];
    double[][] responses = new double[HORIZON][9];

    for (int seed = 0; seed < SAMPLES; seed++) {
      Series all = Samples.vecm(alpha, BETA, size + 2 + HORIZON, seed);
      VecmDynamics dynamics =
          VecmDynamics.of(Vecm.withDefaults().with(deterministic).fit(all.slice(0, size + 2), 1))
              .withReplications(199)
              .withSeed(SAMPLES + seed)
              .withThreads(1);
      VecmDynamics.Forecast forecast = dynamics.forecast(HORIZON);
      VecmDynamics.Responses bands = dynamics.responses(HORIZON, VecmDynamics.Shock.CHOLESKY);
      SimpleMatrix future = Close.matrix(all.slice(size + 2, all.length()));
      SimpleMatrix truth = step;
      for (int h = 0; h < HORIZON; h++) {
        count(
            forecasts[h],
            new double[][] {forecast.lower()[h]},
            future.getRow(h),
            new double[][] {forecast.upper()[h]});
        count(responses[h], bands.lower()[h + 1], truth, bands.upper()[h + 1]);

        truth = truth.mult(step);
      }
    }

    for (double[][] shares : List.of(forecasts, responses)) {
      DoubleSummaryStatistics all =
          Arrays.stream(shares).flatMapToDouble(Arrays::stream).summaryStatistics();
      System.out.printf(
          Locale.ROOT,
          "T = %d, speed %.2f, %s, %s: mean %.3f, from %.3f to %.3f%n",
          size,
          speed,
          deterministic,
          shares[0].length == 3 ? "forecasts" : "responses",
          all.getAverage(),
          all.getMin(),
          all.getMax());
      // In short or persistent samples the responses' bands fall short, and a notice says so.
      if (informative || shares[0].length == 3) {
        assertThat(all.getMin()).isGreaterThan(0.9);
        assertThat(all.getAverage())
            .isCloseTo(0.95, within(2.5 * Math.sqrt(0.05 * 0.95 / SAMPLES)));
      }
    }
  }

  private static void count(
      double[] shares, double[][] lower, SimpleMatrix truth, double[][] upper) {
    for (int k = 0; k < shares.length; k++) {
      shares[k] +=
          lower[k / 3][k % 3] <= truth.get(k) && truth.get(k) <= upper[k / 3][k % 3]
              ? 1.0 / SAMPLES
              : 0;
    }
  }
}
