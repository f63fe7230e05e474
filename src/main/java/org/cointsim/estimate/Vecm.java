package org.cointsim.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.analysis.Context;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.inference.Observer;
import org.cointsim.internal.method.causality.TodaYamamoto;
import org.cointsim.internal.method.vecm.FittedVecm;
import org.cointsim.internal.method.vecm.Patterns;
import org.cointsim.internal.method.vecm.RatioBootstrap;
import org.cointsim.internal.method.vecm.Spans;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.method.vecm.VecmOptions;
import org.cointsim.internal.method.vecm.VecmSpec;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.model.Case;
import org.cointsim.model.Lags;
import org.cointsim.model.Shift;

/**
 * A vector error-correction model, estimated by Johansen's maximum likelihood (Hamilton 1994,
 * section 20.2). Instances are immutable.
 *
 * <pre>Δy_t = α β' y_{t−1} + Γ_1 Δy_{t−1} + … + Γ_{p−1} Δy_{t−p+1} + Φ d_t + ε_t</pre>
 *
 * <p>Every series of the data is modelled, unless it is named as a dummy or as weakly exogenous.
 */
public final class Vecm {
  private final Settings settings;
  private final VecmSpec spec;

  private Vecm(Settings settings) {
    this.settings = settings;
    spec = VecmOptions.spec(settings);
  }

  /** The model with {@link Case#CONST}, 2 lags in levels, and nothing else. */
  public static Vecm withDefaults() {
    return new Vecm(Settings.NONE);
  }

  /** The settings, for an estimator that builds on this model. */
  Settings settings() {
    if (!Patterns.of(settings).equals(Patterns.NONE)) {
      throw new InvalidInputException(
          "this estimator takes a model without patterns; leave them out of the model, or use spans");
    }
    return settings;
  }

  /** Sets the deterministic case. */
  public Vecm with(Case deterministic) {
    return with(VecmOptions.CASE, deterministic);
  }

  /** Sets the lags. */
  public Vecm with(Lags lags) {
    return with(RegressionOptions.LAGS, lags);
  }

  private <T> Vecm with(Option<T> option, T value) {
    return new Vecm(settings.with(option, value));
  }

  /** Adds centred seasonal dummies. The data's first observation is in season 1. */
  public Vecm withSeasons(int seasons) {
    return with(RegressionOptions.SEASONS, seasons);
  }

  /** Names the series that enter each equation as they are, without lags or restriction. */
  public Vecm withDummies(String... names) {
    return with(DataOptions.DUMMIES, List.of(names));
  }

  /**
   * Lets deterministic terms shift at known dates (Johansen, Mosconi and Nielsen 2000).
   *
   * @param dates the first observation of each new segment, as {@link Series#label} has it
   */
  public Vecm withBreaks(Shift shift, String... dates) {
    return new Vecm(RegressionOptions.withBreaks(settings, shift, dates));
  }

  /**
   * Names I(1) series that get no equation. Their levels enter the cointegrating relations, and
   * their current and lagged differences each equation.
   */
  public Vecm withWeaklyExogenous(String... names) {
    return with(DataOptions.WEAKLY_EXOGENOUS, List.of(names));
  }

  /**
   * Confines the cointegrating vectors to the span of some vectors. Each has an entry for every
   * modelled and then every weakly exogenous series. A restricted constant or trend stays free,
   * unless the vectors have one more entry for it.
   */
  public Vecm withBetaIn(double[]... vectors) {
    return with(VecmOptions.BETA_SPAN, Spans.copy(vectors));
  }

  /**
   * Confines the columns of α to the span of some vectors, with an entry for each modelled series.
   */
  public Vecm withAlphaIn(double[]... vectors) {
    return with(VecmOptions.ALPHA_SPAN, Spans.copy(vectors));
  }

  /**
   * Identifies and restricts β by a vector for each relation, such as {@code "1,-1,a,-a"}. An entry
   * is a number, a named parameter, a multiple such as {@code -2*a}, or {@code *} for a free entry.
   * A restricted constant or trend is free if the vectors leave it out.
   */
  public Vecm withBetaPattern(String... vectors) {
    return with(Patterns.BETA, List.of(vectors));
  }

  /**
   * Restricts α likewise, with an entry for each modelled series. Its names are apart from β's.
   * Without a pattern of its own, β has the identity on top.
   */
  public Vecm withAlphaPattern(String... vectors) {
    return with(Patterns.ALPHA, List.of(vectors));
  }

  /**
   * Estimates the model with a number of cointegrating relations, from 0 to the modelled series.
   *
   * @throws org.cointsim.InvalidInputException if the rank, a span or a pattern does not fit, there
   *     are too few observations, or a series is constant or collinear with others
   */
  public VecmFit fit(Series data, int rank) {
    return FittedVecm.of(
        VecmDesign.of(spec, data), rank, VecmOptions.spans(settings), Patterns.of(settings));
  }

  /**
   * Toda and Yamamoto's (1995) test that some series do not Granger-cause others, in this model's
   * VAR in levels. It needs no rank, and restrictions play no part in it.
   *
   * @param extraLags the lags that are added and not tested: the series' highest order of
   *     integration, usually 1
   * @throws org.cointsim.InvalidInputException if a block is empty, the blocks overlap, or the
   *     model has weakly exogenous series or does not fit the data
   */
  public Causality causality(
      Series data, List<String> causing, List<String> caused, int extraLags) {
    return new TodaYamamoto(VecmDesign.of(spec, data).terms, extraLags).test(causing, caused);
  }

  /**
   * A test of Granger causality.
   *
   * @param causing the series whose lags are tested
   * @param caused the series in whose equations they are
   * @param wald Wald's statistic, with Ω divided by T
   * @param f its F form, which keeps its size better in short samples
   */
  public record Causality(
      List<String> causing, List<String> caused, ChiSquaredTest wald, VarianceRatioTest f) {}

  /**
   * The likelihood-ratio tests of {@link VecmFit#tests} by their names, each against a bootstrap of
   * 999 draws from its null.
   *
   * @param wild whether the residuals keep their places and get random signs, which allows for a
   *     changing variance
   */
  public Map<String, TestOutcome> bootstrapTests(Series data, int rank, boolean wild) {
    return new RatioBootstrap(rank, VecmOptions.spans(settings), Patterns.of(settings))
        .run(
            fit(data, rank),
            RatioBootstrap.inference(
                Settings.NONE.with(RatioBootstrap.METHOD, wild ? Method.WILD : Method.BOOTSTRAP),
                Context.ofLibrary()),
            Observer.logging()::notice);
  }

  /**
   * Solves Johansen's eigenvalue problem, which serves every rank. Spans play no part in it.
   *
   * @throws org.cointsim.InvalidInputException as {@link #fit} does
   */
  public Eigenvalues eigenvalues(Series data) {
    VecmDesign design = VecmDesign.of(spec, data);
    return new Eigenvalues(
        design.terms, Arrays.stream(design.eigenvalues()).boxed().toList(), design.cautions());
  }

  /**
   * The solution of Johansen's eigenvalue problem.
   *
   * @param sample the specification and the sample
   * @param values the squared canonical correlations, from the largest down
   * @param notices why the usual tables may not fit these data
   */
  public record Eigenvalues(VecmSample sample, List<Double> values, List<String> notices) {}
}
