package org.cointsim.internal.method.cointegration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Combinations;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.FiniteSamples;
import org.cointsim.internal.simulate.Limit;
import org.cointsim.internal.simulate.finite.RegressionsOnWalks;
import org.cointsim.internal.simulate.finite.WalkRegression;
import org.cointsim.internal.simulate.limit.Functional;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.cointsim.model.internal.EquationCases;
import org.cointsim.model.internal.Tail;
import org.cointsim.table.internal.TableKey;
import org.cointsim.table.internal.TestStatistic;

/**
 * Pesaran, Shin and Smith's (2001) F and t in the first series' error-correction equation, each
 * against two bounds.
 */
public record ArdlBounds() implements EquationDefinition {
  private static final String TITLE = "Pesaran-Shin-Smith bounds test of no level relationship";
  private static final TestStatistic F_LOWER = bound("f", "F", Tail.UPPER, 0);
  private static final TestStatistic F_UPPER = bound("f", "F", Tail.UPPER, 1);
  private static final TestStatistic T_LOWER = bound("t", "t", Tail.LOWER, 0);
  private static final TestStatistic T_UPPER = bound("t", "t", Tail.LOWER, 1);

  @Override
  public String name() {
    return "ardl-bounds";
  }

  @Override
  public String title() {
    return TITLE;
  }

  @Override
  public String nullHypothesis() {
    return "no level relationship";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "test ardl-bounds examples/denmark.csv --case rconst --lags 3",
        "test ardl-bounds examples/denmark.csv --method finite --replications 20000");
  }

  @Override
  public Subject subject() {
    return Subject.CONDITIONAL;
  }

  @Override
  public List<EquationCase> cases() {
    return List.of(
        EquationCase.NONE,
        EquationCase.RCONST,
        EquationCase.CONST,
        EquationCase.RTREND,
        EquationCase.TREND);
  }

  @Override
  public String describe(EquationCase deterministic) {
    return EquationCases.describe(deterministic)
        + " (Pesaran, Shin and Smith's case "
        + List.of("I", "II", "III", "IV", "V").get(cases().indexOf(deterministic))
        + ")";
  }

  @Override
  public List<TestStatistic> statistics() {
    return List.of(F_LOWER, F_UPPER, T_LOWER, T_UPPER);
  }

  @Override
  public Correction correction() {
    return Correction.byLags(Lags.inLevels(2));
  }

  @Override
  public Computed compute(EquationSpec spec, Variables variables) {
    int n = variables.size();
    SolvedDesign solved = search(spec, variables).solve(variables);
    double[] b = solved.coefficients();
    double[] weights =
        IntStream.range(0, n)
            .mapToDouble(i -> i == 0 ? 1 : b[b.length - n + i - 1] / b[b.length - 1])
            .toArray();
    Map<String, Double> slopes = new LinkedHashMap<>();
    IntStream.range(1, n).forEach(i -> slopes.put(variables.names.get(i), -weights[i]));
    return Computed.of(
            solved.order(),
            Map.of("f", solved.value(Formula.F_RATIO), "t", solved.value(Formula.T_RATIO)))
        .about(Map.of("level relationship", Combinations.of(variables, weights)), slopes);
  }

  @Override
  public Optional<Batch> batch(EquationSpec spec, Variables like) {
    return Batch.of(search(spec, like), like, Formula.F_RATIO, Formula.T_RATIO);
  }

  private static LagSearch search(EquationSpec spec, Variables variables) {
    return new LagSearch(
        spec.lags(variables.rows),
        variables.rows,
        lags ->
            design(
                spec.deterministic(),
                variables.fixed(spec.deterministic()),
                variables.size(),
                lags));
  }

  @Override
  public Optional<Limit> limit() {
    return Optional.of(
        Limit.of(List.of(name() + ".h5"), name(), subject()::series, this::functional));
  }

  @Override
  public FiniteSamples finite() {
    return new RegressionsOnWalks(
        key ->
            new WalkRegression(
                List.of(F_LOWER, T_LOWER).contains(key.statistic())
                    ? WalkRegression.Form.STATIONARY
                    : WalkRegression.Form.WALKS,
                design(
                    (EquationCase) key.deterministic(),
                    Regressor.polynomials(
                        EquationCases.polynomials((EquationCase) key.deterministic())),
                    subject().series(key),
                    key.lags()),
                0,
                subject().series(key)),
        key -> key.statistic().onData().equals("f") ? Formula.F_RATIO : Formula.T_RATIO);
  }

  /**
   * The regressors stay as they are, so their order of integration does not matter, and there is
   * one distribution.
   */
  @Override
  public Optional<NullEstimator> nullProcess() {
    return Optional.of(
        (spec, variables, lags) -> Sieve.of(variables, 1, spec.deterministic(), lags));
  }

  @Override
  public boolean takesBreaks() {
    return true;
  }

  /**
   * Any restricted term is tested with the levels, of which the dependent series' own comes last.
   */
  private static Design design(
      EquationCase deterministic, List<Regressor> fixed, int series, int lags) {
    Predicate<Regressor> restricted =
        term ->
            EquationCases.hasRestrictedTerm(deterministic)
                && term.isTrend()
                && term.degree() == EquationCases.polynomials(deterministic) - 1;
    return Design.errorCorrection(
            fixed.stream().filter(restricted.negate()).toList(), 1, series, lags)
        .testing(
            Stream.of(
                    fixed.stream().filter(restricted).toList(),
                    Regressor.levels(1, series, 1),
                    Regressor.levels(0, 1, 1))
                .flatMap(List::stream)
                .toList());
  }

  /** The lower bound of t is Dickey and Fuller's. */
  private Functional functional(TableKey key) {
    EquationCase deterministic = (EquationCase) key.deterministic();
    int d = EquationCases.polynomials(deterministic);
    TestStatistic statistic = key.statistic();
    if (statistic.onData().equals("f")) {
      return new Functional(
          statistic.equals(F_LOWER) ? Functional.Form.F_LOWER : Functional.Form.F_UPPER,
          d,
          subject().series(key),
          1,
          EquationCases.hasRestrictedTerm(deterministic));
    }
    return statistic.equals(T_LOWER)
        ? new Functional(Functional.Form.TAU, d, 1, 1, false)
        : new Functional(Functional.Form.T_UPPER, d, subject().series(key), 1, false);
  }

  private static TestStatistic bound(String onData, String symbol, Tail tail, int integration) {
    String name = onData + (integration == 0 ? "_lower" : "_upper");
    String order = "I(" + integration + ")";
    return TestStatistic.of(
            name, tail, TITLE + ": " + symbol + ", with " + order + " regressors (" + name + ")")
        .bounding(onData, order + " bound");
  }
}
