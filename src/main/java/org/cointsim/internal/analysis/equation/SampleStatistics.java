package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.analysis.checks.Assumption;
import org.cointsim.internal.analysis.checks.Checks;
import org.cointsim.internal.analysis.checks.SeasonalChecks;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.EquationCase;

/**
 * A test's statistics of one subject in some data.
 *
 * @param spec the test
 * @param sample the sample that it used
 * @param variables what it was computed from
 * @param computed the statistics
 */
public record SampleStatistics(
    EquationSpec spec, EquationSample sample, Variables variables, Computed computed) {
  /** With fewer observations for each series, a 5% test rejects 6% of the time or more. */
  public static final int FEW = 30;

  /** The cases that have no tables with breaks, and the nearest that have. */
  private static final Map<EquationCase, EquationCase> WITH_BREAKS =
      Map.of(EquationCase.NONE, EquationCase.CONST, EquationCase.CONST_DRIFT, EquationCase.TREND);

  /**
   * Those of each subject. Throws {@link InvalidInputException} if the data do not fit the test.
   */
  public static List<SampleStatistics> of(EquationSpec given, Series data) {
    if (given.test().subject() == Subject.EACH_SERIES) {
      return ofEach(given, data);
    }
    EquationSpec spec = given.test().dated().apply(given, data);
    Variables variables = spec.checked(spec.terms().variables(data));
    if (variables.size() < 2 && !spec.test().subject().takesVectors()) {
      throw new InvalidInputException(
          spec.test().name()
              + " needs two series or more, the dependent one first; "
              + Remedy.CHOOSE_SERIES
              + ", or use a unit-root test for one series");
    }
    return List.of(of(spec, data, variables.names, variables, spec.compute(variables)));
  }

  private static SampleStatistics of(
      EquationSpec spec, Series data, List<String> series, Variables variables, Computed computed) {
    Extents.Margins margins = spec.test().margins().apply(spec, computed.order().order());
    return new SampleStatistics(
        spec,
        new EquationSample(
            spec.terms(),
            data,
            series,
            variables.dummyNames,
            computed.order(),
            margins.before(),
            variables.rows - margins.both()),
        variables,
        computed);
  }

  /** Those of each series in its own rows. A fault names the series, which may be one of many. */
  static List<SampleStatistics> apart(EquationSpec spec, Input input) {
    List<SampleStatistics> all = new ArrayList<>();
    for (String name : spec.terms().series(input.data())) {
      Series own = input.only(name);
      try {
        all.addAll(ofEach(spec, own));
      } catch (InvalidInputException e) {
        throw own.length() == input.data().length()
            ? e
            : new InvalidInputException("in the rows of '" + name + "', " + e.getMessage(), e);
      }
    }
    return all;
  }

  private static List<SampleStatistics> ofEach(EquationSpec given, Series data) {
    EquationSpec spec = given.test().dated().apply(given, data);
    List<String> names = spec.terms().series(data);
    if (names.isEmpty()) {
      throw new InvalidInputException("every column is a dummy; " + Remedy.OTHER_SERIES);
    }
    if (spec.vectors().isEmpty()) {
      return names.stream().map(name -> ofOne(spec, data, List.of(name), 1)).toList();
    }
    Combinations.requireFit(spec.vectors(), names);
    return spec.vectors().stream()
        .map(
            vector ->
                ofOne(
                    spec,
                    data,
                    IntStream.range(0, names.size())
                        .filter(i -> vector[i] != 0)
                        .mapToObj(names::get)
                        .toList(),
                    Arrays.stream(vector).filter(weight -> weight != 0).toArray()))
        .toList();
  }

  private static SampleStatistics ofOne(
      EquationSpec spec, Series data, List<String> names, double... weights) {
    Variables parts = spec.checked(spec.terms().variables(data, names));
    String name = Combinations.spell(names, weights);
    Variables whole = parts.withSeries(List.of(name), Combinations.of(parts, weights));
    return of(
        spec,
        data,
        names,
        whole,
        spec.compute(whole).about(Map.of(name, whole.levels[0]), Map.of()));
  }

  /** The test's own parameters, with those that the data settled. */
  Map<Parameter, String> parameters() {
    Map<Parameter, String> all = new LinkedHashMap<>(spec.own());
    all.putAll(computed.chosen());
    computed.exhibits().forEach(each -> all.putAll(each.chosen(sample.data())));
    return all;
  }

  /** Those of its statistics that have a distribution. Two bounds go by the name of the upper. */
  List<TestStatistic> resampled() {
    Map<String, TestStatistic> last = new LinkedHashMap<>();
    EquationOutcomes.limits(this).stream()
        .map(TableKey::statistic)
        .filter(spec.test().resampled())
        .forEach(each -> last.put(each.onData(), each));
    return List.copyOf(last.values());
  }

  /** The bootstrap of those: the whole test, with any choice of lags, on samples of its null. */
  Hypothesis hypothesis() {
    List<TestStatistic> all = resampled();
    Plan fit = new Plan(variables);
    return new Hypothesis(
        "the null hypothesis",
        0,
        spec.test().nullProcess().orElseThrow().state(fit, spec, sample.lags()).apply(fit.run()),
        variables,
        all.stream().mapToDouble(computed::value).toArray(),
        all.stream().map(TestStatistic::tail).toList(),
        new Hypothesis.Statistics(
            all,
            () -> {
              Plan plan = new Plan(variables);
              Statement statement = spec.stateForSamples(plan);
              return new Road.Leg(
                  plan, all.stream().map(each -> statement.reading(each.onData())).toList());
            }));
  }

  /** The names of the relations in question. */
  String relations() {
    return String.join("; ", computed.relations().keySet());
  }

  /** Why the distributions of a method may not fit these data. */
  List<String> cautions(Method method) {
    List<String> cautions = new ArrayList<>(computed.cautions());

    computed.profiles().values().stream()
        .flatMap(profile -> profile.cautions().stream())
        .distinct()
        .forEach(cautions::add);

    if (method == Method.ASYMPTOTIC
        && spec.test().correction().hasBandwidth()
        && sample.lags() > 1 + sample.observations() / 4) {
      cautions.add(
          "the bandwidth is over a quarter of the sample, so the statistic says little about the data, and its limit does not apply; use a smaller one");
    }
    if (sample.lags() > 1 || sample.order().isCut()) {
      cautions.addAll(sample.order().notices());
    }
    cautions.addAll(
        KnownBreaks.notices(
            variables,
            sample.data(),
            method == Method.ASYMPTOTIC,
            spec.test().takesBreaks(),
            Optional.ofNullable(WITH_BREAKS.get(spec.deterministic()))));
    if (!spec.test().correction().hasBandwidth() && spec.test().subject() != Subject.RESIDUALS) {
      cautions.addAll(KnownBreaks.outliers(variables, sample.data(), sample.lags()));
    }
    if (spec.test().subject() == Subject.KNOWN_RELATIONS) {
      // Only a drift in the relations matters.
      computed
          .relations()
          .forEach(
              (name, values) ->
                  cautions.addAll(
                      drift(new Checks(variables.withSeries(List.of(name), values), 1), method)
                          .notices()));
    }
    Checks checks = checks(method);
    int rows = sample.observations();
    if (method == Method.ASYMPTOTIC) {
      int few = spec.test().fewObservations().applyAsInt(variables.size());
      checks
          .fewRows(Optional.of(small(rows)).filter(unused -> rows < few))
          .searched(sample.criterionValues().size(), rows);
    }
    return checks.noting(cautions).notices();
  }

  /** The checks of what the test assumes, with the remedies that it has. */
  private Checks checks(Method method) {
    EquationDefinition test = spec.test();
    Checks checks =
        new Checks(variables, EquationCases.polynomials(spec.deterministic()))
            .assume(test.assumes());
    if (test.correction().hasBandwidth()) {
      checks.withoutLags();
    }
    if (test.nullProcess().isPresent()) {
      checks
          .by(method)
          .advise(
              Assumption.MILD_CORRELATION,
              ", which distorts the test's size; " + Remedy.BOOTSTRAP + " allows for that")
          .unless(Inference.resamples(method), Assumption.MILD_CORRELATION);
    }
    if (test.subject() == Subject.EACH_SERIES) {
      checks.advise(
          Assumption.NO_MODERATE_MOVING_AVERAGE,
          ", and the test then rejects far too often; prefer df-gls, for which "
              + Remedy.FINITE
              + " the search for lags");
    }
    if (!test.assumes().contains(Assumption.NO_SEASONAL_ROOTS) && variables.seasons() > 1) {
      SeasonalChecks.onSums(
          checks, test.assumes(), EquationCases.polynomials(spec.deterministic()));
    }
    test.advice().accept(spec, checks);
    return test.subject() == Subject.KNOWN_RELATIONS ? checks : drift(checks, method);
  }

  /** Adds what the case assumes. A bootstrap has the estimated drift, which need not dominate. */
  private Checks drift(Checks checks, Method method) {
    if (spec.test().driftsByCase() && assumesNoDrift(spec.deterministic())) {
      checks.assume(Assumption.NO_DRIFT, driftAdvice(spec));
    }
    String advice =
        ", and in case const_drift the test then rejects too often; " + Remedy.OTHER_CASE;
    return spec.test().driftsByCase() && spec.deterministic() == EquationCase.CONST_DRIFT
        ? checks
            .assume(Assumption.DRIFT, advice + " const or trend")
            .assume(Assumption.DOMINANT_DRIFT, advice + " trend")
            .unless(variables.size() > 1 || Inference.resamples(method), Assumption.DOMINANT_DRIFT)
        : checks;
  }

  /** What the tables that serve a whole screen leave out of a specification. */
  public static List<String> leftOut(EquationSample sample, Method method) {
    List<String> cautions = new ArrayList<>();
    if (!Inference.resamples(method) && !sample.dummies().isEmpty()) {
      cautions.add(
          "the tables hold for impulse or centred dummies, but not for a shift in level or trend");
    }
    if (method == Method.FINITE && (sample.seasons() > 1 || !sample.dummies().isEmpty())) {
      cautions.add(Inference.PLAIN_TABLES);
    }
    return cautions;
  }

  /** Whether a case's distributions are wrong for series that drift. */
  public static boolean assumesNoDrift(EquationCase deterministic) {
    return List.of(EquationCase.NONE, EquationCase.RCONST, EquationCase.CONST)
        .contains(deterministic);
  }

  /** What to say after telling of a drift. */
  public static String driftAdvice(EquationSpec spec) {
    return ", and the table of case "
        + spec.deterministic()
        + " assumes no drift; "
        + Remedy.OTHER_CASE
        + (spec.test().cases().contains(EquationCase.CONST_DRIFT)
            ? " const_drift or trend"
            : " trend");
  }

  /** The notice that a sample is small. */
  public static String small(int observations) {
    return "T = "
        + observations
        + " is small, so the asymptotic test may have the wrong size; "
        + Remedy.FINITE
        + " a table for this sample";
  }
}
