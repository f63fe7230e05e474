package org.cointsim.internal.method.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.cointsim.estimate.ChiSquaredTest;
import org.cointsim.internal.linalg.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LargestRootsTest {
  /** Against whole Gaussian matrices, which share nothing with the bidiagonal draws. */
  @ParameterizedTest
  @CsvSource({"2, 3, 1", "3, 7, 2", "5, 5, 1"})
  void itIsTheLawOfTheLargestEigenvalues(int rows, int columns, int count) {
    LargestRoots law = LargestRoots.of(rows, columns, count);
    Random random = new Random(1);
    int draws = 20_000;
    double[] sums = new double[draws];
    Arrays.setAll(
        sums,
        draw ->
            Arrays.stream(
                    Matrices.of(rows, columns, (i, j) -> random.nextGaussian())
                        .svd(true)
                        .getSingularValues())
                .limit(count)
                .map(root -> root * root)
                .sum());
    for (double level : new double[] {0.5, 0.05, 0.01}) {
      double critical = law.criticalValue(level);
      assertThat(law.pValue(critical)).isCloseTo(level, within(1e-9));
      assertThat(Arrays.stream(sums).filter(sum -> sum > critical).count() / (double) draws)
          .isCloseTo(level, within(4 * Math.sqrt(level * (1 - level) / draws)));
    }
  }

  @Test
  void everyEigenvalueTogetherIsChiSquared() {
    ChiSquaredTest exact = new ChiSquaredTest("", "", 17.5, 12);
    assertThat(LargestRoots.of(3, 4, 3).pValue(17.5)).isEqualTo(exact.pValue());
    assertThat(LargestRoots.of(3, 4, 3).criticalValue(0.05)).isEqualTo(exact.criticalValue(0.05));
  }
}
