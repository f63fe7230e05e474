package org.cointsim.internal.method.pairs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.linalg.Columns;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.unitroot.UnitRootStatistics;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.LaggedProducts;
import org.cointsim.internal.regression.SeriesChecks;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.lanes.Kernel;
import org.cointsim.internal.simulate.lanes.Rows;
import org.cointsim.model.Lags;
import org.jspecify.annotations.Nullable;

/** One thread's regressions of pairs, in scratch memory that stays in the processor's cache. */
final class PairFit {
  /** Steps that keep this share of their squares beside the other series' need no closer look. */
  private static final double CLEARLY_APART = 1e-4;

  /** The products on which choices rest, and no number that is reported. */
  private static final LaggedProducts.@Nullable Dots ROUGH =
      Kernel.current().vector() ? Rows::roughDots : null;

  private final Lags lags;
  private final IntFunction<LagSearch> searches;
  private final double[] residuals;
  private final double[] steps;
  private final Map<LagSearch, Function<Matrices.Entries, LagOrder>> choosers = new HashMap<>();

  /** The sums of a search by its largest order, and those of a regression by its order. */
  private final @Nullable LaggedProducts[] nested;

  private final @Nullable LaggedProducts[] fits;

  /** Prepares for pairs of up to some rows, given the search for each number of them. */
  PairFit(Lags lags, IntFunction<LagSearch> searches, int rows) {
    this.lags = lags;
    this.searches = searches;
    residuals = new double[rows];
    steps = new double[rows];
    nested = new LaggedProducts[rows];
    fits = new LaggedProducts[rows];
  }

  /** Throws {@link InvalidInputException} if the pair has no statistic. */
  PairStatistics.Pair pair(
      int first, int second, PairRows.Prepared y, PairRows.Prepared x, Variables jumps) {
    int count = y.level.length;
    double slope = Columns.dot(x.level, y.level) / x.levelSquares;
    subtract(y.level, slope, x.level, residuals);
    double earlier = PairRows.DOT.of(residuals, 0, residuals, 0, count - 1);
    double squares = earlier + residuals[count - 1] * residuals[count - 1];
    if (haveCollinearSteps(y, x) || Math.sqrt(squares / y.levelSquares) <= Variables.EXACT_FIT) {
      throw new InvalidInputException(
          Arrays.equals(y.values, x.values) ? "identical" : "collinear");
    }
    LaggedProducts.steps(residuals, steps, count);
    boolean plain = jumps.segments.jumps().isEmpty();
    LagSearch search =
        plain
            ? searches.apply(count)
            : new LagSearch(lags, count, k -> UnitRootStatistics.design(jumps.impulses(k, 0), k));
    LagOrder order = plain ? order(search, jumps) : search.choose(series(jumps));
    return new PairStatistics.Pair(
        first,
        second,
        count,
        slope,
        y.constant - slope * x.constant,
        PairRows.DOT.of(residuals, 0, residuals, 1, count - 1) / earlier,
        order.order(),
        order.isCut(),
        tau(search.at(order), order.order(), plain, jumps),
        "");
  }

  private LagOrder order(LagSearch search, Variables like) {
    if (!search.searches()) {
      return LagOrder.fixed(search.most());
    }
    int most = search.most();
    LaggedProducts sums =
        nested[most] != null ? nested[most] : new LaggedProducts(search.nested(), most);
    nested[most] = sums;
    if (!sums.solve(residuals, steps, like.rows, PairRows.DOT, ROUGH)) {
      return search.choose(series(like));
    }
    if (!choosers.containsKey(search)) {
      choosers.put(search, search.chooser(like.rows));
    }
    return choosers.get(search).apply(sums);
  }

  private double tau(Design design, int order, boolean plain, Variables like) {
    if (plain && design.width() <= Variables.MOST_COLUMNS) {
      LaggedProducts sums =
          fits[order] != null ? fits[order] : new LaggedProducts(design.columns(), order);
      fits[order] = sums;
      if (sums.solve(residuals, steps, like.rows, PairRows.DOT, null)) {
        return Formula.T_RATIO.of(design, sums, like.rows - order, steps);
      }
    }
    return new SolvedDesign(design, series(like), Extents.WHOLE).value(Formula.T_RATIO);
  }

  private Variables series(Variables like) {
    return like.withLevels(new double[][] {Arrays.copyOf(residuals, like.rows)});
  }

  private boolean haveCollinearSteps(PairRows.Prepared y, PairRows.Prepared x) {
    double cosine = PairRows.DOT.of(x.steps, 0, y.steps, 0, x.steps.length) / x.bend / y.bend;
    if ((1 - cosine * cosine) * Math.pow(x.bend / x.stepLength, 2) > CLEARLY_APART) {
      return false;
    }
    double[] left = x.steps.clone();
    Columns.sweep(left, y.steps);
    return PairRows.length(left) <= SeriesChecks.COLLINEAR * x.stepLength;
  }

  private static void subtract(double[] y, double slope, double[] x, double[] into) {
    for (int t = 0; t < y.length; t++) {
      into[t] = y[t] - slope * x[t];
    }
  }
}
