package org.cointsim.internal.simulate;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.Ranges;
import org.cointsim.table.internal.Provenance;
import org.cointsim.table.internal.TableKey;

/**
 * A test whose null distributions can be simulated. One implementation and its registration make a
 * test work in {@code simulate}, {@code table} and {@code pvalue}.
 */
public interface TabulatedTest extends Serializable {
  /** The name on the command line and in table files. */
  String name();

  /** The statistics, in the order of printing. */
  List<Enum<?>> statistics();

  /** The cases, in the order of printing. */
  List<Enum<?>> cases();

  /** The case that a user means by a name. Throws {@link InvalidInputException} if none. */
  Enum<?> parseCase(String name);

  /** A statistic as a table's caption. */
  String describeStatistic(Enum<?> statistic);

  /** What a case fits and assumes. */
  String describeCase(Enum<?> deterministic);

  /** Whether a case has tables with exogenous variables. */
  boolean allowsExogenous(Enum<?> deterministic);

  /** The VAR order in levels of a finite-sample table, where the user gives none. */
  int usualLags();

  /** Throws {@link InvalidInputException} unless the test has the distribution. */
  void require(TableKey key);

  /** The table files that ship in the jar, most used first. */
  List<String> shippedFiles();

  /** Settles the method for some cells. Throws {@link InvalidInputException} if it cannot serve. */
  Provenance plan(List<TableKey> keys, Sampling sampling);

  /**
   * Settles the method for a cell that is simulated because no table has it. The result may depend
   * on the arguments alone, so that the cell's digits never depend on what else was asked.
   */
  Provenance planOnDemand(TableKey key, OptionalLong replications, long seed);

  /** The histogram resolution that keeps a cell's binning error under a tenth of its error. */
  int histogramBits(TableKey key);

  /** A sampler of distinct cells, numbered by their places in {@code keys}. */
  Sampler newSampler(List<TableKey> keys, Provenance provenance);

  /** The trends of a table, where the user gives none. */
  default List<Integer> usualTrends() {
    return Ranges.parse("1..12");
  }

  /** The exogenous variables of a table, where the user gives none. */
  default List<Integer> usualExogenous() {
    return List.of(0);
  }

  /** Why a cell does not exist although its neighbours do, if so. A table leaves it out. */
  default Optional<String> gap(TableKey key) {
    return Optional.empty();
  }

  /** The test under whose name this one's distributions are in {@link #shippedFiles}. */
  default String shippedAs() {
    return name();
  }

  /** Throws {@link InvalidInputException} unless a key's case and statistic are this test's. */
  default void requireOffered(TableKey key) {
    if (!cases().contains(key.deterministic()) || !statistics().contains(key.statistic())) {
      throw new InvalidInputException(
          name()
              + " has no table of "
              + key.statistic()
              + " in case "
              + key.deterministic()
              + "; its statistics are "
              + statistics()
              + ", and its cases "
              + cases());
    }
  }

  /** Where a cell stands in a printed table. */
  default Place place(TableKey key) {
    return new Place(
        key.exogenous() > 0 ? ", " + key.exogenous() + " weakly exogenous" : "",
        "trends",
        key.trends());
  }

  /**
   * A cell's place in a printed table.
   *
   * @param panel what follows the case in its panel's caption
   * @param rowName what the panel's rows count
   * @param row its own count
   */
  record Place(String panel, String rowName, int row) {}
}
