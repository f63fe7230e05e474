package org.cointsim.internal.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.linalg.internal.Triangular;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationStatistic;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;

/** Fits a test's regression at a given order, or at the one that a criterion chooses. */
public final class LagSearch {
  private static final int USUAL_MOST = 12;

  /**
   * A fitted regression.
   *
   * @param order its order
   */
  public record Fitted(Design regression, SimpleMatrix factor, LagOrder order, int observations) {
    public int lags() {
      return order.order();
    }

    /** Whether the divisor of z is positive, as its distribution assumes. */
    public boolean hasZ() {
      return regression.divisor(factor::get, new double[factor.getNumCols()]) > 0;
    }

    public double statistic(EquationStatistic statistic) {
      return regression.statistic(
          statistic, factor::get, observations, new double[factor.getNumCols()]);
    }
  }

  private final Optional<Criterion> criterion;
  private final int most;
  private final IntFunction<Design> regressions;

  /** The regressions that may be chosen, by rising order. */
  private final List<Design> candidates;

  /** The columns of the largest, arranged so that each order's regressors come first. */
  private final List<Regressor> nested;

  public LagSearch(Lags lags, int rows, IntFunction<Design> regressions) {
    this.regressions = regressions;
    criterion = lags.criterion();
    most =
        lags.order()
            .orElseGet(
                () ->
                    IntStream.rangeClosed(1, USUAL_MOST)
                        .filter(
                            order ->
                                2 * (regressions.apply(order).columns().size() + order) <= rows)
                        .max()
                        .orElse(1));
    // An order that the rows cannot carry fails on the largest regression alone.
    candidates =
        IntStream.rangeClosed(criterion.isPresent() && most < rows ? 1 : most, most)
            .mapToObj(regressions)
            .toList();
    Design largest = candidates.get(candidates.size() - 1);
    nested =
        Stream.concat(
                candidates.stream()
                    .flatMap(each -> each.columns().stream().limit(each.regressors())),
                largest.columns().stream())
            .distinct()
            .toList();
  }

  /** The order, or the largest that a criterion tries. */
  public int most() {
    return most;
  }

  /** The fewest rows that the largest regression can have. */
  public int rowsNeeded() {
    return nested.size() + most;
  }

  /** The chosen order uses every row that it leaves. */
  public Fitted fit(Panel panel) {
    LagOrder order = criterion.map(chosen -> choose(panel, chosen)).orElse(LagOrder.fixed(most));
    int lags = order.order();
    Design best = candidates.get(criterion.isPresent() ? lags - 1 : 0);
    return new Fitted(
        best,
        panel.factor(best.columns(), best.equations(), lags, panel.rows),
        order,
        panel.rows - lags);
  }

  private LagOrder choose(Panel panel, Criterion chosen) {
    panel.requireRoom(nested, most, panel.rows);
    return LagOrder.chosen(
        most,
        upTo ->
            (upTo == most
                    ? this
                    : new LagSearch(Lags.chosenBy(chosen, upTo), panel.rows, regressions))
                .compare(panel, chosen));
  }

  private List<Double> compare(Panel panel, Criterion chosen) {
    int n = candidates.get(0).equations();
    int all = nested.size();
    SimpleMatrix dependent =
        Matrices.columns(panel.factor(nested, n, most, panel.rows), all - n, all);
    int t = panel.rows - most;
    List<Double> values = new ArrayList<>();
    for (Design each : candidates) {
      SimpleMatrix residuals = Matrices.rows(dependent, each.regressors(), all);
      double logDeterminant =
          n == 1 ? Math.log(residuals.dot(residuals)) : Triangular.logDeterminant(residuals);
      values.add(
          logDeterminant
              - n * Math.log(t)
              + Criteria.penalty(chosen, t) * n * each.regressors() / t);
    }
    return Collections.unmodifiableList(values);
  }
}
