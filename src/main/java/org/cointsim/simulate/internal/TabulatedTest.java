package org.cointsim.simulate.internal;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;
import org.cointsim.model.Case;
import org.cointsim.model.Statistic;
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
  List<Statistic> statistics();

  /** The cases, in the order of printing. */
  List<Case> cases();

  /** The case that a user means by a name. Throws {@link InvalidInputException} if none. */
  Case parseCase(String name);

  /** A statistic as a table's caption. */
  String describe(Statistic statistic);

  /** What a case fits and assumes. */
  String describe(Case deterministic);

  /** Whether a case has tables with exogenous variables. */
  boolean allowsExogenous(Case deterministic);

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
}
