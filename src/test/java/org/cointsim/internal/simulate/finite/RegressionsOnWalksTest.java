package org.cointsim.internal.simulate.finite;

import java.util.List;
import org.cointsim.engine.internal.Block;
import org.cointsim.internal.simulate.EquationDraws;
import org.cointsim.internal.simulate.Sampler;
import org.cointsim.model.internal.EquationKind;
import org.cointsim.table.internal.TableKey;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionsOnWalksTest {
  /** The plain twin sends its samples through the regressions that data go through. */
  @ParameterizedTest
  @CsvSource({
    "ADF, 1, 0, 25, 1",
    "ADF, 1, 0, 61, 5",
    "ENGLE_GRANGER, 1..4, 0, 40, 1",
    "ENGLE_GRANGER, 2..3, 0, 33, 4",
    "PHILLIPS_OULIARIS, 2..4, 0, 50, 1",
    "PHILLIPS_OULIARIS, 2..3, 0, 47, 6",
    "HORVATH_WATSON, 1..3, 1..3, 40, 1",
    "HORVATH_WATSON, 3, 1..2, 45, 3",
    "ARDL_BOUNDS, 1, 0..2, 30, 1",
    "ARDL_BOUNDS, 1, 1..3, 52, 3"
  })
  void agreesWithItsPlainTwin(
      EquationKind kind, String trends, String exogenous, int sampleSize, int lags) {
    List<TableKey> keys = EquationDraws.keys(kind, trends, exogenous, sampleSize, lags);
    Sampler plain =
        (block, sink) ->
            WalkTask.of(keys)
                .forEach((group, tasks) -> new PlainRegressions(group, tasks).sample(block, sink));
    EquationDraws.assertTwins(
        keys, RegressionsOnWalks.newSampler(keys), plain, new Block(7, 2, 11));
  }

  @ParameterizedTest
  @CsvSource({
    "ENGLE_GRANGER, 1..3, 0",
    "PHILLIPS_OULIARIS, 2..3, 0",
    "HORVATH_WATSON, 1..3, 1..2",
    "ARDL_BOUNDS, 1, 0..2"
  })
  void aCellIsTheSameAloneAsAmongOthers(EquationKind kind, String trends, String exogenous) {
    EquationDraws.assertIndependentOfNeighbours(
        EquationDraws.keys(kind, trends, exogenous, 30, 2), RegressionsOnWalks::newSampler);
  }
}
