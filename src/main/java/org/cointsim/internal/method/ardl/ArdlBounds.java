package org.cointsim.internal.method.ardl;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.analysis.equation.Batch;
import org.cointsim.internal.analysis.equation.Combinations;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.LagSearch;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.SolvedDesign;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.finite.RegressionsOnWalks;
import org.cointsim.internal.simulate.finite.WalkRegression;
import org.cointsim.internal.simulate.limit.Functional;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/**
 * Pesaran, Shin and Smith's (2001) F and t in the first series' error-correction equation, and Sam,
 * McNown and Goh's (2019) F of the regressors' levels, each against two bounds.
 */
public record ArdlBounds() implements EquationDefinition {
  private static final String TITLE = "Pesaran-Shin-Smith bounds test of no level relationship";
  private static final TestStatistic F_LOWER = bound("f", "F", Tail.UPPER, 0);
  private static final TestStatistic F_UPPER = bound("f", "F", Tail.UPPER, 1);
  private static final TestStatistic T_LOWER = bound("t", "t", Tail.LOWER, 0);
  private static final TestStatistic T_UPPER = bound("t", "t", Tail.LOWER, 1);
  private static final String OTHERS = "f_regressors";
  private static final TestStatistic OTHERS_LOWER =
      bound(OTHERS, "F of the regressors' levels", Tail.UPPER, 0).byName();
  private static final TestStatistic OTHERS_UPPER =
      bound(OTHERS, "F of the regressors' levels", Tail.UPPER, 1).byName();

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
        "test ardl-bounds examples/denmark.csv --orders aic --max-lags 4",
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
    return List.of(F_LOWER, F_UPPER, T_LOWER, T_UPPER, OTHERS_LOWER, OTHERS_UPPER);
  }

  @Override
  public List<Dimension> finiteParameters() {
    return List.of(ArdlOrders.TABLES);
  }

  @Override
  public Settings complete(Settings settings) {
    return ArdlOrders.complete(settings);
  }

  @Override
  public Correction correction() {
    return Correction.byLags(Lags.inLevels(2));
  }

  @Override
  public Computed compute(EquationSpec spec, Variables variables) {
    int n = variables.size();
    String given = spec.own(ArdlOrders.TABLES);
    ArdlOrders orders =
        ArdlOrders.of(given, spec.lags(variables.rows), spec.deterministic(), variables);
    Design design =
        ArdlOrders.design(
            spec.deterministic(), variables.fixed(spec.deterministic()), orders.each());
    SolvedDesign solved = SolvedDesign.of(design, variables, orders.order());
    double[] b = solved.coefficients();
    double[] weights =
        IntStream.range(0, n)
            .mapToDouble(i -> i == 0 ? 1 : b[b.length - n + i - 1] / b[b.length - 1])
            .toArray();
    Map<String, Double> slopes = new LinkedHashMap<>();
    IntStream.range(1, n).forEach(i -> slopes.put(variables.names.get(i), -weights[i]));
    Computed computed =
        Computed.of(
                solved.order(),
                Map.of("f", solved.value(Formula.F_RATIO), "t", solved.value(Formula.T_RATIO)))
            .about(Map.of("level relationship", Combinations.of(variables, weights)), slopes)
            .noting(orders.caution());
    if (spec.wantsMore()) {
      computed =
          computed.and(
              Map.of(
                  OTHERS,
                  SolvedDesign.of(others(design, n), variables, orders.order())
                      .value(Formula.F_RATIO)));
    }
    return given.equals(ArdlOrders.CHOSEN)
        ? computed.choosing(ArdlOrders.TABLES.parameter(), orders)
        : computed;
  }

  @Override
  public List<String> cautions(EquationSpec spec, Variables variables) {
    return SecondUnitRoots.cautions(variables);
  }

  /** A relation needs all three tests to reject. */
  @Override
  public Optional<String> verdict(Map<String, EquationTest.Decision> decisions) {
    if (decisions.size() < 3) {
      return Optional.empty();
    }
    Predicate<String> fails = name -> decisions.get(name) == EquationTest.Decision.ACCEPT;
    if (fails.test("f")) {
      return Optional.of("no level relationship");
    }
    boolean overall = decisions.get("f") == EquationTest.Decision.REJECT;
    if (fails.test("t") || fails.test(OTHERS)) {
      return Optional.of(
          "no level relationship"
              + (!overall || (fails.test("t") && fails.test(OTHERS))
                  ? ""
                  : fails.test("t")
                      ? " (degenerate: the regressors' levels matter, but the dependent series does not adjust)"
                      : " (degenerate: the dependent series reverts by itself, and the regressors' levels do not matter)"));
    }
    return Optional.of(
        decisions.containsValue(EquationTest.Decision.INCONCLUSIVE)
            ? "inconclusive"
            : "a level relationship");
  }

  @Override
  public Optional<Batch> batch(EquationSpec spec, Variables like) {
    String given = spec.own(ArdlOrders.TABLES);
    if (given.equals(ArdlOrders.CHOSEN)) {
      return Optional.empty();
    }
    LagSearch search = ArdlOrders.search(given, spec.lags(like.rows), spec.deterministic(), like);
    return Batch.reading(
        search,
        like,
        (factor, statistics) -> {
          statistics[0] = factor.value(Formula.F_RATIO);
          statistics[1] = factor.value(Formula.T_RATIO);
          if (spec.wantsMore()) {
            statistics[2] = factor.value(Formula.F_RATIO, others(factor.design(), like.size()));
          }
        });
  }

  @Override
  public Optional<String> gap(TableKey key) {
    String given = key.parameters().getOrDefault(ArdlOrders.TABLES.parameter(), Dimension.ABSENT);
    if (key.sampleSize() > 0
        && !(Character.isDigit(given.charAt(0))
            && orders(key).size() == subject().series(key)
            && Collections.max(orders(key)) == key.lags())) {
      return Optional.of(
          "a table at some orders needs a number for each series, and the largest of them as its lags");
    }
    return Optional.of(OTHERS + " needs a regressor")
        .filter(reason -> !key.statistic().usual() && subject().series(key) == 1);
  }

  /** A restricted term makes no difference to the regressors' F. */
  @Override
  public TableKey shippedAs(TableKey key) {
    EquationCase deterministic = (EquationCase) key.deterministic();
    return key.statistic().usual() || !EquationCases.hasRestrictedTerm(deterministic)
        ? key
        : new TableKey(
            key.test(),
            cases().get(cases().indexOf(deterministic) + 1),
            key.statistic(),
            key.parameters());
  }

  @Override
  public Optional<Limit> limit() {
    return Optional.of(
        Limit.of(
            List.of(name() + ".h5", name() + "-regressors.h5"),
            name(),
            subject()::series,
            this::functional));
  }

  @Override
  public FiniteSamples finite() {
    return new RegressionsOnWalks(
        key -> {
          int series = subject().series(key);
          Design design =
              ArdlOrders.design(
                  (EquationCase) key.deterministic(),
                  Regressor.polynomials(
                      EquationCases.polynomials((EquationCase) key.deterministic())),
                  orders(key));
          return new WalkRegression(
              List.of(F_LOWER, T_LOWER, OTHERS_LOWER).contains(key.statistic())
                  ? WalkRegression.Form.STATIONARY
                  : WalkRegression.Form.WALKS,
              key.statistic().usual() ? design : others(design, series),
              0,
              series);
        },
        key -> key.statistic().onData().equals("t") ? Formula.T_RATIO : Formula.F_RATIO);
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

  private List<Integer> orders(TableKey key) {
    return ArdlOrders.given(
        key.parameters().getOrDefault(ArdlOrders.TABLES.parameter(), Dimension.ABSENT),
        subject().series(key),
        key.lags());
  }

  /** The same regression, with only the regressors' levels tested. */
  private static Design others(Design design, int series) {
    List<Regressor> tested =
        design.tested().subList(design.tested().size() - series, design.tested().size() - 1);
    return new Design(
        Regressor.join(design.given(), design.tested()).stream()
            .filter(column -> !tested.contains(column))
            .toList(),
        tested,
        design.dependent());
  }

  /** The lower bound of t is Dickey and Fuller's. */
  private Functional functional(TableKey key) {
    EquationCase deterministic = (EquationCase) key.deterministic();
    int d = EquationCases.polynomials(deterministic);
    TestStatistic statistic = key.statistic();
    if (!statistic.usual()) {
      return new Functional(
          statistic.equals(OTHERS_LOWER)
              ? Functional.Form.OTHERS_LOWER
              : Functional.Form.OTHERS_UPPER,
          d,
          subject().series(key),
          1,
          false);
    }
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
