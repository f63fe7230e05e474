package org.cointsim.internal.study.procedure;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cointsim.internal.simulate.plan.Samples;
import org.cointsim.table.NullDistribution;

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

  /** A procedure that is ready for a cell. */
  final class Prepared implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // The JDK's own lists are serialisable.
    private final List<Quantity> quantities;

    private final Evaluators evaluators;

    /** These stay on the machine that made the plan. */
    private final transient Map<Integer, NullDistribution> tables;

    /** One with no tables. */
    public Prepared(List<Quantity> quantities, Evaluators evaluators) {
      this(quantities, evaluators, Map.of());
    }

    /** One whose tabulated tests have their tables, by their places among the quantities. */
    public Prepared(
        List<Quantity> quantities, Evaluators evaluators, Map<Integer, NullDistribution> tables) {
      this.quantities = quantities;
      this.evaluators = evaluators;
      this.tables = tables;
    }

    /** What it reports. {@link Findings} are numbered by their places here. */
    public List<Quantity> quantities() {
      return quantities;
    }

    /** Makes the evaluator of each thread. */
    public Evaluators evaluators() {
      return evaluators;
    }

    /** The table of the quantity at a place, if it has one. */
    public Optional<NullDistribution> table(int place) {
      return Optional.ofNullable(tables.get(place));
    }

    /** One with the same tables. */
    public Prepared with(List<Quantity> others, Evaluators theirs) {
      return new Prepared(others, theirs, tables);
    }
  }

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

    /** An evaluator that previews as this one does, and evaluates in another way. */
    default Evaluator through(Evaluator other) {
      return new Evaluator() {
        @Override
        public void preview(List<Sample> batch) {
          Evaluator.this.preview(batch);
        }

        @Override
        public void evaluate(Sample sample, Findings findings) {
          other.evaluate(sample, findings);
        }
      };
    }

    /** Shows the samples that will be evaluated next, to a procedure that works on many at once. */
    default void preview(List<Sample> batch) {}
  }
}
