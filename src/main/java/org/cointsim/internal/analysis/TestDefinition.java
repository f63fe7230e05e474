package org.cointsim.internal.analysis;

import java.util.Optional;
import org.cointsim.internal.simulate.job.TabulatedTest;

/** An analysis that tests a hypothesis. */
public interface TestDefinition extends Analysis {
  /**
   * Its tables, unless its distributions depend on more than a table's key can say, or are known.
   */
  default Optional<TabulatedTest> tables() {
    return Optional.empty();
  }
}
