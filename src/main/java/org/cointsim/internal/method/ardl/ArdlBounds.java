package org.cointsim.internal.method.ardl;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.analysis.equation.Combinations;
import org.cointsim.internal.analysis.equation.Computed;
import org.cointsim.internal.analysis.equation.Correction;
import org.cointsim.internal.analysis.equation.EquationDefinition;
import org.cointsim.internal.analysis.equation.EquationSpec;
import org.cointsim.internal.analysis.equation.NullDraws;
import org.cointsim.internal.analysis.equation.Statement;
import org.cointsim.internal.analysis.equation.Subject;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.inference.Sieve;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.regression.Design;
import org.cointsim.internal.regression.Formula;
import org.cointsim.internal.regression.Regressor;
import org.cointsim.internal.regression.Solved;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.limit.Functional;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.simulate.plan.Run;
import org.cointsim.internal.simulate.plan.Slot;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;

/**
 * Pesaran, Shin and Smith's (2001) F and t in the first series' error-correction equation, and Sam,
 * McNown and Goh's (2019) F of the regressors' levels, each against two bounds.
 */
public record ArdlBounds() implements EquationDefinition.Source {
  /** Its cases, which are also those of the model. */
  public static final List<EquationCase> CASES =
      List.of(
          EquationCase.NONE,
          EquationCase.RCONST,
          EquationCase.CONST,
          EquationCase.RTREND,
          EquationCase.TREND);

  private static final Subject SUBJECT = Subject.CONDITIONAL;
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
  public EquationDefinition define() {
    List<TestStatistic> lower = List.of(F_LOWER, T_LOWER, OTHERS_LOWER);
    return new EquationDefinition.Builder(
            this,
            TITLE,
            "no level relationship",
            SUBJECT,
            CASES,
            Correction.byLags(Lags.inLevels(2)))
        .examples(
            "examples/denmark.csv --case rconst --lags 3",
            "examples/denmark.csv --orders aic --max-lags 4",
            "examples/denmark.csv --method finite --replications 20000")
        .describe(ArdlBounds::describe)
        .parameter(ArdlOrders.TABLES)
        .complete(ArdlOrders::complete)
        .verdict(ArdlBounds::verdict)
        .gap(ArdlBounds::gap)
        .shippedAs(ArdlBounds::shippedAs)
        .limit(
            Limit.of(
                List.of(name() + ".h5", name() + "-regressors.h5"),
                name(),
                SUBJECT::series,
                ArdlBounds::functional))
        // The regressors stay as they are, so the bootstrap has one distribution for both bounds.
        .nullProcess(ArdlBounds::nullProcess)
        .takesBreaks()
        .of(
            List.of(F_LOWER, F_UPPER, T_LOWER, T_UPPER, OTHERS_LOWER, OTHERS_UPPER),
            new NullDraws(
                (key, series) -> series > 0 && lower.contains(key.statistic()), key -> true, 0),
            ArdlBounds::state);
  }

  private static String describe(EquationCase deterministic) {
    return EquationCases.describe(deterministic)
        + " (Pesaran, Shin and Smith's case "
        + List.of("I", "II", "III", "IV", "V").get(CASES.indexOf(deterministic))
        + ")";
  }

  /** Each series keeps the order that it was given, or that the criterion chose for it. */
  private static Function<Run, NullProcess> nullProcess(Plan plan, EquationSpec spec, int lags) {
    Variables like = plan.like();
    ArdlOrders.Rule rule = ArdlOrders.TABLES.in(spec.own());
    ArdlDesigns designs =
        new ArdlDesigns(
            rule,
            rule.chosen() ? spec.lags(like.rows) : Lags.inLevels(lags),
            spec.deterministic(),
            like);
    Sieve sieve = new Sieve(plan, like, 1, spec.deterministic());
    Design all = sieve.design(1, lags);
    return sieve.at(
        all,
        designs.choose(plan),
        orders ->
            all.keeping(
                column ->
                    !column.isStochastic() || column.lag() < orders.each().get(column.index())));
  }

