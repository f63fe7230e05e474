package org.cointsim.internal.simulate.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.Lagged;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;

/** A plan on one sample, with its regressions by QR. It is the oracle of {@link LaneRun}. */
final class PlainRun implements Run {
  private final Plan plan;
  private final Variables sample;

  /** The sample's series, and then the derived ones. */
  private final Variables all;

  private final Object[] results;
  private int point;

  /** Throws {@link InvalidInputException} if the plan does not fit the sample. */
  PlainRun(Plan plan, Variables sample) {
    this.plan = plan;
    this.sample = sample;
    all = sample.withSeries(plan.names, Arrays.copyOf(sample.levels, plan.names.size()));
    results = new Object[plan.steps.size()];
    int last = results.length - 1;
    if (last >= 0 && plan.steps.get(last) instanceof Step.Scan scan) {
      results[last] = scan(scan);
    } else {
      runFirst(results.length);
    }
  }

  private void runFirst(int count) {
    for (int i = 0; i < count; i++) {
      try {
        results[i] = run(plan.steps.get(i));
      } catch (InvalidInputException e) {
        if (i >= plan.needed) {
          Arrays.fill(results, i, count, e);
          return;
        }
        throw plan.origins.get(i).isEmpty()
            ? e
            : new InvalidInputException(plan.origins.get(i) + ": " + e.getMessage(), e);
      }
    }
  }

  /** Leaves every result at the best point. If no point can be solved, the middle one says why. */
  private Best<?> scan(Step.Scan scan) {
    double[] profile = new double[scan.points()];
    int best = -1;
    for (point = 0; point < profile.length; point++) {
      try {
        runFirst(results.length - 1);
        profile[point] = scan.objective().of(this);
      } catch (InvalidInputException e) {
        profile[point] = Double.NaN;
      }
      best = profile[point] < (best < 0 ? Double.POSITIVE_INFINITY : profile[best]) ? point : best;
    }
    point = best < 0 ? profile.length / 2 : best;
    runFirst(results.length - 1);
    return new Best<>(point, scan.kept().apply(this), profile);
  }

  @Override
  @SuppressWarnings("unchecked") // Plan gives each slot the type of its step's result.
  public <T> T get(Slot<T> slot) {
    if (results[slot.index()] instanceof InvalidInputException failure) {
      throw failure;
    }
    return (T) results[slot.index()];
  }

  @Override
  public double[] values(Regressor column, int from, int count) {
    return IntStream.range(from, from + count).mapToDouble(all.values(column)).toArray();
  }

  @Override
  public Variables variables() {
    return sample;
  }

  private Object run(Step step) {
    if (step instanceof Step.Derivation derivation) {
      all.levels[derivation.series()] = derive(derivation);
    } else if (step instanceof Step.Regression<?> regression) {
      return new SolvedDesign(regression.design(this), all, plan.extents());
    } else if (step instanceof Step.Choice<?> choice) {
      return choice.careful().apply(all);
    } else if (step instanceof Step.Products products) {
      Regressor series = Regressor.level(products.series(), 0);
      Slot<Solved> fit = plan.residuals.get(products.series());
      Extents.Margins lost = plan.extents().of(series);
      int count = fit == null ? all.rows - lost.both() : get(fit).observations();
      return Lagged.of(values(series, all.rows - lost.after() - count, count));
    } else if (step instanceof Step.Eigenvalues eigenvalues) {
      return Roots.of(get(eigenvalues.fit()));
    } else if (step instanceof Step.Windowed windowed) {
      return new PlainWindows(this, get(windowed.fit()), plan, windowed);
    } else if (step instanceof Step.Constant constant) {
      return constant.value();
    } else if (step instanceof Step.Own own) {
      return own.function().apply(this);
    } else {
      ((Step.Check) step).check().accept(sample);
    }
    return step;
  }

  private double[] derive(Step.Derivation step) {
    if (step instanceof Step.Given given) {
      return given.values().apply(point);
    }
    double[] values = new double[all.rows];
    if (step instanceof Step.Mapping mapping) {
      map(mapping, values);
    } else if (step instanceof Step.Sum sum) {
      Extents.Margins lost = plan.extents().of(Regressor.level(step.series(), 0));
      for (int i = 0; i < sum.columns().size(); i++) {
        add(values, sum.weights().get(i), sum.columns().get(i), lost);
      }
      for (int t = 1; sum.running() && t < all.rows - lost.after(); t++) {
        values[t] += values[t - 1];
      }
    } else {
      Step.Remainder remainder = (Step.Remainder) step;
      Solved fit = get(remainder.fit());
      double[] coefficients = fit.coefficients();
      List<Regressor> columns = remainder.ownRows() ? fit.design().columns() : remainder.columns();
      int last = remainder.ownRows() ? coefficients.length : columns.size() - 1;
      Extents.Margins lost = plan.extents().of(columns);
      for (int i = 0; i <= last; i++) {
        add(values, i == last ? 1 : -coefficients[i], columns.get(i), lost);
      }
    }
    return values;
  }

  private void add(double[] to, double weight, Regressor column, Extents.Margins lost) {
    IntToDoubleFunction values = all.values(column);
    for (int t = Math.max(lost.before(), plan.extents().of(column).before());
        t < all.rows - lost.after();
        t++) {
      to[t] += weight * values.applyAsDouble(t);
    }
  }

  private void map(Step.Mapping step, double[] values) {
    Extents.Margins lost = plan.extents().of(Regressor.level(step.series(), 0));
    IntToDoubleFunction left = all.values(step.left());
    IntToDoubleFunction right = all.values(step.right());
    DoubleBinaryOperator function = Objects.requireNonNullElse(step.function(), (a, b) -> a * b);
    for (int t = lost.before(); t < all.rows - lost.after(); t++) {
      values[t] =
          Plan.finite(
              plan.names.get(step.series()),
              t,
              function.applyAsDouble(left.applyAsDouble(t), right.applyAsDouble(t)));
    }
  }
}
