package org.cointsim.internal.simulate.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.regression.LaggedProducts;
import org.junit.jupiter.api.Test;

/** The kernels that stand in for scalar code whose every bit is pinned. */
class SameBitsTest {
  private final Random random = new Random(1);

  private double[] draws(int count) {
    return random.doubles(count, -1, 1).toArray();
  }

  @Test
  void aProductInFoursRoundsAsTheScalarOneAtEveryLength() {
    assumeTrue(Lanes.WIDTH >= 4);
    for (int count = 0; count < 40; count++) {
      double[] x = draws(count + 1);
      double[] y = draws(count + 2);
      assertThat(Rows.dotInFours(x, 1, y, 2, count))
          .isEqualTo(LaggedProducts.dot(x, 1, y, 2, count));
    }
  }

  @Test
  void rotationsOnTheLanesAreThoseOfEachMatrixAlone() {
    for (int rows = 3; rows <= 6; rows++) {
      double[][][] batch = new double[2 * Lanes.WIDTH][][];
      double[][][] alone = new double[batch.length][][];
      for (int b = 0; b < batch.length; b++) {
        batch[b] =
            new double[][] {draws(rows), b == 1 ? new double[rows] : draws(rows), draws(rows)};
        alone[b] = Arrays.stream(batch[b]).map(double[]::clone).toArray(double[][]::new);
        Columns.squaredSingularValues(alone[b], new double[3]);
      }
      OneSided.rotate(batch, new double[(3 * rows + 3) * Lanes.WIDTH]);
      assertThat(Arrays.deepEquals(batch, alone)).isTrue();
    }
  }
}
