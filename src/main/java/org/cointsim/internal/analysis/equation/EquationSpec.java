package org.cointsim.internal.analysis.equation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Remedy;
import org.cointsim.internal.analysis.DataOptions;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.EquationTerms;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.Dimension;
import org.cointsim.linalg.internal.Matrices;
import org.cointsim.model.EquationCase;
import org.cointsim.model.Lags;
import org.cointsim.model.internal.EquationCases;
import org.cointsim.table.internal.Parameter;
import org.cointsim.table.internal.TableKey;
import org.cointsim.table.internal.TestStatistic;
import org.ejml.simple.SimpleMatrix;

/**
 * A test as the user specified it, before it meets any data.
 *
 * @param test the test
 * @param terms its case, seasons, dummies and lags
 * @param usualLags whether the lags are left to the test, and so may depend on the sample
 * @param vectors the known combinations of the series
 * @param own the values of its own parameters
 */
public record EquationSpec(
    EquationDefinition test,
    EquationTerms terms,
    boolean usualLags,
    List<double[]> vectors,
    Map<Parameter, String> own)
    implements Serializable {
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
        test.ownParameters().stream().flatMap(own -> own.options().stream()).toList());
  }

  /** The specification in some settings. */
  public static EquationSpec of(EquationDefinition test, Settings settings) {
    Optional<Lags> lags = test.correction().given(settings);
    Map<Parameter, String> own = new LinkedHashMap<>();
    for (Dimension dimension : test.ownParameters()) {
      List<String> values = dimension.given(settings).orElse(dimension.usual().subList(0, 1));
      if (values.size() > 1) {
        throw new InvalidInputException(
            "a test of data has one " + dimension.parameter().name() + "; give only one");
      }
      own.put(dimension.parameter(), values.get(0));
    }
    return new EquationSpec(
        test,
        RegressionOptions.terms(settings, test.cases(), lags.orElse(test.correction().usual(1))),
        lags.isEmpty(),
        settings.list(VECTORS),
        own);
  }

  /**
   * The specification of a finite-sample cell, whose first series stand for any known relations.
   */
  static EquationSpec of(EquationDefinition test, TableKey key) {
    return new EquationSpec(
        test,
        new EquationTerms(
            (EquationCase) key.deterministic(), Lags.inLevels(key.lags()), 1, List.of()),
        false,
        Stream.of(Matrices.toRows(SimpleMatrix.identity(test.subject().series(key))))
            .limit(key.get(Subject.VECTORS))
            .toList(),
        key.own().stream()
            .filter(own -> !Parameter.FIXED.contains(own))
            .collect(Collectors.toMap(own -> own, key.parameters()::get)));
  }

  /** The deterministic case. */
  public EquationCase deterministic() {
    return terms.deterministic();
  }

  /** Some variables, unless a series is of no use or a segment is too short. */
  Variables checked(Variables variables) {
    variables.segments.requireRoom(
        variables.rows,
        terms.lags().criterion().isPresent() ? 1 : presample(),
        0,
        EquationCases.polynomials(deterministic()));
    return variables.checked();
  }

  /** The lags for data with some rows. */
  public Lags lags(int rows) {
    return usualLags ? test.correction().usual(rows) : terms.lags();
  }

  /** The autocovariances in a long-run variance, for data with some rows. */
  public int bandwidth(int rows) {
    return lags(rows).order().orElseThrow() - 1;
  }

  /** The key of a statistic's limit, for some series. */
  public TableKey key(TestStatistic statistic, int series) {
    return new EquationTables(test)
        .key(
            deterministic(),
            statistic,
            Stream.<Object>concat(
                    test.subject().size(series, vectors.size()).stream(), own.values().stream())
                .toList());
  }

  /**
   * The rows that a study must add to T: the order, or the largest that a criterion is told to try,
   * or 1.
   */
  int presample() {
    return test.correction().presample(terms.presample());
  }
}
