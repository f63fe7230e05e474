package org.cointsim.internal.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.model.Criterion;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;

/**
 * Settles the order of a regression. A criterion compares the orders on the sample that the largest
 * leaves, and where the longest lags are collinear, it goes up to the largest that can be fitted.
 */
public final class LagSearch {
  private static final int USUAL_MOST = 12;

  private final Optional<Criterion> criterion;
  private final int most;
  private final IntFunction<Design> designs;

  private final List<Design> candidates;

  private final List<Regressor> nested;

  /**
   * Prepares for data with some rows. Unless told, a criterion's largest order uses at most half of
   * them.
   */
  public LagSearch(Lags lags, int rows, IntFunction<Design> designs) {
    this.designs = designs;
    criterion = lags.criterion();
    most =
        lags.order()
            .orElseGet(
                () ->
                    IntStream.rangeClosed(1, USUAL_MOST)
                        .filter(order -> 2 * (designs.apply(order).width() + order) <= rows)
                        .max()
                        .orElse(1));
    // An order that is too large fails on the largest regression alone.
    Design largest = designs.apply(most);
    boolean searches =
        criterion.isPresent() && most < rows && largest.width() <= Variables.MOST_COLUMNS;
    candidates =
        searches ? IntStream.rangeClosed(1, most).mapToObj(designs).toList() : List.of(largest);
    nested =
        Stream.concat(
                candidates.stream()
                    .flatMap(each -> each.columns().stream().limit(each.regressors())),
                largest.dependent().stream())
            .distinct()
            .toList();
  }

  /** A regression with no order to choose, whose first rows are those that its columns use up. */
  public static LagSearch of(Design design) {
    return new LagSearch(design);
  }

  private LagSearch(Design design) {
    designs = order -> design;
    criterion = Optional.empty();
    most = LeastSquares.presample(design.columns());
    candidates = List.of(design);
    nested = design.columns();
  }

  /** The order, or the largest that a criterion tries. */
  public int most() {
    return most;
  }

  /** The designs that may be chosen, by rising order. */
  public List<Design> candidates() {
    return candidates;
  }

  /** The columns of the largest, arranged so that each order's regressors come first. */
  public List<Regressor> nested() {
    return nested;
  }

  /** Whether a criterion chooses the order. */
  public boolean searches() {
    return criterion.isPresent();
  }

  /**
   * The criterion of a candidate, from the log determinant of its residuals' products in T common
   * rows.
   */
  public double criterion(Design candidate, double logDeterminant, int t) {
    int n = candidate.dependent().size();
    return logDeterminant - n * Math.log(t) + penalty(t) * n * candidate.regressors() / t;
  }

  /** T times what the criterion charges for a coefficient. */
  public double penalty(int t) {
    return switch (criterion.orElseThrow()) {
      case AIC -> 2;
      case BIC -> Math.log(t);
      case HQ -> 2 * Math.log(Math.log(t));
    };
  }

  /** The fewest rows that the largest regression can have. */
  public int rowsNeeded() {
    return nested.size() + most;
  }

  /** The regression at the chosen order, which uses every row that it leaves. */
  public SolvedDesign solve(Variables variables) {
    LagOrder order = choose(variables);
    return SolvedDesign.of(
        candidates.get(criterion.isPresent() ? order.order() - 1 : 0), variables, order);
  }

  /** The order for some data. Throws {@link InvalidInputException} if none can be fitted. */
  public LagOrder choose(Variables variables) {
    if (criterion.isEmpty()) {
      return LagOrder.fixed(most);
    }
    variables.requireRoom(nested, most, variables.rows);
    List<Double> values;
    try {
      values = compare(variables);
    } catch (InvalidInputException e) {
      values = compareUpTo(1, variables);
      for (int failed = most; failed - values.size() > 1; ) {
        int middle = (failed + values.size()) / 2;
        try {
          values = compareUpTo(middle, variables);
        } catch (InvalidInputException collinear) {
          failed = middle;
        }
      }
    }
    return new LagOrder(values.indexOf(Collections.min(values)) + 1, values, most);
  }

  private List<Double> compareUpTo(int order, Variables variables) {
    return new LagSearch(Lags.chosenBy(criterion.orElseThrow(), order), variables.rows, designs)
        .compare(variables);
  }

  private List<Double> compare(Variables variables) {
    int n = candidates.get(0).dependent().size();
    int all = nested.size();
    SimpleMatrix dependent =
        Matrices.columns(variables.factor(nested, n, most, variables.rows), all - n, all);
    List<Double> values = new ArrayList<>();
    for (Design each : candidates) {
      SimpleMatrix residuals = Matrices.rows(dependent, each.regressors(), all);
      double logDeterminant =
          n == 1 ? Math.log(residuals.dot(residuals)) : Triangular.logDeterminant(residuals);
      values.add(criterion(each, logDeterminant, variables.rows - most));
    }
    return Collections.unmodifiableList(values);
  }
}
