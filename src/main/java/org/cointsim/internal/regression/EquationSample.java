package org.cointsim.internal.regression;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cointsim.data.Series;
import org.cointsim.estimate.RegressionSample;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Shift;

/**
 * A single-equation specification as it was applied to some data.
 *
 * @param spec its case, lags and seasons
 * @param data the data
 * @param series the series that it used, the dependent one first
 * @param dummies the dummies' names in the data
 * @param order the order in levels
 * @param first the row of the first observation
 * @param observations T
 */
public record EquationSample(
    EquationTerms spec,
    Series data,
    List<String> series,
    List<String> dummies,
    LagOrder order,
    int first,
    int observations)
    implements RegressionSample {
  /** The deterministic case. */
  public EquationCase deterministic() {
    return spec.deterministic();
  }

  @Override
  public int lags() {
    return order.order();
  }

  @Override
  public List<Double> criterionValues() {
    return order.values();
  }

  @Override
  public List<String> breaks() {
    return spec.breaks().in(data).labels();
  }

  @Override
  public Shift shift() {
    return spec.breaks().shift();
  }

  @Override
  public int seasons() {
    return spec.seasons();
  }

  @Override
  public Optional<Criterion> criterion() {
    return spec.lags().criterion();
  }

  @Override
  public String label(int index) {
    return data.label(first + Objects.checkIndex(index, observations));
  }
}
