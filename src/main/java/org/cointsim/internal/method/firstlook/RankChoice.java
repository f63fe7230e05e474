package org.cointsim.internal.method.firstlook;

import java.util.ArrayList;
import java.util.List;
import org.cointsim.inference.Method;
import org.cointsim.inference.TestOutcome;
import org.cointsim.internal.inference.Inference;
import org.cointsim.internal.method.johansen.RankTests;
import org.cointsim.internal.method.vecm.VecmDesign;
import org.cointsim.internal.text.Numbers;
import org.cointsim.model.Case;

/**
 * The trace tests of one case and lag order, from rank 0 up to the first that is not rejected.
 *
 * @param design the regression
 * @param method where the p-values come from
 * @param outcomes the tests
 */
record RankChoice(VecmDesign design, Method method, List<TestOutcome> outcomes) {
  static RankChoice of(VecmDesign design, Inference inference) {
    List<TestOutcome> outcomes = new ArrayList<>();
    for (int rank = 0;
        rank < design.terms.series().size()
            && (rank == 0 || outcomes.get(rank - 1).rejects(Reading.LEVEL));
        rank++) {
      outcomes.add(
          new RankTests(design, List.of(rank), inference, List.of(Reading.LEVEL)).trace(rank));
    }
    return new RankChoice(design, inference.method(), outcomes);
  }

  int rank() {
    return (int) outcomes.stream().filter(outcome -> outcome.rejects(Reading.LEVEL)).count();
  }

  Case deterministic() {
    return design.terms.deterministic();
  }

  /** The case and the order, in words. */
  String model() {
    return "case " + deterministic() + " with " + Numbers.counted(lags(), "lag");
  }

  int lags() {
    return design.terms.lags();
  }
}
