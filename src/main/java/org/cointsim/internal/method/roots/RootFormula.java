package org.cointsim.internal.method.roots;

/** The figures that Phillips and Ouliaris (1988) make of a matrix's m smallest roots. */
public enum RootFormula {
  /** Their sum. */
  ROOT,
  /** (19), and the mirror of (13). */
  ROOT_LOWER,
  /** (13) and (18). */
  ROOT_UPPER,
  /** Their share of all the roots. */
  RATIO,
  /** (15) and (21). */
  RATIO_LOWER,
  /** (14) and (20). */
  RATIO_UPPER,
  /** The first form of (12), which inverts (11) without approximating. */
  ROOT_UPPER_INVERTED,
  /** The ratio's upper bound as a share of the mean root, as the paper's tables have it. */
  RATIO_UPPER_TIMES_N;

  /** Whether it exists for m of n roots, where {@code spread} is z/√k. */
  boolean exists(int m, int n, double spread) {
    return switch (this) {
      case ROOT, ROOT_LOWER, ROOT_UPPER -> true;
      case ROOT_UPPER_INVERTED -> m == 1 && spread < 1;
      case RATIO, RATIO_LOWER, RATIO_UPPER, RATIO_UPPER_TIMES_N -> m < n;
    };
  }

  /** Its value for some rising roots, where {@code spread} is z/√k. */
  double of(double[] roots, int m, double spread) {
    // Shares of the total, since the fourth powers of the roots themselves may not fit a double.
    double total = sum(roots, 0, roots.length);
    return switch (this) {
      case ROOT -> sum(roots, 0, m);
      case ROOT_LOWER -> sum(roots, 0, m) - spread * length(roots, 0, m);
      case ROOT_UPPER -> sum(roots, 0, m) + spread * length(roots, 0, m);
      case ROOT_UPPER_INVERTED -> roots[0] / (1 - spread);
      case RATIO -> sum(roots, 0, m) / total;
      case RATIO_LOWER -> RATIO_UPPER.of(roots, m, -spread);
      case RATIO_UPPER_TIMES_N -> roots.length * RATIO_UPPER.of(roots, m, spread);
      case RATIO_UPPER -> {
        double small = sum(roots, 0, m) / total;
        double a = small * length(roots, m, roots.length) / total;
        double b = (1 - small) * length(roots, 0, m) / total;
        yield small + spread * Math.sqrt(a * a + b * b);
      }
    };
  }

  private static double sum(double[] roots, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += roots[i];
    }
    return sum;
  }

  /** The square root of the sum of squares. */
  private static double length(double[] roots, int from, int to) {
    double largest = roots[to - 1];
    double sum = 0;
    for (int i = from; i < to && largest > 0; i++) {
      sum += (roots[i] / largest) * (roots[i] / largest);
    }
    return largest * Math.sqrt(sum);
  }
}
