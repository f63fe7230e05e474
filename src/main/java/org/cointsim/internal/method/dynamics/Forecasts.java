package org.cointsim.internal.method.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.estimate.VecmDynamics;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.vecm.AlphaBeta;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.VecmTerms;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Numbers;
import org.cointsim.internal.text.Remedy;
import org.ejml.simple.SimpleMatrix;

/**
 * A VECM's forecasts. A bootstrap's interval is the forecast plus quantiles of forecast errors:
 * each sample goes on with new shocks, and is forecast from its own estimates.
 */
public final class Forecasts implements VecmDynamics.Forecast {
  private final VecmTerms terms;
  private final int n;
  private final int steps;
  private final double coverage;

  /** The future of the weakly exogenous series, and then of the dummies. */
  private final double[][] known;

  private final List<String> dates;
  private final SimpleMatrix values;
  private final SimpleMatrix errors;
  private final Optional<Refits> draws;
  private final List<String> notices;

  /** Takes any rows that follow the sample, for its dummies and weakly exogenous series. */
  public Forecasts(FittedVecm fit, int steps, Optional<Series> future, Bands bands) {
    this.steps = steps;
    terms = fit.sample();
    n = terms.series().size();
    coverage = bands.coverage();
    double[][][] variances = Impulses.variances(fit, steps);
    errors = Matrices.of(steps, n, (h, i) -> Math.sqrt(Arrays.stream(variances[h][i]).sum()));
    known = known(future);
    List<String> carried = FutureDates.after(terms.data, steps);
    // Rows from an array are numbered from 1 again, and so are no dates.
    dates =
        future
            .filter(rows -> rows.length() >= steps && !rows.label(0).equals("1"))
            .map(rows -> IntStream.range(0, steps).mapToObj(rows::label).toList())
            .orElse(carried);
    values = path(fit.longRun(), terms.variables.levels, (h, i) -> 0);
    double[][] shocks = shocks(fit);
    draws =
        Refits.of(
            fit,
            bands,
            steps * n,
            (levels, estimates, random) -> {
              int[] drawn =
                  IntStream.range(0, steps).map(h -> random.nextInt(shocks.length)).toArray();
              return path(fit.longRun(), levels, (h, i) -> shocks[drawn[h]][i])
                  .minus(path(estimates, levels, (h, i) -> 0))
                  .getDDRM()
                  .data;
            });
    notices = Impulses.notices(fit, draws);
  }

  private double[][] known(Optional<Series> future) {
    List<String> names = Lists.joined(terms.weaklyExogenous(), terms.dummies());
    int rows = future.map(Series::length).orElse(0);
    if (!names.isEmpty() && rows < steps) {
      throw new InvalidInputException(
          "a forecast of "
              + Numbers.counted(steps, "step")
              + " needs future values of "
              + String.join(", ", names)
              + ", and there are "
              + (rows == 0 ? "none" : "only " + rows)
              + " after "
              + terms.label(terms.observations() - 1)
              + "; "
              + Remedy.FUTURE_ROWS);
    }
    return names.stream().map(name -> future.orElseThrow().column(name)).toArray(double[][]::new);
  }

  /** The residuals, centred, and widened for the degrees of freedom that the fit took from them. */
  private double[][] shocks(FittedVecm fit) {
    double[][] residuals = fit.residuals();
    double widening =
        Math.sqrt(
            residuals.length
                / (double) (residuals.length - terms.design.given().size() - fit.rank()));
    double[] means =
        IntStream.range(0, n)
            .mapToDouble(
                i -> Arrays.stream(residuals).mapToDouble(row -> row[i]).average().orElseThrow())
            .toArray();
    return Matrices.toRows(
        Matrices.of(residuals.length, n, (t, i) -> widening * (residuals[t][i] - means[i])));
  }

  /** Runs a model on from the end of some series, with a row for each step. */
  private SimpleMatrix path(AlphaBeta model, double[][] past, Matrices.Entries shocks) {
    int rows = terms.variables.rows;
    double[][] levels =
        Arrays.stream(past)
            .map(series -> Arrays.copyOf(series, rows + steps))
            .toArray(double[][]::new);
    for (int i = n; i < levels.length; i++) {
      System.arraycopy(known[i - n], 0, levels[i], rows, steps);
    }
    Variables longer = terms.variables.withLevels(levels);
    List<IntToDoubleFunction> regressors =
        terms.design.columns().stream()
            .limit(terms.design.regressors())
            .<IntToDoubleFunction>map(
                column ->
                    column.kind() == Regressor.Kind.DUMMY
                        ? t -> known[levels.length - n + column.index()][t - rows]
                        : (column.isStochastic() ? longer : terms.variables).values(column))
            .toList();
    SimpleMatrix weights = model.weights();
    for (int t = rows; t < rows + steps; t++) {
      for (int i = 0; i < n; i++) {
        double change = shocks.at(t - rows, i);
        for (int j = 0; j < regressors.size(); j++) {
          change += weights.get(i, j) * regressors.get(j).applyAsDouble(t);
        }
        levels[i][t] = levels[i][t - 1] + change;
      }
    }
    return Matrices.of(steps, n, (h, i) -> levels[i][rows + h]);
  }

  /** The value that each series stays below with some probability, by step. */
  public double[][] quantiles(double p) {
    double z = NormalDistribution.of(0, 1).inverseCumulativeProbability(p);
    return Matrices.toRows(
        Matrices.of(
            steps,
            n,
            (h, i) ->
                values.get(h, i)
                    + draws
                        .map(refits -> refits.quantile(h * n + i, p))
                        .orElse(z * errors.get(h, i))));
  }

  @Override
  public List<String> dates() {
    return dates;
  }

  @Override
  public double[][] values() {
    return Matrices.toRows(values);
  }

  @Override
  public double[][] standardErrors() {
    return Matrices.toRows(errors);
  }

  @Override
  public double[][] lower() {
    return quantiles((1 - coverage) / 2);
  }

  @Override
  public double[][] upper() {
    return quantiles((1 + coverage) / 2);
  }

  @Override
  public List<String> notices() {
    return notices;
  }
}
