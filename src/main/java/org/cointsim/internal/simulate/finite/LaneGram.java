package org.cointsim.internal.simulate.finite;

import static org.cointsim.internal.simulate.lanes.Lanes.WIDTH;

import java.util.Arrays;
import org.cointsim.internal.simulate.lanes.Arena;
import org.cointsim.internal.simulate.lanes.Products;
import org.cointsim.internal.simulate.lanes.Rows;

/** A row of T elements for each column of a regression, and the sums of their products. */
public final class LaneGram {
  private final int observations;
  private final int order;
  private final int stride;
  private final int rows;
  private final int products;

  /** Reserves room for some columns. */
  public LaneGram(Arena arena, int columns, int observations) {
    this.observations = observations;
    order = Products.padded(columns);
    // An odd number of elements spreads the rows over the cache's sets.
    stride = (observations | 1) * WIDTH;
    rows = arena.reserve(order * (observations | 1));
    products = arena.reserve(order * order);
  }

  /** The offset of a column's T elements. */
  int column(int index) {
    return rows + index * stride;
  }

  /** Gives a column the same values in every lane. */
  public void fix(double[] m, int index, double[] values) {
    for (int t = 0; t < observations; t++) {
      Arrays.fill(m, column(index) + t * WIDTH, column(index) + (t + 1) * WIDTH, values[t]);
    }
  }

  /** Fills a column from T elements at {@code from}. */
  public void copy(double[] m, int index, int from) {
    System.arraycopy(m, from, m, column(index), observations * WIDTH);
  }

  /** Computes the sums of products. */
  public void multiply(double[] m) {
    Products.rowProducts(m, products, rows, rows, order, stride, observations);
  }

  /** Sets the packed matrix {@code to} to the sums of products of some columns. */
  public void select(double[] m, int to, int[] indices) {
    Rows.select(m, to, products, order, indices);
  }

  /** The offset of the sum of products of a column with itself or an earlier one. */
  public int product(int i, int j) {
    return products + (i * order + j) * WIDTH;
  }
}
