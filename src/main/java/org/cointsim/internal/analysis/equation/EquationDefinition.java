package org.cointsim.internal.analysis.equation;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.InvalidInputException;
import org.cointsim.inference.EquationTest;
import org.cointsim.internal.analysis.SmoothingOptions;
import org.cointsim.internal.inference.NullProcess;
import org.cointsim.internal.model.EquationCases;
import org.cointsim.internal.option.Option;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.Dimension;
import org.cointsim.internal.simulate.finite.FiniteSamples;
import org.cointsim.internal.simulate.limit.Limit;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.table.TestStatistic;
import org.cointsim.model.EquationCase;

/**
 * A test with a few statistics of one null hypothesis, stated once. Its options, its results and
 * reports, its tables, its bootstraps and its place in a study are all derived from this.
 *
 * <p>Implement it as a record with no components, since it is sent to other machines.
 */
public interface EquationDefinition extends Serializable {
  /** Its name on the command line and in files. */
  String name();

  /** The test and its null, as the title of a report. */
  String title();

  /** The null hypothesis, to follow those words. */
  String nullHypothesis();

  /** Command lines that work as they stand, each without the program's name. */
  List<String> examples();

  /** What it looks at. */
  Subject subject();

  /** Its cases, in the order of printing. */
  List<EquationCase> cases();

  /** Its statistics, in the order of printing. */
  List<TestStatistic> statistics();

  /** How it allows for serial correlation. */
  Correction correction();

  /**
   * The statistics of one subject. Throws {@link InvalidInputException} if the data are too few or
   * collinear.
   */
  Computed compute(EquationSpec spec, Variables variables);

  /** Its limit, if it has a formula for that. */
  Optional<Limit> limit();

  /**
   * Its finite-sample tables: {@link StatisticOnDraws} for any test, or a faster way to the same
   * numbers.
   */
  FiniteSamples finite();

  /** Its null process, if it states one. It then has both bootstraps. */
  Optional<NullEstimator> nullProcess();

  /** Estimates a test's null process. */
  @FunctionalInterface
  interface NullEstimator {
    /** The process for one subject, at the order that the test used. */
    NullProcess fit(EquationSpec spec, Variables variables, int lags);
  }

  /**
   * The statistics of {@link #compute} on the lane kernels, for studies and bootstraps. Without
   * this they only take longer.
   *
   * @param like variables that differ from the samples only in their series
   */
  default Optional<Batch> batch(EquationSpec spec, Variables like) {
    return Optional.empty();
  }

  /**
   * Whether its regression has {@link Variables#fixed}, and its limit allows for the shifts among
   * those.
   */
  default boolean takesBreaks() {
    return false;
  }

  /** What a case fits and assumes, with any number that it has in the test's own literature. */
  default String describe(EquationCase deterministic) {
    return EquationCases.describe(deterministic);
  }

  /**
   * The parameters of its own, such as a trimming. Each becomes an option, and a part of its
   * tables' keys.
   */
  default List<Dimension> ownParameters() {
    return List.of();
  }

  /** Those that only its finite-sample tables depend on. Each is {@link Dimension#optional}. */
  default List<Dimension> finiteParameters() {
    return correction().hasBandwidth() ? List.of(SmoothingOptions.TABLES) : List.of();
  }

  /** Any options of its own that are not parameters. {@link #complete} must turn them into some. */
  default List<Option<?>> ownOptions() {
    return List.of();
  }

  /** The user's settings, with what follows from its own options. */
  default Settings complete(Settings settings) {
    return correction().complete(settings);
  }

  /** The rows that it uses up before its first observation and after its last, at an order. */
  default Margins margins(EquationSpec spec, int lags) {
    return new Margins(correction().presample(lags), 0);
  }

  /** Some rows at each end of the data. */
  record Margins(int before, int after) {
    int both() {
      return before + after;
    }
  }

  /** The cautions that are worth their cost only for a user's data. */
  default List<String> cautions(EquationSpec spec, Variables variables) {
    return List.of();
  }

  /** The observations of some series below which its limit gives a plainly wrong size. */
  default int fewObservations(int series) {
    return SampleStatistics.FEW * series;
  }

  /** Whether its case says if the data may drift. Otherwise it gives its own caution. */
  default boolean driftsByCase() {
    return true;
  }

  /**
   * What the decisions of its statistics, by their names on data, say together, if they answer one
   * question.
   */
  default Optional<String> verdict(Map<String, EquationTest.Decision> decisions) {
    return Optional.empty();
  }

  /** The cell under which a limit ships, where several have the same. */
  default TableKey shippedAs(TableKey key) {
    return key;
  }

  /** Why a cell of its table does not exist although its neighbours do, if so. */
  default Optional<String> gap(TableKey key) {
    return Optional.empty();
  }
}
