package org.cointsim.internal.analysis.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cointsim.InvalidInputException;
import org.cointsim.data.Series;
import org.cointsim.inference.Method;
import org.cointsim.internal.analysis.Input;
import org.cointsim.internal.inference.Hypothesis;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.regression.Bartlett;
import org.cointsim.internal.regression.EquationSample;
import org.cointsim.internal.regression.Extents;
import org.cointsim.internal.regression.KnownBreaks;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.regression.Volatility;
import org.cointsim.internal.simulate.cell.Road;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.table.Parameter;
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

  /** A mean step of this many standard errors is a drift. */
  private static final double DRIFT = 3.5;

  /**
   * Those of each subject. Throws {@link InvalidInputException} if the data do not fit the test.
   */
  public static List<SampleStatistics> of(EquationSpec spec, Series data) {
    if (spec.test().subject() == Subject.EACH_SERIES) {
      return ofEach(spec, data);
    }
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

  private static List<SampleStatistics> ofEach(EquationSpec spec, Series data) {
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
    return all;
  }

  /** Those of its statistics that have a distribution. Two bounds go by the name of the upper. */
  List<TestStatistic> resampled() {
    Map<String, TestStatistic> last = new LinkedHashMap<>();
    EquationOutcomes.limits(this)
        .forEach(key -> last.put(key.statistic().onData(), key.statistic()));
    return List.copyOf(last.values());
  }

  /** The bootstrap of those: the whole test, with any choice of lags, on samples of its null. */
  Hypothesis hypothesis() {
    List<TestStatistic> all = resampled();
    return new Hypothesis(
        "the null hypothesis",
        0,
        spec.test().nullProcess().orElseThrow().fit(spec, variables, sample.lags()),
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
    cautions.addAll(spec.test().cautions().apply(spec, variables));
    new TreeMap<>(computed.profiles())
        .values().stream()
            .flatMap(profile -> profile.cautions().stream())
            .distinct()
            .forEach(cautions::add);
    if (method == Method.ASYMPTOTIC
        && sample.observations() < spec.test().fewObservations().applyAsInt(variables.size())) {
      cautions.add(small(sample.observations()));
    }
    if (method == Method.ASYMPTOTIC
        && spec.test().correction().hasBandwidth()
        && sample.lags() > 1 + sample.observations() / 4) {
      cautions.add(
          "the bandwidth is over a quarter of the sample, so the statistic says little about the data, and its limit does not apply; use a smaller one");
    }
    if (sample.lags() > 1 || sample.order().isCut()) {
      cautions.addAll(sample.order().notices());
    }
    if (spec.test().driftsByCase() && assumesNoDrift(sample.deterministic())) {
      boolean known = spec.test().subject().takesVectors();
      (known ? computed.relations().keySet() : sample.series())
          .stream()
              .filter(
                  name ->
                      drifts(
                          known
                              ? Objects.requireNonNull(computed.relations().get(name))
                              : sample.data().column(name)))
              .findFirst()
              .ifPresent(name -> cautions.add("'" + name + "' seems to drift" + driftAdvice(spec)));
    }
    cautions.addAll(
        KnownBreaks.notices(
            variables, sample.data(), method == Method.ASYMPTOTIC, spec.test().takesBreaks()));
    if (method != Method.WILD && spec.test().nullProcess().isPresent()) {
      Volatility.notice(variables).ifPresent(cautions::add);
    }
    return cautions;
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
    chosenLags(sample, method).ifPresent(cautions::add);
    return cautions;
  }

  private static Optional<String> chosenLags(EquationSample sample, Method method) {
    return sample
        .criterion()
        .filter(criterion -> method == Method.FINITE)
        .map(
            criterion -> "the finite-sample tables take the chosen lags as if they had been fixed");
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

  /** Whether a series clearly drifts. */
  public static boolean drifts(double[] series) {
    return Math.abs(driftRatio(series)) > DRIFT;
  }

  /** The t ratio of a series' mean step, by a long-run variance. */
  public static double driftRatio(double[] series) {
    int count = series.length - 1;
    double rise = series[count] - series[0];
    double[] steps =
        IntStream.range(0, count)
            .mapToDouble(t -> series[t + 1] - series[t] - rise / count)
            .toArray();
    return rise
        / Math.sqrt(Bartlett.sum(steps, Math.min(count - 1, 3 * Bartlett.usualBandwidth(count))));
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
