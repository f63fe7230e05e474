package org.cointsim.internal.method.cointegration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.StatisticOnDraws;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.method.unitroot.Kpss;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Values;
import org.cointsim.internal.regression.LagOrder;
import org.cointsim.internal.regression.LeastSquares;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;

/** Shin's (1994) test, whose null is cointegration: KPSS of the residuals of dynamic OLS. */
public record Shin() implements EquationDefinition {
  private static final int USUAL_LEADS = 2;
  private static final int MOST_LEADS = 999;
  private static final String NONE = "none";

  /** The option of its leads and lags. A table spells one of each as {@code 1+1}. */
  public static final Option<List<String>> LEADS_LAGS =
      Option.of(
          "leads_lags",
          "P",
          "the leads and the lags of the regressors' differences (default 2), or none for OLS in levels",
          text ->
              text.strip().equalsIgnoreCase(NONE)
                  ? List.of(NONE)
                  : leadsAndLags(Values.integer(text.replaceFirst("^(\\d+)\\+\\1$", "$1"))));

  private static final Dimension LEADS = Dimension.optional(LEADS_LAGS);

  /** The value of that option. */
  public static List<String> leadsAndLags(int count) {
    if (count < 0 || count > MOST_LEADS) {
      throw new InvalidInputException(
          "the leads and lags must be from 0 to " + MOST_LEADS + ", not " + count);
    }
    return List.of(count == USUAL_LEADS ? Dimension.ABSENT : count + "+" + count);
  }

  @Override
  public String name() {
    return "shin";
  }

  @Override
  public String title() {
    return "Shin test of cointegration";
  }

  @Override
  public String nullHypothesis() {
    return "cointegration";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test shin examples/denmark.csv",
        "test shin examples/us-macro.csv --columns consumption,gdp --case trend --leads-lags 4");
  }

  @Override
  public Subject subject() {
    return Subject.RESIDUALS;
  }

  @Override
  public List<EquationCase> cases() {
    return List.of(EquationCase.NONE, EquationCase.CONST, EquationCase.TREND);
  }

  @Override
  public List<TestStatistic> statistics() {
    return List.of(TestStatistic.of(Kpss.ETA, Tail.UPPER, title() + ": eta"));
  }

  @Override
  public Correction correction() {
    return Correction.byBandwidth(0);
  }

  @Override
  public List<Dimension> finiteParameters() {
    return List.of(SmoothingOptions.TABLES, LEADS);
  }

  @Override
  public Margins margins(EquationSpec spec, int lags) {
    String value = spec.own(LEADS);
    if (value.equals(NONE)) {
      return new Margins(0, 0);
    }
    int leads =
        value.equals(Dimension.ABSENT)
            ? USUAL_LEADS
            : Integer.parseInt(value.substring(0, value.indexOf('+')));
    return new Margins(leads + 1, leads);
  }

  @Override
  public Computed compute(EquationSpec spec, Variables variables) {
    List<Regressor> relation = ResidualTest.regressors(spec, variables);
    LeastSquares fit = LeastSquares.of(variables, Regressor.level(0, 0), dynamic(spec, variables));
    double[] residuals = fit.errors();
    Taper taper = spec.taper(residuals.length, residuals);
    Map<String, Double> coefficients = new LinkedHashMap<>();
    IntStream.range(0, relation.size())
        .forEach(i -> coefficients.put(variables.name(relation.get(i)), fit.coefficients().get(i)));
    double[] gap =
        LeastSquares.residuals(
                LeastSquares.table(variables, Regressor.join(relation, Regressor.levels(0, 1, 0))),
                Matrices.rows(fit.coefficients(), 0, relation.size()))
            .getDDRM()
            .data;
    return Computed.of(
            LagOrder.fixed(taper.bandwidth() + 1), Map.of(Kpss.ETA, Kpss.eta(residuals, taper)))
        .about(Map.of("residual", gap), coefficients)
        .noting(
            Optional.of(
                    "the residuals are persistent, and the test then rejects far too often even if the series are cointegrated; compare larger bandwidths, and a test of no cointegration")
                .filter(caution -> Kpss.isPersistent(residuals)));
  }

  @Override
  public Optional<Batch> batch(EquationSpec spec, Variables like) {
    return Batch.ofResiduals(dynamic(spec, like), like, Kpss.ofResiduals(spec));
  }

  private List<Regressor> dynamic(EquationSpec spec, Variables variables) {
    Margins margins = margins(spec, 0);
    return Regressor.join(
        ResidualTest.regressors(spec, variables),
        Regressor.differences(1, variables.size(), -margins.after(), margins.before() - 1));
  }

  @Override
  public Optional<Limit> limit() {
    return Optional.of(
        new Limit(
            List.of("shin.h5", "shin-large.h5"),
            name(),
            subject()::series,
            6,
            (keys, expansion, route) -> new ShinLimit(keys, expansion, route != Limit.Route.PLAIN),
            Limit.Kind.DOUBLE));
  }

  @Override
  public FiniteSamples finite() {
    return new StatisticOnDraws(this, series -> series == 0, 20);
  }

  @Override
  public Optional<NullEstimator> nullProcess() {
    return Optional.empty();
  }
}
