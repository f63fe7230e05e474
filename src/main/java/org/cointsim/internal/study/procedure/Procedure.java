package org.cointsim.internal.study.procedure;

import java.io.Serializable;
import java.util.List;
import org.cointsim.internal.simulate.plan.Samples;

/** A test or an estimator, as a study applies it. */
public interface Procedure {
  /** The most samples that are previewed at once. They fill the widest vector. */
  int BATCH = Samples.MOST;

  /** The rows that it needs beyond the T that it uses: its lags, leads and differences. */
  int extraRows();

  /**
   * Prepares for one cell of a study, finding any tables. This runs once, before the replications.
   *
   * @throws org.cointsim.InvalidInputException if the procedure does not fit the cell
   */
  Prepared plan(CellFacts setting);

  /**
   * A procedure that is ready for a cell.
   *
   * @param quantities what it reports. {@link Findings} are numbered by their places here
   * @param evaluators makes the evaluator of each thread
   */
  record Prepared(List<Quantity> quantities, Evaluators evaluators) implements Serializable {}

  /**
   * Makes evaluators. It is sent to other machines, so all that it captures must be serialisable.
   */
  @FunctionalInterface
  interface Evaluators extends Serializable {
    /** An evaluator for one thread. */
    Evaluator create();
  }

  /** Applies a procedure to samples, and may keep scratch memory between them. */
  @FunctionalInterface
  interface Evaluator {
    /**
     * Reports every quantity for one sample. If it throws, or reports a number that is not finite,
     * the replication counts as failed for this procedure.
     */
    void evaluate(Sample sample, Findings findings);

    /** Shows the samples that will be evaluated next, to a procedure that works on many at once. */
    default void preview(List<Sample> batch) {}
  }
}
