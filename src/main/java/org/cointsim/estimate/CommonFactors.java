package org.cointsim.estimate;

import java.util.List;
import org.cointsim.data.Series;
import org.cointsim.internal.method.dynamics.NullSpace;
import org.cointsim.internal.method.factors.FactorSpec;
import org.cointsim.internal.method.factors.FactorsDefinition;
import org.cointsim.internal.method.factors.FittedFactors;
import org.cointsim.internal.method.factors.GroupFactors;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.option.Settings;

/**
 * The common long-memory factors α⊥'y of Gonzalo and Granger (1995), who write γ for our α and α
 * for our β. Instances are immutable.
 */
public final class CommonFactors {
  private final Vecm model;
  private final Settings own;
  private final FactorSpec spec;

  private CommonFactors(Vecm model, Settings own) {
    this.model = model;
    this.own = own;
    spec = FactorsDefinition.spec(own.over(model.settings().entries()));
  }

  /** The factors of {@link Vecm#withDefaults}. */
  public static CommonFactors withDefaults() {
    return new CommonFactors(Vecm.withDefaults(), Settings.NONE);
  }

  /** Sets the model, with its spans. It may have no weakly exogenous series. */
  public CommonFactors with(Vecm model) {
    return new CommonFactors(model, own);
  }

  /**
   * Takes β as given, or as estimated some other way (equation 27), and does not test it. A
   * restricted constant or trend is estimated, unless the vectors have one more entry for it.
   */
  public CommonFactors withBeta(double[]... vectors) {
    return new CommonFactors(model, own.with(FactorsDefinition.GIVEN_BETA, Spans.copy(vectors)));
  }

  /** Confines the weights to the span of some vectors, and tests that (Theorem 3). */
  public CommonFactors withWeightsIn(double[]... vectors) {
    return new CommonFactors(model, own.with(FactorsDefinition.WEIGHTS_SPAN, Spans.copy(vectors)));
  }

  /**
   * Names the series that carry the identity in the weights, one for each factor. By default they
   * are the first that carry it well.
   */
  public CommonFactors withNormalisationOn(String... series) {
    return new CommonFactors(model, own.with(NullSpace.NORMALISE_ON, List.of(series)));
  }

  /**
   * Estimates the factors at a rank from 0 to one less than the number of series.
   *
   * @throws org.cointsim.InvalidInputException if the rank or a span does not fit, or as {@link
   *     Vecm#fit} does
   */
  public FactorFit fit(Series data, int rank) {
    return FittedFactors.of(spec, data, rank);
  }

  /**
   * The first step of the method for large systems: the factors of each group of series, side by
   * side, and then the model's dummies. Test and fit them as any other data. Each group has this
   * model's regressors, and none of its restrictions.
   *
   * @throws org.cointsim.InvalidInputException if two groups share a series, or as {@link #fit}
   *     does
   */
  public Series factorsOf(Series data, List<Group> groups) {
    return GroupFactors.of(spec.model(), data, groups).series();
  }

  /**
   * Some series that are modelled together.
   *
   * @param name the name of its factor, which is numbered if there are several
   * @param series the names of its series
   * @param rank its number of cointegrating relations
   */
  public record Group(String name, List<String> series, int rank) {
    /** Copies the list. */
    public Group {
      series = List.copyOf(series);
    }
  }
}
