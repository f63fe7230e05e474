package org.cointsim.internal.inference;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cointsim.InvalidInputException;
import org.cointsim.estimate.RegressionSample;
import org.cointsim.inference.Method;
import org.cointsim.internal.regression.Variables;
import org.cointsim.internal.simulate.cell.FixedTerms;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.Parameter;
import org.cointsim.internal.table.TableKey;
import org.cointsim.internal.text.Complaints;
import org.cointsim.internal.text.Numbers;

/**
 * Where a test's null distributions come from.
 *
 * @param method the method
 * @param draws the samples of a bootstrap
 * @param tables the tables of the other methods
 * @param simulator what runs a bootstrap
 * @param seed its seed
 * @param study whether the data are a study's
 */
public record Inference(
    Method method, int draws, TableSource tables, Simulator simulator, long seed, boolean study) {
  /** That of a test on data. */
  public Inference(Method method, int draws, TableSource tables, Simulator simulator, long seed) {
    this(method, draws, tables, simulator, seed, false);
  }

  /** The draws of a bootstrap when none are given. */
  public static final int USUAL_DRAWS = 999;

  /** The notice of finite-sample tables that lack a regression's seasons or dummies. */
  public static final String PLAIN_TABLES =
      "the finite-sample tables are for a regression without seasonals and dummies, which cost observations too";

  /** That of a file's tables that lack its search for the lags. */
  public static final String FIXED_TABLES =
      "the file's tables take the chosen lags as if they had been fixed, so the test may reject too often; leave the file out";

  /** With fewer draws, no p-value could reach 1%. */
  private static final int FEWEST_DRAWS = 99;

  private static final int MOST_DRAWS = 1_000_000_000;

  /** What a study's workers need of it. */
  public record Resampling(Method method, int draws) implements Serializable {
    /** Whether there is a bootstrap. */
    public boolean applies() {
      return resamples(method);
    }
  }

  /** That, once it is sure to be able to reject at some levels. */
  public Resampling resampling(List<Double> levels) {
    if (resamples()) {
      levels.forEach(this::requireLevel);
    }
    return new Resampling(method, draws);
  }

  /** Whether a method is a bootstrap. */
  public static boolean resamples(Method method) {
    return method == Method.BOOTSTRAP || method == Method.WILD;
  }

  /** Whether this is a bootstrap. */
  public boolean resamples() {
    return resamples(method);
  }

  /** What a report calls the bootstrap of a method that resamples. */
  public static String bootstrapName(Method method) {
    return method == Method.WILD ? "wild bootstrap" : "bootstrap";
  }

  /** Returns a number of draws if a bootstrap can have it, and throws otherwise. */
  public static int requireDraws(long draws) {
    return (int)
        Complaints.requireWithin("a bootstrap's replications", draws, FEWEST_DRAWS, MOST_DRAWS, "");
  }

  /**
   * Throws {@link InvalidInputException} if a bootstrap has too few draws ever to reject at a
   * level.
   */
  public void requireLevel(double level) {
    if (Bootstrap.pValue(0, draws) > level) {
      throw new InvalidInputException(
          "a bootstrap of "
              + draws
              + " draws cannot reject at "
              + Numbers.exact(level)
              + "; give it "
              + (long) Math.ceil(1 / level - 1)
              + " replications or more");
    }
  }

  /** The same for a study, whose dummies are drawn with each sample and so belong to no table. */
  public Inference inStudy() {
    return new Inference(method, draws, tables, simulator, seed, true);
  }

  /** A notice if a finite-sample table from a file lacks a part of some data's regression. */
  public static Optional<String> leftOut(
      Distribution table, RegressionSample sample, Variables variables) {
    TableKey key = table.key();
    if (key.sampleSize() == 0) {
      return Optional.empty();
    }
    if (sample.criterion().isPresent() && key.order().criterion().isEmpty()) {
      return Optional.of(FIXED_TABLES);
    }
    return Optional.of(PLAIN_TABLES)
        .filter(unused -> !FixedTerms.of(variables).in(key).equals(key));
  }

  /**
   * The tables of some limits' cells for the regression of some variables. The finite method
   * repeats any search for the lags. A file's tables may do without that, and without seasons and
   * dummies.
   */
  public List<Distribution> lookUp(
      TabulatedTest test,
      List<TableKey> limits,
      RegressionSample sample,
      Variables variables,
      List<Double> levels) {
    FixedTerms fixed = FixedTerms.of(variables);
    int most = sample.criterion().isPresent() ? sample.criterionValues().size() : sample.lags();
    List<TableKey> keys = new ArrayList<>();
    for (TableKey limit : limits) {
      TableKey searched =
          limit
              .at(variables.rows - test.lostRows(fixed.in(limit.at(1, most))), most)
              .chosenBy(sample.criterion());
      List<TableKey> cells =
          method == Method.FINITE
              ? List.of(test.simulatedAs(searched), limit.at(sample.observations(), sample.lags()))
              : List.of(limit);
      if (test.gap(cells.get(0)).isEmpty()) {
        keys.add(
            cells.stream()
                .flatMap(cell -> Stream.of(fixed.in(cell), fixed.breaks().in(cell)))
                .map(cell -> study ? cell.with(Parameter.DUMMIES, "0") : cell)
                .filter(cell -> !tables.lacks(cell))
                .findFirst()
                .orElse(fixed.breaks().in(cells.get(0))));
      }
    }
    return tables.get(test, keys, levels);
  }

  /**
   * The tables of some limits' cells, or for the finite method those at a sample's T and lags. They
   * must be able to answer for some levels.
   */
  public List<Distribution> lookUp(
      TabulatedTest test, List<TableKey> limits, int observations, int lags, List<Double> levels) {
    return tables.get(
        test,
        limits.stream()
            .map(key -> method == Method.FINITE ? key.at(observations, lags) : key)
            .filter(key -> test.gap(key).isEmpty())
            .toList(),
        levels);
  }
}
