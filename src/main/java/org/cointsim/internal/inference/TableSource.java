package org.cointsim.internal.inference;

import java.util.List;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.table.Distribution;
import org.cointsim.internal.table.TableKey;

/** Somewhere to get null distributions. */
public interface TableSource {
  /**
   * The distributions of some cells, in order. Before any slow work, it checks that they can answer
   * for {@code levels}.
   *
   * @throws org.cointsim.InvalidInputException if a cell cannot be had, or a level is too extreme
   *     for it
   */
  List<Distribution> get(TabulatedTest test, List<TableKey> keys, List<Double> levels);

  /** The distributions of some cells, in order. */
  default List<Distribution> get(TabulatedTest test, List<TableKey> keys) {
    return get(test, keys, List.of());
  }

  /** Whether this source holds only certain cells, and not this one. */
  default boolean lacks(TableKey key) {
    return false;
  }
}
