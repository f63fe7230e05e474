package org.cointsim.internal.analysis.equation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.linalg.Matrices;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.Lagged;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.regression.Taper;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.plan.Plan;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Remedy;
import org.cointsim.internal.text.Spelling;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.ejml.simple.SimpleMatrix;

/**
 * A test as the user specified it, before it meets any data.
 *
 * @param test the test
 * @param terms its case, seasons, dummies and lags
 * @param usualLags whether the lags are left to the test, and so may depend on the sample
 * @param vectors the known combinations of the series
 * @param own the values of its own parameters
 * @param statistics those that are wanted
 */
public record EquationSpec(
    EquationDefinition test,
    EquationTerms terms,
    boolean usualLags,
    List<double[]> vectors,
    Map<Parameter, String> own,
    List<TestStatistic> statistics)
    implements Serializable {
  /** The option that names the wanted statistics, for a test that has some only by name. */
  static final Option<List<String>> STATISTIC =
      Option.names(
          "statistic",
          "the statistics (default: all of them, but in a study only those of a default table)");

  /** The option that gives the known combinations. */
  public static final Option<List<double[]>> VECTORS =
      Option.vectors(
          "vectors",
          "the known combinations, with an entry for each series, such as \"1,0,-1;0,1,-1\"");

  public EquationSpec {
    if (test.correction().hasBandwidth() && terms.lags().criterion().isPresent()) {
      throw new InvalidInputException(
          test.name()
              + " has a bandwidth, and no lags for a criterion to choose; "
              + Remedy.BANDWIDTH
              + ", or leave it to the usual rule");
    }
    if (terms.breaks().any()) {
      new EquationTables(test).requireBreaks(terms.deterministic());
    }
    if (test.subject() == Subject.KNOWN_RELATIONS && vectors.isEmpty()) {
      throw new InvalidInputException(
          test.name() + " needs the known cointegrating vectors; " + Remedy.VECTORS);
    }
    if (!vectors.stream()
        .allMatch(
            vector ->
                Arrays.stream(vector).allMatch(Double::isFinite)
                    && Arrays.stream(vector).anyMatch(weight -> weight != 0))) {
      throw new InvalidInputException(
          "a vector must have finite entries, and not only zeros; correct it or leave it out");
    }
  }

  /** The options that specify a test. */
  static List<Option<?>> options(EquationDefinition test) {
    return Option.all(
        test.subject().takesVectors() ? List.of(VECTORS) : List.of(),
        List.of(
            RegressionOptions.equationCase(test.cases()),
            RegressionOptions.SEASONS,
            DataOptions.DUMMIES),
        test.correction().options(),
        test.takesBreaks() ? RegressionOptions.BROKEN : List.of(),
        test.options(),
        test.parameters().stream().flatMap(own -> own.options().stream()).toList(),
        test.statistics().stream().allMatch(TestStatistic::usual) ? List.of() : List.of(STATISTIC));
  }

  /** The specification in some settings. */
  public static EquationSpec of(EquationDefinition test, Settings given) {
    Settings settings = test.complete().apply(given);
    Optional<Lags> lags = test.correction().given(settings);
    Map<Parameter, String> own = new LinkedHashMap<>();
    for (Dimension dimension : test.parameters()) {
      List<String> values = dimension.given(settings).orElse(dimension.usual().subList(0, 1));
      if (values.size() > 1) {
        throw new InvalidInputException(
            "a test of data has one " + dimension.parameter().name() + "; give only one");
      }
      if (!dimension.parameter().optional() || !values.get(0).equals(Dimension.ABSENT)) {
        own.put(dimension.parameter(), values.get(0));
      }
    }
    List<String> all = test.names();
    List<String> wanted =
        settings
            .get(
                STATISTIC,
                names ->
                    names.stream().map(name -> Spelling.oneOf("statistic", name, all)).toList())
            .orElse(all);
    return new EquationSpec(
        test,
        RegressionOptions.terms(settings, test.cases(), lags.orElse(test.correction().usual(1))),
        lags.isEmpty(),
        settings.list(VECTORS),
        own,
        test.statistics().stream().filter(each -> wanted.contains(each.onData())).toList());
  }

  /** Whether a statistic that is not among the usual ones is wanted. */
  public boolean wantsMore() {
    return !statistics.stream().allMatch(TestStatistic::usual);
  }

  /** Adds the test's steps to a plan. */
  Statement state(Plan plan) {
    return test.stater().apply(plan, this);
  }

  /** The same, for the lanes to run on samples that may lie far from zero. */
  Statement stateForSamples(Plan plan) {
    if (deterministic() != EquationCase.NONE) {
      plan.ignoreOrigins();
    }
    return state(plan);
  }

  /** The statistics of one subject. Throws {@link InvalidInputException} if the data do not fit. */
  public Computed compute(Variables variables) {
    Plan plan = new Plan(variables);
    return state(plan).computed(plan.run(), test.statistics());
  }

  /** Its long-run variance, but for a bandwidth that the lags hold. */
  public Smoothing smoothing() {
    return SmoothingOptions.TABLES.in(own);
  }

  /**
   * The specification of a finite-sample cell, whose first series stand for any known relations.
   */
  public static EquationSpec of(EquationDefinition test, TableKey key) {
    return new EquationSpec(
        test,
        new EquationTerms(
            (EquationCase) key.deterministic(),
            key.order(),
            FixedTerms.of(key).seasons(),
            List.of()),
        false,
        Stream.of(Matrices.toRows(SimpleMatrix.identity(test.subject().series(key))))
            .limit(key.get(Subject.VECTORS))
            .toList(),
        key.own().stream()
            .filter(own -> !Parameter.FIXED.contains(own))
            .collect(Collectors.toMap(own -> own, key.parameters()::get)),
        test.statistics().stream()
            .filter(each -> each.usual() || !key.statistic().usual())
            .toList());
  }

  /** The deterministic case. */
  public EquationCase deterministic() {
    return terms.deterministic();
  }

  /** Some variables, unless a series is of no use or a segment is too short. */
  Variables checked(Variables variables) {
    requireSegments(variables);
    return variables.checked();
  }

  /** Only a regression in levels does without the impulses that follow a break. */
  void requireSegments(Variables variables) {
    int lost = terms.lags().criterion().isPresent() ? 1 : presample();
    variables.segments.requireRoom(
        variables.rows,
        lost,
        test.subject() == Subject.RESIDUALS ? 0 : lost,
        EquationCases.polynomials(deterministic()));
  }

  /** The lags for data with some rows. */
  public Lags lags(int rows) {
    return usualLags ? test.correction().usual(rows) : terms.lags();
  }

  /** The rule that weights a long-run variance of some errors, for data with some rows. */
  public Function<Lagged, Taper> taper(int rows) {
    Smoothing smoothing = smoothing();
    if (smoothing.bandwidth() == Smoothing.AUTOMATIC) {
      return errors -> smoothing.taper(rows, errors);
    }
    Taper fixed =
        test.correction().hasBandwidth() && smoothing.bandwidth() == Smoothing.USUAL
            ? new Taper(smoothing.window(), lags(rows).order().orElseThrow())
            : smoothing.taper(rows, new Lagged[0]);
    return errors -> fixed;
  }

  /** The key of a statistic's limit, for some series. */
  public TableKey key(TestStatistic statistic, int series) {
    return new EquationTables(test)
        .key(
            deterministic(),
            statistic,
            Stream.<Object>concat(
                    test.subject().size(series, vectors.size()).stream(),
                    test.parameters().stream()
                        .map(Dimension::parameter)
                        .filter(each -> !each.optional())
                        .map(own::get))
                .toList());
  }

  /**
   * The rows that a study must add to T: the order, or the largest that a criterion is told to try,
   * or 1.
   */
  int presample() {
    return test.margins().apply(this, terms.presample()).both();
  }
}
