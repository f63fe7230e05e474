package org.cointsim.internal.method.longrun;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.text.Numbers;
import org.ejml.simple.SimpleMatrix;

/**
 * A regression with autoregressive errors, by Cochrane and Orcutt's iteration. Its sum of squares
 * may have several minima, so the iteration starts from OLS and from a few autoregressions, and the
 * lowest is kept. A minimum near a unit root only gets a notice: it is the regression in
 * differences, which estimates no long-run relation.
 *
 * @param errors the errors' autoregression
 * @param filtered the regression of the filtered data
 * @param notices why the estimates may mislead
 */
record CochraneOrcutt(LeastSquares errors, LeastSquares filtered, List<String> notices) {
  private static final int MOST_ITERATIONS = 500;

  /** The iteration stops when no autoregressive coefficient moves further. */
  private static final double CONVERGED = 1e-10;

  /** The first autoregressive coefficients to start from, besides OLS. */
  private static final double[] STARTS = {-0.5, 0.5, 0.9, 0.99};

  /** Sums of squares that are closer than this share belong to one minimum. */
  private static final double SAME = 1e-7;

  /** The end of an iteration, with the coefficients that its last step started from. */
  private record End(SimpleMatrix before, CochraneOrcutt last, boolean converged) {
    double length() {
      return last.filtered.residuals().normF();
    }

    boolean isBelow(End other) {
      return length() < (1 - SAME) * other.length();
    }

    /** The sum of the autoregressive coefficients. */
    double root() {
      return last.errors.coefficients().elementSum();
    }
  }

  /** Regresses the last column of a table on the others, with errors of an order. */
  static CochraneOrcutt of(SimpleMatrix table, int order) {
    int width = table.getNumCols();
    int rows = table.getNumRows() - order;
    List<SimpleMatrix> lags =
        IntStream.rangeClosed(0, order)
            .mapToObj(lag -> table.rows(order - lag, order - lag + rows))
            .toList();
    List<SimpleMatrix> few = rows > width * (order + 1) ? factored(lags) : lags;

    End usual = iterate(few, LeastSquares.of(table).coefficients());
    End best = usual;
    End lowest = usual;
    for (double start : STARTS) {
      End other = iterate(few, LeastSquares.of(few.get(0).plus(-start, few.get(1))).coefficients());
      lowest = other.isBelow(lowest) ? other : lowest;
      best =
          other.converged && !SerialErrors.isNearOne(other.root(), rows) && other.isBelow(best)
              ? other
              : best;
    }

    List<String> notices = new ArrayList<>();
    if (!best.converged || best.root() >= 1) {
      notices.add(
          (best.converged
                  ? "the errors' autoregression is not stationary"
                  : "Cochrane and Orcutt's iteration did not converge in "
                      + MOST_ITERATIONS
                      + " steps")
              + ", so the series may not be cointegrated");
    }
    if (usual.converged && lowest.isBelow(usual)) {
      boolean passedOver = lowest.isBelow(best);
      notices.add(
          "the sum of squares has more than one minimum: the errors' autoregressive coefficients add up to "
              + Numbers.fixed(best.root(), 3)
              + " at the one reported, and to "
              + Numbers.fixed((passedOver ? lowest : usual).root(), 3)
              + (passedOver
                  ? " at a lower one, which is nearly a regression in differences; check that the series are cointegrated"
                  : " at a higher one, nearest to OLS; the relation is poorly determined"));
    }
    CochraneOrcutt whole = step(lags, best.before);
    return new CochraneOrcutt(whole.errors, whole.filtered, List.copyOf(notices));
  }

  /** The lags on the few rows of their joint triangular factor, which give the same regressions. */
  private static List<SimpleMatrix> factored(List<SimpleMatrix> lags) {
    int width = lags.get(0).getNumCols();
    SimpleMatrix factor =
        Triangular.of(
            lags.get(0).getNumRows(),
            width * lags.size(),
            (t, j) -> lags.get(j / width).get(t, j % width));
    return IntStream.range(0, lags.size())
        .mapToObj(lag -> factor.cols(lag * width, (lag + 1) * width))
        .toList();
  }

  private static End iterate(List<SimpleMatrix> lags, SimpleMatrix start) {
    SimpleMatrix before = start;
    SimpleMatrix rho = new SimpleMatrix(lags.size() - 1, 1);
    for (int iterations = 1; ; iterations++) {
      CochraneOrcutt last = step(lags, before);
      boolean converged = last.errors.coefficients().minus(rho).elementMaxAbs() <= CONVERGED;
      if (converged || iterations == MOST_ITERATIONS) {
        return new End(before, last, converged);
      }
      before = last.filtered.coefficients();
      rho = last.errors.coefficients();
    }
  }

  private static CochraneOrcutt step(List<SimpleMatrix> lags, SimpleMatrix coefficients) {
    List<SimpleMatrix> u =
        lags.stream().map(table -> LeastSquares.residuals(table, coefficients)).toList();
    LeastSquares errors =
        LeastSquares.of(
            Matrices.of(
                u.get(0).getNumRows(), u.size(), (t, j) -> u.get((j + 1) % u.size()).get(t)));
    SimpleMatrix filtered = lags.get(0);
    for (int lag = 1; lag < lags.size(); lag++) {
      filtered = filtered.plus(-errors.coefficients().get(lag - 1), lags.get(lag));
    }
    return new CochraneOrcutt(errors, LeastSquares.of(filtered), List.of());
  }
}
