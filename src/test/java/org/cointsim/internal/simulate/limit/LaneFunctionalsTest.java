package org.cointsim.internal.simulate.limit;

import java.util.List;
import org.cointsim.internal.config.Tests;
import org.cointsim.internal.engine.Block;
import org.cointsim.internal.simulate.EquationDraws;
import org.cointsim.internal.simulate.cell.Sampler;
import org.cointsim.internal.table.TableKey;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaneFunctionalsTest {
  private static Sampler sampler(List<TableKey> keys, Expansion expansion, boolean vector) {
    return Tests.tabulated(keys.get(0).test())
        .limit()
        .orElseThrow()
        .samplers()
        .create(keys, expansion, vector ? Limit.Route.LANES : Limit.Route.PLAIN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          adf            | 1      | 0      |  12 |  0 | 37
          engle-granger  | 1..5   | 0      |  31 |  0 | 19
          engle-granger  | 20     | 0      | 196 |  0 |  9
          engle-granger  | 1..3   | 0      |   0 | 50 | 11
          horvath-watson | 1..4   | 1..4   |  24 |  0 | 13
          horvath-watson | 20     | 1,7,20 | 196 |  0 |  3
          ardl-bounds    | 1      | 0..3   |  24 |  0 | 13
          ardl-bounds    | 1      | 20     | 208 |  0 |  3
          ardl-bounds    | 1      | 2      |   0 | 41 |  9
          """)
  void agreesWithItsPlainTwin(
      String kind, String trends, String exogenous, int terms, int steps, int replications) {
    List<TableKey> keys = EquationDraws.keys(kind, trends, exogenous, 0, 0);
    Expansion expansion = terms > 0 ? new Legendre(terms) : new RandomWalk(steps);
    EquationDraws.assertTwins(
        keys,
        sampler(keys, expansion, true),
        sampler(keys, expansion, false),
        new Block(11, 5, replications));
  }

  @ParameterizedTest
  @CsvSource({"engle-granger, 1..4, 0", "horvath-watson, 1..4, 1..3", "ardl-bounds, 1, 0..3"})
  void aCellIsTheSameAloneAsAmongOthers(String kind, String trends, String exogenous) {
    EquationDraws.assertIndependentOfNeighbours(
        EquationDraws.keys(kind, trends, exogenous, 0, 0),
        keys -> sampler(keys, new Legendre(24), true));
  }
}
