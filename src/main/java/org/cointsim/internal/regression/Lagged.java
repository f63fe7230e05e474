package org.cointsim.internal.regression;

/** The sums of products of a series with its own lags. */
public interface Lagged {
  /** The number of its values. */
  int count();

  /** The sum of e(t) e(t − lag). */
  double product(int lag);

  /** The sum of the squares of all its values but the last. */
  double earlierSquares();

  /** Those of some values. */
  static Lagged of(double[] values) {
    return new Lagged() {
      @Override
      public int count() {
        return values.length;
      }

      @Override
      public double product(int lag) {
        return LaggedProducts.dot(values, 0, values, lag, values.length - lag);
      }

      @Override
      public double earlierSquares() {
        return LaggedProducts.dot(values, 0, values, 0, values.length - 1);
      }
    };
  }
}
