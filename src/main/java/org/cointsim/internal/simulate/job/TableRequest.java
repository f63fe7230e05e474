package org.cointsim.internal.simulate.job;

import java.util.List;
import org.cointsim.InvalidInputException;
import org.cointsim.internal.simulate.cell.Sampling;
import org.cointsim.internal.table.Arithmetic;
import org.cointsim.internal.table.Provenance;
import org.cointsim.internal.table.TableKey;

/**
 * What a user asked {@code simulate} for.
 *
 * @param test the test
 * @param keys the cells
 * @param sampling the seed and the method, and the replications unless a precision decides them
 * @param arithmetic that of the limits in which it is harmless
 * @param apart whether each sample size has draws of its own, as a response surface needs
 */
public record TableRequest(
    TabulatedTest test,
    List<TableKey> keys,
    Sampling sampling,
    Arithmetic arithmetic,
    boolean apart) {
  /** Exceeds every sample size, so that no two pairs of a seed and a size meet. */
  private static final long SIZES = 10_000_000;

  /** Throws {@link InvalidInputException} if the test lacks a cell, or the method cannot serve. */
  public TableRequest {
    keys.forEach(test::require);
    test.plan(keys, sampling);
  }

  /** The experiment that gives every cell the same replications. */
  public TableExperiment whole() {
    Provenance plan = test.plan(keys, sampling);
    return experiment(
        keys.stream().map(key -> of(key, plan)).toList(),
        TableCommandLine.options(plan.in(arithmetic)));
  }

  /** One cell's part in a plan. */
  Provenance of(TableKey key, Provenance plan) {
    return test.in(
        arithmetic, key, apart ? plan.seeded(plan.seed() * SIZES + key.sampleSize()) : plan);
  }

  /** The experiment with a provenance for each cell, and the options that ask for those. */
  TableExperiment experiment(List<Provenance> provenances, String options) {
    return new TableExperiment(
        test,
        new TableLayout(
            keys,
            provenances,
            TableCommandLine.of(test, keys, options + (apart ? " --surface" : ""))));
  }
}
