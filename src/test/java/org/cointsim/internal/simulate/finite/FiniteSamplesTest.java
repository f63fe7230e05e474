package org.cointsim.internal.simulate.finite;

import java.util.List;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.EquationDraws;
import org.cointsim.internal.table.TableKey;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiniteSamplesTest {
  /** The plain twin sends its samples through the regressions that data go through. */
  @ParameterizedTest
  @CsvSource({
    "adf, 1, 0, 25, 1",
    "kpss, 1, 0, 31, 7",
    "df-gls, 1, 0, 30, 3",
    "shin, 1..3, 0, 44, 2",
    "adf, 1, 0, 61, 5",
    "fourier-adf, 1, 0, 40, 2",
    "fourier-kpss, 1, 0, 40, 3",
    "kss, 1, 0, 30, 2",
    "lee-strazicich, 1, 0, 30, 2",
    "gsadf, 1, 0, 40, 2",
    "enders-siklos, 2..3, 0, 40, 2",
    "nardl, 2, 0, 40, 2",
    "cips, 3, 0, 30, 2",
    "engle-granger, 1..4, 0, 40, 1",
    "engle-granger, 2..3, 0, 33, 4",
    "phillips-ouliaris, 2..4, 0, 50, 1",
    "phillips-ouliaris, 2..3, 0, 47, 6",
    "horvath-watson, 1..3, 1..3, 40, 1",
    "horvath-watson, 3, 1..2, 45, 3",
    "ardl-bounds, 1, 0..2, 30, 1",
    "ardl-bounds, 1, 1..3, 52, 3"
  })
  void agreesWithItsPlainTwin(
      String kind, String trends, String exogenous, int sampleSize, int lags) {
    List<TableKey> keys = EquationDraws.keys(kind, trends, exogenous, sampleSize, lags);
    FiniteSamples finite = Tests.tabulated(kind).finite();
    EquationDraws.assertTwins(
        keys, finite.newSampler(keys, true), finite.newSampler(keys, false), new Block(7, 2, 11));
  }

  @ParameterizedTest
  @CsvSource({
    "engle-granger, 1..3, 0",
    "phillips-ouliaris, 2..3, 0",
    "horvath-watson, 1..3, 1..2",
    "ardl-bounds, 1, 0..2"
  })
  void aCellIsTheSameAloneAsAmongOthers(String kind, String trends, String exogenous) {
    EquationDraws.assertIndependentOfNeighbours(
        EquationDraws.keys(kind, trends, exogenous, 30, 2),
        keys -> Tests.tabulated(kind).finite().newSampler(keys, true));
  }
}
