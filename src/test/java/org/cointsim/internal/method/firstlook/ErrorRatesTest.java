package org.cointsim.internal.method.firstlook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.cointsim.data.Series;
import org.cointsim.dgp.LinearDgp;
import org.cointsim.internal.data.Frame;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often a first look is wrong. It prints the table of docs/validation/size.md. */
@Tag("slow")
class ErrorRatesTest {
  private static final int SAMPLES = 300;
  private static final double MOST_WRONG = 0.1;

  /** The slopes of the trends about which series are stationary. */
  private static final double[] SLOPES = {0.1, 0.05, 0.02};

  private static Series sample(String kind, int n, int rows, long seed) {
    double[] roots = new double[n];
    Arrays.fill(roots, kind.contains("0.9") ? 0.9 : kind.contains("0.5") ? 0.5 : 1);
    double[][] alpha = Arrays.copyOf(new double[][] {{-0.3}, {0.1}, {0}}, n);
    double[][] beta = Arrays.copyOf(new double[][] {{1}, {-1}, {0}}, n);
    LinearDgp process =
        kind.startsWith("Rank")
            ? LinearDgp.vecm(alpha, beta, List.of())
            : LinearDgp.withRoots(roots);
    if (kind.contains("variance")) {
      process =
          kind.contains("falls")
              ? process.withVarianceBreak(0.2, 1.0 / 25)
              : process.withVarianceBreak(0.8, kind.contains("25") ? 25 : 4);
    }
    double[][] y = new double[n][rows];
    process.generate(new SplittableRandom(seed), y);
    for (int i = 0; i < n; i++) {
      double slope =
          (kind.contains("drift") ? 0.5 : 0)
              + (kind.contains("about trends") ? SLOPES[i] : 0)
              + (kind.contains("relation") && i == 0 ? 0.1 : 0);
      double[] series = y[i];
      Arrays.setAll(series, t -> series[t] + slope * t);
    }
    return Frame.ofColumns(process.names(), y);
  }

  /** The least share that is right keeps a first look from passing by saying nothing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Walks | 200 | 0.85
          Walks with drift | 200 | 0.85
          Walks, variance times 4 | 200 | 0.75
          Walks, variance times 25 | 200 | 0.7
          Walks, variance falls | 200 | 0.7
          Rank 1 | 200 | 0.85
          Rank 1 with drift | 200 | 0.85
          Rank 1, trend in the relation | 200 | 0.85
          Rank 1 with drift, trend in the relation | 200 | 0.85
          Rank 1, variance times 25 | 200 | 0.6
          Stationary, root 0.5 | 200 | 0.9
          Stationary, root 0.9 | 200 | 0.75
          Stationary, root 0.9 | 500 | 0.9
          Stationary about trends, root 0.5 | 200 | 0.9
          Stationary about trends, root 0.9 | 200 | 0.6
          Stationary about trends, root 0.9 | 500 | 0.85
          """)
  void itsConclusionIsSeldomWrong(String kind, int rows, double leastRight) {
    StringBuilder line = new StringBuilder("| " + kind + " | " + rows + " |");
    double[][] shares = new double[2][3];
    for (int n = 2; n <= 3; n++) {
      for (int seed = 0; seed < SAMPLES; seed++) {
        Evidence evidence = FirstLookTest.evidence(sample(kind, n, rows, seed), SAMPLES + seed);
        Conclusion.Kind found = Conclusion.of(evidence).kind();
        shares[n - 2][
                found == Conclusion.Kind.UNCLEAR ? 1 : isRight(kind, found, evidence) ? 0 : 2] +=
            1.0 / SAMPLES;
      }
      Arrays.stream(shares[n - 2])
          .forEach(share -> line.append(String.format(Locale.ROOT, " %.0f |", 100 * share)));
    }
    System.out.println(line);
    for (double[] share : shares) {
      assertThat(share[2]).isLessThan(MOST_WRONG + 2 * error(MOST_WRONG));
      assertThat(share[0]).isGreaterThan(leastRight - 2 * error(leastRight));
    }
  }

  private static boolean isRight(String kind, Conclusion.Kind found, Evidence evidence) {
    return kind.startsWith("Rank")
        ? found == Conclusion.Kind.COINTEGRATION && evidence.ranks.get(0).rank() == 1
        : found == Conclusion.Kind.NO_COINTEGRATION
            || (found == Conclusion.Kind.STATIONARY && kind.startsWith("Stationary"));
  }

  private static double error(double share) {
    return Math.sqrt(share * (1 - share) / SAMPLES);
  }
}
