package org.cointsim.internal.analysis.equation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.analysis.RegressionOptions;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.model.Tail;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Smoothing;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.internal.text.Lists;
import org.cointsim.internal.text.Remedy;
import org.cointsim.model.Criterion;
import org.cointsim.model.EquationCase;

/**
 * The tables that follow from a definition.
 *
 * @param test the definition
 */
public record EquationTables(EquationDefinition test) implements TabulatedTest {
  @Override
  public String name() {
    return test.name();
  }

  @Override
  public List<EquationCase> cases() {
    return test.cases();
  }

  @Override
  public List<TestStatistic> statistics() {
    return test.statistics();
  }

  @Override
  public List<EquationCase> casesWithBreaks() {
    return cases().stream()
        .filter(
            each ->
                test.takesBreaks() && each != EquationCase.NONE && each != EquationCase.CONST_DRIFT)
        .toList();
  }

  @Override
  public EquationCase parseCase(String name) {
    return EquationCases.parse(name, cases());
  }

  @Override
  public String describeCase(Enum<?> deterministic) {
    return test.describe().apply((EquationCase) deterministic);
  }

  @Override
  public List<Dimension> dimensions() {
    return Lists.joined(test.subject().dimensions(), test.parameters());
  }

  @Override
  public TableKey shippedAs(TableKey key) {
    return test.shippedAs().apply(key);
  }

  @Override
  public String stored(String command) {
    return test.source().stored(command);
  }

  @Override
  public int lostRows(TableKey key) {
    return EquationSpec.of(test, key).presample();
  }

  /** An option of its own may name the criterion, and a file may have seasons of its own. */
  @Override
  public Settings completed(Settings settings) {
    List<String> criteria = Stream.of(Criterion.values()).map(Criterion::name).toList();
    return test.parameters().stream()
            .anyMatch(each -> each.given(settings).filter(criteria::containsAll).isPresent())
        ? test.complete().apply(settings)
        : test.complete()
            .apply(Settings.NONE)
            .get(RegressionOptions.SEASONS)
            .filter(own -> !settings.has(RegressionOptions.SEASONS))
            .map(own -> settings.with(RegressionOptions.SEASONS, own))
            .orElse(settings);
  }

  /** Each sample chooses its own automatic bandwidth. */
  @Override
  public TableKey simulatedAs(TableKey key) {
    return hasBandwidth()
            && SmoothingOptions.TABLES.in(key.parameters()).bandwidth() == Smoothing.AUTOMATIC
        ? key.at(key.sampleSize(), 1)
        : key;
  }

  @Override
  public boolean hasBandwidth() {
    return test.correction().hasBandwidth();
  }

  @Override
  public int usualLags() {
    return test.correction().usualInTables();
  }

  @Override
  public void requireParameters(TableKey key) {
    int series = test.subject().series(key);
    if (test.subject() == Subject.EACH_SERIES && series != 1) {
      throw new InvalidInputException(
          name()
              + " tests one series, so trends must be 1, not "
              + series
              + "; for several, use a test of cointegration");
    }
    if (series < 1 || series > Limit.MOST_VARIABLES) {
      throw new InvalidInputException(
          name()
              + " takes 1 or more variables, and at most "
              + Limit.MOST_VARIABLES
              + ", not "
              + series
              + "; ask for another size");
    }
    for (Dimension finite : test.parameters()) {
      if (key.sampleSize() == 0
          && finite.parameter().optional()
          && key.own().contains(finite.parameter())) {
        throw new InvalidInputException(
            "a limit does not depend on the "
                + finite.parameter().name()
                + "; "
                + Remedy.SAMPLE_SIZE
                + ", or leave that out");
      }
    }
    if (test.subject() == Subject.KNOWN_RELATIONS && key.get(Subject.VECTORS) < 1) {
      throw new InvalidInputException("there is no table of " + key + "; ask for 1 or more");
    }
  }

  @Override
  public Optional<String> gap(TableKey key) {
    return key.get(Subject.VECTORS) > test.subject().series(key)
        ? Optional.of("there cannot be more known vectors than variables")
        : test.gap().apply(key);
  }

  @Override
  public Optional<Limit> limit() {
    return test.limit();
  }

  @Override
  public FiniteSamples finite() {
    return test.finite().apply(test, new EquationFinite(test));
  }

  /**
   * An upper-tail statistic's spread, relative to its size, shrinks with the root of its
   * restrictions.
   */
  @Override
  public int histogramBits(TableKey key) {
    int restrictions = key.column(Parameter.TRENDS) * Math.max(1, key.column(Parameter.EXOGENOUS));
    return key.statistic().tail() == Tail.LOWER
        ? 11
        : 10 + (Integer.SIZE - Integer.numberOfLeadingZeros(restrictions)) / 2;
  }
}