  private static Statement state(Plan plan, EquationSpec spec) {
    Variables like = plan.like();
    ArdlOrders.Rule rule = ArdlOrders.TABLES.in(spec.own());
    ArdlDesigns designs = new ArdlDesigns(rule, spec.lags(like.rows), spec.deterministic(), like);
    Slot<ArdlOrders> orders = designs.choose(plan);
    Slot<Solved> fit = plan.regress(designs.all(), orders, designs::at);
    Statement statement =
        new Statement(run -> run.get(orders).order())
            .with("f", run -> run.get(fit).value(Formula.F_RATIO))
            .with("t", run -> run.get(fit).value(Formula.T_RATIO))
            .details(
                (run, computed) ->
                    related(computed, like, run.get(fit).coefficients())
                        .noting(run.get(orders).caution()))
            .details(
                (run, computed) ->
                    rule.chosen()
                        ? computed.choosing(ArdlOrders.TABLES.parameter(), run.get(orders))
                        : computed);
    if (spec.wantsMore()) {
      Slot<Solved> others =
          plan.regress(others(designs.all()), orders, each -> others(designs.at(each)));
      statement.with(OTHERS, run -> run.get(others).value(Formula.F_RATIO));
    }
    return statement;
  }

  /** Adds the level relationship that the last of some coefficients give. */
  private static Computed related(Computed computed, Variables variables, double[] b) {
    int n = variables.size();
    double[] weights =
        IntStream.range(0, n)
            .mapToDouble(i -> i == 0 ? 1 : b[b.length - n + i - 1] / b[b.length - 1])
            .toArray();
    Map<String, Double> slopes = new LinkedHashMap<>();
    IntStream.range(1, n).forEach(i -> slopes.put(variables.names.get(i), -weights[i]));
    return computed.about(
        Map.of("level relationship", Combinations.of(variables, weights)), slopes);
  }

  /** The same regression, with only the regressors' levels tested. */
  private static Design others(Design design) {
    Predicate<Regressor> tested =
        column -> column.kind() == Regressor.Kind.LEVEL && column.index() > 0;
    List<Regressor> all = Lists.joined(design.given(), design.tested());
    return new Design(
        all.stream().filter(tested.negate()).toList(),
        all.stream().filter(tested).toList(),
        design.dependent());
  }

  private static Optional<String> gap(TableKey key) {
    ArdlOrders.Rule rule = ArdlOrders.TABLES.in(key.parameters());
    List<Integer> orders = rule.at(SUBJECT.series(key), key.lags());
    if (key.sampleSize() > 0
        && (orders.size() != SUBJECT.series(key)
            || Collections.max(orders) != key.lags()
            || (key.order().criterion().isPresent() ? !rule.given().isEmpty() : rule.chosen()))) {
      return Optional.of(
          "a table at some orders needs a number for each series, and the largest of them as its lags, or else a criterion");
    }
    return Optional.of(OTHERS + " needs a regressor")
        .filter(reason -> !key.statistic().usual() && SUBJECT.series(key) == 1);
  }

  /** A relation needs all three tests to reject. */
  private static Optional<String> verdict(Map<String, EquationTest.Decision> decisions) {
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

  /** A restricted term makes no difference to the regressors' F. */
  private static TableKey shippedAs(TableKey key) {
    EquationCase deterministic = (EquationCase) key.deterministic();
    return key.statistic().usual() || !EquationCases.hasRestrictedTerm(deterministic)
        ? key
        : new TableKey(
            key.test(),
            CASES.get(CASES.indexOf(deterministic) + 1),
            key.statistic(),
            key.parameters());
  }

  /** The lower bound of t is Dickey and Fuller's. */
  private static Functional functional(TableKey key) {
    EquationCase deterministic = (EquationCase) key.deterministic();
    int d = EquationCases.polynomials(deterministic);
    TestStatistic statistic = key.statistic();
    if (!statistic.usual()) {
      return new Functional(
          statistic.equals(OTHERS_LOWER)
              ? Functional.Form.OTHERS_LOWER
              : Functional.Form.OTHERS_UPPER,
          d,
          SUBJECT.series(key),
          1,
          false);
    }
    if (statistic.onData().equals("f")) {
      return new Functional(
          statistic.equals(F_LOWER) ? Functional.Form.F_LOWER : Functional.Form.F_UPPER,
          d,
          SUBJECT.series(key),
          1,
          EquationCases.hasRestrictedTerm(deterministic));
    }
    return statistic.equals(T_LOWER)
        ? new Functional(Functional.Form.TAU, d, 1, 1, false)
        : new Functional(Functional.Form.T_UPPER, d, SUBJECT.series(key), 1, false);
  }

  private static TestStatistic bound(String onData, String symbol, Tail tail, int integration) {
    String name = onData + (integration == 0 ? "_lower" : "_upper");
    String order = "I(" + integration + ")";
    return TestStatistic.of(
            name, tail, TITLE + ": " + symbol + ", with " + order + " regressors (" + name + ")")
        .bounding(onData, order + " bound");
  }
}
