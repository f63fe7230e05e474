package org.cointsim.internal.analysis;

import java.util.Optional;
import org.cointsim.internal.option.Settings;
import org.cointsim.internal.simulate.job.TabulatedTest;
import org.cointsim.internal.study.procedure.Procedure;

/**
 * A test or a model. One definition, listed in the catalogue, works on a data file and in a study.
 */
public interface Analysis extends DataAnalysis {

  /** The procedure for a study. The study itself applies the key {@code columns}. */
  Procedure procedure(Settings settings, Context context);

  /** What tells it from every other analysis, in a study's checkpoint. */
  default String identity() {
    return name();
  }

  /** A test's tables, unless its distributions are known, or depend on more than a key can say. */
  default Optional<TabulatedTest> tables() {
    return Optional.empty();
  }
}
