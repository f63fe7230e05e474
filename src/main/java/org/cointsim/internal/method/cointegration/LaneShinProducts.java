package org.cointsim.internal.method.cointegration;

import static org.cointsim.internal.method.cointegration.ShinLimit.POWERS;
import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Lanes;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.limit.Legendre;

/** The sums of products of {@link ShinLimit} in a Legendre expansion, on the lane kernels. */
final class LaneShinProducts {
  private final int last;
  private final int length;
  private final int order;

  /** The doubles in a column. */
  private final int stride;

  private final double[] links;

  /** For each lane and motion, dW's draw in the coordinate that the expansion leaves out. */
  private final double[][] rests;

  private final int increments;
  private final int columns;
  private final int integrals;
  private final int products;
  private final int integralProducts;
  private final double[] m;
  private int next = WIDTH;

  /** Takes the constant and the trend from some columns, of which the last is dW. */
  LaneShinProducts(double[][] fixed) {
    last = fixed.length - 1;
    length = fixed[0].length;
    order = Products.padded(last + 1);
    stride = length * WIDTH;
    links = new double[length];
    Arrays.setAll(links, Legendre::link);
    rests = new double[WIDTH][last];
    Arena arena = new Arena();
    increments = arena.reserve(length);
    columns = arena.reserve(order * length);
    integrals = arena.reserve(order * length);
    products = arena.reserve(order * order);
    integralProducts = arena.reserve(order * order);
    m = arena.allocate();
    for (int i = 0; i < POWERS; i++) {
      for (int k = 0; k < length; k++) {
        int at = columns + i * stride + k * WIDTH;
        Arrays.fill(m, at, at + WIDTH, fixed[i][k]);
      }
    }
  }

  /** Forgets the replications that were drawn ahead. */
  void restart() {
    next = WIDTH;
  }

  /** Writes the lower triangles of the next replication, and returns its further draws. */
  double[] next(NormalizedGaussianSampler[] normals, double[][] ofColumns, double[][] ofIntegrals) {
    if (next == WIDTH) {
      draw(normals);
      next = 0;
    }
    for (int i = 0; i <= last; i++) {
      for (int j = 0, at = i * order * WIDTH + next; j <= i; j++, at += WIDTH) {
        ofColumns[i][j] = m[products + at];
        ofIntegrals[i][j] = m[integralProducts + at];
      }
    }
    return rests[next++];
  }

  private void draw(NormalizedGaussianSampler[] normals) {
    for (int i = POWERS; i < last; i++) {
      for (int lane = 0; lane < WIDTH; lane++) {
        fill(normals[i - POWERS], increments + lane);
        rests[lane][i] = normals[i - POWERS].sample();
      }
      integrate(columns + i * stride, increments);
    }
    for (int lane = 0; lane < WIDTH; lane++) {
      fill(normals[last - POWERS], columns + last * stride + lane);
    }
    for (int i = 0; i <= last; i++) {
      integrate(integrals + i * stride, columns + i * stride);
    }
    int[] tiles = Products.rows(stride);
    Products.rowProducts(m, products, columns, columns, order, tiles, length);
    Products.rowProducts(m, integralProducts, integrals, integrals, order, tiles, length);
  }

  /** The last two coordinates are room to integrate. */
  private void fill(NormalizedGaussianSampler normal, int into) {
    for (int k = 0; k < length - 2; k++) {
      m[into + k * WIDTH] = normal.sample();
    }
  }

  private void integrate(int into, int f) {
    Lanes.combine(m, into, 0.5, f, -links[0], f + WIDTH);
    for (int k = 1; k < length; k++) {
      int ahead = k < length - 1 ? 1 : 0;
      Lanes.combine(
          m,
          into + k * WIDTH,
          links[k - 1],
          f + (k - 1) * WIDTH,
          -ahead * links[k],
          f + (k + ahead) * WIDTH);
    }
  }
}
