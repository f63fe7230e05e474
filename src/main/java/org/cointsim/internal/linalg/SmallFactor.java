package org.cointsim.internal.linalg;

/** The Cholesky factor of small sums of products, in place, for loops that need millions. */
public final class SmallFactor {
  /** A column that keeps less of its sum of squares is taken to depend on the earlier ones. */
  private static final double LEAST_SHARE = 1e-11;

  /**
   * The lower triangle of the sums, and then of their factor L, whose diagonal is held as
   * reciprocals.
   */
  public final double[][] lower;

  /** Makes room for some columns. */
  public SmallFactor(int columns) {
    lower = new double[columns][columns];
  }

  /** Factors the first columns, and says whether they are independent. */
  public boolean factor(int columns) {
    boolean independent = true;
    for (int i = 0; i < columns; i++) {
      double[] row = lower[i];
      double square = row[i];
      for (int j = 0; j < i; j++) {
        double[] earlier = lower[j];
        double rest = row[j];
        for (int k = 0; k < j; k++) {
          rest -= row[k] * earlier[k];
        }
        row[j] = rest * earlier[j];
        square -= row[j] * row[j];
      }
      independent &= square > LEAST_SHARE * row[i];
      row[i] = 1 / Math.sqrt(square);
    }
    return independent;
  }

  /** The residual sum of squares of a column on the earlier ones. */
  public double squares(int column) {
    return 1 / (lower[column][column] * lower[column][column]);
  }

  /**
   * Writes the weights of the residual of a column on the first few, and returns them. Its own
   * weight, 1, follows theirs.
   */
  public double[] residual(int column, int first, double[] weights) {
    for (int j = 0; j < first; j++) {
      weights[j] = -lower[column][j];
    }
    for (int j = first - 1; j >= 0; j--) {
      double[] row = lower[j];
      double weight = weights[j] * row[j];
      weights[j] = weight;
      for (int k = 0; k < j; k++) {
        weights[k] -= weight * row[k];
      }
    }
    weights[first] = 1;
    return weights;
  }
}
