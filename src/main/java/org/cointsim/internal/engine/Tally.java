package org.cointsim.internal.engine;

import java.io.Serializable;

/**
 * What an experiment keeps of its replications.
 *
 * <p>Merging must be exact, and so commutative and associative: hold counts and sums in integers.
 * That is what makes a result independent of which thread or machine ran which block.
 *
 * @param <T> the implementing type
 */
public interface Tally<T extends Tally<T>> extends Serializable {
  /** Adds the replications of {@code other}, which is left as it is. */
  void merge(T other);
}
