package org.cointsim.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.linalg.SmallFactor;
import org.cointsim.internal.linalg.Triangular;
import org.cointsim.internal.text.Lists;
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
  private final Extents extents;
  private final List<Design> candidates;
  private final Extents.Margins lost;
  private final List<Regressor> nested;

  /** For each candidate, how many of the nested columns are its regressors. */
  private final int[] regressors;

  /**
   * Prepares for data with some rows. Unless told, a criterion's largest order uses at most half of
   * them.
   */
  public LagSearch(Lags lags, int rows, IntFunction<Design> designs) {
    this(lags, rows, designs, Extents.WHOLE);
  }

  /** The same, among series that may lack some rows. */
  public LagSearch(Lags lags, int rows, IntFunction<Design> designs, Extents extents) {
    this.designs = designs;
    this.extents = extents;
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
    lost = extents.of(largest.columns());
    Set<Regressor> columns = new LinkedHashSet<>();
    regressors = new int[candidates.size()];
    for (int c = 0; c < regressors.length; c++) {
      Design each = candidates.get(c);
      each.columns().stream()
          .limit(each.regressors())
          .filter(column -> !isEarly(column))
          .forEach(columns::add);
      regressors[c] = columns.size();
    }
    nested = Lists.joined(List.copyOf(columns), largest.dependent());
  }

  /** Whether a column is an impulse before the common rows. */
  private boolean isEarly(Regressor column) {
    return column.kind() == Regressor.Kind.IMPULSE && column.index() + column.lag() < lost.before();
  }

  /** The order, or the largest that a criterion tries. */
  public int most() {
    return most;
  }

  /** The regression at an order that was chosen. */
  public Design at(LagOrder order) {
    return candidates.get(candidates.size() == 1 ? 0 : order.order() - 1);
  }

  /** The regression that has the columns of every order. */
  public Design all() {
    Design largest = candidates.get(candidates.size() - 1);
    return new Design(
        Stream.concat(
                largest.given().stream(),
                candidates.stream().flatMap(each -> each.given().stream()).filter(this::isEarly))
            .distinct()
            .toList(),
        largest.tested(),
        largest.dependent());
  }

  /** The columns of the largest, arranged so that each order's regressors come first. */
  public List<Regressor> nested() {
    return nested;
  }

  /** Whether a criterion chooses the order. */
  public boolean searches() {
    return criterion.isPresent();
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
    return nested.size() + lost.both();
  }

  /** The order for some data. Throws {@link InvalidInputException} if none can be fitted. */
  public LagOrder choose(Variables variables) {
    if (criterion.isEmpty()) {
      return LagOrder.fixed(most);
    }
    variables.requireRoom(nested, lost.before(), variables.rows - lost.after());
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

  /**
   * Makes the same choice from the factor of the {@link #nested} columns in samples of some rows,
   * with no more than sums of products. It serves one thread.
   */
  public Function<Matrices.Entries, LagOrder> chooser(int rows) {
    int n = candidates.get(0).dependent().size();
    int y = nested.size() - n;
    int t = rows - lost.both();
    // The criterion rises with the determinant's n-th root times these.
    double[] charges =
        Arrays.stream(regressors).mapToDouble(k -> StrictMath.exp(penalty(t) * k / t)).toArray();
    LagOrder[] orders =
        IntStream.rangeClosed(1, most).mapToObj(LagOrder::fixed).toArray(LagOrder[]::new);
    double[][] sums = new double[n][n];
    SmallFactor factor = new SmallFactor(n);
    return r -> {
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (double[] row : sums) {
        Arrays.fill(row, 0);
      }
      for (int c = charges.length - 1, row = y + n - 1; c >= 0; c--) {
        for (; row >= regressors[c]; row--) {
          for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
              sums[i][j] += r.at(row, y + i) * r.at(row, y + j);
            }
          }
        }
        double value = charges[c] * (n == 1 ? sums[0][0] : meanRoot(sums, factor));
        best = value <= least ? c : best;
        least = Math.min(least, value);
      }
      return orders[best];
    };
  }

  private static double meanRoot(double[][] sums, SmallFactor factor) {
    int n = sums.length;
    for (int i = 0; i < n; i++) {
      System.arraycopy(sums[i], 0, factor.lower[i], 0, i + 1);
    }
    factor.factor(n);
    double logarithm = 0;
    for (int i = 0; i < n; i++) {
      logarithm += Math.log(factor.squares(i));
    }
    return Math.exp(logarithm / n);
  }

  private List<Double> compareUpTo(int order, Variables variables) {
    return new LagSearch(
            Lags.chosenBy(criterion.orElseThrow(), order), variables.rows, designs, extents)
        .compare(variables);
  }

  private List<Double> compare(Variables variables) {
    int n = candidates.get(0).dependent().size();
    int all = nested.size();
    int t = variables.rows - lost.both();
    SimpleMatrix dependent =
        Matrices.columns(
            variables.factor(nested, n, lost.before(), lost.before() + t), all - n, all);
    List<Double> values = new ArrayList<>();
    for (int k : regressors) {
      SimpleMatrix residuals = Matrices.rows(dependent, k, all);
      double logDeterminant =
          n == 1 ? Math.log(residuals.dot(residuals)) : Triangular.logDeterminant(residuals);
      values.add(logDeterminant - n * Math.log(t) + penalty(t) * n * k / t);
    }
    return Collections.unmodifiableList(values);
  }
}
